import { geometric } from '../attribute.js';
import { orWord } from '../keywords.js';
import { angle, length, size, sizeList } from '../numbers.js';
import { pathData, points, trianglePoints } from '../outlines.js';
import { NODE_ATTRIBUTES } from './node.js';

const optionalRadius = orWord(size, 'auto', null);

const CENTERED_ATTRIBUTES = {
  ...NODE_ATTRIBUTES,
  /** Another name for `x`. */
  cx: { ...NODE_ATTRIBUTES.x, aliasOf: 'x' },
  /** Another name for `y`. */
  cy: { ...NODE_ATTRIBUTES.y, aliasOf: 'y' },
};

export const RECT_ATTRIBUTES = {
  ...NODE_ATTRIBUTES,
  /** The width. A negative one reaches to the left. */
  width: geometric(length, 0),
  /** The height. A negative one reaches upwards. */
  height: geometric(length, 0),
  /** The corners' radius across. By default, the same as `ry`. */
  rx: geometric(optionalRadius),
  /** The corners' radius down. By default, the same as `rx`. */
  ry: geometric(optionalRadius),
  /** One to four corner radii, in the order of CSS's `border-radius`. It wins over `rx` and `ry`. */
  radius: geometric(sizeList(4)),
};

export const CIRCLE_ATTRIBUTES = {
  ...CENTERED_ATTRIBUTES,
  /** The radius. */
  r: geometric(size, 0),
};

export const ELLIPSE_ATTRIBUTES = {
  ...CENTERED_ATTRIBUTES,
  /** The radius across. By default, the same as `ry`. */
  rx: geometric(optionalRadius),
  /** The radius down. By default, the same as `rx`. */
  ry: geometric(optionalRadius),
};

export const ARC_ATTRIBUTES = {
  ...CIRCLE_ATTRIBUTES,
  /** Where the arc starts, in degrees clockwise from the x axis. */
  startAngle: geometric(angle, 0),
  /** Where the arc ends. It always runs clockwise; 360 degrees or more past the start is a whole circle. */
  endAngle: geometric(angle, 360),
  /** Makes it a closed ring sector, or a pie slice if 0. */
  innerRadius: geometric(size),
};

export const LINE_ATTRIBUTES = {
  ...NODE_ATTRIBUTES,
  /** Where the line starts, across. */
  x1: geometric(length, 0),
  /** Where the line starts, down. */
  y1: geometric(length, 0),
  /** Where the line ends, across. */
  x2: geometric(length, 0),
  /** Where the line ends, down. */
  y2: geometric(length, 0),
};

export const VERTEX_ATTRIBUTES = {
  ...NODE_ATTRIBUTES,
  /** Pairs of x and y. The property also takes an array of numbers, pairs or points. */
  points: geometric(points),
};

export const TRIANGLE_ATTRIBUTES = {
  ...NODE_ATTRIBUTES,
  /** Three pairs of x and y. The property also takes an array of numbers, pairs or points. */
  points: geometric(trianglePoints),
};

export const POINT_ATTRIBUTES = {
  ...VERTEX_ATTRIBUTES,
  /** The diameter in CSS pixels, whatever the transform or zoom. */
  size: geometric(size, 4),
};

export const PATH_ATTRIBUTES = {
  ...NODE_ATTRIBUTES,
  /** SVG path data, and conics as `O x1 y1 x y weight`. The property also takes a `Path`. */
  d: geometric(pathData),
};
