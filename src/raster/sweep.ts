import type { Extent } from '../geometry/extent.js';
import type { Band } from './band.js';
import { EDGE_STRIDE, type EdgeList } from './edge-list.js';
import { isInside, type WindingRule } from './winding-rule.js';

/** Past this many newcomers in one sub-scanline, a full sort beats inserting each. */
const INSERTION_LIMIT = 64;
const NEVER = 2 ** 30 - 1;

/**
 * Walks down an outline in sub-scanlines. Winding is resolved in each, so contours that overlap within a pixel
 * count once; between the edges that remain, area is exact.
 */
export class Sweep {
  // One entry per edge. Its x is that in the middle of the current sub-scanline.
  private x = new Float64Array(0);
  private slope = new Float64Array(0);
  private endLine = new Int32Array(0);
  private weight = new Int32Array(0);
  private nextStarting = new Int32Array(0);

  /** For each sub-scanline, the first edge that starts on it, or -1. */
  private firstStarting = new Int32Array(0);
  private active = new Int32Array(0);
  private activeCount = 0;
  private isSorted = true;
  /** The first sub-scanline on which an active edge is no more. */
  private nextEnd = NEVER;
  private line = 0;
  private linesPerRow = 1;

  /** Starts at the top of `window`, which is in whole pixels. */
  start(list: EdgeList, window: Extent, linesPerRow: number): this {
    const lineCount = (window.bottom - window.top) * linesPerRow;
    this.reserve(list.count, lineCount);
    this.linesPerRow = linesPerRow;
    this.line = this.activeCount = 0;
    this.nextEnd = NEVER;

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
    return this;
  }

  /** Adds the next row of pixels to a row of the band. */
  fillRow(band: Band, row: number, rule: WindingRule): void {
    const rowEnd = this.line + this.linesPerRow;
    const { firstStarting } = this;
    while (this.line < rowEnd) {
      if (firstStarting[this.line] >= 0) this.admitEdges();
      if (!this.isSorted) this.sortEdges();
      // Until an edge starts or ends, the sub-scanlines of a row are one trapezoid for each edge.
      const last = Math.min(rowEnd, this.nextEnd);
      let end = this.line + 1;
      while (end < last && firstStarting[end] < 0) end++;
      if (end > this.line + 1 && !this.staysSorted(end - this.line - 1)) end = this.line + 1;
      this.crossEdges(band, row, rule, end);
    }
  }

  private admitEdges(): void {
    const { active, x, endLine, nextStarting } = this;
    let count = this.activeCount;
    for (let edge = this.firstStarting[this.line]; edge >= 0; edge = nextStarting[edge]) {
      active[count++] = edge;
      if (endLine[edge] < this.nextEnd) this.nextEnd = endLine[edge];
    }
    if (count - this.activeCount > INSERTION_LIMIT) sortBy(active.subarray(0, count), x);
    this.activeCount = count;
    this.isSorted = false;
  }

  private sortEdges(): void {
    const { active, activeCount, x } = this;
    for (let index = 1; index < activeCount; index++) {
      const edge = active[index];
      const edgeX = x[edge];
      let place = index;
      for (; place > 0 && x[active[place - 1]] > edgeX; place--) active[place] = active[place - 1];
      active[place] = edge;
    }
  }

  /** Whether the active edges are still in order this many sub-scanlines on. */
  private staysSorted(lineCount: number): boolean {
    const { active, activeCount, x, slope } = this;
    let previous = -Infinity;
    for (let index = 0; index < activeCount; index++) {
      const edgeX = x[active[index]] + slope[active[index]] * lineCount;
      if (edgeX < previous) return false;
      previous = edgeX;
    }
    return true;
  }

  /** Adds the sub-scanlines up to `end`, and moves on to it. */
  private crossEdges(band: Band, row: number, rule: WindingRule, end: number): void {
    const { active, activeCount, x, slope, endLine, weight } = this;
    const lineCount = end - this.line;
    let height = lineCount / this.linesPerRow;
    let winding = 0;
    let kept = 0;
    let nextEnd = NEVER;
    let previousX = -Infinity;
    let isSorted = true;

    for (let index = 0; index < activeCount; index++) {
      const edge = active[index];
      const edgeSlope = slope[edge];
      const run = edgeSlope * lineCount;
      winding += weight[edge];
      // The height is positive while outside, where the next boundary adds coverage.
      if (isInside(winding, rule) === height > 0) {
        band.addBoundary(row, x[edge] + (run - edgeSlope) / 2, Math.abs(run) / 2, height);
        height = -height;
      }
      if (endLine[edge] === end) continue;
      const nextX = (x[edge] += run);
      if (nextX < previousX) isSorted = false;
      if (endLine[edge] < nextEnd) nextEnd = endLine[edge];
      previousX = nextX;
      active[kept++] = edge;
    }
    this.activeCount = kept;
    this.nextEnd = nextEnd;
    this.isSorted = isSorted;
    this.line = end;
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

function sortBy(edges: Int32Array, x: Float64Array): void {
  edges.sort((a, b) => x[a] - x[b]);
}
