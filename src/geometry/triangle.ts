import type { Point, Point3D, PointLike } from './point.js';
import {
  add,
  boxAround,
  checkedVector,
  cross,
  dot,
  magnitude,
  subtract,
  unit,
  vector,
  type Box,
  type Plane,
} from './vector.js';

/** A point's place in a triangle: it is a + u · (c − a) + v · (b − a). */
export interface Barycentric {
  readonly u: number;
  readonly v: number;
}

/** What rounding may do, as a share of the triangle's size. */
const ROUNDING = 1e-12;
/** How far from the plane a point still lies in it, as a share of the triangle's size. */
const THICKNESS = 1e-6;

/** A triangle in 2D or 3D. One whose corners lie on a line is degenerate: it has no plane, and contains nothing. */
export class Triangle {
  /** From three lists of two or three coordinates. */
  static fromFloat(...corners: [a: ArrayLike<number>, b: ArrayLike<number>, c: ArrayLike<number>]): Triangle {
    const [a, b, c] = corners.map((corner) => vector(corner[0], corner[1], corner[2]));
    return new Triangle(a, b, c);
  }

  declare readonly a: Point3D;
  declare readonly b: Point3D;
  declare readonly c: Point3D;

  /** Throws a `RangeError` unless the corners are finite. */
  constructor(a: PointLike, b: PointLike, c: PointLike) {
    [this.a, this.b, this.c] = [a, b, c].map(checkedVector);
    Object.freeze(this);
  }

  get vertices(): Point3D[] {
    return [this.a, this.b, this.c];
  }

  /** Another name for `vertices`. */
  get points(): Point3D[] {
    return this.vertices;
  }

  get area(): number {
    return magnitude(cross(...this.#sides)) / 2;
  }

  /** The centroid. */
  get midpoint(): Point3D {
    const { x, y, z } = add(add(this.a, this.b), this.c);
    return vector(x / 3, y / 3, z / 3);
  }

  /** The direction of (b − a) × (c − a), at length 1. */
  get normal(): Point3D | null {
    const [ab, ac] = this.#sides;
    const product = cross(ab, ac);
    return magnitude(product) > ROUNDING * magnitude(ab) * magnitude(ac) ? unit(product) : null;
  }

  get plane(): Plane | null {
    const { normal } = this;
    return normal && { normal, constant: 0 - dot(normal, this.a) };
  }

  get boundingBox(): Box {
    return boxAround(this.vertices);
  }

  /** Of the point's foot on the plane. `null` for a degenerate triangle, or a point that is not finite. */
  barycentric(point?: PointLike | null): Barycentric | null {
    const { normal } = this;
    if (!normal) return null;
    const [ab, ac] = this.#sides;
    const offset = subtract(point ?? vector(0, 0), this.a);
    const signedArea = (from: Point3D, to: Point3D) => dot(cross(from, to), normal);
    const u = signedArea(ab, offset) / signedArea(ab, ac);
    const v = signedArea(offset, ac) / signedArea(ab, ac);
    return Number.isFinite(u + v) ? { u: u + 0, v: v + 0 } : null;
  }

  /** The texture coordinates at a point, given those at the corners. */
  uv(point: PointLike | null, uvA: Point, uvB: Point, uvC: Point): Point | null {
    const place = this.barycentric(point);
    if (!place) return null;
    const { x, y } = checkedVector(add(add(uvA, subtract(uvC, uvA), place.u), subtract(uvB, uvA), place.v));
    return { x, y };
  }

  /** The edges count as inside. A point off the plane does not. */
  containsPoint(point: PointLike): boolean {
    const place = this.barycentric(point);
    if (!place || Math.min(place.u, place.v, 1 - place.u - place.v) < -ROUNDING) return false;
    const height = Math.abs(dot(subtract(point, this.a), this.normal!));
    return height <= THICKNESS * Math.max(...this.#sides.map(magnitude));
  }

  /** Whether the corners are the same, in the same order. */
  equals(other: Triangle): boolean {
    return this.vertices.every((corner, index) => magnitude(subtract(corner, other.vertices[index])) === 0);
  }

  get #sides(): [ab: Point3D, ac: Point3D] {
    return [subtract(this.b, this.a), subtract(this.c, this.a)];
  }
}
