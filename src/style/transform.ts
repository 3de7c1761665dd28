import { Matrix } from '../geometry/matrix.js';
import type { Pose } from '../geometry/pose.js';
import { Transform } from '../geometry/transform.js';
import type { ValueType } from './attribute.js';
import { checkFinite, isList } from './numbers.js';
import { cached } from './parse-cache.js';

function toMatrix(input: unknown): Matrix | undefined {
  if (input instanceof Matrix) return input;
  if (isList(input)) return Matrix.from(Array.from(input, checkFinite));
  // A `Pose`, recognised by its shape so that a page that has none does not load the class.
  if (typeof input === 'object' && input && 'orientation' in input) return (input as Pose).toMatrix();
  return undefined;
}

export const transform: ValueType<
  Transform,
  Transform | Matrix | Pose | DOMMatrixReadOnly | readonly number[]
> = {
  keywords: ['none'],
  parse: cached((text) => Transform.parse(text)),
  accept(input) {
    if (input instanceof Transform) return input;
    const matrix = toMatrix(input);
    return matrix && Transform.fromMatrix(matrix);
  },
  interpolate: (from, to, progress) => from.interpolate(to, progress),
};
