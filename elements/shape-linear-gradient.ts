import { LinearGradient } from '../src/scene/gradient.js';
import type { PropertiesOf } from '../src/style/attribute.js';
import { LINEAR_GRADIENT_ATTRIBUTES } from '../src/style/attributes/paint-servers.js';
import { defining } from './definition.js';
import { SceneElement } from './scene-element.js';

export interface ShapeLinearGradientElement extends PropertiesOf<typeof LINEAR_GRADIENT_ATTRIBUTES> {}

/** A paint for `url(#id)` whose `<shape-stop>` colours run along a line. */
export class ShapeLinearGradientElement extends SceneElement {
  static {
    this.declare(defining(LINEAR_GRADIENT_ATTRIBUTES, LinearGradient));
  }
}
