import { rectOutline } from '../src/scene/round-outlines.js';
import { RECT_ATTRIBUTES } from '../src/style/attributes/shapes.js';
import { outlined, ShapeElement, type ShapeProperties } from './shape-element.js';

export interface ShapeRectElement extends ShapeProperties<typeof RECT_ATTRIBUTES> {}

/** A rectangle, with square or rounded corners. Its default anchor is its top-left. */
export class ShapeRectElement extends ShapeElement {
  static {
    this.declare(outlined(RECT_ATTRIBUTES, rectOutline));
  }
}
