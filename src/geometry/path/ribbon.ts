import type { CurveSink, PolylineSink } from '../polyline-sink.js';
import { MAX_EDGES, TooManyEdges } from './edge-limit.js';

/** The two sides of a stroke, as the sign of their offset along (dy, −dx). */
export const LEFT = 1;
export const RIGHT = -1;

/** The weight that marks a point on the side, as opposed to a control point. */
const ON_SIDE = 0;

/** Takes the two sides of a stroke, both in the path's direction, and writes them as closed contours. */
export class Ribbon {
  /** The left side goes straight to the sink; the right waits here as x, y and weight, to be written backwards. */
  private readonly right: number[] = [];
  private rightLength = 0;
  private leftCount = 0;
  private started = false;
  private startX = 0;
  private startY = 0;
  private controlX = 0;
  private controlY = 0;
  private controlWeight = ON_SIDE;

  constructor(private readonly sink: PolylineSink) {}

  add(side: number, x: number, y: number): void {
    if (this.leftCount + this.rightLength / 3 > MAX_EDGES) throw new TooManyEdges();
    if (side === RIGHT) return this.keep(x, y, ON_SIDE);
    this.leftCount++;
    const { sink, controlWeight } = this;
    if (!this.started) sink.moveTo((this.startX = x), (this.startY = y));
    else if (controlWeight === ON_SIDE) sink.lineTo(x, y);
    else (sink as CurveSink).conicTo(this.controlX, this.controlY, x, y, controlWeight);
    this.started = true;
    this.controlWeight = ON_SIDE;
  }

  /** Makes the way to the side's next point a conic. The sink must take curves. */
  addControl(side: number, x: number, y: number, weight: number): void {
    if (side === RIGHT) return this.keep(x, y, weight);
    this.controlX = x;
    this.controlY = y;
    this.controlWeight = weight;
  }

  /** Continues the contour back along the right side. */
  turnBack(): void {
    const { right, rightLength } = this;
    this.rightLength = 0;
    for (let at = rightLength - 3; at >= 0; at -= 3) {
      if (right[at + 2] === ON_SIDE) this.add(LEFT, right[at], right[at + 1]);
      else this.addControl(LEFT, right[at], right[at + 1], right[at + 2]);
    }
  }

  close(): void {
    if (this.controlWeight !== ON_SIDE) this.add(LEFT, this.startX, this.startY);
    this.sink.close();
    this.started = false;
  }

  private keep(x: number, y: number, weight: number): void {
    this.right[this.rightLength++] = x;
    this.right[this.rightLength++] = y;
    this.right[this.rightLength++] = weight;
  }
}
