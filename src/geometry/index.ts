export { ParseError } from './parse-error.js';
export type { Point, Point3D, PointLike } from './point.js';
