import { type Extent, MutableExtent } from '../geometry/extent.js';
import { Band, BAND_HEIGHT, type Bitmap, TILE_WIDTH } from './band.js';
import { DenseSweep, isDense } from './dense-sweep.js';
import { EDGE_STRIDE, type EdgeList } from './edge-list.js';
import { Sweep } from './sweep.js';
import type { WindingRule } from './winding-rule.js';

/** Receives an outline's coverage in pieces that do not overlap. All values are whole pixels. */
export interface CoverageSink {
  /** Gives room for a piece, which is filled in before the next call. */
  bitmap(left: number, top: number, width: number, height: number): Bitmap;
  solid(left: number, top: number, width: number, height: number): void;
}

/** Up to this area an outline is one bitmap; beyond it, only tiles that a boundary crosses are stored. */
const LARGEST_WHOLE_AREA = 96 * 96;
export const WIDEST_PIECE = 512;

/** With more edge crossings than this (a dense scribble), fewer sub-scanlines keep the time bounded. */
const CROSSING_BUDGET = 8_000_000;

/** Turns edges into exact-area coverage. */
export class Rasterizer {
  /** A running count of edge crossings and pixels: a measure of time that is the same on every machine. */
  work = 0;

  private readonly sweep = new Sweep();
  private readonly band = new Band();
  private readonly extent = new MutableExtent();

  /** Draws what lies within `window`, with `linesPerRow` sub-scanlines to each row of pixels. */
  fill(list: EdgeList, rule: WindingRule, window: Extent, linesPerRow: number, sink: CoverageSink): void {
    const extent = this.extent.copy(list.extent).intersect(window).roundOut();
    if (extent.area === 0) return;

    const crossingsPerLine = visibleEdgeHeight(list, extent);
    while (linesPerRow > 1 && crossingsPerLine * linesPerRow > CROSSING_BUDGET) linesPerRow /= 2;
    this.work += list.count + crossingsPerLine * linesPerRow;
    const sweep = isDense(list, extent, linesPerRow)
      ? new DenseSweep(list, extent, linesPerRow, crossingsPerLine)
      : this.sweep.start(list, extent, linesPerRow);

    const { left, top, width, height } = extent;
    const isWhole = width * height <= LARGEST_WHOLE_AREA && Math.max(width, height) <= WIDEST_PIECE;
    this.band.start(width, !isWhole);
    const whole = isWhole ? sink.bitmap(left, top, width, height) : null;
    for (let firstRow = 0; firstRow < height; firstRow += BAND_HEIGHT) {
      const rowCount = Math.min(BAND_HEIGHT, height - firstRow);
      for (let row = 0; row < rowCount; row++) sweep.fillRow(this.band, row, rule);
      if (whole) this.band.read(0, width, rowCount, whole, firstRow);
      else this.readSparse(top + firstRow, rowCount, sink);
      this.band.finishRows();
    }
  }

  private readSparse(top: number, rowCount: number, sink: CoverageSink): void {
    const { band } = this;
    const { left, width } = this.extent;
    for (let from = 0, to = 0; from < width; from = to) {
      const isCrossed = band.crossed[from / TILE_WIDTH];
      const needsBitmap = isCrossed || !(band.isLevel(0, rowCount) || band.isLevel(1, rowCount));
      const limit = needsBitmap ? Math.min(width, from + WIDEST_PIECE) : width;
      while (to < limit && band.crossed[to / TILE_WIDTH] === isCrossed) to += TILE_WIDTH;
      to = Math.min(to, width);

      if (needsBitmap) band.read(from, to, rowCount, sink.bitmap(left + from, top, to - from, rowCount), 0);
      else if (band.isLevel(1, rowCount)) sink.solid(left + from, top, to - from, rowCount);
    }
  }
}

function visibleEdgeHeight({ edges, count }: EdgeList, { top, bottom }: Extent): number {
  let total = 0;
  for (let at = 0; at < count * EDGE_STRIDE; at += EDGE_STRIDE) {
    total += Math.max(0, Math.min(edges[at + 3], bottom) - Math.max(edges[at + 1], top));
  }
  return total;
}
