import type { PolylineSink } from '../polyline-sink.js';
import { type Curve, norm } from './curve.js';
import { MAX_STEPS, MIN_SPAN } from './flatten.js';
import { LEFT, RIGHT, Ribbon } from './ribbon.js';
import type { ResolvedStroke } from './stroke-style.js';
import { QUAD } from './verbs.js';

/** The least tolerance, as a fraction of the stroke's radius or a curve's size. It bounds the edge count. */
const FINEST_TOLERANCE = 1e-9;
/** Far from the origin, steps much shorter than this fraction of the distance have no direction. */
const COORDINATE_NOISE = 1e-12;
/** However thin the stroke, a round cap or join turns at most this many radians in one edge. */
const MAX_ROUND_STEP = Math.PI / 2;
/** A step shorter than this fraction of the tolerance is a turn on the spot. */
const STANDSTILL = 1 / 8;

/**
 * Drags a nib, a line as long as the stroke is wide, square to the path, and writes what it sweeps.
 * Every swept piece, join and cap winds the same way, so their nonzero fill is their union: no holes.
 *
 * The nib's tips at the current point are not written until the next step, which may merge them into a join.
 */
export class Pen {
  private down = false;
  private x = 0;
  private y = 0;
  /** The unit heading. */
  private dx = 0;
  private dy = 0;
  /** How far back the stroke runs straight, and so how much of it an inner corner may cut. */
  private room = 0;
  private startX = 0;
  private startY = 0;
  private startDx = 0;
  private startDy = 0;
  /** Whether this stroke began at a loop's seam; and the heading there, kept if the loop is broken. */
  private fromSeam = false;
  private seamDx = 0;
  private seamDy = 0;

  protected readonly ribbon: Ribbon;
  protected readonly radius: number;
  private readonly tolerance: number;
  /** The angle whose chord, at the stroke's radius, is just within tolerance. */
  private readonly roundStep: number;

  constructor(
    private readonly stroke: ResolvedStroke,
    tolerance: number,
    sink: PolylineSink,
  ) {
    this.ribbon = new Ribbon(sink);
    this.radius = stroke.width / 2;
    this.tolerance = Math.max(tolerance, this.radius * FINEST_TOLERANCE);
    this.roundStep = Math.min(Math.sqrt((8 * this.tolerance) / this.radius), MAX_ROUND_STEP);
  }

  /** Draws a straight line, joined to what came before if the pen is down. */
  line(x0: number, y0: number, x1: number, y1: number): void {
    const length = norm(x1 - x0, y1 - y0);
    if (!length) return;
    this.enter(x0, y0, (x1 - x0) / length, (y1 - y0) / length, length);
    this.x = x1;
    this.y = y1;
  }

  /** Draws part of a curve that has some length. */
  curve(curve: Curve, from: number, to: number): void {
    curve.evaluate(from).aim(from, from === 1);
    const { x, y, dx, dy } = curve;
    const length = curve.size * (to - from);
    if (this.down && from > 0 && dx * this.dx + dy * this.dy < 0) {
      // Two parts of one curve meet at a cusp, which is round whatever the joins are.
      this.addTips();
      this.pivot(x, y, dx, dy);
    }
    this.enter(x, y, dx, dy, curve.verb < QUAD ? length : Math.min(length, this.tolerance));
    if (curve.verb >= QUAD && from !== to) return this.trace(curve, from, to);
    curve.evaluate(to);
    this.x = curve.x;
    this.y = curve.y;
  }

  /** Takes the place and heading at which a curve was last evaluated and aimed. */
  protected jumpTo({ x, y, dx, dy }: Curve): void {
    this.x = x;
    this.y = y;
    this.dx = dx;
    this.dy = dy;
  }

