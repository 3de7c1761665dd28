import { Pattern } from '../src/scene/pattern.js';
import type { PropertiesOf } from '../src/style/attribute.js';
import { PATTERN_ATTRIBUTES } from '../src/style/attributes/paint-servers.js';
import { BINDING } from './binding.js';
import { defining } from './definition.js';
import { SceneElement } from './scene-element.js';

export interface ShapePatternElement extends PropertiesOf<typeof PATTERN_ATTRIBUTES> {}

/** A paint for `url(#id)` that repeats the shapes it holds. */
export class ShapePatternElement extends SceneElement {
  static {
    this.declare(defining(PATTERN_ATTRIBUTES, Pattern));
  }

  /** @internal */
  override releaseGpu(): void {
    (this[BINDING].node as Pattern).dropTiles();
  }
}
