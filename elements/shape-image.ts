import { ImageNode } from '../src/scene/image.js';
import { Change } from '../src/style/attribute.js';
import { IMAGE_ATTRIBUTES } from '../src/style/attributes/images.js';
import type { ShapeProperties } from './shape-element.js';
import { textured, TexturedElement } from './textured-element.js';

export interface ShapeImageElement extends ShapeProperties<typeof IMAGE_ATTRIBUTES> {}

/** An image from a URL, a canvas, a bitmap or a video. Its default anchor is its centre. */
export class ShapeImageElement extends TexturedElement {
  static {
    this.declare(textured(IMAGE_ATTRIBUTES, ImageNode, Change.geometry));
  }
}
