import { Group } from '../src/scene/group.js';
import { GROUP_ATTRIBUTES } from '../src/style/attributes/node.js';
import { Declaration } from './declaration.js';
import { ShapeElement, type ShapeProperties } from './shape-element.js';

export interface ShapeGroupElement extends ShapeProperties<typeof GROUP_ATTRIBUTES> {}

/** Places, paints and hides its children together. Its default anchor is the origin. */
export class ShapeGroupElement extends ShapeElement {
  static {
    this.declare(new Declaration(GROUP_ATTRIBUTES, (owner, values) => new Group(owner, values)));
  }
}
