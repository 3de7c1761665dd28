// Chooses the size at which an image goes to the GPU.
import { Rect } from '../geometry/rect.js';
import type { ImagePiece } from '../scene/image.js';
import type { ImageAsset, Textured } from '../scene/textured.js';
import type { Gpu } from './gpu.js';
import { ImageStore, type Rendition } from './image-store.js';
import { WHITE, withAlpha } from './primitive.js';

/** Vectors get up to this many texels to a pixel, and so stay sharp when turned or moved by part of one. */
const VECTOR_DENSITY = 2;
/** As a vector is zoomed, it is rasterised anew this often for each doubling. */
const VECTOR_STEPS = 4;
/** Canvas 2D places things in 32 bits, which is too coarse beyond this many texels. */
const LARGEST_VECTOR = 2 ** 22;

/** An image on a mesh or in perspective has at most this many texels on a side. It is one texture. */
export const LARGEST_MIPMAPPED = 4096;

/** Keeps rounding noise from tipping a scale into the next step. */
const SLACK = 1e-6;

type Crop = Pick<ImagePiece, 'crop' | 'cropKey'>;

export function wholeCrop({ width, height }: ImageAsset): Crop {
  return { crop: new Rect(0, 0, width, height), cropKey: '' };
}

/** Texels to one of the image's pixels. A raster is halved for as long as it stays at least as large as it is shown. */
function densityFor({ isVector }: ImageAsset, scale: number): number {
  if (!isVector) return scale > 0.5 + SLACK ? 1 : 2 ** Math.ceil(Math.log2(scale) - SLACK);
  return VECTOR_DENSITY * 2 ** (Math.floor(Math.log2(scale) * VECTOR_STEPS + SLACK) / VECTOR_STEPS);
}

function texelsFor(pixels: number, density: number, most: number): number {
  return Math.min(Math.max(Math.ceil(pixels * density), 1), most);
}

function rendition(
  gpu: Gpu,
  asset: ImageAsset,
  { crop, cropKey }: Crop,
  width: number,
  height: number,
  isMipmapped: boolean,
): Rendition {
  const key = `${cropKey} ${width} ${height} ${isMipmapped}`;
  return (
    ImageStore.of(gpu).find(asset, key) ?? { asset, crop, width, height, isMipmapped, key, tiles: new Map() }
  );
}

/**
 * For a piece whose pixels are `scaleX` by `scaleY` device pixels. All crops at full size share the image itself.
 * A reduced crop is made from its own pixels alone, so that its neighbours cannot bleed into it.
 */
export function flatRendition(
  gpu: Gpu,
  asset: ImageAsset,
  piece: Crop,
  scaleX: number,
  scaleY: number,
): Rendition {
  const across = densityFor(asset, scaleX);
  const down = densityFor(asset, scaleY);
  if (across === 1 && down === 1 && !asset.isVector) {
    return ImageStore.of(gpu).find(asset, '') ?? fullSize(asset);
  }
  const width = texelsFor(piece.crop.width, across, LARGEST_VECTOR);
  return rendition(gpu, asset, piece, width, texelsFor(piece.crop.height, down, LARGEST_VECTOR), false);
}

function fullSize(asset: ImageAsset): Rendition {
  const { width, height } = asset;
  return { asset, crop: wholeCrop(asset).crop, width, height, isMipmapped: false, key: '', tiles: new Map() };
}

/** For a piece whose scale varies over it, and that spans about `span` device pixels. */
export function mipmappedRendition(gpu: Gpu, asset: ImageAsset, piece: Crop, span: number): Rendition {
  const { width, height } = piece.crop;
  const most = Math.min(LARGEST_MIPMAPPED, gpu.greatestTextureSize);
  const vectorSide = Math.min(2 ** Math.ceil(Math.log2(span * VECTOR_DENSITY)), most / 2);
  const density = asset.isVector ? vectorSide / Math.max(width, height) : 1;
  return rendition(
    gpu,
    asset,
    piece,
    texelsFor(width, density, most),
    texelsFor(height, density, most),
    true,
  );
}

export function isPixelated({ style, asset }: Textured): boolean {
  return (style.imageRendering === 'pixelated' || style.imageRendering === 'crisp-edges') && !asset?.isVector;
}

export function tintOf({ tint }: Textured, opacity: number): number {
  return tint ? withAlpha(tint.rgb, tint.alpha * opacity) : withAlpha(WHITE, opacity);
}

/** Tells the page that a matrix overflowed, or why the browser withheld an image. Any other error is thrown on. */
export function reportUndrawable(node: Textured, error: unknown): void {
  if (error instanceof RangeError) return node.owner.report('', `Too large to draw: ${error.message}`);
  if (!(error instanceof DOMException)) throw error;
  const isTainted = error.name === 'SecurityError';
  const message = isTainted
    ? 'The image is tainted by another origin: it needs crossorigin, and a server that allows CORS'
    : `The image cannot be read: ${error.message}`;
  node.owner.report(node.imageProperty, message);
}
