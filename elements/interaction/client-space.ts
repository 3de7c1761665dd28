// Where a canvas lies in the window, under any scrolling, zoom or CSS transform.
import { Mapping } from '../../src/geometry/mapping.js';
import { Matrix } from '../../src/geometry/matrix.js';
import type { Point } from '../../src/geometry/point.js';
import { unproject } from '../../src/scene/probe.js';

/** The side of the square whose corners the canvas's input layer marks, in CSS pixels. */
export const MARKED_SIDE = 256;

export const NOWHERE: Point = { x: NaN, y: NaN };

/**
 * From the canvas's CSS pixels to client coordinates. Browsers do not tell an element's whole transform, but it
 * follows from where the four corners of a square land.
 */
export function cssToClient(layer: HTMLElement): Mapping {
  const [origin, right, below, far] = Array.from(layer.children, (mark) => mark.getBoundingClientRect());
  const cross = (from: Point, to: Point) =>
    (from.x - far.x) * (to.y - far.y) - (from.y - far.y) * (to.x - far.x);
  const area = cross(right, below);
  if (!area) return new Mapping();
  // The w of two corners, where that of the origin is 1. Without perspective they are 1 too.
  const rightW = cross(origin, below) / area;
  const belowW = cross(right, origin) / area;
  const column = ({ x, y }: Point, w: number) =>
    [x * w - origin.x, y * w - origin.y, 0, w - 1].map((entry) => entry / MARKED_SIDE);
  const entries = [column(right, rightW), column(below, belowW), [0, 0, 1, 0], [origin.x, origin.y, 0, 1]];
  return new Mapping().setMatrix(Matrix.from(entries.flat()));
}

export function clientToCss(layer: HTMLElement, { x, y }: Point): Point {
  return unproject(cssToClient(layer), { x, y }) ?? NOWHERE;
}
