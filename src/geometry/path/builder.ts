import type { Point } from '../point.js';
import type { RectLike } from '../rect.js';
import { addPath, addReversePath, addSegment } from './copy.js';
import { norm } from './curve.js';
import type { PathPoint } from './path-point.js';
import type { Path } from './path.js';
import { type CornerRadii, addEllipse, addRoundedRect } from './shapes.js';
import { inRange } from './verbs.js';
import { PathWriter } from './writer.js';

/** Lines that meet at an angle with a smaller sine than this are one line, but for rounding. */
const COLLINEAR = 1e-12;

/**
 * Builds a `Path`. The current point starts at 0 0; the `add` methods add whole contours and leave it alone.
 * A curve that is exactly one of lower degree is stored as that. A number that is not finite throws a
 * `RangeError`, and leaves the builder as it was.
 */
export class PathBuilder {
  #writer = new PathWriter();

  get currentPoint(): Point {
    return { x: this.#writer.x, y: this.#writer.y };
  }

  moveTo(x: number, y: number): this {
    checkNumbers('moveTo', x, y);
    this.#writer.moveTo(x, y);
    return this;
  }

  lineTo(x: number, y: number): this {
    checkNumbers('lineTo', x, y);
    this.#writer.lineTo(x, y);
    return this;
  }

  quadTo(x1: number, y1: number, x: number, y: number): this {
    checkNumbers('quadTo', x1, y1, x, y);
    return this.conicTo(x1, y1, x, y, 1);
  }

  /** A weight below 1 gives part of an ellipse, 1 a parabola, and above 1 a hyperbola. */
  conicTo(x1: number, y1: number, x: number, y: number, weight: number): this {
    checkNumbers('conicTo', x1, y1, x, y, weight);
    if (weight <= 0) throw new RangeError(`conicTo needs a weight above 0, not ${weight}`);
    const writer = this.#writer;
    if (liesBetween(writer.x, writer.y, x1, y1, x, y)) writer.lineTo(x, y);
    else if (weight === 1) writer.quadTo(x1, y1, x, y);
    else writer.conicTo(x1, y1, x, y, weight);
    return this;
  }

  cubicTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): this {
    checkNumbers('cubicTo', x1, y1, x2, y2, x, y);
    const writer = this.#writer;
    const { x: x0, y: y0 } = writer;
    if (liesBetween(x0, y0, x1, y1, x, y) && liesBetween(x0, y0, x2, y2, x, y)) writer.lineTo(x, y);
    else if (3 * x1 - x0 === 3 * x2 - x && 3 * y1 - y0 === 3 * y2 - y) {
      writer.quadTo((3 * x1 - x0) / 2, (3 * y1 - y0) / 2, x, y);
    } else writer.cubicTo(x1, y1, x2, y2, x, y);
    return this;
  }

  /** A quarter of an ellipse that sets off towards x1 y1, and arrives at x y from there. */
  arcTo(x1: number, y1: number, x: number, y: number): this {
    checkNumbers('arcTo', x1, y1, x, y);
    return this.conicTo(x1, y1, x, y, Math.SQRT1_2);
  }

  /** The `A` command of SVG. */
  svgArcTo(
    rx: number,
    ry: number,
    rotationDegrees: number,
    largeArc: boolean,
    positiveSweep: boolean,
    x: number,
    y: number,
  ): this {
    checkNumbers('svgArcTo', rx, ry, rotationDegrees, x, y);
    this.#writer.svgArcTo(rx, ry, rotationDegrees, largeArc, positiveSweep, x, y);
    return this;
  }

  /** The `arcTo` of Canvas 2D: rounds the corner at x1 y1, and stops where the arc meets the line to x2 y2. */
  htmlArcTo(x1: number, y1: number, x2: number, y2: number, radius: number): this {
    checkNumbers('htmlArcTo', x1, y1, x2, y2, radius);
    checkRadii('htmlArcTo', radius);
    const { x, y } = this.#writer;
    const [inX, inY] = unit(x1 - x, y1 - y);
    const [outX, outY] = unit(x2 - x1, y2 - y1);
    const sin = inX * outY - inY * outX;
    if (!radius || !(Math.abs(sin) > COLLINEAR)) return this.lineTo(x1, y1);
    const arm = (radius * (1 - inX * outX - inY * outY)) / Math.abs(sin);
    const startX = x1 - arm * inX;
    const startY = y1 - arm * inY;
    if (startX !== x || startY !== y) this.lineTo(startX, startY);
    return this.svgArcTo(radius, radius, 0, false, sin > 0, x1 + arm * outX, y1 + arm * outY);
  }

  /** Ends the contour with a line to its start, where a stroke then has a join instead of caps. */
  close(): this {
    this.#writer.close();
    return this;
  }

