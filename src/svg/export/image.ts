// Images are embedded, so that the file stands alone.
import type { ImageNode, ImagePiece } from '../../../elements/drawn-scene.js';
import { encloses } from '../../geometry/extent.js';
import { Mapping } from '../../geometry/mapping.js';
import type { SolidPaint } from '../../style/paint.js';
import { draft, type Draft } from '../draft.js';
import { clipToRect } from './effects.js';
import { transformText } from './markup.js';
import type { Place } from './place.js';
import { writeShape } from './shape.js';

/** An SVG image that has to be rasterised gets about this many pixels on its longer side. */
const VECTOR_SIDE = 1024;

export function writeImage(node: ImageNode, place: Place): Draft[] {
  const { src, source } = node.values;
  if (!node.asset && (src || source)) place.output.warnings.add('An image that has not loaded is left out');
  const pieces = node.asset ? node.pieces.flatMap((piece) => writePiece(node, piece, place) ?? []) : [];
  return [...pieces, ...writeShape(node, place)];
}

function writePiece(node: ImageNode, piece: ImagePiece, place: Place): Draft | null {
  const { crop, cropKey, shown, toOwn } = piece;
  const { asset, tint, style } = node;
  const id = place.output.once(asset!, `${cropKey} ${tint?.rgb}`, () => {
    const href = addressOf(node, piece, place);
    const { x, y, width, height } = crop;
    return (
      href && place.output.define(draft('image', { x, y, width, height, preserveAspectRatio: 'none', href }))
    );
  });
  if (!id) return null;
  return draft('use', {
    href: `#${id}`,
    transform: transformText(new Mapping().set(toOwn.a, 0, 0, toOwn.d, toOwn.e, toOwn.f)),
    'clip-path': encloses(shown, crop) ? undefined : clipToRect(shown, place),
    'image-rendering': /pixelated|crisp|Speed/.test(style.imageRendering) ? 'pixelated' : undefined,
    opacity: tint && tint.alpha < 1 ? tint.alpha : undefined,
  });
}

function addressOf({ asset, tint }: ImageNode, { crop }: ImagePiece, { output }: Place): string | null {
  const { source, width, height, isVector } = asset!;
  const isWhole = crop.width === width && crop.height === height;
  if (isWhole && !tint && 'naturalWidth' in source && source.src.startsWith('data:')) return source.src;

  if (isVector) output.warnings.add('An SVG image is written as pixels');
  const scale = isVector ? Math.ceil(VECTOR_SIDE / Math.max(crop.width, crop.height)) : 1;
  try {
    return rasterUrl(crop.width * scale, crop.height * scale, (context) => {
      context.drawImage(source, -crop.x * scale, -crop.y * scale, width * scale, height * scale);
      if (tint) multiply(context, tint);
    });
  } catch (error) {
    if (!(error instanceof DOMException)) throw error;
    output.warnings.add(`An image whose pixels cannot be read is left out: ${error.message}`);
    return null;
  }
}

function multiply(context: CanvasRenderingContext2D, { rgb }: SolidPaint): void {
  const pixels = context.getImageData(0, 0, context.canvas.width, context.canvas.height);
  const factors = [0, 8, 16].map((shift) => ((rgb >> shift) & 0xff) / 255).concat(1);
  for (let at = 0; at < pixels.data.length; at++) pixels.data[at] *= factors[at % 4];
  context.putImageData(pixels, 0, 0);
}

/** The `data:` URL of a PNG of what `draw` draws. */
export function rasterUrl(
  width: number,
  height: number,
  draw: (context: CanvasRenderingContext2D) => void,
): string {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  draw(canvas.getContext('2d', { willReadFrequently: true })!);
  return canvas.toDataURL();
}
