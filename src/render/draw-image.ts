// Turns the pieces of an image into primitives.
import { MutableExtent, overlaps } from '../geometry/extent.js';
import { Mapping } from '../geometry/mapping.js';
import { Matrix } from '../geometry/matrix.js';
import { Rect } from '../geometry/rect.js';
import { type ImageNode, type ImagePiece, sidesWithin } from '../scene/image.js';
import { drawShape } from './draw-shape.js';
import { addImage, addProjectedImage, ImageQuad } from './image-primitive.js';
import {
  flatRendition,
  isPixelated,
  mipmappedRendition,
  reportUndrawable,
  tintOf,
} from './image-renditions.js';
import { ImageStore, type Rendition } from './image-store.js';
import { FRINGE_PIXELS, type Painter } from './painter.js';

/** A rendition with more texels than this, or longer than the GPU allows, is cut into tiles. */
const MOST_RASTER_TEXELS = 4096 ** 2;
const MOST_VECTOR_TEXELS = 2048 ** 2;
const TILE_SIDE = 1024;

/** A piece that spans more device pixels than this is cut to the view, or 32 bits would place it too coarsely. */
const LARGEST_SPAN = 16_384;

/** Pieces that meet are moved by these parts of a pixel, so that no pixel's centre lies right on a joint. */
const NUDGE_X = 1 / 700;
const NUDGE_Y = 1 / 1100;

// Scratch values for the piece being drawn.
const quad = new ImageQuad();
const deviceExtent = new MutableExtent();

export function drawImage(painter: Painter, node: ImageNode, toDevice: Mapping, opacity: number): void {
  const { pieces } = node;
  if (node.style.visibility !== 'visible') return;
  if (
    pieces.length > 0 &&
    overlaps(painter.deviceExtent(node, toDevice, deviceExtent), painter.gpu.batch.clip)
  ) {
    if (!node.stroke) painter.gpu.stats.shapesDrawn++;
    quad.tint = tintOf(node, opacity);
    quad.isPixelated = isPixelated(node);
    try {
      for (const piece of pieces)
        (toDevice.hasPerspective ? drawProjected : drawFlat)(painter, node, piece, toDevice);
    } catch (error) {
      reportUndrawable(node, error);
    }
  }
  drawShape(painter, node, toDevice, opacity);
}

/** Sets the quad to the piece's texels in a rendition, with `toDevice` as far as own space. */
function placeTexels({ shown, toOwn, innerSides }: ImagePiece, { crop, width, height }: Rendition): void {
  const across = width / crop.width;
  const down = height / crop.height;
  quad.innerSides = innerSides;
  quad.texels.set(
    (shown.left - crop.x) * across,
    (shown.top - crop.y) * down,
    (shown.right - crop.x) * across,
    (shown.bottom - crop.y) * down,
  );
  quad.toDevice.set(
    toOwn.a / across,
    0,
    0,
    toOwn.d / down,
    toOwn.e + crop.x * toOwn.a,
    toOwn.f + crop.y * toOwn.d,
  );
}

function drawFlat(painter: Painter, node: ImageNode, piece: ImagePiece, toDevice: Mapping): void {
  const { gpu } = painter;
  const { a, b, c, d } = toDevice;
  const scaleX = Math.sqrt(a * a + b * b) * piece.toOwn.a;
  const scaleY = Math.sqrt(c * c + d * d) * piece.toOwn.d;
  if (!(Math.abs(a * d - b * c) > 0 && scaleX * scaleY < Infinity)) return;
  const { isPixelated } = quad;
  const rendition = flatRendition(
    gpu,
    node.asset!,
    piece,
    isPixelated ? 1 : scaleX,
    isPixelated ? 1 : scaleY,
  );
  placeTexels(piece, rendition);
  quad.toDevice.setProduct(toDevice, quad.toDevice);

  const { width, height, asset } = rendition;
  const isTiled =
    width * height > (asset.isVector ? MOST_VECTOR_TEXELS : MOST_RASTER_TEXELS) ||
    Math.max(width, height) > gpu.greatestTextureSize;
  if (isTiled || piece.innerSides) {
    quad.toDevice.e += NUDGE_X;
    quad.toDevice.f += NUDGE_Y;
  }
  if (isTiled || deviceExtent.width + deviceExtent.height > LARGEST_SPAN) cutToView(painter);
  if (quad.texels.area === 0) return;
  if (isTiled) drawTiles(painter, rendition);
  else addImage(gpu, quad, ImageStore.of(gpu).tile(rendition), painter.frame, painter.holderFor(node));
}

/** By the window and not by the region being redrawn, so that a part has the same pixels as the whole. */
function cutToView({ pass, gpu }: Painter): void {
  const view = new MutableExtent().copy(pass.window).add(gpu.batch.clip).grow(FRINGE_PIXELS);
  const toTexels = new Mapping().setInverse(quad.toDevice);
  quad.texels.intersect(toTexels?.mapExtent(view).grow(1).roundOut() ?? view.clear());
}

/** Neighbours share a row of texels and meet at its middle, so filtering runs on across the joint. */
function drawTiles({ gpu, frame }: Painter, rendition: Rendition): void {
  const all = new MutableExtent().copy(quad.texels);
  const { innerSides } = quad;
  const whole = new Rect(0, 0, rendition.width, rendition.height);
  const tileAt = (texel: number) => Math.max(Math.floor((texel - 0.5) / TILE_SIDE), 0);
  const start = (tile: number) => (tile === 0 ? 0 : tile * TILE_SIDE + 0.5);
  for (let row = tileAt(all.top); start(row) < all.bottom; row++) {
    for (let column = tileAt(all.left); start(column) < all.right; column++) {
      const { left, top, right, bottom } = quad.texels
        .set(start(column), start(row), start(column + 1), start(row + 1))
        .intersect(all);
      quad.innerSides = innerSides | sidesWithin(all, left, top, right, bottom);
      const held = new Rect(column * TILE_SIDE, row * TILE_SIDE, TILE_SIDE + 1, TILE_SIDE + 1).intersection(
        whole,
      )!;
      const index = row * Math.ceil(whole.width / TILE_SIDE) + column;
      addImage(gpu, quad, ImageStore.of(gpu).tile(rendition, index, held), frame, null);
    }
  }
}

function drawProjected({ gpu }: Painter, node: ImageNode, piece: ImagePiece, toDevice: Mapping): void {
  const rendition = mipmappedRendition(
    gpu,
    node.asset!,
    piece,
    Math.max(deviceExtent.width, deviceExtent.height),
  );
  placeTexels(piece, rendition);
  quad.toDevice.setProduct(toDevice, quad.toDevice);
  if (piece.innerSides)
    quad.toDevice.setMatrix(Matrix.identity.translate(NUDGE_X, NUDGE_Y).multiply(quad.toDevice.toMatrix()));
  const region = quad.toDevice.mapExtent(new MutableExtent().copy(quad.texels)).grow(FRINGE_PIXELS);
  if (region.intersect(gpu.batch.clip).roundOut().area === 0) return;
  addProjectedImage(gpu, quad, ImageStore.of(gpu).tile(rendition), region);
}
