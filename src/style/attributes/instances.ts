import { appearing } from '../attribute.js';
import { colorColumn, numberColumn } from '../columns.js';
import { numberFrom } from '../numbers.js';
import { NODE_ATTRIBUTES } from './node.js';

export const INSTANCES_ATTRIBUTES = {
  ...NODE_ATTRIBUTES,
  /** An x and a y for each copy. A typed array is kept without a copy. */
  positions: appearing(numberColumn),
  /** One factor for each copy. */
  scales: appearing(numberColumn),
  /** A clockwise turn in degrees for each copy. */
  rotations: appearing(numberColumn),
  /** A fill for each copy: RGBA bytes, or CSS colours. */
  fills: appearing(colorColumn),
  /** A stroke colour for each copy: RGBA bytes, or CSS colours. */
  strokes: appearing(colorColumn),
  /** How many copies are drawn. It follows `positions`, and can be set lower. */
  count: appearing(numberFrom(0)),
};
