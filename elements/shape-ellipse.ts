import { ellipseOutline } from '../src/scene/round-outlines.js';
import { ELLIPSE_ATTRIBUTES } from '../src/style/attributes/shapes.js';
import { outlined, ShapeElement, type ShapeProperties } from './shape-element.js';

export interface ShapeEllipseElement extends ShapeProperties<typeof ELLIPSE_ATTRIBUTES> {}

/** An ellipse, anchored at its centre. */
export class ShapeEllipseElement extends ShapeElement {
  static {
    this.declare(outlined(ELLIPSE_ATTRIBUTES, ellipseOutline));
  }
}
