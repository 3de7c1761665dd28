import { arcOutline } from '../src/scene/round-outlines.js';
import { ARC_ATTRIBUTES } from '../src/style/attributes/shapes.js';
import { outlined, ShapeElement, type ShapeProperties } from './shape-element.js';

export interface ShapeArcElement extends ShapeProperties<typeof ARC_ATTRIBUTES> {}

/** A part of a circle, or with `inner-radius` a ring sector. Its default anchor is the circle's centre. */
export class ShapeArcElement extends ShapeElement {
  static {
    this.declare(outlined(ARC_ATTRIBUTES, arcOutline));
  }
}
