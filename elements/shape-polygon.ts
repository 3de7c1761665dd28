import { polygonOutline } from '../src/scene/vertex-outlines.js';
import { VERTEX_ATTRIBUTES } from '../src/style/attributes/shapes.js';
import { outlined, ShapeElement, type ShapeProperties } from './shape-element.js';

export interface ShapePolygonElement extends ShapeProperties<typeof VERTEX_ATTRIBUTES> {}

/** A closed outline through points, anchored at the first. */
export class ShapePolygonElement extends ShapeElement {
  static {
    this.declare(outlined(VERTEX_ATTRIBUTES, polygonOutline));
  }
}
