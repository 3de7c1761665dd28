import { mat4 } from 'gl-matrix';
import type { Affine } from './affine.js';
import { transformedBounds } from './matrix-bounds.js';
import {
  decompose,
  interpolateDecompositions,
  orthogonalAxes,
  type Decomposition,
} from './matrix-decomposition.js';
import { MatrixEntries } from './matrix-entries.js';
import {
  AFFINE_INDICES,
  IDENTITY_VALUES,
  affineValues,
  columnsOf,
  identityWith,
  invertValues,
  isAffine2d,
  multiplyValues,
  rotationValues,
  valuesOf,
  valuesOfColumns,
  type MatrixLike,
  type MatrixValues,
} from './matrix-values.js';
import { RADIANS_PER_DEGREE, requireFinite, tanDegrees } from './numbers.js';
import type { Point3D, PointLike } from './point.js';
import { unitQuaternion, type Quaternion } from './quaternion.js';
import { Rect, type RectLike } from './rect.js';
import {
  X_AXIS,
  Y_AXIS,
  Z_AXIS,
  add,
  boxAround,
  coordinates,
  coordinates4,
  cross,
  dot,
  finiteVector,
  scaled,
  subtract,
  unit,
  vector,
  vector4,
  type Box,
  type Ray,
  type Sphere,
  type Vector4,
} from './vector.js';

/** How far rounding may carry a point over the edge of its bounds. */
const EDGE_SLACK = 1e-9;

/**
 * An immutable 4 × 4 matrix, in the order of CSS and `DOMMatrix`: in `a.multiply(b)` and `a.rotate(…)`, the
 * later operation acts on the point first. Angles are degrees.
 *
 * Numbers that are not finite throw a `RangeError` on the way in. A product may still overflow; such a
 * matrix is singular, and maps every point to `null`.
 */
export class Matrix extends MatrixEntries {
  static get identity(): Matrix {
    return IDENTITY;
  }

  /** From 6 or 16 numbers, in a list or one by one, or from a `DOMMatrix` or the like. */
  static from(source: MatrixLike): Matrix;
  static from(...numbers: number[]): Matrix;
  static from(...sources: (MatrixLike | number)[]): Matrix {
    const [first] = sources;
    if (first instanceof Matrix) return first;
    return new Matrix(valuesOf(typeof first === 'object' ? first : (sources as number[])));
  }

  /** @internal Unchecked, for hot code. */
  static affine(a: number, b: number, c: number, d: number, e: number, f: number): Matrix {
    return new Matrix(affineValues(a, b, c, d, e, f));
  }

  /** From the four vectors that `row` gives. */
  static fromVec4(...rows: [Vector4, Vector4, Vector4, Vector4]): Matrix {
    return Matrix.from(rows.flatMap(coordinates4));
  }

  /** From where the three axes and the origin go. */
  static fromBasisOrigin(...columns: [x: PointLike, y: PointLike, z: PointLike, origin: PointLike]): Matrix {
    return Matrix.from(valuesOfColumns(columns));
  }

  /** The inverse of `decompose`. */
  static compose({ perspective, translate, rotate, shear, scale }: Decomposition): Matrix {
    const { x, y, z, w } = perspective;
    return checked(identityWith({ 3: x, 7: y, 11: z, 15: w }))
      .translate(translate)
      .rotateQuaternion(rotate)
      .multiply(identityWith({ 4: shear.x, 8: shear.y, 9: shear.z }))
      .scale(scale.x, scale.y, scale.z);
  }

  static get flipX(): Matrix {
    return IDENTITY.scale(-1, 1);
  }

  static get flipY(): Matrix {
    return IDENTITY.scale(1, -1);
  }

  static get flipZ(): Matrix {
    return IDENTITY.scale(1, 1, -1);
  }

  /** A parallel projection of the box onto the cube from −1 to 1, with `top` at +1. */
  static ortho(left: number, right: number, top: number, bottom: number, near: number, far: number): Matrix {
    return checked(mat4.ortho([], left, right, bottom, top, near, far));
  }

  /** A perspective projection through a window on the near plane. The eye looks along −z. */
  static frustum(
    left: number,
    right: number,
    bottom: number,
    top: number,
    near: number,
    far: number,
  ): Matrix {
    return checked(mat4.frustum([], left, right, bottom, top, near, far));
  }

  /** A centred `frustum`, from its vertical field of view and its width over its height. */
  static perspective(fovyDegrees: number, aspect: number, near: number, far: number): Matrix {
    return checked(mat4.perspective([], fovyDegrees * RADIANS_PER_DEGREE, aspect, near, far));
  }

