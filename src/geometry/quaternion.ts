import { quat } from 'gl-matrix';
import { cosDegrees, requireFinite, sinDegrees } from './numbers.js';
import type { Point3D, PointLike } from './point.js';
import { coordinates, coordinates4, scaled, unit, vector4, type Vector4 } from './vector.js';

/** A rotation. `{ x: 0, y: 0, z: 0, w: 1 }` is none. */
export type Quaternion = Vector4;

export const NO_ROTATION: Quaternion = { x: 0, y: 0, z: 0, w: 1 };

/** Throws a `RangeError` for a quaternion that is zero or not finite. */
export function unitQuaternion(quaternion: Quaternion): Quaternion {
  const parts = requireFinite('A quaternion', coordinates4(quaternion));
  const length = Math.hypot(...parts);
  if (length === 0) throw new RangeError('A quaternion of length zero is no rotation');
  return vector4(parts.map((part) => part / length));
}

/** As in CSS, an axis of length zero gives no rotation. */
export function quaternionAround(axis: PointLike, degrees: number): Quaternion {
  requireFinite('A rotation', [degrees, ...coordinates(axis)]);
  const direction = unit(axis);
  return direction
    ? { ...scaled(direction, sinDegrees(degrees / 2)), w: cosDegrees(degrees / 2) }
    : NO_ROTATION;
}

/** The rotation that takes the x, y and z axes to these right-handed, orthonormal ones. */
export function quaternionOfAxes(axes: readonly Point3D[]): Quaternion {
  return vector4(quat.fromMat3([], axes.flatMap(coordinates)) as number[]);
}

export function multiplyQuaternions(a: Quaternion, b: Quaternion): Quaternion {
  return vector4(quat.multiply([], coordinates4(a), coordinates4(b)) as number[]);
}

/** Turns at a steady rate, the short way round. */
export function slerp(from: Quaternion, to: Quaternion, t: number): Quaternion {
  return unitQuaternion(vector4(quat.slerp([], coordinates4(from), coordinates4(to), t) as number[]));
}
