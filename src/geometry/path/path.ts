import type { Affine } from '../affine.js';
import type { Extent } from '../extent.js';
import type { Point } from '../point.js';
import { Rect } from '../rect.js';
import { measureDistances } from './arc-length.js';
import { strokeExtent, tightExtent } from './bounds.js';
import { type ClosestPoint, closestPoint } from './closest.js';
import { Curve } from './curve.js';
import { type FillRule, checkFillRule, fillContains, strokeContains } from './hit-test.js';
import { parsePathData } from './parse.js';
import { PathPoint } from './path-point.js';
import {
  type PathSegment,
  type SegmentOptions,
  listSegments,
  printPath,
  restrictCurves,
} from './segments.js';
import { type Stroke, resolveStroke, strokePath } from './stroke.js';
import { toSvgPathData } from './svg-path-data.js';
import { transformPath } from './transform-path.js';
import { type Triangulation, triangulate } from './triangulate.js';
import { CLOSE, MOVE, coordCount } from './verbs.js';
import { PathWriter } from './writer.js';

/** The default tolerance, as a fraction of the path's size or the stroke's width. */
const RELATIVE_TOLERANCE = 1e-4;

/**
 * An immutable outline: contours of lines, quadratic and cubic Béziers, and conics. Its coordinates are finite
 * and its weights positive. It comes from `Path.parse` or a `PathBuilder`.
 */
export class Path {
  /** @internal See verbs.ts. */
  readonly verbs: Uint8Array;
  /** @internal */
  readonly coords: Float64Array;
  /** @internal The verbs whose end point nobody wrote: splits within an arc, and implied moves. */
  readonly unauthored: readonly number[];

  #extent?: Extent | null;
  #bounds?: Rect | null;
  #offsets?: Uint32Array;
  #distances?: Float64Array;

  /** Reads SVG path data, with `O x1 y1 x2 y2 weight` for conics. Throws a `ParseError`. */
  static parse(text: string): Path {
    if (typeof text !== 'string') throw new TypeError(`Path data must be a string, not ${text}`);
    const { path, error } = parsePathData(text);
    if (error) throw error;
    return path;
  }

  /** @internal */
  constructor(
    verbs: Uint8Array = new Uint8Array(),
    coords: Float64Array = new Float64Array(),
    unauthored: readonly number[] = [],
  ) {
    this.verbs = verbs;
    this.coords = coords;
    this.unauthored = unauthored;
  }

  /** Whether it has no contours. A lone move is a contour of one point. */
  get isEmpty(): boolean {
    return !this.verbs.length;
  }

  /** Whether it is exactly one contour, and that is closed. */
  get isClosed(): boolean {
    return this.verbs.at(-1) === CLOSE && !this.verbs.includes(MOVE, 1);
  }

