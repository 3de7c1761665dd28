import { RadialGradient } from '../src/scene/gradient.js';
import type { PropertiesOf } from '../src/style/attribute.js';
import { RADIAL_GRADIENT_ATTRIBUTES } from '../src/style/attributes/paint-servers.js';
import { defining } from './definition.js';
import { SceneElement } from './scene-element.js';

export interface ShapeRadialGradientElement extends PropertiesOf<typeof RADIAL_GRADIENT_ATTRIBUTES> {}

/** A paint for `url(#id)` whose `<shape-stop>` colours run from one circle to another. */
export class ShapeRadialGradientElement extends SceneElement {
  static {
    this.declare(defining(RADIAL_GRADIENT_ATTRIBUTES, RadialGradient));
  }
}
