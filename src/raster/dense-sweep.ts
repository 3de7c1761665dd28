import type { Extent } from '../geometry/extent.js';
import { type Band, BAND_HEIGHT } from './band.js';
import { EDGE_STRIDE, type EdgeList } from './edge-list.js';
import { isInside, type WindingRule } from './winding-rule.js';

const CELLS_PER_PIXEL = 8;
/** Sorting that takes this many steps is about a tenth of a second. Fewer edges than its root cannot. */
const SORTING_BUDGET = 50_000_000;
/** With more edge crossings than this, rows share a sub-scanline, which bounds the time. */
const CROSSING_BUDGET = 40_000_000;

/** Whether `Sweep` would take long to keep the edges in order: each must pass about half of those that it meets. */
export function isDense({ edges, count }: EdgeList, { top, bottom }: Extent, linesPerRow: number): boolean {
  if (count * count < SORTING_BUDGET) return false;
  const lineCount = (bottom - top) * linesPerRow;
  const lineOf = (y: number) => Math.min(Math.max(Math.round((y - top) * linesPerRow), 0), lineCount);
  const [starting, ending] = [new Int32Array(lineCount + 1), new Int32Array(lineCount + 1)];
  for (let at = 0; at < count * EDGE_STRIDE; at += EDGE_STRIDE) {
    const first = lineOf(edges[at + 1]);
    const end = lineOf(edges[at + 3]);
    if (first === end) continue;
    starting[first]++;
    ending[end]++;
  }
  let active = 0;
  const steps = starting.reduce(
    (sum, added, line) => sum + (added * (active += added - ending[line])) / 2,
    0,
  );
  return steps > SORTING_BUDGET;
}

/**
 * Stands in for `Sweep` on a scribble, whose n edges can change places n² times. It sorts nothing: each edge adds
 * its weight to the cell in which it crosses a sub-scanline, so boundaries are right to an eighth of a pixel.
 */
export class DenseSweep {
  private readonly cellCount: number;
  private readonly cells: Int32Array;
  private firstLine = 0;

  /** `crossingsPerLine` is how many rows the edges cross between them. */
  constructor(
    private readonly list: EdgeList,
    private readonly window: Extent,
    private linesPerRow: number,
    crossingsPerLine: number,
  ) {
    while (this.linesPerRow > 1 / BAND_HEIGHT && crossingsPerLine * this.linesPerRow > CROSSING_BUDGET)
      this.linesPerRow /= 2;
    this.cellCount = (window.right - window.left) * CELLS_PER_PIXEL;
    this.cells = new Int32Array(this.cellCount * BAND_HEIGHT * this.linesPerRow);
  }

  /** Adds the next row of pixels to a row of the band. */
  fillRow(band: Band, row: number, rule: WindingRule): void {
    const { cells, cellCount, linesPerRow } = this;
    if (row === 0) this.tallyBand();
    for (let line = Math.floor(row * linesPerRow); line < (row + 1) * linesPerRow; line++) {
      let height = 1 / Math.max(linesPerRow, 1);
      for (let cell = 0, winding = 0; cell < cellCount; cell++) {
        const change = cells[line * cellCount + cell];
        if (change === 0 || isInside((winding += change), rule) !== height > 0) continue;
        band.addBoundary(row, cell / CELLS_PER_PIXEL, 0, height);
        height = -height;
      }
    }
  }

  private tallyBand(): void {
    const { cells, cellCount, linesPerRow, firstLine, window } = this;
    const { edges, count } = this.list;
    const endLine = (this.firstLine += BAND_HEIGHT * linesPerRow);
    cells.fill(0);
    for (let at = 0; at < count * EDGE_STRIDE; at += EDGE_STRIDE) {
      const top = (edges[at + 1] - window.top) * linesPerRow;
      const bottom = (edges[at + 3] - window.top) * linesPerRow;
      if (top >= endLine || bottom <= firstLine) continue;
      const end = Math.min(Math.round(bottom), endLine);
      const slope = ((edges[at + 2] - edges[at]) * CELLS_PER_PIXEL) / (bottom - top);
      const start = (edges[at] - window.left) * CELLS_PER_PIXEL + 0.5;
      for (let line = Math.max(Math.round(top), firstLine); line < end; line++) {
        const x = start + slope * (line + 0.5 - top);
        if (x < cellCount) cells[(line - firstLine) * cellCount + (x > 0 ? x | 0 : 0)] += edges[at + 4];
      }
    }
  }
}
