import { Mapping } from '../geometry/mapping.js';
import { Rect } from '../geometry/rect.js';
import { fitViewBox } from '../style/view-box.js';
import type { SceneValues } from './scene.js';

/** The scene point at the top-left of the view box, and the magnification. */
export interface Camera {
  readonly x: number;
  readonly y: number;
  readonly zoom: number;
}

/** The size of a picture, in CSS pixels and in its own. */
export interface PictureSize {
  readonly cssWidth: number;
  readonly cssHeight: number;
  readonly width: number;
  readonly height: number;
  /** Device pixels to a CSS pixel. */
  readonly pixelRatio: number;
}

/** One way of looking at a scene. It never changes: a new size or camera makes a new view. */
export class View {
  readonly viewBox: Rect;

  /** From the scene to CSS pixels. */
  readonly toCss: Mapping;
  /** The same for `fixed` groups: without the camera. */
  readonly fixedToCss: Mapping;
  readonly toDevice: Mapping;
  readonly fixedToDevice: Mapping;

  constructor(
    { viewBox, preserveAspectRatio }: SceneValues,
    readonly size: PictureSize,
    readonly camera: Camera,
  ) {
    this.viewBox = viewBox ?? new Rect(0, 0, size.cssWidth, size.cssHeight);
    const { x: left, y: top } = this.viewBox;
    const { x, y, zoom } = camera;

    this.fixedToCss = fitViewBox(viewBox, preserveAspectRatio, size.cssWidth, size.cssHeight);
    this.toCss = new Mapping().copy(this.fixedToCss).translate(left, top).scale(zoom).translate(-x, -y);

    const cssToDevice = new Mapping().scale(size.pixelRatio);
    this.toDevice = new Mapping().setProduct(cssToDevice, this.toCss);
    this.fixedToDevice = new Mapping().setProduct(cssToDevice, this.fixedToCss);
  }

  differsByCameraFrom(other: View): boolean {
    const isFittedAlike = this.fixedToCss.toMatrix().equals(other.fixedToCss.toMatrix());
    return this.size === other.size && isFittedAlike;
  }
}
