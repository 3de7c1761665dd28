// The 16 numbers of a matrix, column by column, as in `DOMMatrix.toFloat64Array`.
import { mat4 } from 'gl-matrix';
import type { Affine } from './affine.js';
import { cosDegrees, requireFinite, sinDegrees } from './numbers.js';
import type { Point3D, PointLike } from './point.js';
import { coordinates, unit, vector } from './vector.js';

/** A plain array holds doubles too, and V8 allocates it many times faster than a `Float64Array`. */
export type MatrixValues = readonly number[];

/** A `Matrix`, a `DOMMatrix`, an object with `a` to `f`, or a list of 6 or 16 numbers. */
export type MatrixLike = Affine | ArrayLike<number>;

export const IDENTITY_VALUES: MatrixValues = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];

/** Where `a` to `f` stand among the 16. */
export const AFFINE_INDICES = [0, 1, 4, 5, 12, 13];

/** The identity with some values replaced, by index. */
export function identityWith(changes: Record<number, number>): MatrixValues {
  return Object.assign(IDENTITY_VALUES.slice(), changes);
}

export function affineValues(a: number, b: number, c: number, d: number, e: number, f: number): MatrixValues {
  return [a, b, 0, 0, c, d, 0, 0, 0, 0, 1, 0, e, f, 0, 1];
}

export function valuesOf(source: MatrixLike): MatrixValues {
  const list = requireFinite('A matrix', 'length' in source ? Array.from(source) : namedValues(source));
  if (list.length === 16) return list;
  if (list.length === 6) return affineValues(...(list as Parameters<typeof affineValues>));
  throw new RangeError(`A matrix needs 6 or 16 numbers, not ${list.length}`);
}

function namedValues(source: object): number[] {
  const names =
    'm11' in source
      ? IDENTITY_VALUES.map((_, index) => `m${(index >> 2) + 1}${(index % 4) + 1}`)
      : [...'abcdef'];
  return names.map((name) => (source as Record<string, number>)[name]);
}

export function multiplyValues(a: MatrixValues, b: MatrixValues): MatrixValues {
  return mat4.multiply(new Array<number>(16), a as number[], b as number[]) as number[];
}

export function invertValues(values: MatrixValues): MatrixValues | null {
  const inverse = mat4.invert(new Array<number>(16), values as number[]) as number[] | null;
  return inverse?.every(Number.isFinite) ? inverse : null;
}

export function isAffine2d(values: MatrixValues): boolean {
  return values.every((value, index) => value === IDENTITY_VALUES[index] || AFFINE_INDICES.includes(index));
}

/** Where the x, y and z axes and the origin go. */
export function columnsOf(values: MatrixValues): Point3D[] {
  return [0, 4, 8, 12].map((start) => vector(values[start], values[start + 1], values[start + 2]));
}

export function valuesOfColumns(columns: readonly PointLike[]): MatrixValues {
  return columns.flatMap((column, index) => [...coordinates(column), index === 3 ? 1 : 0]);
}

/** Rodrigues' formula, arranged to be exact at quarter turns and to leave a main axis exactly alone. */
export function rotationValues(degrees: number, axis: PointLike): MatrixValues {
  requireFinite('A rotation', [degrees, ...coordinates(axis)]);
  const direction = unit(axis);
  if (!direction) return IDENTITY_VALUES;
  const { x, y, z } = direction;
  const sin = sinDegrees(degrees);
  const cos = cosDegrees(degrees);
  const rest = 1 - cos;
  const diagonal = (part: number) => part * part + (1 - part * part) * cos;
  // prettier-ignore
  return [
    diagonal(x), x * y * rest + z * sin, x * z * rest - y * sin, 0,
    x * y * rest - z * sin, diagonal(y), y * z * rest + x * sin, 0,
    x * z * rest + y * sin, y * z * rest - x * sin, diagonal(z), 0,
    0, 0, 0, 1,
  ];
}
