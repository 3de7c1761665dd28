import { Effect } from '../src/scene/effect.js';
import { EFFECT_ATTRIBUTES } from '../src/style/attributes/layers.js';
import { BINDING } from './binding.js';
import { Declaration } from './declaration.js';
import { ShapeElement, type ShapeProperties } from './shape-element.js';

export interface ShapeEffectElement extends ShapeProperties<typeof EFFECT_ATTRIBUTES> {}

/** A group whose picture passes through a fragment shader: a preset, or the page's own. */
export class ShapeEffectElement extends ShapeElement {
  static {
    this.declare(new Declaration(EFFECT_ATTRIBUTES, (owner, values) => new Effect(owner, values)));
  }

  /** @internal */
  override releaseGpu(): void {
    (this[BINDING].node as Effect).releaseShader?.();
  }
}
