import { triangleOutline } from '../src/scene/vertex-outlines.js';
import { TRIANGLE_ATTRIBUTES } from '../src/style/attributes/shapes.js';
import { outlined, ShapeElement, type ShapeProperties } from './shape-element.js';

export interface ShapeTriangleElement extends ShapeProperties<typeof TRIANGLE_ATTRIBUTES> {}

/** A polygon of three points, anchored at its centroid. */
export class ShapeTriangleElement extends ShapeElement {
  static {
    this.declare(outlined(TRIANGLE_ATTRIBUTES, triangleOutline));
  }
}
