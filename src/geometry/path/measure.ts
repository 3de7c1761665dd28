import { lengthBetween, parameterAfter } from './arc-length.js';
import { PathPoint } from './path-point.js';
import type { Path } from './path.js';
import { firstIndex } from './search.js';
import { MOVE } from './verbs.js';

/** Converts between points on a path and distances along it. The gaps between contours count for nothing. */
export class PathMeasure {
  readonly path: Path;
  readonly length: number;

  constructor(path: Path) {
    this.path = path;
    this.length = path.length;
  }

  /**
   * The point at a distance, which is clamped to the path. Where one contour ends and the next begins, it is
   * the end. Null for an empty path or NaN.
   */
  pointAt(distance: number): PathPoint | null {
    const { path } = this;
    if (path.isEmpty || Number.isNaN(+distance)) return null;
    if (distance <= 0) return path.startPoint;
    const { distances } = path;
    distance = Math.min(distance, this.length);
    let index = firstIndex(distances.length, (at) => distances[at] >= distance);
    if (distance < distances[index]) {
      return new PathPoint(
        path,
        index,
        parameterAfter(path.curveAt(index), 0, distance - distances[index - 1]),
      );
    }
    // Segments of no length, such as a circle's closing line, still come before the contour's end.
    while (distances[index + 1] === distance && path.verbs[index + 1] !== MOVE) index++;
    return new PathPoint(path, index, 1);
  }

  /** The distance from the start of the path. Throws a `RangeError` for a point of another path. */
  distanceOf(point: PathPoint): number {
    const { path } = this;
    const { index, t } = point;
    point.checkIsOn(path);
    if (t === 1 || !index) return path.distances[index];
    return path.distances[index - 1] + lengthBetween(path.curveAt(index), 0, t);
  }
}
