import { RADIANS_PER_DEGREE, atan2Degrees, cosDegrees, sinDegrees } from '../numbers.js';
import { type Curve, norm } from './curve.js';
import { Path } from './path.js';
import { storePathData } from './slab.js';
import { CLOSE, CONIC, CUBIC, LINE, MAX_COORDINATE, MOVE, QUAD } from './verbs.js';

/** Keeps rounding from splitting a quarter turn in two, or from tilting a half turn. */
const ARC_SLACK = 1e-14;

/** Records segments exactly as given and checks nothing. `PathBuilder` is its public, checking face. */
export class PathWriter {
  readonly verbs: number[] = [];
  private readonly coords: number[] = [];
  private readonly unauthored: number[] = [];
  /** The current point. */
  x = 0;
  y = 0;
  private startX = 0;
  private startY = 0;
  /** Whether the next segment continues a contour. */
  private open = false;

  moveTo(x: number, y: number): void {
    this.open = true;
    this.startX = x;
    this.startY = y;
    this.reach(MOVE, x, y);
  }

  /** Ends the contour, and sets where a later segment would start the next. */
  liftTo(x: number, y: number): void {
    this.open = false;
    this.x = x;
    this.y = y;
  }

  lineTo(x: number, y: number): void {
    this.ensureOpen();
    this.reach(LINE, x, y);
  }

  quadTo(x1: number, y1: number, x: number, y: number): void {
    this.ensureOpen();
    this.coords.push(x1, y1);
    this.reach(QUAD, x, y);
  }

  conicTo(x1: number, y1: number, x: number, y: number, weight: number): void {
    this.ensureOpen();
    this.coords.push(x1, y1, weight);
    this.reach(CONIC, x, y);
  }

  cubicTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void {
    this.ensureOpen();
    this.coords.push(x1, y1, x2, y2);
    this.reach(CUBIC, x, y);
  }

  /** Continues with a curve that starts at the current point. */
  curveTo({
    verb,
    x1,
    y1,
    x2,
    y2,
    x3,
    y3,
    weight,
  }: Pick<Curve, 'verb' | 'weight' | `${'x' | 'y'}${1 | 2 | 3}`>): void {
    if (verb === CUBIC) this.cubicTo(x1, y1, x2, y2, x3, y3);
    else if (verb === CONIC) this.conicTo(x1, y1, x3, y3, weight);
    else if (verb === QUAD) this.quadTo(x1, y1, x3, y3);
    else this.lineTo(x3, y3);
  }

  /** SVG's arc, as conics of at most a quarter turn. It never needs the centre, which may be far away. */
  svgArcTo(
    rx: number,
    ry: number,
    degrees: number,
    large: boolean,
    sweep: boolean,
    x: number,
    y: number,
  ): void {
    rx = Math.abs(rx);
    ry = Math.abs(ry);
    const cos = cosDegrees(degrees);
    const sin = sinDegrees(degrees);
    // The chord, in the space where the ellipse is a unit circle.
    const chordX = (cos * (x - this.x) + sin * (y - this.y)) / rx;
    const chordY = (cos * (y - this.y) - sin * (x - this.x)) / ry;
    const halfChord = norm(chordX, chordY) / 2;
    if (!halfChord || Math.min(rx, ry) < 1 / MAX_COORDINATE) return this.lineTo(x, y);

    const smallHalfAngle = Math.asin(halfChord > 1 - ARC_SLACK ? 1 : halfChord) / RADIANS_PER_DEGREE;
    const angle = 2 * (large ? 180 - smallHalfAngle : smallHalfAngle);
    // Pieces of up to a third of a turn, as in Chromium: where they meet decides how the arc is rasterised.
    const count = Math.ceil((angle / 120) * (1 - ARC_SLACK));
    const step = (sweep ? angle : -angle) / count;
    // From an end of a piece to its control point. Radii too small for the chord grow to fit it.
    const arm = (Math.abs(sinDegrees(step)) / (1 + cosDegrees(step))) * Math.max(1, halfChord);
    const startHeading = atan2Degrees(chordY, chordX) - (step * count) / 2;
    const weight = Math.cos((step / 2) * RADIANS_PER_DEGREE);
    let controlX = this.x;
    let controlY = this.y;
    for (let piece = 0; piece <= count; piece++) {
      const alongX = rx * arm * cosDegrees(startHeading + piece * step);
      const alongY = ry * arm * sinDegrees(startHeading + piece * step);
      const armX = cos * alongX - sin * alongY;
      const armY = sin * alongX + cos * alongY;
      if (piece === count) return this.conicTo(controlX, controlY, x, y, weight);
      if (piece) {
        this.conicTo(controlX, controlY, controlX + armX, controlY + armY, weight);
        this.unauthored.push(this.verbs.length - 1);
      }
      controlX = this.x + armX;
      controlY = this.y + armY;
    }
  }

  close(): void {
    if (this.open) this.reach(CLOSE, this.startX, this.startY);
    this.open = false;
  }

  toPath(): Path {
    return new Path(...storePathData(this.verbs, this.coords), this.unauthored);
  }

  private ensureOpen(): void {
    if (this.open) return;
    if (this.verbs.length) this.unauthored.push(this.verbs.length);
    this.moveTo(this.x, this.y);
  }

  private reach(verb: number, x: number, y: number): void {
    this.verbs.push(verb);
    this.coords.push(x, y);
    this.x = x;
    this.y = y;
  }
}