  /** Places a camera at `eye`, with its −z axis towards `center`. The view matrix is the inverse. */
  static lookAt(eye: PointLike, center: PointLike, up?: PointLike): Matrix | null {
    return IDENTITY.translate(eye).lookingAt(center, up);
  }

  get is2d(): boolean {
    return isAffine2d(this.values);
  }

  get isIdentity(): boolean {
    return this.equals(IDENTITY);
  }

  get isSingular(): boolean {
    return !invertValues(this.values);
  }

  /** Whether the plane z = 0 shows its back to the viewer. */
  get isBackfaceVisible(): boolean {
    return (this.invert()?.m33 ?? 0) < 0;
  }

  get determinant(): number {
    return mat4.determinant(this.values as number[]) + 0;
  }

  /** Where the x, y and z axes go. */
  get basis(): Point3D[] {
    return columnsOf(this.values).slice(0, 3);
  }

  get origin(): Point3D {
    return vector(this.m41, this.m42, this.m43);
  }

  /** This and its two fellows read the diagonal. For the scale under a rotation, use `decompose`. */
  get xScale(): number {
    return this.m11;
  }

  get yScale(): number {
    return this.m22;
  }

  get zScale(): number {
    return this.m33;
  }

  get xTranslation(): number {
    return this.m41;
  }

  get yTranslation(): number {
    return this.m42;
  }

  get zTranslation(): number {
    return this.m43;
  }

  /** Four numbers of `toArray`: row 3 is m41 to m44, the translation. `null` unless 0 to 3. */
  row(index: number): Vector4 | null {
    return [0, 1, 2, 3].includes(index) ? vector4(this.values.slice(4 * index)) : null;
  }

  /** `value(3, 0)` is m41. `null` unless both are 0 to 3. */
  value(row: number, column: number): number | null {
    const numbers = this.row(row);
    return (numbers && coordinates4(numbers)[column]) ?? null;
  }

  toArray(): number[] {
    return this.values.map((value) => value + 0);
  }

  to2d(): Affine | null {
    const { a, b, c, d, e, f } = this;
    return this.is2d ? { a, b, c, d, e, f } : null;
  }

  /** As a CSS `matrix()` or `matrix3d()`. */
  override toString(): string {
    if (!this.is2d) return `matrix3d(${this.values.join(', ')})`;
    return `matrix(${AFFINE_INDICES.map((index) => this.values[index]).join(', ')})`;
  }

  equals(other: MatrixLike): boolean {
    return this.near(other, 0);
  }

  near(other: MatrixLike, epsilon = 1e-6): boolean {
    const { values } = Matrix.from(other);
    return this.values.every((value, index) => Math.abs(value - values[index]) <= epsilon);
  }

  multiply(other: MatrixLike): Matrix {
    return new Matrix(multiplyValues(this.values, other instanceof Matrix ? other.values : valuesOf(other)));
  }

  invert(): Matrix | null {
    const inverse = invertValues(this.values);
    return inverse && new Matrix(inverse);
  }

  transpose(): Matrix {
    return new Matrix(this.values.map((_, index) => this.values[4 * (index % 4) + (index >> 2)]));
  }

  /** The same map with m44 = 1, or `null` if m44 is 0. */
  normalize(): Matrix | null {
    return finiteMatrix(this.values.map((value) => value / this.m44));
  }

  translate(offset: PointLike): Matrix;
  translate(x: number, y?: number, z?: number): Matrix;
  translate(x: PointLike | number, y = 0, z = 0): Matrix {
    if (typeof x === 'object') return this.translate(x.x, x.y, x.z);
    return this.multiply(checked([1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, x, y, z, 1]));
  }

  scale(x: number, y = x, z = 1): Matrix {
    return this.multiply(checked([x, 0, 0, 0, 0, y, 0, 0, 0, 0, z, 0, 0, 0, 0, 1]));
  }

  /** Clockwise on screen, by default. An axis of length zero gives no rotation. */
  rotate(degrees: number, axis: PointLike = Z_AXIS): Matrix {
    return this.multiply(new Matrix(rotationValues(degrees, axis)));
  }

  rotateX(degrees: number): Matrix {
    return this.rotate(degrees, X_AXIS);
  }

  rotateY(degrees: number): Matrix {
    return this.rotate(degrees, Y_AXIS);
  }

  rotateZ(degrees: number): Matrix {
    return this.rotate(degrees);
  }

  /** Turns a point about x, then y, then z, as `DOMMatrix.rotate(x, y, z)` does. */
  rotateEuler({ x, y, z = 0 }: PointLike): Matrix {
    return this.rotate(z).rotateY(y).rotateX(x);
  }

