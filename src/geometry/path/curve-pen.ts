import type { CurveSink } from '../polyline-sink.js';
import { Curve, norm } from './curve.js';
import { Pen } from './pen.js';
import { LEFT, RIGHT } from './ribbon.js';
import type { ResolvedStroke } from './stroke-style.js';
import { CUBIC } from './verbs.js';

/** Joins that are straight to within this share of the tolerance are drawn as one vertex. */
const JOIN_TOLERANCE_SHARE = 0.2;
/** Halving a curve this often leaves a piece that a line can stand for. */
const MOST_HALVINGS = 12;
/** A curve that slows to this share of its size has a cusp, which no offset curve follows. */
const CUSP_SPEED = 1e-2;
const QUARTER_TURN = Math.PI / 2;

/** A point on one side of a stroke, and the unit heading of the path there. */
interface Tip {
  readonly t: number;
  readonly x: number;
  readonly y: number;
  readonly dx: number;
  readonly dy: number;
}

/**
 * A pen that gives each side of a curve as the fewest quadratics that halving finds within the tolerance, and round
 * caps and joins as conics. Chromium's strokes have that shape, and at the size of an icon the difference from
 * the true one shows.
 */
export class CurvePen extends Pen {
  private readonly fitted = new Curve();

  constructor(
    stroke: ResolvedStroke,
    private readonly fitTolerance: number,
    sink: CurveSink,
  ) {
    super(stroke, fitTolerance * JOIN_TOLERANCE_SHARE, sink);
  }

  protected override trace(curve: Curve, from: number, to: number): void {
    const stops = [from, ...inflections(curve).filter((t) => t > from && t < to), to];
    if (hasCusp(curve, from, to)) return super.trace(curve, from, to);
    for (const side of [LEFT, RIGHT]) {
      let start = this.tipAt(curve, side, from, false);
      for (let index = 1; index < stops.length; index++) {
        const end = this.tipAt(curve, side, stops[index], true);
        if (index > 1) this.ribbon.add(side, start.x, start.y);
        this.fit(curve, side, start, end, 0);
        start = end;
      }
    }
    curve.evaluate(to).aim(to, true);
    this.jumpTo(curve);
  }

  protected override arc(side: number, x: number, y: number, dx: number, dy: number, angle: number): void {
    let tipX = side * this.radius * dy;
    let tipY = -side * this.radius * dx;
    for (let left = Math.abs(angle); left > 1e-6; left -= QUARTER_TURN) {
      if (left !== Math.abs(angle)) this.ribbon.add(side, x + tipX, y + tipY);
      const turn = Math.sign(angle) * Math.min(left, QUARTER_TURN);
      const lead = Math.tan(turn / 2);
      this.ribbon.addControl(side, x + tipX - tipY * lead, y + tipY + tipX * lead, Math.cos(turn / 2));
      const turnedX = tipX * Math.cos(turn) - tipY * Math.sin(turn);
      tipY = tipX * Math.sin(turn) + tipY * Math.cos(turn);
      tipX = turnedX;
    }
  }

  private tipAt(curve: Curve, side: number, t: number, arriving: boolean): Tip {
    curve.evaluate(t).aim(t, arriving);
    const { x, y, dx, dy } = curve;
    return { t, x: x + side * this.radius * dy, y: y - side * this.radius * dx, dx, dy };
  }

  /** Adds what lies between two tips, without either. */
  private fit(curve: Curve, side: number, start: Tip, end: Tip, depth: number): void {
    const [chordX, chordY] = [end.x - start.x, end.y - start.y];
    const turn = start.dx * end.dy - start.dy * end.dx;
    // How far each tip is from the other's tangent. On the same side of both, the tangents meet between them.
    const startOffset = chordX * end.dy - chordY * end.dx;
    const endOffset = start.dx * chordY - start.dy * chordX;
    const tangentsMeet = turn !== 0 && startOffset * endOffset > 0;
    const isStraight = Math.max(Math.abs(startOffset), Math.abs(endOffset)) <= this.fitTolerance;
    const goesOn = start.dx * end.dx + start.dy * end.dy >= 0;
    if (depth === MOST_HALVINGS || (!tangentsMeet && isStraight && goesOn)) return;

    const middle = this.tipAt(curve, side, (start.t + end.t) / 2, true);
    if (tangentsMeet) {
      const x = start.x + (start.dx * startOffset) / turn;
      const y = start.y + (start.dy * startOffset) / turn;
      if (this.isCloseEnough(start, x, y, end, middle)) return this.ribbon.addControl(side, x, y, 1);
    }
    this.fit(curve, side, start, middle, depth + 1);
    this.ribbon.add(side, middle.x, middle.y);
    this.fit(curve, side, middle, end, depth + 1);
  }

  /** Whether the quadratic with this control point passes the middle tip, and turns a right angle at most. */
  private isCloseEnough(start: Tip, x: number, y: number, end: Tip, middle: Tip): boolean {
    const [inX, inY, outX, outY] = [x - start.x, y - start.y, end.x - x, end.y - y];
    if (inX * outX + inY * outY < -1e-9 * (inX * inX + inY * inY)) return false;
    const fitted = this.fitted.loadQuad(start.x, start.y, x, y, end.x, end.y);
    const missAt = (t: number) => norm(fitted.evaluate(t).x - middle.x, fitted.y - middle.y);
    if (missAt(0.5) <= this.fitTolerance) return true;

    // Where it crosses the nib: the nearer that is to one of its ends, the less it may miss by.
    const along = (pointX: number, pointY: number) =>
      (pointX - middle.x) * middle.dx + (pointY - middle.y) * middle.dy;
    const [first, second, third] = [along(start.x, start.y), along(x, y), along(end.x, end.y)];
    const crossings = unitRoots(first - 2 * second + third, 2 * (second - first), first);
    return (
      crossings.length === 1 &&
      missAt(crossings[0]) <= this.fitTolerance * (1 - Math.abs(2 * crossings[0] - 1))
    );
  }
}

/** The roots of a·t² + b·t + c strictly between 0 and 1, in order. */
function unitRoots(a: number, b: number, c: number): number[] {
  const q = -(b + (b < 0 ? -1 : 1) * Math.sqrt(b * b - 4 * a * c)) / 2;
  const [first, second] = [q / a, c / q];
  return (first < second ? [first, second] : [second, first]).filter((t) => t > 0 && t < 1);
}

function inflections({ verb, ax, ay, bx, by, cx, cy }: Curve): number[] {
  return verb === CUBIC ? unitRoots(bx * ay - by * ax, 2 * (cx * ay - cy * ax), cx * by - cy * bx) : [];
}

/** A curve can only halt where both x and y turn back. */
function hasCusp(curve: Curve, from: number, to: number): boolean {
  for (let t = curve.nextTurn(from + 1e-6); t < to - 1e-6; t = curve.nextTurn(t)) {
    if (norm(curve.differentiate(t).dx, curve.dy) < curve.size * CUSP_SPEED) return true;
  }
  return false;
}
