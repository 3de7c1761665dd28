import { appearing, camelCased } from '../attribute.js';
import { oneOf } from '../keywords.js';
import { orientation, referencePoint } from '../marker.js';
import { size } from '../numbers.js';
import { aspectRatio, CENTERED, viewBox } from '../view-box.js';
import { INHERITED_ATTRIBUTES } from './inherited.js';

export const MARKER_ATTRIBUTES = {
  ...INHERITED_ATTRIBUTES,
  /** The width of the marker's viewport, in `markerUnits`. */
  markerWidth: camelCased(appearing(size, 3)),
  /** The height of the marker's viewport, in `markerUnits`. */
  markerHeight: camelCased(appearing(size, 3)),
  /** Whether the marker grows with the stroke's width. */
  markerUnits: camelCased(appearing(oneOf('strokeWidth', 'userSpaceOnUse'), 'strokeWidth')),
  /** The point of the content that lands on the vertex, across. */
  refX: camelCased(appearing(referencePoint('left', 'right'), 0)),
  /** The point of the content that lands on the vertex, down. */
  refY: camelCased(appearing(referencePoint('top', 'bottom'), 0)),
  /** An angle, or `auto` to follow the outline. `auto-start-reverse` also turns the start marker round. */
  orient: appearing(orientation, 0),
  /** The part of the content that is fitted into the viewport. */
  viewBox: camelCased(appearing(viewBox)),
  /** How the `viewBox` is fitted. */
  preserveAspectRatio: camelCased(appearing(aspectRatio, CENTERED)),
  /** With `visible` or `auto`, content outside the viewport shows. */
  overflow: appearing(oneOf('hidden', 'visible', 'auto', 'scroll', 'clip'), 'hidden'),
};