  relMoveTo(x: number, y: number): this {
    return this.moveTo(...this.#absolute(x, y));
  }

  relLineTo(x: number, y: number): this {
    return this.lineTo(...this.#absolute(x, y));
  }

  relQuadTo(x1: number, y1: number, x: number, y: number): this {
    return this.quadTo(...this.#absolute(x1, y1), ...this.#absolute(x, y));
  }

  relConicTo(x1: number, y1: number, x: number, y: number, weight: number): this {
    return this.conicTo(...this.#absolute(x1, y1), ...this.#absolute(x, y), weight);
  }

  relCubicTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): this {
    return this.cubicTo(...this.#absolute(x1, y1), ...this.#absolute(x2, y2), ...this.#absolute(x, y));
  }

  relArcTo(x1: number, y1: number, x: number, y: number): this {
    return this.arcTo(...this.#absolute(x1, y1), ...this.#absolute(x, y));
  }

  relSvgArcTo(...arc: Parameters<PathBuilder['svgArcTo']>): this {
    const [rx, ry, rotationDegrees, largeArc, positiveSweep, x, y] = arc;
    return this.svgArcTo(rx, ry, rotationDegrees, largeArc, positiveSweep, ...this.#absolute(x, y));
  }

  relHtmlArcTo(x1: number, y1: number, x2: number, y2: number, radius: number): this {
    return this.htmlArcTo(...this.#absolute(x1, y1), ...this.#absolute(x2, y2), radius);
  }

  /** Clockwise from the top-left corner. */
  addRect(rect: RectLike): this {
    return this.addRoundedRect(rect, 0);
  }

  /**
   * Clockwise from the end of the top-left corner. `radii` is one radius or a list of up to four, in the order of
   * CSS `border-radius`; each is a number or `{ x, y }`. Radii that do not fit shrink together.
   */
  addRoundedRect(rect: RectLike, radii: CornerRadii): this {
    checkNumbers('A rect', rect.x, rect.y, rect.width, rect.height);
    const corners = [radii]
      .flat()
      .map((radius) => (typeof radius === 'object' ? radius : { x: radius, y: radius }));
    if (!corners.length || corners.length > 4)
      throw new RangeError(`A rect has 1 to 4 radii, not ${corners.length}`);
    for (const { x, y } of corners) checkRadii('A rect', x, y);
    return this.#add((writer) => addRoundedRect(writer, rect, corners));
  }

  /** Clockwise from the rightmost point. */
  addCircle(center: Point, radius: number): this {
    return this.addEllipse(center, radius, radius);
  }

  /** Clockwise from the rightmost point. */
  addEllipse(center: Point, rx: number, ry: number): this {
    checkNumbers('A centre', center.x, center.y);
    checkRadii('A circle or ellipse', rx, ry);
    return this.#add((writer) => addEllipse(writer, center, rx, ry));
  }

  addPath(path: Path): this {
    return this.#add((writer) => addPath(writer, path));
  }

  /** Adds the contours last to first, each running backwards. */
  addReversePath(path: Path): this {
    return this.#add((writer) => addReversePath(writer, path));
  }

  /**
   * Adds the stretch of `path` between two of its points, always open. Unless `start` is before `end`, it runs
   * to the path's end and on from its beginning, in one piece if the path is closed.
   */
  addSegment(path: Path, start: PathPoint, end: PathPoint): this {
    start.checkIsOn(path);
    end.checkIsOn(path);
    return this.#add((writer) => addSegment(writer, path, start, end));
  }

  /** Returns the path, and resets the builder. */
  toPath(): Path {
    const path = this.#writer.toPath();
    this.#writer = new PathWriter();
    return path;
  }

  #absolute(x: number, y: number): [number, number] {
    return [this.#writer.x + x, this.#writer.y + y];
  }

  #add(write: (writer: PathWriter) => void): this {
    const { x, y } = this.#writer;
    write(this.#writer);
    this.#writer.liftTo(x, y);
    return this;
  }
}

function checkNumbers(user: string, ...values: number[]): void {
  for (const value of values) {
    if (typeof value !== 'number' || !inRange(value)) {
      throw new RangeError(`${user} needs finite numbers within ±3.4e38, not ${typeof value} ${value}`);
    }
  }
}

function checkRadii(user: string, ...radii: number[]): void {
  checkNumbers(user, ...radii);
  if (Math.min(...radii) < 0) throw new RangeError(`${user} cannot have a negative radius`);
}

function unit(x: number, y: number): [number, number] {
  return [x / norm(x, y), y / norm(x, y)];
}

/** Whether x y is on the line from x0 y0 to x1 y1. */
function liesBetween(x0: number, y0: number, x: number, y: number, x1: number, y1: number): boolean {
  return (x - x0) * (y1 - y) === (y - y0) * (x1 - x) && (x - x0) * (x1 - x) + (y - y0) * (y1 - y) >= 0;
}
