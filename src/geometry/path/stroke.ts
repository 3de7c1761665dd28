import type { Extent } from '../extent.js';
import type { CurveSink, PolylineSink } from '../polyline-sink.js';
import { lengthBetween, parameterAfter } from './arc-length.js';
import { CurvePen } from './curve-pen.js';
import { Curve } from './curve.js';
import { type DashPattern, dashPattern } from './dash.js';
import { MAX_EDGES, TooManyEdges } from './edge-limit.js';
import { MIN_SPAN, outgrows } from './flatten.js';
import type { Path } from './path.js';
import { Pen } from './pen.js';
import { type ResolvedStroke, capReach, strokeReach } from './stroke-style.js';
import { CLOSE, QUAD, contourEnd, coordCount } from './verbs.js';

export { MAX_DASHES, exceedsDashLimit } from './dash.js';
export { type ResolvedStroke, type Stroke, resolveStroke, strokeReach } from './stroke-style.js';

/** As `strokePath`, but in curves, and with the shape that Chromium gives a stroke: see `CurvePen`. */
export function strokeAsCurves(
  path: Path,
  stroke: ResolvedStroke,
  tolerance: number,
  sink: CurveSink,
  visible?: Extent,
): void {
  if (stroke.width > 0) new Stroker(path, stroke, new CurvePen(stroke, tolerance, sink), visible).strokeAll();
}

/**
 * Writes closed polygons whose nonzero fill is the stroke, within `tolerance`, in the path's own space.
 * With `visible`, also in that space, they are right only inside it: what cannot reach it is left out.
 */
export function strokePath(
  path: Path,
  stroke: ResolvedStroke,
  tolerance: number,
  sink: PolylineSink,
  visible?: Extent,
): void {
  if (stroke.width > 0) new Stroker(path, stroke, new Pen(stroke, tolerance, sink), visible).strokeAll();
}

/**
 * Decides which stretches of the path the pen draws: those in view, and of them the dashes. The pen is lifted
 * over the rest, so far out that the caps this leaves cannot be seen.
 */
class Stroker {
  private readonly curve = new Curve();
  private readonly part = new Curve();
  private readonly dashes: DashPattern | null;
  private readonly capReach: number;
  private readonly joinReach: number;
  /** For dashes: where the current segment starts and ends, and where to stop, along its contour. */
  private segmentStart = 0;
  private segmentEnd = 0;
  private stop = 0;
  /** The dash that the pen is drawing, if it is down, and the first that is not put off to the end. */
  private dash = 0;
  private firstDash = 0;
  private dashCount = 0;

  constructor(
    private readonly path: Path,
    private readonly stroke: ResolvedStroke,
    private readonly pen: Pen,
    private readonly visible?: Extent,
  ) {
    this.dashes = dashPattern(path, stroke);
    this.capReach = capReach(stroke);
    this.joinReach = strokeReach(stroke);
  }

  strokeAll(): void {
    const { verbs, coords } = this.path;
    for (let move = 0, end, offset = 0; move < verbs.length; move = end) {
      end = contourEnd(verbs, move);
      const start = offset;
      for (let index = move; index < end; index++) offset += coordCount(verbs[index]);
      if (end === move + 1) continue;
      if (this.isPoint(start, move, end)) this.strokePoint(coords[start], coords[start + 1]);
      else if (this.dashes) this.dashContour(this.dashes, move, end, start + 2);
      else this.strokeContour(move, end, start + 2);
    }
  }

  private isPoint(offset: number, move: number, end: number): boolean {
    const { verbs, coords } = this.path;
    for (let index = move; index < end; offset += coordCount(verbs[index++])) {
      if (this.curve.load(verbs[index], coords, offset).size) return false;
    }
    return true;
  }

  private strokePoint(x: number, y: number): void {
    const { dashes, visible } = this;
    if (this.stroke.linecap === 'butt' || (visible && this.curve.misses(visible, this.capReach))) return;
    if (!dashes || dashes.start(dashes.firstFrom(0)) <= 0) this.pen.dot(x, y);
  }

  private strokeContour(move: number, end: number, offset: number): void {
    const closed = this.path.verbs[end - 1] === CLOSE;
    if (closed) this.pen.beginLoop();
    this.walk(move, end, offset);
    if (closed) this.pen.closeLoop();
    else this.pen.lift();
  }

