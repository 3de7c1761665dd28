// The value of `uniforms`: the numbers that a page gives its own shader.
import { Color } from '../geometry/color.js';
import { Matrix } from '../geometry/matrix.js';
import { PartialValue, type ValueType } from './attribute.js';
import { checkFinite, isList } from './numbers.js';

/** A string is a CSS colour. */
export type UniformValue =
  | number
  | boolean
  | string
  | Color
  | Matrix
  | DOMMatrixReadOnly
  | { readonly x: number; readonly y: number; readonly z?: number }
  | ArrayLike<number>
  | readonly UniformValue[];

/** A colour is kept whole until the shader says whether it wants three numbers or four. */
export type UniformItems = readonly (number | Color)[];

function itemsOf(value: unknown): UniformItems {
  if (typeof value === 'boolean') return [+value];
  if (typeof value === 'string') return [Color.parse(value)];
  if (value instanceof Color) return [value];
  if (isList(value)) return Array.from(value).flatMap(itemsOf);
  if (typeof value !== 'object' || !value) return [checkFinite(value)];
  if ('m44' in value) return Matrix.from(value as Matrix).toArray();
  const { x, y, z } = value as Record<string, unknown>;
  return (z === undefined ? [x, y] : [x, y, z]).map(checkFinite);
}

/** A bad uniform is left out, and the others are kept. */
function readUniforms(input: unknown): ReadonlyMap<string, UniformItems> {
  if (typeof input !== 'object' || !input || isList(input))
    throw new TypeError('Expected an object of values by name');
  const uniforms = new Map<string, UniformItems>();
  let problem;
  for (const [name, value] of Object.entries(input)) {
    try {
      uniforms.set(name, itemsOf(value));
    } catch (error) {
      problem ??= new Error(`Uniform "${name}": ${(error as Error).message}`);
    }
  }
  if (problem) throw new PartialValue(uniforms, problem);
  return uniforms;
}

export const shaderUniforms: ValueType<
  ReadonlyMap<string, UniformItems>,
  Readonly<Record<string, UniformValue>>
> = {
  parse: (text) => readUniforms(JSON.parse(text)),
  accept: readUniforms,
};
