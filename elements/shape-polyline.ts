import { polylineOutline } from '../src/scene/vertex-outlines.js';
import { VERTEX_ATTRIBUTES } from '../src/style/attributes/shapes.js';
import { outlined, ShapeElement, type ShapeProperties } from './shape-element.js';

export interface ShapePolylineElement extends ShapeProperties<typeof VERTEX_ATTRIBUTES> {}

/** Points joined by straight lines, anchored at the first. */
export class ShapePolylineElement extends ShapeElement {
  static {
    this.declare(outlined(VERTEX_ATTRIBUTES, polylineOutline));
  }
}
