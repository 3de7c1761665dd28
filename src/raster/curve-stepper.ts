import { type Affine, IDENTITY_AFFINE } from '../geometry/affine.js';
import { Curve, norm } from '../geometry/path/curve.js';
import type { Path } from '../geometry/path/path.js';
import { CLOSE, CONIC, coordCount, CUBIC, LINE, MOVE } from '../geometry/path/verbs.js';
import type { CurveSink, PolylineSink } from '../geometry/polyline-sink.js';

/** How far Chromium lets a quadratic stray from the conic or the side of a stroke that it stands for, in pixels. */
export const BROWSER_TOLERANCE = 0.25;

const MOST_CONIC_HALVINGS = 5;
const MOST_STEPS = 64;
/** Ends of edges lie on this many lines to the pixel. */
const SNAP_LINES = 4;

/**
 * Cuts curves into edges where Chromium's rasteriser does: conics become quadratics, each curve is split where it
 * turns up or down, and each piece takes a power of two of equal steps. Its chords are up to a quarter of a pixel
 * off, so an icon that is flattened any other way, even a finer one, is visibly not the browser's.
 */
export class CurveStepper implements CurveSink {
  /** To pixels. */
  matrix: Affine = IDENTITY_AFFINE;

  private readonly whole = new Curve();
  private readonly quadratic = new Curve();
  private readonly piece = new Curve();
  /** The conic being received, as path coordinates that start with the current point. */
  private readonly coords = new Float64Array(7);
  private readonly points = new Float64Array(2 * MOST_STEPS);

  constructor(private readonly sink: PolylineSink) {}

  addPath({ verbs, coords }: Path): void {
    for (let index = 0, offset = 0; index < verbs.length; offset += coordCount(verbs[index++])) {
      const verb = verbs[index];
      if (verb === LINE) this.lineTo(coords[offset], coords[offset + 1]);
      else if (verb === MOVE) this.moveTo(coords[offset], coords[offset + 1]);
      else if (verb === CLOSE) this.close();
      else this.addCurve(this.whole.load(verb, coords, offset));
    }
  }

  moveTo(x: number, y: number): void {
    const { a, b, c, d, e, f } = this.matrix;
    this.coords[0] = x;
    this.coords[1] = y;
    this.sink.moveTo(a * x + c * y + e, b * x + d * y + f);
  }

  lineTo(x: number, y: number): void {
    const { a, b, c, d, e, f } = this.matrix;
    this.coords[0] = x;
    this.coords[1] = y;
    this.sink.lineTo(a * x + c * y + e, b * x + d * y + f);
  }

  conicTo(x1: number, y1: number, x: number, y: number, weight: number): void {
    const { coords } = this;
    coords[2] = x1;
    coords[3] = y1;
    coords[4] = weight;
    coords[5] = x;
    coords[6] = y;
    this.addCurve(this.whole.load(CONIC, coords, 2));
    coords[0] = x;
    coords[1] = y;
  }

  close(): void {
    this.sink.close();
  }

  private addCurve(curve: Curve): void {
    const { x0, y0, x1, y1, x3, y3, weight } = curve.transform(this.matrix);
    if (weight === 1) return this.addPolynomial(curve);

    let error = Math.abs((weight - 1) / (4 * (weight + 1))) * norm(x0 - 2 * x1 + x3, y0 - 2 * y1 + y3);
    let halvings = 0;
    for (; error > BROWSER_TOLERANCE && halvings < MOST_CONIC_HALVINGS; error /= 4) halvings++;
    this.addConic(x0, y0, x1, y1, x3, y3, weight, halvings);
  }

  private addConic(
    x0: number,
    y0: number,
    x1: number,
    y1: number,
    x2: number,
    y2: number,
    weight: number,
    halvings: number,
  ): void {
    if (halvings === 0) return this.addPolynomial(this.quadratic.loadQuad(x0, y0, x1, y1, x2, y2));
    const share = 1 / (1 + weight);
    const firstX = (x0 + weight * x1) * share;
    const firstY = (y0 + weight * y1) * share;
    const secondX = (x2 + weight * x1) * share;
    const secondY = (y2 + weight * y1) * share;
    const middleX = (firstX + secondX) / 2;
    const middleY = (firstY + secondY) / 2;
    const halfWeight = Math.sqrt((1 + weight) / 2);
    this.addConic(x0, y0, firstX, firstY, middleX, middleY, halfWeight, halvings - 1);
    this.addConic(middleX, middleY, secondX, secondY, x2, y2, halfWeight, halvings - 1);
  }

  private addPolynomial(curve: Curve): void {
    const { y0, y1, y2, y3 } = curve;
    if ((y0 <= y1 && y1 <= y2 && y2 <= y3) || (y0 >= y1 && y1 >= y2 && y2 >= y3))
      return this.addMonotonic(curve);
    for (let from = 0, to; from < 1; from = to) {
      to = curve.nextVerticalTurn(from);
      this.addMonotonic(this.piece.loadPart(curve, from, to));
    }
  }

  /** Steps from the top down, whichever way the curve runs. */
  private addMonotonic(curve: Curve): void {
    const { points, sink } = this;
    const steps = stepCount(curve);
    const isDownward = curve.y0 <= curve.y3;
    const top = isDownward ? curve.y0 : curve.y3;
    const bottom = snap(isDownward ? curve.y3 : curve.y0);
    // The top is moved onto a line, and takes the steps after it along.
    const shift = snap(top) - top;
    let lastX = isDownward ? curve.x0 : curve.x3;
    let lastY = top + shift;
    let lastTrueY = lastY;

    for (let step = 1; step < steps; step++) {
      let { x, y } = curve.evaluate(isDownward ? step / steps : 1 - step / steps);
      y += shift;
      const isLong = curve.verb !== CUBIC && y - lastTrueY >= 2;
      lastTrueY = y;
      const snapped = Math.min(isLong ? Math.round(y) : snap(y), bottom);
      // A long step of a quadratic is run on, or cut short, to end on a whole pixel.
      if (isLong) x += ((x - lastX) * (snapped - y)) / (y - lastY);
      points[2 * step] = lastX = x;
      points[2 * step + 1] = lastY = Math.max(snapped, lastY);
    }

    for (let step = 1; step < steps; step++) {
      const at = 2 * (isDownward ? step : steps - step);
      sink.lineTo(points[at], points[at + 1]);
    }
    sink.lineTo(curve.x3, curve.y3);
  }
}

function snap(y: number): number {
  return Math.round(y * SNAP_LINES) / SNAP_LINES;
}

/** Each doubling of the steps quarters the error, which is measured in eighths of a pixel. */
function stepCount({ verb, x0, y0, x1, y1, x2, y2, x3, y3 }: Curve): number {
  const isCubic = verb === CUBIC;
  const across = isCubic ? cubicBulge(x0, x1, x2, x3) : Math.abs(2 * x1 - x0 - x3) / 4;
  const down = isCubic ? cubicBulge(y0, y1, y2, y3) : Math.abs(2 * y1 - y0 - y3) / 4;
  const eighths = Math.round((Math.max(across, down) + Math.min(across, down) / 2) * 8);
  const doublings = (32 - Math.clz32(eighths)) >> 1;
  return Math.min(1 << (isCubic ? doublings + 1 : Math.max(doublings, 1)), MOST_STEPS);
}

/** How far one coordinate is from its control values, a third and two thirds of the way along. */
function cubicBulge(a: number, b: number, c: number, d: number): number {
  return Math.max(Math.abs(8 * a - 15 * b + 6 * c + d), Math.abs(a + 6 * b - 15 * c + 8 * d)) / 27;
}
