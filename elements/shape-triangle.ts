import { triangleOutline } from '../src/scene/vertex-outlines.js';
import { VERTEX_ATTRIBUTES } from '../src/style/attributes/shapes.js';
import { outlined, ShapeElement, type ShapeProperties } from './shape-element.js';

export interface ShapeTriangleElement extends ShapeProperties<typeof VERTEX_ATTRIBUTES> {}

/** A polygon of three points, anchored at its centroid. */
export class ShapeTriangleElement extends ShapeElement {
  static {
    this.declare(outlined(VERTEX_ATTRIBUTES, triangleOutline));
  }
}
