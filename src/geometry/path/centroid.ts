import type { Point } from '../point.js';
import { fillBoundary } from './fill-boundary.js';
import type { FillRule } from './hit-test.js';
import type { Path } from './path.js';

/** An area this small beside the square of the path's size is rounding noise. */
const SLIVER = 1e-12;

/** The centre of the filled area. Null when nothing is filled, or the path has too many crossings to tell. */
export function areaCentroid(path: Path, rule: FillRule = 'nonzero'): Point | null {
  const origin = path.extent;
  const boundary = fillBoundary(path, rule, path.defaultTolerance / 10);
  if (!origin || !boundary) return null;
  // Each edge makes a signed triangle with the origin, which is near so that no digits are lost.
  let doubleArea = 0;
  let momentX = 0;
  let momentY = 0;
  for (const { edges } of boundary.vertices.values()) {
    for (const { top, bottom, winding } of edges) {
      const [x0, y0] = [top.x - origin.left, top.y - origin.top];
      const [x1, y1] = [bottom.x - origin.left, bottom.y - origin.top];
      const cross = winding * (x1 * y0 - x0 * y1);
      doubleArea += cross;
      momentX += cross * (x0 + x1);
      momentY += cross * (y0 + y1);
    }
  }
  if (!(doubleArea > SLIVER * path.size ** 2)) return null;
  return { x: origin.left + momentX / (3 * doubleArea), y: origin.top + momentY / (3 * doubleArea) };
}