  /** Draws both sides of a curve that the pen has entered. */
  protected trace(curve: Curve, from: number, to: number): void {
    const { chordError, size } = curve;
    const { x, y, dx, dy } = this;
    // Equal steps that suit an even bend; `follow` halves those that do not.
    curve.aim(to, true);
    const turn = norm(curve.dx - dx, curve.dy - dy);
    const tolerance = Math.max(this.tolerance, size * FINEST_TOLERANCE, norm(x, y) * COORDINATE_NOISE);
    const error = chordError * (to - from) ** 2 + (this.radius * turn * turn) / 6;
    const steps = Math.min(Math.ceil(Math.sqrt(error / tolerance)), MAX_STEPS) || 1;
    const span = (to - from) / steps;
    for (let step = 1; step <= steps; step++) {
      if (step > 1) this.addTips();
      this.follow(curve, from + (step - 1) * span, step < steps ? from + step * span : to, tolerance);
    }
  }

  /** Draws a contour of no length, which SVG caps as if it ran along x. */
  dot(x: number, y: number): void {
    this.enter(x, y, 1, 0, 0);
    this.lift();
  }

  /** Ends a stroke with its caps. */
  lift(): void {
    if (this.fromSeam && this.down) {
      this.seamDx = this.startDx;
      this.seamDy = this.startDy;
    }
    if (this.down) {
      this.addTips();
      this.cap(this.x, this.y, this.dx, this.dy);
      this.finish();
    }
    this.fromSeam = false;
  }

  /** Announces a closed contour. Its seam gets a join and no caps, even if the pen is lifted on the way. */
  beginLoop(): void {
    this.fromSeam = true;
    this.seamDx = this.seamDy = 0;
  }

  closeLoop(): void {
    if (this.down && this.fromSeam) {
      // If every corner of a loop were cut, a stroke wider than the loop would get a hole. This one is not.
      this.join(this.startDx, this.startDy, 0);
      this.ribbon.close();
      this.finish();
    } else if (this.down && (this.seamDx || this.seamDy)) {
      this.join(this.seamDx, this.seamDy, 0);
      this.addTips();
      this.finish();
    }
    this.lift();
  }

  private finish(): void {
    this.down = false;
    this.ribbon.turnBack();
    if (!this.fromSeam) this.cap(this.startX, this.startY, -this.startDx, -this.startDy);
    this.ribbon.close();
  }

  private enter(x: number, y: number, dx: number, dy: number, room: number): void {
    if (this.down) {
      this.join(dx, dy, Math.min(room, this.room));
    } else {
      this.down = true;
      this.x = this.startX = x;
      this.y = this.startY = y;
      this.dx = this.startDx = dx;
      this.dy = this.startDy = dy;
      this.addTips();
    }
    this.room = room;
  }

  /** Adds the point that lies `radius` to one side of a heading; further, if that is longer than 1. */
  private addTip(side: number, dx: number, dy: number): void {
    const offset = side * this.radius;
    this.ribbon.add(side, this.x + offset * dy, this.y - offset * dx);
  }

  private addTips(): void {
    this.addTip(LEFT, this.dx, this.dy);
    this.addTip(RIGHT, this.dx, this.dy);
  }

  private join(dx: number, dy: number, room: number): void {
    const { radius, dx: inX, dy: inY } = this;
    const { linejoin, miterlimit } = this.stroke;
    const cos = inX * dx + inY * dy;
    const sin = inX * dy - inY * dx;
    const outer = sin < 0 ? RIGHT : LEFT;
    // The square of the miter's length in radii, and the heading whose tips are the two miter points.
    const miterSquared = 2 / Math.max(1 + cos, 0);
    const miterX = ((inX + dx) * miterSquared) / 2;
    const miterY = ((inY + dy) * miterSquared) / 2;

    const nearlyStraight = radius * (miterSquared - 1) <= this.tolerance;
    if (nearlyStraight || (linejoin === 'miter' && miterSquared <= miterlimit * miterlimit)) {
      this.addTip(outer, miterX, miterY);
    } else {
      this.addTip(outer, inX, inY);
      if (linejoin === 'round')
        this.arc(outer, this.x, this.y, inX, inY, outer * Math.atan2(Math.abs(sin), cos));
      this.addTip(outer, dx, dy);
    }

    // The inner sides may stop where they cross, if both segments cover what that cuts off.
    if (radius * (cos < 0 ? Math.sqrt(miterSquared - 1) : Math.abs(sin)) <= room) {
      this.addTip(-outer, miterX, miterY);
    } else {
      this.addTip(-outer, inX, inY);
      this.addTip(-outer, 0, 0);
      this.addTip(-outer, dx, dy);
    }
    this.dx = dx;
    this.dy = dy;
  }

