import { Mask } from '../src/scene/masking.js';
import type { PropertiesOf } from '../src/style/attribute.js';
import { MASK_ATTRIBUTES } from '../src/style/attributes/layers.js';
import { GROUP_ATTRIBUTES } from '../src/style/attributes/node.js';
import { Declaration } from './declaration.js';
import { SceneElement } from './scene-element.js';

export interface ShapeMaskElement extends PropertiesOf<typeof MASK_ATTRIBUTES> {}

/** Holds the shapes whose brightness or alpha a `mask="url(#id)"` lets the picture through. It draws nothing itself. */
export class ShapeMaskElement extends SceneElement {
  static {
    this.declare(
      new Declaration(MASK_ATTRIBUTES, (owner, values) => new Mask(owner, values), GROUP_ATTRIBUTES),
    );
  }
}
