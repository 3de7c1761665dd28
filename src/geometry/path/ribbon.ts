import type { PolylineSink } from '../polyline-sink.js';

/** The two sides of a stroke, as the sign of their offset along (dy, −dx). */
export const LEFT = 1;
export const RIGHT = -1;

/** Takes the two sides of a stroke, both in the path's direction, and writes them as closed polygons. */
export class Ribbon {
  /** The left side goes straight to the sink; the right waits here, to be written backwards. */
  private readonly right: number[] = [];
  private rightLength = 0;
  private started = false;

  constructor(private readonly sink: PolylineSink) {}

  add(side: number, x: number, y: number): void {
    if (side === RIGHT) {
      this.right[this.rightLength++] = x;
      this.right[this.rightLength++] = y;
    } else if (this.started) {
      this.sink.lineTo(x, y);
    } else {
      this.sink.moveTo(x, y);
      this.started = true;
    }
  }

  /** Continues the polygon back along the right side. */
  turnBack(): void {
    const { right } = this;
    for (let at = this.rightLength - 2; at >= 0; at -= 2) this.add(LEFT, right[at], right[at + 1]);
    this.rightLength = 0;
  }

  close(): void {
    this.sink.close();
    this.started = false;
  }
}
