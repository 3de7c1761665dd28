import type { Extent } from '../geometry/extent.js';
import type { Mapping } from '../geometry/mapping.js';
import type { PolylineSink } from '../geometry/polyline-sink.js';
import { planeOf } from './probe.js';

/** A margin's round corners are stood in for by a polygon of this many sides, which is 2% too wide at most. */
const ROUND_SIDES = 16;

/**
 * Finds whether any edge of some polygons comes within a margin of a box of CSS pixels. The box's sides are taken
 * into the polygons' space, where they stay straight under any perspective.
 */
export class EdgeProbe implements PolylineSink {
  isTouched = false;

  /** A point is inside a side where across · x + down · y + offset is at most 0. */
  private readonly sides: [across: number, down: number, offset: number][] = [];
  private x = 0;
  private y = 0;
  private start: [x: number, y: number] | null = null;

  constructor({ left, top, right, bottom }: Extent, margin: number, toCss: Mapping) {
    const { a, b, c, d, e, f, m14, m24, m44 } = planeOf(toCss);
    const count = margin > 0 ? ROUND_SIDES : 4;
    for (let side = 0; side < count; side++) {
      const angle = (2 * Math.PI * side) / count;
      const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
      const limit = cos * (cos > 0 ? right : left) + sin * (sin > 0 ? bottom : top) + margin;
      this.sides.push([
        cos * a + sin * b - limit * m14,
        cos * c + sin * d - limit * m24,
        cos * e + sin * f - limit * m44,
      ]);
    }
  }

  moveTo(x: number, y: number): void {
    this.close();
    this.start = [(this.x = x), (this.y = y)];
  }

  lineTo(x: number, y: number): void {
    this.isTouched ||= this.reaches(x, y);
    this.x = x;
    this.y = y;
  }

  close(): void {
    if (this.start) this.lineTo(...this.start);
  }

  /** Whether anything is left of the edge to this point, once each side has cut away what lies outside it. */
  private reaches(x: number, y: number): boolean {
    let [enter, leave] = [0, 1];
    for (const [across, down, offset] of this.sides) {
      const from = across * this.x + down * this.y + offset;
      const to = across * x + down * y + offset;
      if (from > 0 && to > 0) return false;
      if (from > 0) enter = Math.max(enter, from / (from - to));
      else if (to > 0) leave = Math.min(leave, from / (from - to));
    }
    return enter <= leave;
  }
}