  rotateQuaternion(quaternion: Quaternion): Matrix {
    return this.multiply(checked(mat4.fromQuat([], coordinates4(unitQuaternion(quaternion)))));
  }

  skew(xDegrees: number, yDegrees = 0): Matrix {
    return this.multiply([1, tanDegrees(yDegrees), tanDegrees(xDegrees), 1, 0, 0]);
  }

  /** Adds `factor` · y to x. */
  skewXy(factor: number): Matrix {
    return this.multiply(identityWith({ 4: factor }));
  }

  /** Adds `factor` · z to x. */
  skewXz(factor: number): Matrix {
    return this.multiply(identityWith({ 8: factor }));
  }

  /** Adds `factor` · z to y. */
  skewYz(factor: number): Matrix {
    return this.multiply(identityWith({ 9: factor }));
  }

  /** As seen from `depth` in front of the plane z = 0. */
  perspective(depth: number): Matrix {
    return this.multiply(identityWith({ 11: -1 / depth }));
  }

  /** Moved in the parent's frame, where `translate` moves along the matrix's own axes. */
  translated(offset: PointLike): Matrix {
    return IDENTITY.translate(offset).multiply(this);
  }

  /** Turned about the parent's origin. */
  rotated(axis: PointLike, degrees: number): Matrix {
    return IDENTITY.rotate(degrees, axis).multiply(this);
  }

  /** Scaled from the parent's origin. */
  scaled({ x, y, z = 1 }: PointLike): Matrix {
    return IDENTITY.scale(x, y, z).multiply(this);
  }

  /** At the same origin, unscaled, with −z towards the target. `null` if that is no direction, or `up`. */
  lookingAt(target: PointLike, up: PointLike = Y_AXIS): Matrix | null {
    const z = unit(subtract(this.origin, target));
    const x = z && unit(cross(vector(up.x, up.y, up.z), z));
    return x && Matrix.fromBasisOrigin(x, cross(z, x), z, this.origin);
  }

  /** With the axes at right angles: x stays, and y stays in its plane. `null` if the basis is flat. */
  orthogonalized(): Matrix | null {
    const axes = orthogonalAxes(this.basis);
    return axes && finiteMatrix(valuesOfColumns([...axes, this.origin]));
  }

  /** `orthogonalized`, with axes of length 1. */
  orthonormalized(): Matrix | null {
    const axes = orthogonalAxes(this.basis);
    return axes && finiteMatrix(valuesOfColumns([...axes.map((axis) => unit(axis)!), this.origin]));
  }

  /** `null` for a singular matrix. */
  decompose(): Decomposition | null {
    return decompose(this.values);
  }

  /** As CSS does: part by part, or with a jump at the half if either cannot be decomposed. */
  interpolate(other: MatrixLike, t: number): Matrix {
    requireFinite('Interpolation', [t]);
    const end = Matrix.from(other);
    const from = this.decompose();
    const to = end.decompose();
    if (!from || !to || t === 0 || t === 1) return t < 0.5 ? this : end;
    return Matrix.compose(interpolateDecompositions(from, to, t));
  }

  /** Divides by w. `null` where w is 0. */
  transformPoint({ x, y, z = 0 }: PointLike): Point3D | null {
    const m = this.values;
    const w = m[3] * x + m[7] * y + m[11] * z + m[15];
    return finiteVector(
      (m[0] * x + m[4] * y + m[8] * z + m[12]) / w,
      (m[1] * x + m[5] * y + m[9] * z + m[13]) / w,
      (m[2] * x + m[6] * y + m[10] * z + m[14]) / w,
    );
  }

  /** For a direction: no translation, and no division. */
  transformVec3({ x, y, z = 0 }: PointLike): Point3D {
    const image = this.transformVec4({ x, y, z, w: 0 });
    return vector(image.x, image.y, image.z);
  }

  transformVec4(value: Vector4): Vector4 {
    const [x, y, z, w] = requireFinite('A vector', coordinates4(value));
    const m = this.values;
    return vector4([0, 1, 2, 3].map((row) => m[row] * x + m[row + 4] * y + m[row + 8] * z + m[row + 12] * w));
  }

  /** Undoes a rigid motion without inverting it: the point less the origin, along each axis. */
  xformInv(point: PointLike): Point3D {
    return this.transpose().transformVec3(subtract(point, this.origin));
  }

  /** The four corners, clockwise from the top left. `null` if one has no image. */
  transformRect(rect: RectLike): Point3D[] | null {
    return transformAll(this, Rect.from(rect).vertices);
  }

