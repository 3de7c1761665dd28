import type { Extent } from '../extent.js';
import type { PolylineSink } from '../polyline-sink.js';
import { Curve } from './curve.js';
import type { Path } from './path.js';
import { type ResolvedStroke, strokePath } from './stroke.js';
import { MOVE, QUAD, coordCount } from './verbs.js';

/** As a fraction of the stroke's width. */
const STROKE_BOUNDS_TOLERANCE = 2e-5;

/** Grows to hold every point that it is given. */
export class ExtentSink implements PolylineSink, Extent {
  left = Infinity;
  top = Infinity;
  right = -Infinity;
  bottom = -Infinity;

  moveTo(x: number, y: number): void {
    this.lineTo(x, y);
  }

  lineTo(x: number, y: number): void {
    if (x < this.left) this.left = x;
    if (x > this.right) this.right = x;
    if (y < this.top) this.top = y;
    if (y > this.bottom) this.bottom = y;
  }

  close(): void {}

  /** Null until it holds a point. */
  toExtent(): Extent | null {
    const { left, top, right, bottom } = this;
    return left <= right ? { left, top, right, bottom } : null;
  }
}

/** The smallest box that holds the path itself, not its control points. */
export function tightExtent({ verbs, coords }: Path): Extent | null {
  const box = new ExtentSink();
  const curve = new Curve();
  for (let index = 0, offset = 0; index < verbs.length; index++) {
    const verb = verbs[index];
    if (verb >= QUAD) {
      curve.load(verb, coords, offset);
      for (let t = curve.nextTurn(0); t < 1; t = curve.nextTurn(t)) {
        curve.evaluate(t);
        box.lineTo(curve.x, curve.y);
      }
    }
    offset += coordCount(verb);
    // Like `getBBox`, this leaves out moves that start nothing, unless there is nothing else.
    if (verb !== MOVE || verbs[index + 1] > MOVE || (offset === coords.length && box.left > box.right)) {
      box.lineTo(coords[offset - 2], coords[offset - 1]);
    }
  }
  return box.toExtent();
}

/** Holds the path and its stroke. Exact for straight edges, and generous by a hair for round ones. */
export function strokeExtent(path: Path, stroke: ResolvedStroke): Extent | null {
  const { extent } = path;
  if (!extent) return null;
  const tolerance = stroke.width * STROKE_BOUNDS_TOLERANCE;
  const box = new ExtentSink();
  box.lineTo(extent.left, extent.top);
  box.lineTo(extent.right, extent.bottom);
  strokePath(path, stroke, tolerance, box);
  const round =
    stroke.linecap === 'round' || stroke.linejoin === 'round' || path.verbs.some((verb) => verb >= QUAD);
  const margin = round ? 2 * tolerance : 0;
  return {
    left: box.left - margin,
    top: box.top - margin,
    right: box.right + margin,
    bottom: box.bottom + margin,
  };
}
