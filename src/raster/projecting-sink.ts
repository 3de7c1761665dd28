import type { Matrix } from '../geometry/matrix.js';
import type { PolylineSink } from '../geometry/polyline-sink.js';

/** What is nearer to the eye than this w is cut off. It projects far outside any picture. */
export const NEAREST_W = 1e-6;

/** Passes closed contours on in perspective, without their parts behind the eye. */
export class ProjectingSink implements PolylineSink {
  private startX = 0;
  private startY = 0;
  private x = 0;
  private y = 0;
  private hasStarted = false;

  constructor(
    private readonly matrix: Matrix,
    private readonly sink: PolylineSink,
  ) {}

  moveTo(x: number, y: number): void {
    this.close();
    this.startX = this.x = x;
    this.startY = this.y = y;
    this.hasStarted = false;
  }

  lineTo(x: number, y: number): void {
    const fromW = this.wAt(this.x, this.y);
    const toW = this.wAt(x, y);
    if (fromW < NEAREST_W !== toW < NEAREST_W) {
      const share = (NEAREST_W - fromW) / (toW - fromW);
      this.pass(this.x + (x - this.x) * share, this.y + (y - this.y) * share, NEAREST_W);
    }
    if (toW >= NEAREST_W) this.pass(x, y, toW);
    this.x = x;
    this.y = y;
  }

  close(): void {
    if (this.x !== this.startX || this.y !== this.startY) this.lineTo(this.startX, this.startY);
    this.sink.close();
  }

  private wAt(x: number, y: number): number {
    const { m14, m24, m44 } = this.matrix;
    return m14 * x + m24 * y + m44;
  }

  private pass(x: number, y: number, w: number): void {
    const { a, b, c, d, e, f } = this.matrix;
    this.sink[this.hasStarted ? 'lineTo' : 'moveTo']((a * x + c * y + e) / w, (b * x + d * y + f) / w);
    this.hasStarted = true;
  }
}