  /** The bounds of the part in front of the eye (w > 0), or `null` if there is none. */
  transformBounds(rect: RectLike): Rect | null {
    return transformedBounds(this.values, rect);
  }

  transformBox({ min, max }: Box<PointLike>): Box | null {
    const sides = [min, max];
    const corners = sides.flatMap(({ x }) => sides.flatMap(({ y }) => sides.map(({ z }) => vector(x, y, z))));
    const images = transformAll(this, corners);
    return images && boxAround(images);
  }

  /** A sphere around the image, perspective aside. It is the tightest one unless the axes are sheared. */
  transformSphere(sphere: Sphere<PointLike>): Sphere | null {
    const { basis } = this;
    // Gershgorin's bound on the greatest eigenvalue of the axes' dot products.
    const squaredStretches = basis.map((axis) =>
      basis.reduce((sum, other) => sum + Math.abs(dot(axis, other)), 0),
    );
    const radius = sphere.radius * Math.sqrt(Math.max(...squaredStretches));
    const center = this.transformPoint(sphere.center);
    return center && Number.isFinite(radius) ? { center, radius } : null;
  }

  /** The direction comes back at length 1. `null` if the ray collapses. */
  transformRay(ray: Ray<PointLike>): Ray | null {
    const origin = this.transformPoint(ray.origin);
    if (!origin) return null;
    // The derivative of the divided point, so that the ray follows its own image under perspective.
    const step = this.transformVec4(vector4([...coordinates(ray.direction), 0]));
    const { w } = this.transformVec4(vector4([...coordinates(ray.origin), 1]));
    const direction = unit(scaled(add(step, origin, -step.w), w));
    return direction && { origin, direction };
  }

  /** Where the image of the line along z through the point meets z = 0. `null` if it never does. */
  projectPoint({ x, y }: PointLike): Point3D | null {
    return projection(this)?.transformPoint({ x, y }) ?? null;
  }

  projectRect(rect: RectLike): Point3D[] | null {
    return projection(this)?.transformRect(rect) ?? null;
  }

  projectRectBounds(rect: RectLike): Rect | null {
    return projection(this)?.transformBounds(rect) ?? null;
  }

  /** The point that `modelview` and then this projection take to the given one. */
  unprojectPoint3d(modelview: MatrixLike, point: PointLike): Point3D | null {
    return this.multiply(modelview).invert()?.transformPoint(point) ?? null;
  }

  /** The point of the plane z = 0 that is seen here. `null` if there is none, or it is outside `bounds`. */
  untransformPoint({ x, y }: PointLike, bounds?: RectLike): Point3D | null {
    const source = flattened(this).invert()?.transformPoint({ x, y });
    if (!source || this.transformVec4({ ...source, w: 1 }).w <= 0) return null;
    return !bounds || Rect.from(bounds).inset(-EDGE_SLACK).containsPoint(source) ? source : null;
  }

  /** The bounds of what is seen of the plane z = 0 in the rect, cut to `bounds`. `null` if nothing is. */
  untransformBounds(rect: RectLike, bounds?: RectLike): Rect | null {
    const source = flattened(this).invert()?.transformBounds(rect) ?? null;
    return source && bounds ? source.intersection(bounds) : source;
  }
}

const IDENTITY = /* @__PURE__ */ new Matrix(IDENTITY_VALUES);

function checked(values: Iterable<number>): Matrix {
  return new Matrix(requireFinite('A matrix', values as MatrixValues));
}

function finiteMatrix(values: MatrixValues): Matrix | null {
  return values.every(Number.isFinite) ? new Matrix(values) : null;
}

function transformAll(matrix: Matrix, points: readonly PointLike[]): Point3D[] | null {
  const images = points.map((point) => matrix.transformPoint(point));
  return images.every((image) => image !== null) ? images : null;
}

/** The map from the plane z = 0 to the screen, which can have an inverse where the matrix has none. */
function flattened({ values }: Matrix): Matrix {
  return new Matrix(
    values.map((value, index) => (index % 4 === 2 || index >> 2 === 2 ? IDENTITY_VALUES[index] : value)),
  );
}

/** The matrix, after giving each point the z that the matrix takes to 0. */
function projection(matrix: Matrix): Matrix | null {
  const { m13, m23, m33, m43 } = matrix;
  const lift = finiteMatrix(identityWith({ 2: -m13 / m33, 6: -m23 / m33, 14: -m43 / m33 }));
  return lift && flattened(matrix.multiply(lift));
}
