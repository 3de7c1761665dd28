import { pathOutline } from '../src/scene/vertex-outlines.js';
import { PATH_ATTRIBUTES } from '../src/style/attributes/shapes.js';
import { outlined, ShapeElement, type ShapeProperties } from './shape-element.js';

export interface ShapePathElement extends ShapeProperties<typeof PATH_ATTRIBUTES> {}

/** Any outline, as SVG path data. Its default anchor is the origin. */
export class ShapePathElement extends ShapeElement {
  static {
    this.declare(outlined(PATH_ATTRIBUTES, pathOutline));
  }
}
