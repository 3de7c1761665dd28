import { circleOutline } from '../src/scene/round-outlines.js';
import { CIRCLE_ATTRIBUTES } from '../src/style/attributes/shapes.js';
import { outlined, ShapeElement, type ShapeProperties } from './shape-element.js';

export interface ShapeCircleElement extends ShapeProperties<typeof CIRCLE_ATTRIBUTES> {}

/** A circle, anchored at its centre. */
export class ShapeCircleElement extends ShapeElement {
  static {
    this.declare(outlined(CIRCLE_ATTRIBUTES, circleOutline));
  }
}
