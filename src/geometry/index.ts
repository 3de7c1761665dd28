export { ParseError } from './parse-error.js';
export type { Point, Point3D, PointLike } from './point.js';
export { Matrix } from './matrix.js';
export type { Decomposition } from './matrix-decomposition.js';
export type { MatrixLike } from './matrix-values.js';
export type { Quaternion } from './quaternion.js';
export { Rect, type RectLike } from './rect.js';
export type { Box, Plane, Ray, Sphere, Vector4 } from './vector.js';
