import type { Point } from '../point.js';
import { PathPoint } from './path-point.js';
import type { Path } from './path.js';

export interface MarkerVertex extends Point {
  /** What SVG's `orient="auto"` gives: halfway between the directions in and out, clockwise from +x. */
  readonly angleDegrees: number;
}

/** The vertices as they were written, in order: the first takes `marker-start` and the last `marker-end`. */
export function markerVertices(path: Path): MarkerVertex[] {
  const unauthored = new Set(path.unauthored);
  const vertices = [];
  for (let index = 0; index < path.verbs.length; index++) {
    if (unauthored.has(index)) continue;
    const point = new PathPoint(path, index, 1);
    const arriving = point.rotation('from-start');
    const leaving = point.rotation('to-end');
    const halfway = (arriving + leaving) / 2;
    // Where the path doubles back exactly, the side is the one that Chromium takes.
    const wraps = arriving - leaving > 180 || arriving - leaving <= -180;
    vertices.push({
      ...point.position,
      angleDegrees: wraps ? halfway + (halfway > 0 ? -180 : 180) : halfway,
    });
  }
  return vertices;
}
