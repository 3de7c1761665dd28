import { pointOutline } from '../src/scene/vertex-outlines.js';
import { POINT_ATTRIBUTES } from '../src/style/attributes/shapes.js';
import { outlined, ShapeElement, type ShapeProperties } from './shape-element.js';

export interface ShapePointElement extends ShapeProperties<typeof POINT_ATTRIBUTES> {}

/** A disc that keeps its size on screen, at `x` and `y` or at the first of `points`. */
export class ShapePointElement extends ShapeElement {
  static {
    this.declare(outlined(POINT_ATTRIBUTES, pointOutline));
  }
}
