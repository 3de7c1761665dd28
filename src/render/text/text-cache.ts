import type { MutableExtent } from '../../geometry/extent.js';
import { Mapping } from '../../geometry/mapping.js';
import type { TextRun } from '../../scene/text/font.js';
import type { Gpu } from '../gpu.js';
import type { Brush } from './paint-runs.js';
import { type Place, TextAtlas } from './text-atlas.js';

/** No part of a run is taller than this, nor larger than its square. */
export const TILE_SIZE = 256;

/** Tiny runs would otherwise fill memory with entries long before they fill the atlas. */
const MOST_ENTRIES = 65_536;
const WORK_PER_RUN = 1000;
const WORK_PER_TEXEL = 0.25;

/** A run with its brush: all that decides its pixels but the matrix. */
export interface Stamp {
  readonly run: TextRun;
  readonly brush: Brush;
  readonly key: string;
  /** Holds what is painted, in the run's space. */
  readonly ink: MutableExtent;
}

/** A run, or a part of one, in the atlas. */
export interface Entry extends Place {
  /** From the run's space. */
  readonly toTexels: Mapping;
}

/** Knows which runs are in the atlas, and has the browser rasterise others. */
export class TextCache {
  readonly atlas: TextAtlas;
  /** A running count, as `Rasterizer.work`. */
  work = 0;

  /** By all that decides their pixels. */
  readonly exact = new Map<string, Entry>();
  /** The latest whole entry for each stamp, to stand in while it moves. */
  readonly latest = new Map<string, Entry>();

  constructor(private readonly gpu: Gpu) {
    this.atlas = new TextAtlas(gpu);
  }

  /** Makes an entry for the whole pixels `part` of a mapped run. It may draw the batch and empty the atlas. */
  rasterize(
    key: string,
    { run, brush }: Stamp,
    toPixels: Mapping,
    part: MutableExtent,
    isCropped: boolean,
  ): Entry {
    const { atlas } = this;
    let place = this.exact.size < MOST_ENTRIES && atlas.allocate(part.width, part.height);
    if (!place) {
      this.gpu.batch.flush();
      this.forget();
      place = atlas.allocate(part.width, part.height)!;
    }
    const { texels, texture, shelf } = place;
    const toTexels = new Mapping().setTranslation(texels.left - part.left, texels.top - part.top);
    toTexels.setProduct(toTexels, toPixels);
    atlas.fill(place, { run, brush, texels, toTexels, isCropped });
    this.work += WORK_PER_RUN + part.area * WORK_PER_TEXEL;

    const entry = { texels, texture, shelf, toTexels };
    this.exact.set(key, entry);
    return entry;
  }

  /** Frees all that it holds on the GPU. Call it between frames. */
  release(): void {
    this.forget();
    this.atlas.release();
  }

  private forget(): void {
    this.atlas.clear();
    this.exact.clear();
    this.latest.clear();
  }
}
