import type { Extent } from '../geometry/extent.js';
import type { Band } from './band.js';
import { EDGE_STRIDE, type EdgeList } from './edge-list.js';

/**
 * The weight of a second outline that limits the first. Its winding number is kept in the high bits of the
 * same counter.
 */
export const LIMIT_WEIGHT = 1 << 16;

export interface WindingRule {
  /** The bits of the winding number that make a point inside: 1 for even-odd, all 16 for nonzero. */
  readonly bits: number;
  /** The same for the limiting outline, or 0 when there is none. */
  readonly limitBits: number;
  /** Whether to keep what is outside the limiting outline, rather than inside. */
  readonly keepsOutside: boolean;
}

/** Past this many newcomers in one sub-scanline, a full sort beats inserting each. */
const INSERTION_LIMIT = 64;

/**
 * Walks down an outline in sub-scanlines. Winding is resolved in each, so contours that overlap within a pixel
 * count once; between the edges that remain, area is exact.
 */
export class Sweep {
  // One entry per edge.
  private x = new Float64Array(0);
  private slope = new Float64Array(0);
  private endLine = new Int32Array(0);
  private weight = new Int32Array(0);
  private nextStarting = new Int32Array(0);

  /** For each sub-scanline, the first edge that starts on it, or -1. */
  private firstStarting = new Int32Array(0);
  private active = new Int32Array(0);
  private activeCount = 0;
  private line = 0;
  private linesPerRow = 1;

  /** Starts at the top of `window`, which is in whole pixels. */
  start(list: EdgeList, window: Extent, linesPerRow: number): void {
    const lineCount = (window.bottom - window.top) * linesPerRow;
    this.reserve(list.count, lineCount);
    this.linesPerRow = linesPerRow;
    this.line = this.activeCount = 0;

    const { edges } = list;
    const { firstStarting } = this;
    for (let edge = 0; edge < list.count; edge++) {
      const at = edge * EDGE_STRIDE;
      const top = Math.round((edges[at + 1] - window.top) * linesPerRow);
      const bottom = Math.round((edges[at + 3] - window.top) * linesPerRow);
      if (top === bottom || bottom <= 0 || top >= lineCount) continue;
      if (edges[at] >= window.right && edges[at + 2] >= window.right) continue;

      const first = Math.max(top, 0);
      const slope = (edges[at + 2] - edges[at]) / (bottom - top);
      this.x[edge] = edges[at] - window.left + slope * (first - top + 0.5);
      this.slope[edge] = slope;
      this.endLine[edge] = Math.min(bottom, lineCount);
      this.weight[edge] = edges[at + 4];
      this.nextStarting[edge] = firstStarting[first];
      firstStarting[first] = edge;
    }
  }

  /** Adds the next row of pixels to a row of the band. */
  fillRow(band: Band, row: number, rule: WindingRule): void {
    for (let remaining = this.linesPerRow; remaining > 0; remaining--) {
      this.admitEdges();
      if (this.activeCount > 0) this.crossEdges(band, row, rule);
      this.line++;
    }
  }

  private admitEdges(): void {
    const { active, x } = this;
    let count = this.activeCount;
    for (let edge = this.firstStarting[this.line]; edge >= 0; edge = this.nextStarting[edge]) {
      active[count++] = edge;
    }
    if (count - this.activeCount > INSERTION_LIMIT) this.sortAll(count);
    this.activeCount = count;

    for (let index = 1; index < count; index++) {
      const edge = active[index];
      const edgeX = x[edge];
      let place = index;
      for (; place > 0 && x[active[place - 1]] > edgeX; place--) active[place] = active[place - 1];
      active[place] = edge;
    }
  }

  private sortAll(count: number): void {
    this.active.subarray(0, count).sort((a, b) => this.x[a] - this.x[b]);
  }

  private crossEdges(band: Band, row: number, { bits, limitBits, keepsOutside }: WindingRule): void {
    const { active, activeCount, x, slope, endLine, weight } = this;
    const nextLine = this.line + 1;
    const height = 1 / this.linesPerRow;
    let winding = 0;
    let wasInside = false;
    let kept = 0;

    for (let index = 0; index < activeCount; index++) {
      const edge = active[index];
      winding += weight[edge];
      let isInside = (winding & bits) !== 0;
      if (limitBits !== 0 && isInside) {
        isInside = ((((winding + LIMIT_WEIGHT / 2) >> 16) & limitBits) === 0) === keepsOutside;
      }
      if (isInside !== wasInside) {
        const reach = Math.abs(slope[edge]) / 2;
        band.addBoundary(row, x[edge] - reach, x[edge] + reach, isInside ? height : -height);
        wasInside = isInside;
      }
      x[edge] += slope[edge];
      if (endLine[edge] > nextLine) active[kept++] = edge;
    }
    this.activeCount = kept;
  }

  private reserve(edgeCount: number, lineCount: number): void {
    if (edgeCount > this.x.length) {
      const capacity = edgeCount * 2;
      this.x = new Float64Array(capacity);
      this.slope = new Float64Array(capacity);
      this.endLine = new Int32Array(capacity);
      this.weight = new Int32Array(capacity);
      this.nextStarting = new Int32Array(capacity);
      this.active = new Int32Array(capacity);
    }
    if (lineCount > this.firstStarting.length) this.firstStarting = new Int32Array(lineCount * 2);
    this.firstStarting.fill(-1, 0, lineCount);
  }
}
