import { Stop } from '../src/scene/gradient.js';
import type { PropertiesOf } from '../src/style/attribute.js';
import { STOP_ATTRIBUTES } from '../src/style/attributes/paint-servers.js';
import { defining } from './definition.js';
import { SceneElement } from './scene-element.js';

export interface ShapeStopElement extends PropertiesOf<typeof STOP_ATTRIBUTES> {}

/** One colour of the gradient element that holds it. */
export class ShapeStopElement extends SceneElement {
  static {
    this.declare(defining(STOP_ATTRIBUTES, Stop));
  }
}
