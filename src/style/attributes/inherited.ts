import { inherited } from '../attribute.js';
import { cursor, pointerEvents } from '../interaction.js';
import { NORMAL_PAINT_ORDER, oneOf, orWord, paintOrder } from '../keywords.js';
import { marker } from '../marker.js';
import { fraction, length, numberFrom, pixelSize, size, sizeList } from '../numbers.js';
import { BLACK, color, NO_PAINT, paint } from '../paint.js';
import { FONT_ATTRIBUTES } from './font.js';

const imageRendering = oneOf(
  'auto',
  'smooth',
  'high-quality',
  'pixelated',
  'crisp-edges',
  'optimizeSpeed',
  'optimizeQuality',
);

/** The attributes that shapes inherit from groups and from the canvas. */
export const INHERITED_ATTRIBUTES = {
  ...FONT_ATTRIBUTES,
  /** What `currentColor` stands for. By default, the CSS `color` of the canvas. */
  color: inherited(color, BLACK),
  /** The paint inside the outline. */
  fill: inherited(paint, BLACK),
  /** Which parts of an outline that crosses itself or has holes are inside. */
  fillRule: inherited(oneOf('nonzero', 'evenodd'), 'nonzero'),
  /** The opacity of the fill, from 0 to 1. */
  fillOpacity: inherited(fraction, 1),
  /** The paint along the outline. */
  stroke: inherited(paint, NO_PAINT),
  /** The width of the stroke. */
  strokeWidth: inherited(size, 1),
  /** The opacity of the stroke, from 0 to 1. */
  strokeOpacity: inherited(fraction, 1),
  /** The shape of the ends of open contours and of dashes. */
  strokeLinecap: inherited(oneOf('butt', 'round', 'square'), 'butt'),
  /** The shape of the stroke's corners. */
  strokeLinejoin: inherited(oneOf('miter', 'round', 'bevel'), 'miter'),
  /** The longest miter, in stroke widths. A sharper corner is bevelled. */
  strokeMiterlimit: inherited(numberFrom(0), 4),
  /** The lengths of dashes and gaps, in turn. */
  strokeDasharray: inherited(orWord(sizeList(), 'none', null)),
  /** How far into the dash pattern the stroke starts. */
  strokeDashoffset: inherited(length, 0),
  /** Where the stroke lies on a closed outline. Open outlines always have it centred. */
  strokeAlign: inherited(oneOf('center', 'inside', 'outside'), 'center'),
  /** Where the stroke starts, as a fraction of the outline's length. */
  trimStart: inherited(fraction, 0),
  /** Where the stroke ends, as a fraction of the outline's length. */
  trimEnd: inherited(fraction, 1),
  /** What stands at the first vertex: `arrow`, `dot`, `bar`, or the `url(#id)` of a `<shape-marker>`. */
  markerStart: inherited(marker),
  /** The same for each vertex between the first and the last. */
  markerMid: inherited(marker),
  /** The same for the last vertex. */
  markerEnd: inherited(marker),
  /** The order in which fill, stroke and markers are painted. */
  paintOrder: inherited(paintOrder, NORMAL_PAINT_ORDER),
  /** With `pixelated` or `crisp-edges`, images are scaled without smoothing. */
  imageRendering: inherited(imageRendering, 'auto'),
  /** `fill-rule`, for a shape in a `<shape-clip>`. */
  clipRule: inherited(oneOf('nonzero', 'evenodd'), 'nonzero'),
  /** The colour space that `filter` works in. `linearRGB` is what SVG's filter primitives use by default. */
  colorInterpolationFilters: inherited(oneOf('auto', 'sRGB', 'linearRGB'), 'sRGB'),
  /** Whether the shape is painted. Unlike `hidden`, a descendant can turn it back on. */
  visibility: inherited(oneOf('visible', 'hidden', 'collapse'), 'visible'),
  /** Which parts of a shape the pointer and `pick` can hit, as in SVG. */
  pointerEvents: inherited(pointerEvents, 'auto'),
  /** How many CSS pixels from a shape still count as a hit, at any zoom. */
  hitTolerance: inherited(pixelSize, 0),
  /** The CSS cursor to show over the shape. */
  cursor: inherited(cursor),
};
