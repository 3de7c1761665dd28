// One CSS transform function: its arguments, its matrix and its text.
import { readLength } from './css-values.js';
import { Matrix } from './matrix.js';
import { ParseError } from './parse-error.js';
import { parseWhole } from './scanner.js';

type Axis = 'X' | 'Y' | 'Z';

export type TransformStepType =
  | `${'translate' | 'scale' | 'rotate'}${'' | Axis | '3d'}`
  | `skew${'' | 'X' | 'Y'}`
  | `matrix${'' | '3d'}`
  | 'perspective';

/** Pixels, degrees or a factor; or CSS text, for a length with a percentage and for `perspective(none)`. */
export type StepValue = number | string;

export interface TransformStep {
  readonly type: TransformStepType;
  readonly values: readonly StepValue[];
}

/** What percentages refer to. */
export interface ReferenceBox {
  readonly width: number;
  readonly height: number;
}

/**
 * Each function's arguments, by their initials: angle, depth, factor, length, number, and offset (a length or
 * a percentage). Where there are two, the second may be left out.
 */
export const SIGNATURES: Readonly<Record<TransformStepType, string>> = {
  translate: 'oo',
  translateX: 'o',
  translateY: 'o',
  translateZ: 'l',
  translate3d: 'ool',
  scale: 'ff',
  scaleX: 'f',
  scaleY: 'f',
  scaleZ: 'f',
  scale3d: 'fff',
  rotate: 'a',
  rotateX: 'a',
  rotateY: 'a',
  rotateZ: 'a',
  rotate3d: 'nnna',
  skew: 'aa',
  skewX: 'a',
  skewY: 'a',
  matrix: 'nnnnnn',
  matrix3d: 'nnnnnnnnnnnnnnnn',
  perspective: 'd',
};

export type Family = 'translate' | 'scale' | 'rotate' | 'skew' | 'matrix' | 'perspective';

export function step(type: TransformStepType, values: readonly StepValue[]): TransformStep {
  return Object.freeze({ type, values: Object.freeze(values.map((value) => value || 0)) });
}

export function matrixStep(matrix: Matrix): TransformStep {
  const { a, b, c, d, e, f } = matrix;
  return matrix.is2d ? step('matrix', [a, b, c, d, e, f]) : step('matrix3d', matrix.toArray());
}

export function familyOf({ type }: TransformStep): Family {
  return type.replace(/[XYZ]|3d/, '') as Family;
}

/** The arguments of the family's most general function: x, y and z, and then a rotation's angle. */
export function generalValues(source: TransformStep): readonly StepValue[] {
  const { type, values } = source;
  const family = familyOf(source);
  if (type.endsWith('3d') || family === 'matrix' || family === 'perspective') return values;
  const axis = 'XYZ'.indexOf(type.at(-1)!);
  const [first, second = family === 'scale' ? first : 0] = values;
  const neutral = family === 'scale' ? 1 : 0;
  const along = (index: number, value: StepValue) =>
    [0, 1, 2].map((each) => (each === index ? value : neutral));
  if (family === 'rotate') return [...along(axis < 0 ? 2 : axis, 1), first];
  return axis < 0 ? [first, second, neutral] : along(axis, first);
}

export function multiplySteps(steps: readonly TransformStep[], box?: ReferenceBox): Matrix {
  return steps.reduce((matrix, next) => applyStep(matrix, next, box), Matrix.identity);
}

function applyStep(matrix: Matrix, next: TransformStep, box?: ReferenceBox): Matrix {
  const values = generalValues(next) as number[];
  const [x, y, z, degrees] = values;
  switch (familyOf(next)) {
    case 'translate':
      return matrix.translate(resolveOffset(x, box?.width), resolveOffset(y, box?.height), z);
    case 'scale':
      return matrix.scale(x, y, z);
    case 'rotate':
      return matrix.rotate(degrees, { x, y, z });
    case 'skew':
      return matrix.skew(x, y);
    case 'matrix':
      return matrix.multiply(values);
    case 'perspective':
      return depthOf(next) < Infinity ? matrix.perspective(depthOf(next)) : matrix;
  }
}

/** CSS draws a depth below one pixel as one pixel. */
export function depthOf({ values: [depth] }: TransformStep): number {
  return typeof depth === 'string' ? Infinity : Math.max(depth, 1);
}

/** A length that has no finite value in this box counts as 0. */
function resolveOffset(value: StepValue, basis = 0): number {
  return typeof value === 'number' ? value : (tryLength(value, basis)?.pixels ?? 0);
}

function tryLength(text: string, basis?: number) {
  try {
    return parseWhole(text, (scanner) => readLength(scanner, basis));
  } catch (error) {
    if (error instanceof ParseError) return null;
    throw error;
  }
}

/** a · aWeight + b · bWeight, in its simplest form, for lengths that may hold percentages. */
export function weighLengths(a: StepValue, aWeight: number, b: StepValue = 0, bWeight = 0): StepValue {
  const sum = `calc(${withUnit(a, 'px')} * ${aWeight} + ${withUnit(b, 'px')} * ${bWeight})`;
  const length = tryLength(sum);
  if (!length) return sum;
  const { pixels, percent } = length;
  if (percent === 0) return pixels;
  return pixels === 0 ? `${percent}%` : `calc(${percent}% + ${pixels}px)`;
}

const UNITS: Record<string, string> = { o: 'px', l: 'px', d: 'px', a: 'deg' };

export function printStep({ type, values }: TransformStep): string {
  return `${type}(${values.map((value, index) => withUnit(value, UNITS[SIGNATURES[type][index]])).join(', ')})`;
}

function withUnit(value: StepValue, unit = ''): string {
  return typeof value === 'number' ? value + unit : value;
}
