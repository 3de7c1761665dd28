import { atan2Degrees } from '../numbers.js';
import type { Point } from '../point.js';
import { type Curve, norm } from './curve.js';
import type { PathMeasure } from './measure.js';
import type { Path } from './path.js';
import { CLOSE, MOVE, contourEnd } from './verbs.js';

/**
 * Which side of a point, and which way. `from-start` arrives at the point and `to-end` leaves it, both along the
 * path; `to-start` and `from-end` are those two reversed.
 */
export type PathDirection = 'from-start' | 'to-start' | 'to-end' | 'from-end';

export interface Curvature {
  /** One over the radius of the osculating circle: 0 on a line, and `Infinity` at a cusp or a lone point. */
  readonly value: number;
  /** That circle's centre, or null where the path is straight. */
  readonly center: Point | null;
}

/** Derivatives that meet at an angle with a smaller sine than this are parallel, but for rounding. */
const PARALLEL = 1e-12;

/** A place on a path. It comes from `Path` or `PathMeasure`, and keeps its path. */
export class PathPoint {
  readonly path: Path;
  readonly position: Point;
  /** @internal The verb. Where two segments meet it is the later one, so that each place has one name. */
  readonly index: number;
  /** @internal */
  readonly t: number;

  /** @internal */
  constructor(path: Path, index: number, t: number) {
    const atEnd = t === 1 || path.verbs[index] === MOVE;
    const continues = atEnd && path.verbs[index + 1] > MOVE;
    this.path = path;
    this.index = continues ? index + 1 : index;
    this.t = continues ? 0 : atEnd ? 1 : t;
    const { x, y } = path.curveAt(this.index).evaluate(this.t);
    this.position = { x, y };
  }

  /** The unit tangent, or 0 0 on a contour that is a single point. */
  tangent(direction: PathDirection = 'to-end'): Point {
    const { curve, t, arriving } = this.#side(direction);
    const sign = direction === 'to-start' || direction === 'from-end' ? -1 : 1;
    curve.aim(t, arriving);
    return { x: sign * curve.dx || 0, y: sign * curve.dy || 0 };
  }

  /** The tangent's angle in degrees, clockwise from +x, above −180 and up to 180. */
  rotation(direction?: PathDirection): number {
    const { x, y } = this.tangent(direction);
    return atan2Degrees(y, x);
  }

  curvature(direction: PathDirection = 'to-end'): Curvature {
    const { curve, t, arriving } = this.#side(direction);
    const { position } = this;
    const moving = curve.aim(t, arriving);
    const { ax, ay, bx, by, dx, dy } = curve;
    // How the derivative changes; or, where it is zero, how that change changes.
    const changeX = moving ? 2 * ax * t + bx : ax;
    const changeY = moving ? 2 * ay * t + by : ay;
    const sideways = dx * changeY - dy * changeX;
    if (curve.size && Math.abs(sideways) <= PARALLEL * curve.size) return { value: 0, center: null };
    if (!moving) return { value: Infinity, center: position };
    curve.differentiate(t);
    const radius = (norm(curve.dx, curve.dy) * curve.denominator(t)) ** 2 / sideways;
    return {
      value: 1 / Math.abs(radius),
      center: { x: position.x - radius * dy, y: position.y + radius * dx },
    };
  }

  /** The same as `measure.distanceOf(this)`. */
  distance(measure: PathMeasure): number {
    return measure.distanceOf(this);
  }

  /** −1 if this point comes before the other, 1 if after, and 0 if they are equal. */
  compare(other: PathPoint): number {
    return Math.sign(this.index - other.index || this.t - other.t);
  }

  /** The start and the end of a closed contour are not equal. */
  equals(other: PathPoint): boolean {
    return this.compare(other) === 0;
  }

  /** @internal */
  checkIsOn(path: Path): void {
    if (!this.path.equals(path)) throw new RangeError('The point belongs to another path');
  }

  /** The segment on one side of the point. At an open end, the other side stands in. */
  #side(direction: PathDirection): Side {
    if (!/^(from|to)-(start|end)$/.test(direction)) throw new RangeError(`Invalid direction: ${direction}`);
    const arriving = direction.endsWith('start');
    const { path, index, t } = this;
    return this.#seek(arriving) ?? this.#seek(!arriving) ?? { curve: path.curveAt(index), t, arriving };
  }

  /** The nearest segment with some length on one side, across the seam if the contour is closed. */
  #seek(arriving: boolean): Side | null {
    const { path, t } = this;
    const { verbs } = path;
    const curve = path.curveAt(this.index);
    if (curve.size && t !== (arriving ? 0 : 1)) return { curve, t, arriving };
    let index = this.index;
    for (let wrapped = false; ;) {
      if (arriving ? verbs[index] !== MOVE : verbs[index + 1] > MOVE) {
        index += arriving ? -1 : 1;
      } else {
        const last = contourEnd(verbs, index) - 1;
        if (wrapped || verbs[last] !== CLOSE) return null;
        wrapped = true;
        index = arriving ? last : verbs.lastIndexOf(MOVE, last);
      }
      if (path.curveAt(index, curve).size) return { curve, t: arriving ? 1 : 0, arriving };
    }
  }
}

interface Side {
  readonly curve: Curve;
  readonly t: number;
  readonly arriving: boolean;
}
