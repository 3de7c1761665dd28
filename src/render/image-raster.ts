// Has the browser resample an image, which also applies its orientation and colour profile.
import type { Rect } from '../geometry/rect.js';
import type { ImageAsset } from '../scene/textured.js';

/** A part of an image, at a size in texels. */
export interface Sampling {
  readonly crop: Rect;
  readonly width: number;
  readonly height: number;
}

/** A pixel drawn at less than this scale could be missed by bilinear filtering. */
const LEAST_SCALE = 0.5;

/** Gives a canvas that holds some texels of a sampling. A reduction halves in steps, so that every pixel counts. */
export function rasterizeImage(
  asset: ImageAsset,
  { crop, width, height }: Sampling,
  texels: Rect,
): OffscreenCanvas {
  const canvas = new OffscreenCanvas(texels.width, texels.height);
  const context = canvas.getContext('2d')!;
  const scales = [width / crop.width, height / crop.height];
  const [across, down] = scales.map((scale) => (scale < LEAST_SCALE && !asset.isVector ? 2 : 1));
  if (across * down > 1) {
    const doubled = { crop, width: width * across, height: height * down };
    const larger = rasterizeImage(asset, doubled, texels.scale(across, down));
    context.drawImage(larger, 0, 0, texels.width, texels.height);
    discardCanvas(larger);
  } else {
    context.setTransform(scales[0], 0, 0, scales[1], -texels.x, -texels.y);
    context.drawImage(asset.source, -crop.x, -crop.y, asset.width, asset.height);
  }
  return canvas;
}

/** Frees the pixels now: a video would pile them up faster than they are collected. */
export function discardCanvas(canvas: OffscreenCanvas): void {
  canvas.width = 0;
}