  /** The smallest rect that holds the path; null if it is empty. */
  get bounds(): Rect | null {
    return (this.#bounds ??= toRect(this.extent));
  }

  get length(): number {
    return this.distances.at(-1) ?? 0;
  }

  get startPoint(): PathPoint | null {
    return this.isEmpty ? null : new PathPoint(this, 0, 0);
  }

  get endPoint(): PathPoint | null {
    return this.isEmpty ? null : new PathPoint(this, this.verbs.length - 1, 1);
  }

  /** A rect that closely holds the path and its stroke, caps and miters included; null if the path is empty. */
  strokeBounds(stroke?: Stroke): Rect | null {
    return toRect(strokeExtent(this, resolveStroke(stroke)));
  }

  /** Open contours count as closed, and the boundary as inside. */
  inFill(point: Point, rule: FillRule = 'nonzero'): boolean {
    checkFillRule(rule);
    return fillContains(this, point, rule);
  }

  inStroke(point: Point, stroke?: Stroke): boolean {
    return strokeContains(this, point, resolveStroke(stroke));
  }

  /** Null if nothing is within `threshold`, the path is empty or the point is not finite. */
  closestPoint(point: Point, threshold = Infinity): ClosestPoint | null {
    return closestPoint(this, point, threshold);
  }

  /** The segments in order, converted to the kinds of curve that `allow` lists. */
  segments({ allow, tolerance = this.defaultTolerance }: SegmentOptions = {}): PathSegment[] {
    checkTolerance(tolerance);
    return listSegments(allow ? restrictCurves(this, allow, tolerance) : this);
  }

  /** Visits each of `segments(options)` until the visitor returns false. Returns whether it got to the end. */
  foreach(visit: (segment: PathSegment) => unknown, options?: SegmentOptions): boolean {
    return this.segments(options).every((segment) => visit(segment) !== false);
  }

  /** Takes a `Matrix`, `DOMMatrix` or `Transform`. Null if the result is not finite, or reaches behind the eye. */
  transform(by: Affine | { toMatrix(): Affine | null }): Path | null {
    const matrix = 'toMatrix' in by ? by.toMatrix() : by;
    return matrix && transformPath(this, matrix);
  }

  /** Polygons whose nonzero fill is the stroke. The tolerance defaults to 1/10,000 of its width. */
  outline(stroke?: Stroke, tolerance?: number): Path {
    const resolved = resolveStroke(stroke);
    const writer = new PathWriter();
    if (tolerance !== undefined) checkTolerance(tolerance);
    strokePath(this, resolved, tolerance ?? resolved.width * RELATIVE_TOLERANCE, writer);
    return writer.toPath();
  }

  /** Triangles that cover the fill exactly once. Curves are flattened to within `tolerance`. */
  triangulate(rule: FillRule = 'nonzero', tolerance = this.defaultTolerance): Triangulation {
    checkFillRule(rule);
    checkTolerance(tolerance);
    return triangulate(this, rule, tolerance);
  }

  /** Whether both have the same segments, number for number. */
  equals(other: Path): boolean {
    return this === other || (sameNumbers(this.verbs, other.verbs) && sameNumbers(this.coords, other.coords));
  }

  /** Path data that parses back to an equal path. Arcs come out as `O` conics. */
  toString(): string {
    return printPath(this);
  }

  /** For Canvas 2D, so only where `Path2D` exists. */
  toPath2D(): Path2D {
    return new Path2D(toSvgPathData(this));
  }

  /** @internal `bounds`, by its sides. */
  get extent(): Extent | null {
    return (this.#extent ??= tightExtent(this));
  }

  /** @internal The longer side of the bounds. */
  get size(): number {
    const { extent } = this;
    return extent ? Math.max(extent.right - extent.left, extent.bottom - extent.top) : 0;
  }

  /** @internal */
  get defaultTolerance(): number {
    return (this.size || 1) * RELATIVE_TOLERANCE;
  }

  /** @internal Where each verb's numbers begin. */
  get offsets(): Uint32Array {
    if (this.#offsets) return this.#offsets;
    const offsets = new Uint32Array(this.verbs.length);
    for (let index = 1; index < offsets.length; index++) {
      offsets[index] = offsets[index - 1] + coordCount(this.verbs[index - 1]);
    }
    return (this.#offsets = offsets);
  }

  /** @internal The distance along the path at which each verb ends. */
  get distances(): Float64Array {
    return (this.#distances ??= measureDistances(this));
  }

  /** @internal */
  curveAt(index: number, into = new Curve()): Curve {
    return into.load(this.verbs[index], this.coords, this.offsets[index]);
  }
}

/** @internal */
export function sameNumbers(a: Uint8Array | Float64Array, b: Uint8Array | Float64Array): boolean {
  return a.length === b.length && a.every((value, index) => value === b[index]);
}

function toRect(extent: Extent | null): Rect | null {
  return extent && Rect.fromSides(extent.left, extent.top, extent.right, extent.bottom);
}

function checkTolerance(tolerance: number): void {
  if (!(tolerance > 0)) throw new RangeError(`A tolerance must be above 0, not ${tolerance}`);
}
