import { Transform } from '../../geometry/transform.js';
import { appearing, ordering, placing } from '../attribute.js';
import { filterList, NO_FILTERS } from '../filter.js';
import { flag, oneOf, orWord, presence } from '../keywords.js';
import { angle, fraction, length, number, scaleFactors, size } from '../numbers.js';
import { offsetRotation, pathOrReference } from '../outlines.js';
import { anchor, CENTER, origin } from '../position.js';
import { reference } from '../reference.js';
import { transform } from '../transform.js';
import { INHERITED_ATTRIBUTES } from './inherited.js';

const blendMode = oneOf(
  'normal',
  'multiply',
  'screen',
  'overlay',
  'darken',
  'lighten',
  'color-dodge',
  'color-burn',
  'hard-light',
  'soft-light',
  'difference',
  'exclusion',
  'hue',
  'saturation',
  'color',
  'luminosity',
  'plus-lighter',
);
const referenceOrNone = orWord(reference, 'none', null);

/** The attributes of every shape and group. */
export const NODE_ATTRIBUTES = {
  ...INHERITED_ATTRIBUTES,
  /** Where the anchor lands, across. A shape given by its vertices stays where they put it by default. */
  x: placing(length),
  /** Where the anchor lands, down. A shape given by its vertices stays where they put it by default. */
  y: placing(length),
  /** The point of the shape that `x` and `y` place: a keyword, a CSS position, or two of its own coordinates. */
  anchor: placing(anchor, 'default'),
  /** A clockwise turn about the pivot, in degrees or as a CSS angle. */
  rotation: placing(angle, 0),
  /** One or two factors, about the pivot. */
  scale: placing(scaleFactors, 1),
  /** A CSS or SVG transform list, 2D or 3D. It acts before `scale` and `rotation`. */
  transform: placing(transform, Transform.identity),
  /** The pivot. By default it is the anchor. */
  transformOrigin: placing(origin, 'default'),
  /** With `view-box`, the pivot is in the parent's coordinates and defaults to its origin, as in SVG. */
  transformBox: placing(oneOf('fill-box', 'view-box'), 'fill-box'),
  /** A path along which the anchor is placed: path data, `path()`, or the `url(#id)` of a shape. */
  offsetPath: placing(pathOrReference),
  /** How far along `offset-path`: a length, or a percentage of the path's. */
  offsetDistance: placing(length, 0),
  /** How the shape turns on `offset-path`: `auto` or `reverse` follow the path, and an angle is added. */
  offsetRotate: placing(offsetRotation, { followsPath: true, degrees: 0 }),
  /** Whether it is drawn when a 3D transform turns its back to the viewer. */
  backfaceVisibility: appearing(oneOf('visible', 'hidden'), 'visible'),
  /** Siblings paint from the lowest to the highest, and in document order where they are equal. */
  zIndex: ordering(orWord(number, 'auto', 0), 0),
  /** The opacity of the shape or group as a whole, from 0 to 1. */
  opacity: appearing(fraction, 1),
  /** The `url(#id)` of a `<shape-clip>`, outside which nothing is drawn or picked. */
  clipPath: appearing(referenceOrNone),
  /** The `url(#id)` of a `<shape-mask>`, through which it is seen. */
  mask: appearing(referenceOrNone),
  /** CSS filter functions, such as `blur(2px)` and `drop-shadow(0 2px 4px)`. Their lengths scale with the shape. */
  filter: appearing(filterList, NO_FILTERS),
  /** How its colours mix with what is painted behind it. */
  mixBlendMode: appearing(blendMode, 'normal'),
  /** With `isolate`, blend modes within it see nothing that is painted behind it. */
  isolation: appearing(oneOf('auto', 'isolate'), 'auto'),
  /** With `non-scaling-stroke`, the stroke and its dashes are in CSS pixels under any transform or zoom. */
  vectorEffect: appearing(oneOf('none', 'non-scaling-stroke'), 'none'),
  /** Lets the pointer drag it, and the arrow keys move it while it has the focus. */
  movable: appearing(flag, false),
  /** Takes it, and all that it holds, out of the drawing. */
  hidden: appearing(presence, false),
};

/** What a group or the canvas does to the 3D transforms of its children. */
export const PERSPECTIVE_ATTRIBUTES = {
  /** The distance of the eye from the plane z = 0. */
  perspective: placing(orWord(size, 'none', null)),
  /** The point that the eye looks at. By default, the centre of the group's bounds or of the view box. */
  perspectiveOrigin: placing(anchor, CENTER),
};

export const GROUP_ATTRIBUTES = {
  ...NODE_ATTRIBUTES,
  ...PERSPECTIVE_ATTRIBUTES,
  /** Ignores the camera, as a legend or a toolbar should. */
  fixed: placing(flag, false),
};
