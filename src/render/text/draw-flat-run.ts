// Draws a run that is not in perspective, texel for pixel.
import { type Affine, greatestScale } from '../../geometry/affine.js';
import { MutableExtent, overlaps } from '../../geometry/extent.js';
import { Mapping } from '../../geometry/mapping.js';
import type { Point } from '../../geometry/point.js';
import type { Gpu } from '../gpu.js';
import type { Painter } from '../painter.js';
import { GREATEST_STRETCH } from '../pass.js';
import { addTexture } from '../primitive.js';
import { type Entry, type Stamp, TILE_SIZE } from './text-cache.js';

/** Browsers place a glyph to a quarter of a pixel at best. */
const PHASE_STEPS = 4;
/** A wider run, or one larger than a tile, is cut into tiles, of which only those that show are rasterised. */
const WIDEST_WHOLE = 1024;

// Scratch values. A run's own pixels are device pixels less a whole number, so that it can be shared.
const toPixels = new Mapping();
const pixels = new MutableExtent();
const visible = new MutableExtent();
const box = new MutableExtent();
const texelsToDevice = new Mapping();

export function drawFlatRun(painter: Painter, stamp: Stamp, toDevice: Mapping, tint: number): void {
  const { gpu, pass } = painter;
  const { a, b, c, d } = toDevice;
  const e = Math.round(toDevice.e * PHASE_STEPS) / PHASE_STEPS;
  // As in the browser, a level baseline lies between two rows of pixels.
  const f = b === 0 ? Math.round(toDevice.f) : Math.round(toDevice.f * PHASE_STEPS) / PHASE_STEPS;
  const [x, y] = [Math.floor(e), Math.floor(f)];
  toPixels.set(a, b, c, d, e - x, f - y).mapExtent(pixels.copy(stamp.ink));
  pixels.grow(0.5).roundOut();
  visible.copy(gpu.batch.clip).shift(-x, -y).intersect(pixels);
  if (!(visible.area > 0 && pixels.area < Infinity && a * d !== b * c)) return;

  const key = `${a} ${b} ${c} ${d} ${e - x} ${f - y} ${stamp.key}`;
  const isWhole = pixels.area <= TILE_SIZE ** 2 && pixels.width <= WIDEST_WHOLE && pixels.height <= TILE_SIZE;
  if (!isWhole) return drawTiles(gpu, stamp, key, { x, y }, tint);

  let entry = gpu.text.exact.get(key);
  if (!entry) {
    if (gpu.coverage.work > pass.workLimit && addStandIn(painter, stamp, toDevice, tint)) return;
    gpu.text.latest.set(stamp.key, (entry = gpu.text.rasterize(key, stamp, toPixels, pixels, false)));
  }
  addEntry(gpu, entry, x + pixels.left, y + pixels.top, tint);
}

/** The grid is the run's own, so that a part of the picture has the same pixels as the whole. */
function drawTiles(gpu: Gpu, stamp: Stamp, runKey: string, origin: Point, tint: number): void {
  const toRun = new Mapping().setInverse(toPixels);
  const tile = new MutableExtent();
  for (const top of tileStarts(visible.top, visible.bottom, pixels.top)) {
    for (const left of tileStarts(visible.left, visible.right, pixels.left)) {
      tile.set(left, top, left + TILE_SIZE, top + TILE_SIZE).intersect(pixels);
      // Most of the box around a slanting line is empty.
      if (!toRun || !overlaps(toRun.mapExtent(box.copy(tile).grow(1)), stamp.ink)) continue;
      const key = `${left} ${top} ${runKey}`;
      const entry = gpu.text.exact.get(key) ?? gpu.text.rasterize(key, stamp, toPixels, tile, true);
      addEntry(gpu, entry, origin.x + left, origin.y + top, tint);
    }
  }
}

function tileStarts(from: number, to: number, gridStart: number): number[] {
  const first = from - ((from - gridStart) % TILE_SIZE);
  return Array.from({ length: Math.ceil((to - first) / TILE_SIZE) }, (_, index) => first + index * TILE_SIZE);
}

function addEntry(gpu: Gpu, { texture, texels }: Entry, left: number, top: number, tint: number): void {
  addTexture(gpu, texture, texels, texelsToDevice.setTranslation(left - texels.left, top - texels.top), tint);
}

/** Draws the run by stretching a picture made for another matrix, if that is near enough. */
function addStandIn({ gpu, pass }: Painter, { key }: Stamp, toDevice: Mapping, tint: number): boolean {
  const entry = gpu.text.latest.get(key);
  const stretch = entry && texelsToDevice.setInverse(entry.toTexels)?.setProduct(toDevice, texelsToDevice);
  if (!stretch || !isSlight(stretch)) return false;
  addTexture(gpu, entry.texture, entry.texels, stretch, tint);
  pass.approximate.add(stretch.mapExtent(box.copy(entry.texels)).grow(1));
  return true;
}

function isSlight(stretch: Affine): boolean {
  const most = greatestScale(stretch);
  const least = Math.abs(stretch.a * stretch.d - stretch.b * stretch.c) / most;
  return most <= GREATEST_STRETCH && least >= 1 / GREATEST_STRETCH;
}