  /** Adds the points between the two tips, round the front of a heading. */
  private cap(x: number, y: number, dx: number, dy: number): void {
    const { radius, ribbon } = this;
    if (this.stroke.linecap === 'round') this.arc(LEFT, x, y, dx, dy, Math.PI);
    if (this.stroke.linecap !== 'square') return;
    ribbon.add(LEFT, x + radius * (dx + dy), y + radius * (dy - dx));
    ribbon.add(LEFT, x + radius * (dx - dy), y + radius * (dy + dx));
  }

  /** Adds the points that one tip passes, ends left out, while a heading turns by `angle`. */
  protected arc(side: number, x: number, y: number, dx: number, dy: number, angle: number): void {
    const steps = Math.ceil(Math.abs(angle) / this.roundStep);
    if (steps < 2) return;
    const cos = Math.cos(angle / steps);
    const sin = Math.sin(angle / steps);
    let tipX = side * this.radius * dy;
    let tipY = -side * this.radius * dx;
    for (let step = 1; step < steps; step++) {
      const turnedX = tipX * cos - tipY * sin;
      tipY = tipX * sin + tipY * cos;
      tipX = turnedX;
      this.ribbon.add(side, x + tipX, y + tipY);
    }
  }

  /** Moves along a curve to `to`, in as many steps as keep both tips within tolerance. */
  private follow(curve: Curve, from: number, to: number, tolerance: number): void {
    curve.evaluate(to).aim(to, true);
    const { x, y, dx, dy } = curve;
    const chord = norm(x - this.x, y - this.y);
    if (chord < tolerance * STANDSTILL) return this.pivot(x, y, dx, dy);
    // Measured against the chord, so that an S-bend between parallel headings counts too.
    const chordX = (x - this.x) / chord;
    const chordY = (y - this.y) / chord;
    const turn = norm(chordX - this.dx, chordY - this.dy) + norm(chordX - dx, chordY - dy);
    const close = turn < 1 && ((chord + this.radius * turn) * turn) / 8 <= tolerance;
    if (close || to - from < MIN_SPAN) return this.sweep(x, y, dx, dy);
    const middle = (from + to) / 2;
    this.follow(curve, from, middle, tolerance);
    this.addTips();
    this.follow(curve, middle, to, tolerance);
  }

  /** Turns the nib on the spot, as at a cusp, where it sweeps a whole disc. */
  private pivot(x: number, y: number, dx: number, dy: number): void {
    const start = Math.atan2(this.dy, this.dx);
    const angle = Math.atan2(this.dx * dy - this.dy * dx, this.dx * dx + this.dy * dy);
    const steps = Math.ceil(Math.abs(angle) / this.roundStep);
    for (let step = 1; step < steps; step++) {
      const heading = start + (angle * step) / steps;
      this.sweep(this.x, this.y, Math.cos(heading), Math.sin(heading));
      this.addTips();
    }
    this.sweep(x, y, dx, dy);
  }

  /**
   * Takes one step. In a bend tighter than the radius, the nib's two positions cross and its inner tip
   * moves backwards. That triangle would wind the wrong way, so the side goes round it the other way.
   */
  private sweep(x: number, y: number, dx: number, dy: number): void {
    const sin = this.dx * dy - this.dy * dx;
    const advance = (x - this.x) * dx + (y - this.y) * dy;
    const reach = this.radius * Math.abs(sin);
    if (Math.abs(advance) < reach) {
      const inner = sin < 0 ? LEFT : RIGHT;
      const crossingX = (this.dx * advance) / reach;
      const crossingY = (this.dy * advance) / reach;
      this.addTip(inner, crossingX, crossingY);
      this.ribbon.add(inner, x + inner * this.radius * dy, y - inner * this.radius * dx);
      this.addTip(inner, this.dx, this.dy);
      this.addTip(inner, crossingX, crossingY);
    }
    this.x = x;
    this.y = y;
    this.dx = dx;
    this.dy = dy;
  }
}
