import { Marker } from '../src/scene/marker.js';
import type { PropertiesOf } from '../src/style/attribute.js';
import { MARKER_ATTRIBUTES } from '../src/style/attributes/marker.js';
import { defining } from './definition.js';
import { SceneElement } from './scene-element.js';

export interface ShapeMarkerElement extends PropertiesOf<typeof MARKER_ATTRIBUTES> {}

/** Shapes that are drawn at the vertices of any outline that names it in `marker-start`, `-mid` or `-end`. */
export class ShapeMarkerElement extends SceneElement {
  static {
    this.declare(defining(MARKER_ATTRIBUTES, Marker));
  }
}
