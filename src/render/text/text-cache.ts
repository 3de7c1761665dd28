import { type Affine, greatestScale } from '../../geometry/affine.js';
import { type Extent, MutableExtent, overlaps } from '../../geometry/extent.js';
import { Mapping } from '../../geometry/mapping.js';
import type { TextRun } from '../../scene/text/font.js';
import type { Gpu } from '../gpu.js';
import { GREATEST_STRETCH, type Pass } from '../pass.js';
import { addTexture } from '../primitive.js';
import type { Brush } from './paint-runs.js';
import { type Place, TextAtlas } from './text-atlas.js';

/** Browsers place a glyph to a quarter of a pixel at best. */
const PHASE_STEPS = 4;
/** A run that is larger than one tile is cut into tiles, and only those that show are rasterised. */
const TILE_SIZE = 256;
/** Unless it is a flat one, up to this wide. */
const WIDEST_WHOLE = 1024;
const MOST_ENTRIES = 65_536;
const WORK_PER_RUN = 1000;
const WORK_PER_TEXEL = 0.25;

/** A run or a tile of one, in the atlas. */
interface Entry extends Place {
  /** From the run's space. */
  readonly toTexels: Mapping;
}

/** A run with its brush: all that decides its pixels but the matrix. */
export interface Stamp {
  readonly run: TextRun;
  readonly brush: Brush;
  readonly key: string;
  /** Holds what is painted, in the run's space. */
  readonly ink: Extent;
}

// Scratch values. A run's own pixels are device pixels less a whole number.
const toPixels = new Mapping();
const pixels = new MutableExtent();
const tile = new MutableExtent();
const scratchExtent = new MutableExtent();
const scratchMapping = new Mapping();

/** Draws runs of text from the atlas, and has the browser rasterise those that are not there. */
export class TextCache {
  readonly atlas: TextAtlas;
  /** A running count, as `Rasterizer.work`. */
  work = 0;

  private readonly exact = new Map<string, Entry>();
  /** The latest whole entry for each stamp, to stand in while it moves. */
  private readonly latest = new Map<string, Entry>();

  constructor(private readonly gpu: Gpu) {
    this.atlas = new TextAtlas(gpu);
  }

  draw(stamp: Stamp, toDevice: Mapping, tint: number, pass: Pass): void {
    const { a, b, c, d } = toDevice;
    const e = Math.round(toDevice.e * PHASE_STEPS) / PHASE_STEPS;
    // As in the browser, a level baseline lies between two rows of pixels.
    const f = b === 0 ? Math.round(toDevice.f) : Math.round(toDevice.f * PHASE_STEPS) / PHASE_STEPS;
    const [x, y] = [Math.floor(e), Math.floor(f)];
    toPixels.set(a, b, c, d, e - x, f - y).mapExtent(pixels.copy(stamp.ink));
    pixels.grow(0.5).roundOut();
    const visible = scratchExtent.copy(this.gpu.batch.clip).shift(-x, -y).intersect(pixels);
    if (!(visible.area > 0 && pixels.area < Number.MAX_VALUE && a * d !== b * c)) return;

    const key = `${a} ${b} ${c} ${d} ${e - x} ${f - y} ${stamp.key}`;
    const isWhole =
      pixels.area <= TILE_SIZE ** 2 && pixels.width <= WIDEST_WHOLE && pixels.height <= TILE_SIZE;
    if (!isWhole) return this.drawTiles(stamp, key, visible, x, y, tint);

    let entry = this.exact.get(key);
    if (!entry) {
      if (this.gpu.coverage.work > pass.workLimit && this.addStandIn(stamp, toDevice, tint, pass)) return;
      this.latest.set(stamp.key, (entry = this.rasterize(stamp, key, pixels)));
    }
    this.add(entry, x + pixels.left, y + pixels.top, tint);
  }

  /** Frees all that it holds on the GPU. Call it between frames. */
  release(): void {
    this.forget();
    this.atlas.release();
  }

  private drawTiles(stamp: Stamp, key: string, visible: Extent, x: number, y: number, tint: number): void {
    const { left: firstX, top: firstY, right, bottom } = visible;
    const toRun = new Mapping().setInverse(toPixels);
    // Counting tiles, not pixels, ends the loop even where a tile's size is lost in the rounding of its place.
    const tilesFrom = (first: number, end: number, origin: number) => {
      const start = first - ((first - origin) % TILE_SIZE);
      return Array.from({ length: Math.ceil((end - start) / TILE_SIZE) }, (_, at) => start + at * TILE_SIZE);
    };
    for (const top of tilesFrom(firstY, bottom, pixels.top)) {
      for (const left of tilesFrom(firstX, right, pixels.left)) {
        tile.set(left, top, left + TILE_SIZE, top + TILE_SIZE).intersect(pixels);
        // Most of the box around a slanting line is empty.
        if (!toRun || !overlaps(toRun.mapExtent(scratchExtent.copy(tile).grow(1)), stamp.ink)) continue;
        const tileKey = `${left} ${top} ${key}`;
        this.add(this.exact.get(tileKey) ?? this.rasterize(stamp, tileKey, tile), x + left, y + top, tint);
      }
    }
  }

  private rasterize({ run, brush }: Stamp, key: string, part: MutableExtent): Entry {
    const { atlas } = this;
    let place = this.exact.size < MOST_ENTRIES && atlas.allocate(part.width, part.height);
    if (!place) {
      this.gpu.batch.flush();
      this.forget();
      place = atlas.allocate(part.width, part.height)!;
    }
    const { texels } = place;
    const toTexels = new Mapping().setTranslation(texels.left - part.left, texels.top - part.top);
    toTexels.setProduct(toTexels, toPixels);
    atlas.fill(place, { run, brush, texels, toTexels, isCropped: part !== pixels });
    this.work += WORK_PER_RUN + part.area * WORK_PER_TEXEL;

    const entry = { ...place, toTexels };
    this.exact.set(key, entry);
    return entry;
  }

  private add({ texture, texels }: Entry, left: number, top: number, tint: number): void {
    const toDevice = scratchMapping.setTranslation(left - texels.left, top - texels.top);
    addTexture(this.gpu, texture, texels, toDevice, tint);
  }

  /** Draws the run by stretching a picture made for another matrix, if that is near enough. */
  private addStandIn({ key }: Stamp, toDevice: Mapping, tint: number, pass: Pass): boolean {
    const entry = this.latest.get(key);
    const stretch = entry && scratchMapping.setInverse(entry.toTexels)?.setProduct(toDevice, scratchMapping);
    if (!stretch || !isSlight(stretch)) return false;
    addTexture(this.gpu, entry.texture, entry.texels, stretch, tint);
    pass.approximate.add(stretch.mapExtent(scratchExtent.copy(entry.texels)).grow(2));
    return true;
  }

  private forget(): void {
    this.atlas.clear();
    this.exact.clear();
    this.latest.clear();
  }
}

function isSlight(stretch: Affine): boolean {
  const most = greatestScale(stretch);
  const least = Math.abs(stretch.a * stretch.d - stretch.b * stretch.c) / most;
  return most <= GREATEST_STRETCH && least >= 1 / GREATEST_STRETCH;
}
