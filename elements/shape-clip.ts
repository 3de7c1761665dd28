import { Clip } from '../src/scene/masking.js';
import type { PropertiesOf } from '../src/style/attribute.js';
import { CLIP_ATTRIBUTES } from '../src/style/attributes/layers.js';
import { GROUP_ATTRIBUTES } from '../src/style/attributes/node.js';
import { Declaration } from './declaration.js';
import { SceneElement } from './scene-element.js';

export interface ShapeClipElement extends PropertiesOf<typeof CLIP_ATTRIBUTES> {}

/** Holds the shapes whose geometry a `clip-path="url(#id)"` keeps. It draws nothing itself. */
export class ShapeClipElement extends SceneElement {
  static {
    this.declare(
      new Declaration(CLIP_ATTRIBUTES, (owner, values) => new Clip(owner, values), GROUP_ATTRIBUTES),
    );
  }
}
