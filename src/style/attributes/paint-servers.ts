// What is unset on a gradient or pattern comes from the one that its `href` names, so defaults are applied later.
import { appearing, camelCased } from '../attribute.js';
import { oneOf } from '../keywords.js';
import { fraction, length, size } from '../numbers.js';
import { BLACK, color } from '../paint.js';
import { address } from '../reference.js';
import { transform } from '../transform.js';
import { aspectRatio, viewBox } from '../view-box.js';
import { INHERITED_ATTRIBUTES } from './inherited.js';

const units = oneOf('userSpaceOnUse', 'objectBoundingBox');

export const STOP_ATTRIBUTES = {
  /** What `currentColor` stands for. */
  color: INHERITED_ATTRIBUTES.color,
  /** Where it lies along the gradient, from 0 to 1 or as a percentage. */
  offset: appearing(fraction, 0),
  /** Its colour. */
  stopColor: appearing(color, BLACK),
  /** Its opacity, from 0 to 1. */
  stopOpacity: appearing(fraction, 1),
};

export const GRADIENT_ATTRIBUTES = {
  /** What `currentColor` stands for in its stops. */
  color: INHERITED_ATTRIBUTES.color,
  /** `#id` of a gradient that gives the attributes, and the stops, that this one lacks. */
  href: appearing(address),
  /** Whether its coordinates are shares of the shape's box, which is the default, or in the shape's user space. */
  gradientUnits: camelCased(appearing(units)),
  /** A further transform of its coordinates. */
  gradientTransform: camelCased(appearing(transform)),
  /** What lies beyond its ends. By default, `pad`: the colour of the nearer end. */
  spreadMethod: camelCased(appearing(oneOf('pad', 'reflect', 'repeat'))),
  /** The space in which its colours mix. By default, `sRGB`. */
  colorInterpolation: appearing(oneOf('auto', 'sRGB', 'linearRGB')),
};

export const LINEAR_GRADIENT_ATTRIBUTES = {
  ...GRADIENT_ATTRIBUTES,
  /** Where it starts, across. By default, 0%. */
  x1: appearing(length),
  /** Where it starts, down. By default, 0%. */
  y1: appearing(length),
  /** Where it ends, across. By default, 100%. */
  x2: appearing(length),
  /** Where it ends, down. By default, 0%. */
  y2: appearing(length),
};

export const RADIAL_GRADIENT_ATTRIBUTES = {
  ...GRADIENT_ATTRIBUTES,
  /** The centre of the end circle, across. By default, 50%. */
  cx: appearing(length),
  /** The centre of the end circle, down. By default, 50%. */
  cy: appearing(length),
  /** The radius of the end circle. By default, 50%. */
  r: appearing(size),
  /** The centre of the start circle, across. By default, `cx`. */
  fx: appearing(length),
  /** The centre of the start circle, down. By default, `cy`. */
  fy: appearing(length),
  /** The radius of the start circle. By default, 0. */
  fr: appearing(size),
};

export const PATTERN_ATTRIBUTES = {
  ...INHERITED_ATTRIBUTES,
  /** `#id` of a pattern that gives the attributes, and the content, that this one lacks. */
  href: appearing(address),
  /** The left of one tile. By default, 0. */
  x: appearing(length),
  /** The top of one tile. By default, 0. */
  y: appearing(length),
  /** The width of a tile. Without it nothing is painted. */
  width: appearing(size),
  /** The height of a tile. Without it nothing is painted. */
  height: appearing(size),
  /** Whether the tile is given in shares of the shape's box, which is the default, or in the shape's user space. */
  patternUnits: camelCased(appearing(units)),
  /** The same for the content, by default in user space. A `viewBox` outranks it. */
  patternContentUnits: camelCased(appearing(units)),
  /** A transform of the whole tiling. */
  patternTransform: camelCased(appearing(transform)),
  /** The part of the content that is fitted into a tile. */
  viewBox: camelCased(appearing(viewBox)),
  /** How the `viewBox` is fitted. By default, `xMidYMid meet`. */
  preserveAspectRatio: camelCased(appearing(aspectRatio)),
};
