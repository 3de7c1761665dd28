// The bounds of shapes under a matrix that may have perspective.
import type { MatrixValues } from './matrix-values.js';
import { lerpEach } from './numbers.js';
import type { Point } from './point.js';
import { Rect, type RectLike } from './rect.js';

/** Where a shape that passes the eye is cut off, as a share of its greatest w. */
const NEAREST_W = 1e-6;

/** The bounds of what lies in front of the eye (w > 0), or `null` if nothing does or they overflow. */
export function transformedBounds(m: MatrixValues, rect: RectLike): Rect | null {
  const corners = Rect.from(rect).vertices.map(({ x, y }) => [
    m[0] * x + m[4] * y + m[12],
    m[1] * x + m[5] * y + m[13],
    m[3] * x + m[7] * y + m[15],
  ]);
  const nearest = Math.max(...corners.map(([, , w]) => w)) * NEAREST_W;
  if (!(nearest > 0)) return null;

  const visible: Point[] = [];
  const keep = ([x, y, w]: number[]) => visible.push({ x: x / w, y: y / w });
  corners.forEach((corner, index) => {
    const next = corners[(index + 1) % 4];
    const [clearance, nextClearance] = [corner[2] - nearest, next[2] - nearest];
    if (clearance >= 0) keep(corner);
    if (clearance * nextClearance < 0) keep(lerpEach(corner, next, clearance / (clearance - nextClearance)));
  });
  // Doubled, so that the distance between two of them is finite too.
  return visible.every(({ x, y }) => Number.isFinite(2 * x + 2 * y)) ? Rect.fromPoints(visible) : null;
}
