// Arithmetic on `{ x, y, z }` vectors, and the plain 3D shapes that are made of them.
import { requireFinite } from './numbers.js';
import type { Point3D, PointLike } from './point.js';

export interface Vector4 extends Point3D {
  readonly w: number;
}

/** An axis-aligned box in 3D. */
export interface Box<Corner = Point3D> {
  readonly min: Corner;
  readonly max: Corner;
}

export interface Sphere<Center = Point3D> {
  readonly center: Center;
  readonly radius: number;
}

export interface Ray<Vector = Point3D> {
  readonly origin: Vector;
  readonly direction: Vector;
}

/** The points p with normal · p + constant = 0. */
export interface Plane {
  readonly normal: Point3D;
  readonly constant: number;
}

export const X_AXIS: Point3D = { x: 1, y: 0, z: 0 };
export const Y_AXIS: Point3D = { x: 0, y: 1, z: 0 };
export const Z_AXIS: Point3D = { x: 0, y: 0, z: 1 };

/** Adding zero turns −0 into 0, which prints and compares as a reader expects. */
export function vector(x: number, y: number, z = 0): Point3D {
  return { x: x + 0, y: y + 0, z: z + 0 };
}

export function vector4([x, y, z, w]: readonly number[]): Vector4 {
  return { ...vector(x, y, z), w: w + 0 };
}

export function coordinates({ x, y, z = 0 }: PointLike): [number, number, number] {
  return [x, y, z];
}

export function coordinates4(value: Vector4): [number, number, number, number] {
  return [...coordinates(value), value.w];
}

/** A caller's point as a frozen copy. Throws a `RangeError` unless it is finite. */
export function checkedVector(point: PointLike): Point3D {
  return Object.freeze(vector(...requireFinite('A point', coordinates(point))));
}

export function finiteVector(x: number, y: number, z: number): Point3D | null {
  return Number.isFinite(x + y + z) ? vector(x, y, z) : null;
}

export function scaled({ x, y, z = 0 }: PointLike, factor: number): Point3D {
  return vector(x * factor, y * factor, z * factor);
}

/** a + b · factor */
export function add(a: PointLike, b: PointLike, factor = 1): Point3D {
  return vector(a.x + b.x * factor, a.y + b.y * factor, (a.z ?? 0) + (b.z ?? 0) * factor);
}

export function subtract(a: PointLike, b: PointLike): Point3D {
  return add(a, b, -1);
}

export function dot(a: Point3D, b: Point3D): number {
  return a.x * b.x + a.y * b.y + a.z * b.z;
}

export function cross(a: Point3D, b: Point3D): Point3D {
  return vector(a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x);
}

export function magnitude({ x, y, z = 0 }: PointLike): number {
  return Math.hypot(x, y, z);
}

/** The direction at length 1, or `null` if there is none. */
export function unit({ x, y, z = 0 }: PointLike): Point3D | null {
  const length = Math.hypot(x, y, z);
  return finiteVector(x / length, y / length, z / length);
}

export function boxAround(points: readonly Point3D[]): Box {
  const corner = (extreme: typeof Math.min) => {
    const along = (axis: keyof Point3D) => extreme(...points.map((point) => point[axis]));
    return vector(along('x'), along('y'), along('z'));
  };
  return { min: corner(Math.min), max: corner(Math.max) };
}
