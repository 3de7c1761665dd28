import type { Affine } from '../affine.js';
import type { Extent } from '../extent.js';
import { CONIC, CUBIC, LINE, MOVE, QUAD, coordCount } from './verbs.js';

/** A heavier conic is its own control polygon to nine digits, and too abrupt to evaluate in doubles. */
const MAX_WEIGHT = 1e9;
/** A derivative this much smaller than its coefficients is rounding noise. */
const NOISE = 1e-10;

/** `Math.hypot` guards against an overflow that our coordinates cannot reach, at many times the cost. */
export function norm(x: number, y: number): number {
  return Math.sqrt(x * x + y * y);
}

/**
 * One segment of any kind, over t from 0 to 1. It is a reusable register: loops load segment after
 * segment into one `Curve` and read results from its fields, so that they allocate nothing.
 */
export class Curve {
  verb = LINE;
  /** The start, two controls and the end. Quads and conics repeat their control; lines, their ends. */
  x0 = 0;
  y0 = 0;
  x1 = 0;
  y1 = 0;
  x2 = 0;
  y2 = 0;
  x3 = 0;
  y3 = 0;
  weight = 1;

  /** Set by `evaluate`. */
  x = 0;
  y = 0;
  /** Set by `differentiate` and `aim`. */
  dx = 0;
  dy = 0;

  /** For every kind, the derivative is (a·t² + b·t + c) / denominator(t)². */
  ax = 0;
  ay = 0;
  bx = 0;
  by = 0;
  cx = 0;
  cy = 0;

  /** Reads the segment whose numbers begin at `offset`. A move reads as a line of no length. */
  load(verb: number, coords: Float64Array, offset: number): this {
    const start = verb === MOVE ? offset : offset - 2;
    const end = offset + coordCount(verb) - 2;
    const first = verb < QUAD ? start : offset;
    const second = verb === CUBIC ? offset + 2 : offset;
    this.verb = verb;
    this.x0 = coords[start];
    this.y0 = coords[start + 1];
    this.x1 = coords[first];
    this.y1 = coords[first + 1];
    this.x2 = coords[second];
    this.y2 = coords[second + 1];
    this.x3 = coords[end];
    this.y3 = coords[end + 1];
    this.weight = verb === CONIC ? Math.min(coords[offset + 2], MAX_WEIGHT) : 1;
    return this.derive();
  }

  loadQuad(x0: number, y0: number, x1: number, y1: number, x2: number, y2: number): this {
    this.verb = QUAD;
    this.x0 = x0;
    this.y0 = y0;
    this.x1 = this.x2 = x1;
    this.y1 = this.y2 = y1;
    this.x3 = x2;
    this.y3 = y2;
    this.weight = 1;
    return this.derive();
  }

  /** Becomes the part of another curve from `from` to `to`, reversed if `to` is the smaller. */
  loadPart(whole: Curve, from: number, to: number): this {
    const { verb } = whole;
    const reach = verb < QUAD ? 0 : (to - from) / (verb === CUBIC ? 3 : 2);
    const startWeight = whole.denominator(from);
    const controlWeight = startWeight + reach * whole.denominatorSlope(from);
    const lead = (reach * startWeight) / controlWeight;
    this.verb = verb;
    this.weight = controlWeight / Math.sqrt(startWeight * whole.denominator(to));
    whole.evaluate(from).differentiate(from);
    this.x0 = whole.x;
    this.y0 = whole.y;
    this.x1 = whole.x + lead * whole.dx;
    this.y1 = whole.y + lead * whole.dy;
    whole.evaluate(to).differentiate(to);
    const oneControl = verb === QUAD || verb === CONIC;
    this.x2 = oneControl ? this.x1 : whole.x - reach * whole.dx;
    this.y2 = oneControl ? this.y1 : whole.y - reach * whole.dy;
    this.x3 = whole.x;
    this.y3 = whole.y;
    return this.derive();
  }

  transform({ a, b, c, d, e, f }: Affine): this {
    const { x0, y0, x1, y1, x2, y2, x3, y3 } = this;
    this.x0 = a * x0 + c * y0 + e;
    this.y0 = b * x0 + d * y0 + f;
    this.x1 = a * x1 + c * y1 + e;
    this.y1 = b * x1 + d * y1 + f;
    this.x2 = a * x2 + c * y2 + e;
    this.y2 = b * x2 + d * y2 + f;
    this.x3 = a * x3 + c * y3 + e;
    this.y3 = b * x3 + d * y3 + f;
    return this.derive();
  }

  private derive(): this {
    const { verb, x0, y0, x3, y3 } = this;
    if (verb < QUAD) {
      this.ax = this.ay = this.bx = this.by = 0;
      this.cx = x3 - x0;
      this.cy = y3 - y0;
      return this;
    }
    const cubic = verb === CUBIC;
    const pull = cubic ? 3 : 2 * this.weight;
    this.cx = pull * (this.x1 - x0);
    this.cy = pull * (this.y1 - y0);
    this.bx = (cubic ? 6 * (this.x2 - this.x1) : 2 * (x3 - x0)) - 2 * this.cx;
    this.by = (cubic ? 6 * (this.y2 - this.y1) : 2 * (y3 - y0)) - 2 * this.cy;
    this.ax = pull * (x3 - this.x2) - this.bx - this.cx;
    this.ay = pull * (y3 - this.y2) - this.by - this.cy;
    return this;
  }

