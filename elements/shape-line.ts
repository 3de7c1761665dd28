import { lineOutline } from '../src/scene/vertex-outlines.js';
import { LINE_ATTRIBUTES } from '../src/style/attributes/shapes.js';
import { outlined, ShapeElement, type ShapeProperties } from './shape-element.js';

export interface ShapeLineElement extends ShapeProperties<typeof LINE_ATTRIBUTES> {}

/** A straight line, anchored at its start. */
export class ShapeLineElement extends ShapeElement {
  static {
    this.declare(outlined(LINE_ATTRIBUTES, lineOutline));
  }
}
