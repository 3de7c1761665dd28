export { ParseError } from './parse-error.js';
export type { Point, Point3D, PointLike } from './point.js';
export { Matrix } from './matrix.js';
export type { Decomposition } from './matrix-decomposition.js';
export type { MatrixLike } from './matrix-values.js';
export type { Quaternion } from './quaternion.js';
export { Rect, type RectLike } from './rect.js';
export type { Box, Plane, Ray, Sphere, Vector4 } from './vector.js';
export { Color } from './color.js';
export type { ColorSpace } from './color-spaces.js';
export type { HueMethod } from './color-value.js';
export { Pose, type PoseParts } from './pose.js';
export { TabStops, type TabAlignment, type TabStop } from './tab-stops.js';
export {
  Transform,
  type AffineComponents,
  type TransformCategory,
  type TransformComponents,
  type TranslateComponents,
} from './transform.js';
export type { ReferenceBox, StepValue, TransformStep, TransformStepType } from './transform-step.js';
export { Triangle, type Barycentric } from './triangle.js';
export { PathBuilder } from './path/builder.js';
export type { ClosestPoint } from './path/closest.js';
export { MAX_DASHES } from './path/dash.js';
export type { FillRule } from './path/hit-test.js';
export { PathMeasure } from './path/measure.js';
export { MAX_PATH_SEGMENTS } from './path/parse.js';
export { type Curvature, type PathDirection, PathPoint } from './path/path-point.js';
export { Path } from './path/path.js';
export type { CurveKind, PathSegment, SegmentOptions } from './path/segments.js';
export type { CornerRadii } from './path/shapes.js';
export type { LineCap, LineJoin, Stroke } from './path/stroke-style.js';
export { MAX_CROSSINGS } from './path/fill-boundary.js';
export type { Triangulation } from './path/triangulate.js';