  /** 1, except on a conic. */
  denominator(t: number): number {
    return 1 + 2 * (this.weight - 1) * t * (1 - t);
  }

  denominatorSlope(t: number): number {
    return 2 * (this.weight - 1) * (1 - 2 * t);
  }

  /** Sets `x` and `y` to the point at `t`, exactly at the ends. */
  evaluate(t: number): this {
    if (t === 1) {
      this.x = this.x3;
      this.y = this.y3;
    } else if (this.verb === CONIC) {
      const scale = t / this.denominator(t);
      this.x = this.x0 + scale * (this.cx * (1 - t) + (this.x3 - this.x0) * t);
      this.y = this.y0 + scale * (this.cy * (1 - t) + (this.y3 - this.y0) * t);
    } else {
      this.x = this.x0 + t * (this.cx + t * (this.bx / 2 + (t * this.ax) / 3));
      this.y = this.y0 + t * (this.cy + t * (this.by / 2 + (t * this.ay) / 3));
    }
    return this;
  }

  /** Sets `dx` and `dy` to the derivative at `t`. */
  differentiate(t: number): this {
    const denominator = this.denominator(t);
    const scale = 1 / (denominator * denominator);
    this.dx = ((this.ax * t + this.bx) * t + this.cx) * scale;
    this.dy = ((this.ay * t + this.by) * t + this.cy) * scale;
    return this;
  }

  /**
   * Sets `dx` and `dy` to the unit tangent, or to zero on a point. Where the curve halts, as at a cusp,
   * that is the limit from before `t` if `arriving`, else from after. Returns whether it is moving.
   */
  aim(t: number, arriving: boolean): boolean {
    const { ax, ay, bx, by } = this;
    const noise = NOISE * (Math.abs(ax) + Math.abs(ay) + Math.abs(bx) + Math.abs(by));
    let dx = (ax * t + bx) * t + this.cx;
    let dy = (ay * t + by) * t + this.cy;
    const moving = norm(dx, dy) > noise;
    if (!moving) {
      const side = arriving ? -1 : 1;
      dx = side * (2 * ax * t + bx);
      dy = side * (2 * ay * t + by);
      if (norm(dx, dy) <= noise) {
        dx = ax;
        dy = ay;
      }
    }
    const length = norm(dx, dy) || 1;
    this.dx = dx / length;
    this.dy = dy / length;
    return moving;
  }

  /** The length of the control polygon, which the curve's own never exceeds. Zero for a point. */
  get size(): number {
    const { x1, y1, x2, y2 } = this;
    return norm(x1 - this.x0, y1 - this.y0) + norm(x2 - x1, y2 - y1) + norm(this.x3 - x2, this.y3 - y2);
  }

  /** Chords over n equal steps of t stay within this / n² of the curve (of a conic, if its weight is near 1). */
  get chordError(): number {
    const { x0, y0, x1, y1, x2, y2, x3, y3 } = this;
    if (this.verb < QUAD) return 0;
    if (this.verb !== CUBIC) return norm(x0 - 2 * x1 + x3, y0 - 2 * y1 + y3) / (this.weight > 1 ? 3 : 4);
    const startBend = norm(x0 - 2 * x1 + x2, y0 - 2 * y1 + y2);
    return 0.75 * Math.max(startBend, norm(x1 - 2 * x2 + x3, y1 - 2 * y2 + y3));
  }

  /** The first t after `from` at which x or y turns back, or 1. Between two, the curve is monotonic. */
  nextTurn(from: number): number {
    return Math.min(nextRoot(this.ax, this.bx, this.cx, from), this.nextVerticalTurn(from));
  }

  nextVerticalTurn(from: number): number {
    return nextRoot(this.ay, this.by, this.cy, from);
  }

  /** Whether the box of the control points, which holds the curve, is further than `margin` outside a box. */
  misses(box: Extent, margin: number): boolean {
    const { x0, y0, x1, y1, x2, y2, x3, y3 } = this;
    return (
      Math.max(x0, x1, x2, x3) < box.left - margin ||
      Math.min(x0, x1, x2, x3) > box.right + margin ||
      Math.max(y0, y1, y2, y3) < box.top - margin ||
      Math.min(y0, y1, y2, y3) > box.bottom + margin
    );
  }
}

/** The smallest root of a·t² + b·t + c between `from` and 1, or 1. This form also holds when a is 0. */
function nextRoot(a: number, b: number, c: number, from: number): number {
  const q = -(b + (b < 0 ? -1 : 1) * Math.sqrt(b * b - 4 * a * c)) / 2;
  const first = q / a;
  const second = c / q;
  return Math.min(first > from ? first : 1, second > from ? second : 1, 1);
}
