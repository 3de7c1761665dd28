import { pointsOutline } from '../src/scene/vertex-outlines.js';
import { POINT_ATTRIBUTES } from '../src/style/attributes/shapes.js';
import { outlined, ShapeElement, type ShapeProperties } from './shape-element.js';

export interface ShapePointsElement extends ShapeProperties<typeof POINT_ATTRIBUTES> {}

/** A disc at each of `points`. They keep their size on screen, and the first is the anchor. */
export class ShapePointsElement extends ShapeElement {
  static {
    this.declare(outlined(POINT_ATTRIBUTES, pointsOutline));
  }
}
