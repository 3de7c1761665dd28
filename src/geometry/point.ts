/** A point or vector as callers give it. A missing `z` is 0. */
export interface PointLike {
  readonly x: number;
  readonly y: number;
  readonly z?: number;
}

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Point3D extends Point {
  readonly z: number;
}
