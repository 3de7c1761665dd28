import { drawStill } from '../src/render/still.js';
import type { Scene } from '../src/scene/scene.js';
import { View } from '../src/scene/view.js';
import { greatestPixelRatio, LONGEST_SIDE, MOST_PIXELS, pictureSize } from './canvas-box.js';

export interface ExportOptions {
  /** An image format that the browser can write. `image/png` by default. */
  readonly type?: string;
  /** From 0 to 1, for lossy formats. */
  readonly quality?: number;
  /** How many times the picture's size, which is that of the canvas in device pixels. */
  readonly scale?: number;
}

/** `shown` is the canvas that holds the exact picture of `view`, if there is one. Gives null if the context is lost. */
export function exportPicture(
  scene: Scene,
  view: View,
  shown: HTMLCanvasElement | null,
  { type, quality, scale = 1 }: ExportOptions,
): Promise<Blob> | null {
  const size = exportSize(view, scale);
  const picture = (scale === 1 && shown) || drawStill(scene, new View(scene.values, size, view.camera));
  if (!picture) return null;
  return new Promise((resolve, reject) => {
    const settle = (blob: Blob | null) =>
      blob ? resolve(blob) : reject(new Error('The picture could not be encoded'));
    picture.toBlob(settle, type, quality);
  });
}

function exportSize({ size: { cssWidth, cssHeight, pixelRatio } }: View, scale: number) {
  if (!(typeof scale === 'number' && scale > 0))
    throw new RangeError(`scale must be a number above 0, not ${scale}`);
  const size = pictureSize(cssWidth, cssHeight, pixelRatio * scale);
  if (size.width * size.height === 0)
    throw new RangeError('The picture has no pixels: its width or height is 0');
  if (size.pixelRatio > greatestPixelRatio(cssWidth, cssHeight)) {
    const limits = `${LONGEST_SIDE} pixels on a side and ${MOST_PIXELS} in all`;
    throw new RangeError(`A picture of ${size.width} × ${size.height} is past the limit of ${limits}`);
  }
  return size;
}