  private dashContour(dashes: DashPattern, move: number, end: number, offset: number): void {
    const { verbs, distances } = this.path;
    const first = dashes.firstFrom(0);
    const length = distances[end - 1] - distances[move];
    const startsAtSeam = verbs[end - 1] === CLOSE && dashes.start(first) <= 0 && dashes.end(first) > 0;
    // A dash that starts at the seam is drawn last, to continue one that ends there. As in Chromium,
    // a dash as long as the whole loop has two caps.
    this.firstDash = startsAtSeam ? first + 1 : first;
    this.stop = length;
    this.walk(move, end, offset);
    if (startsAtSeam) {
      this.dash = this.firstDash = first;
      this.stop = dashes.end(first);
      this.walk(move, end, offset);
    }
    this.pen.lift();
  }

  /** Visits the segments of a contour that have some length. */
  private walk(move: number, end: number, offset: number): void {
    const { verbs, coords } = this.path;
    const { dashes } = this;
    for (let index = move + 1; index < end; offset += coordCount(verbs[index++])) {
      const verb = verbs[index];
      if (verb < QUAD && !dashes) {
        this.strokeLine(coords[offset - 2], coords[offset - 1], coords[offset], coords[offset + 1]);
      } else if (this.curve.load(verb, coords, offset).size) {
        if (dashes) {
          const { distances } = this.path;
          this.segmentStart = distances[index - 1] - distances[move];
          this.segmentEnd = distances[index] - distances[move];
          if (this.segmentStart >= this.stop) return;
        }
        this.visit(this.curve, 0, 1);
      }
    }
  }

  /** A solid line costs the same at any length, so it is drawn or left out whole. */
  private strokeLine(x0: number, y0: number, x1: number, y1: number): void {
    const { visible, joinReach } = this;
    const hidden =
      visible &&
      (Math.max(x0, x1) < visible.left - joinReach ||
        Math.min(x0, x1) > visible.right + joinReach ||
        Math.max(y0, y1) < visible.top - joinReach ||
        Math.min(y0, y1) > visible.bottom + joinReach);
    if (hidden) this.pen.lift();
    else this.pen.line(x0, y0, x1, y1);
  }

  /** Draws what is in view of `piece`, which is the current curve from `from` to `to`. */
  private visit(piece: Curve, from: number, to: number): void {
    const { curve, part, visible, dashes } = this;
    if (visible) {
      if (piece.misses(visible, from === 0 || to === 1 ? this.joinReach : this.capReach))
        return this.pen.lift();
      if (to - from > MIN_SPAN && outgrows(piece, visible, this.capReach)) {
        const middle = (from + to) / 2;
        this.visit(part.loadPart(curve, from, middle), from, middle);
        return this.visit(part.loadPart(curve, middle, to), middle, to);
      }
    }
    if (dashes) this.drawDashes(dashes, from, to);
    else this.pen.curve(curve, from, to);
  }

  private drawDashes(dashes: DashPattern, from: number, to: number): void {
    const { curve, pen } = this;
    const pieceEnd = this.distanceAt(to);
    const stop = Math.min(pieceEnd, this.stop);
    let distance = this.distanceAt(from);
    let t = from;
    for (let dash = Math.max(dashes.firstFrom(distance), this.firstDash); dashes.start(dash) < stop; dash++) {
      // Dashes of no length make no edges to count.
      if (++this.dashCount > MAX_EDGES) throw new TooManyEdges();
      const start = Math.max(dashes.start(dash), distance);
      const end = dashes.end(dash);
      const startT = Math.min(parameterAfter(curve, t, start - distance), to);
      t = end < pieceEnd ? Math.min(parameterAfter(curve, startT, end - start), to) : to;
      distance = end;
      if (dash !== this.dash) pen.lift();
      this.dash = dash;
      if (end > start) pen.curve(curve, startT, t);
      // As in Chromium, a dash of no length has no heading: its square caps stay upright.
      else if (this.stroke.linecap !== 'butt') pen.dot(curve.evaluate(startT).x, curve.y);
      if (end < pieceEnd) pen.lift();
    }
    // Only a dash that reaches the end of the piece may be continued.
    if (dashes.end(this.dash) < pieceEnd) pen.lift();
  }

  private distanceAt(t: number): number {
    return t === 1 ? this.segmentEnd : this.segmentStart + lengthBetween(this.curve, 0, t);
  }
}
