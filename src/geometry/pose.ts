import { Matrix } from './matrix.js';
import { lerpVector } from './matrix-decomposition.js';
import type { MatrixLike } from './matrix-values.js';
import { requireFinite } from './numbers.js';
import type { Point3D, PointLike } from './point.js';
import {
  NO_ROTATION,
  multiplyQuaternions,
  quaternionAround,
  quaternionOfAxes,
  slerp,
  unitQuaternion,
  type Quaternion,
} from './quaternion.js';
import { Z_AXIS, checkedVector, magnitude, scaled, vector } from './vector.js';

export interface PoseParts {
  readonly position?: PointLike;
  readonly orientation?: Quaternion;
  /** One factor for all axes, or one for each; a missing `z` is 1. */
  readonly scale?: PointLike | number;
}

/** Less shear or perspective than this is rounding, in a matrix that has been through 32 bits or CSS text. */
const SINGLE_PRECISION = 1e-5;
const ROUNDING = 1e-9;

/** Where a thing is, which way it faces and how large it is. A point is scaled, then turned, then moved. */
export class Pose {
  static get identity(): Pose {
    return new Pose();
  }

  /** `null` if the matrix is singular, or has shear or perspective. */
  static fromMatrix(matrix: MatrixLike): Pose | null {
    const parts = Matrix.from(matrix).decompose();
    if (!parts || magnitude(parts.shear) + magnitude(parts.perspective) > SINGLE_PRECISION) return null;
    return new Pose(parts.translate, parts.rotate, parts.scale);
  }

  declare readonly position: Point3D;
  /** Of length 1. */
  declare readonly orientation: Quaternion;
  declare readonly scale: Point3D;

  constructor(parts?: PoseParts);
  constructor(position: PointLike, orientation?: Quaternion, scale?: PointLike | number);
  constructor(first: PoseParts | PointLike = {}, second?: Quaternion, third?: PointLike | number) {
    const parts = 'x' in first ? { position: first, orientation: second, scale: third } : first;
    const { position = vector(0, 0), orientation = NO_ROTATION, scale = 1 } = parts;
    this.position = checkedVector(position);
    this.orientation = Object.freeze(unitQuaternion(orientation));
    this.scale = checkedVector(
      typeof scale === 'number' ? vector(scale, scale, scale) : vector(scale.x, scale.y, scale.z ?? 1),
    );
    Object.freeze(this);
  }

  /** Its own x axis, at length 1, in the parent's frame. */
  get right(): Point3D {
    return this.#axis(0);
  }

  /** Its own y axis. */
  get up(): Point3D {
    return this.#axis(1);
  }

  /** Its own −z axis, which `lookingAt` aims. */
  get forward(): Point3D {
    return scaled(this.#axis(2), -1);
  }

  toMatrix(): Matrix {
    const { x, y, z } = this.scale;
    return Matrix.identity.translate(this.position).rotateQuaternion(this.orientation).scale(x, y, z);
  }

  transformPoint(point: PointLike): Point3D | null {
    return this.toMatrix().transformPoint(point);
  }

  /** Whether both have the same matrix, but for rounding. */
  equals(other: Pose): boolean {
    return this.toMatrix().near(other.toMatrix(), ROUNDING);
  }

  /** The other pose, as a child of this one. `null` if an uneven scale here would shear it. */
  multiply(child: Pose): Pose | null {
    const { x, y, z } = this.scale;
    if (x !== y || x !== z) return Pose.fromMatrix(this.toMatrix().multiply(child.toMatrix()));
    const position = this.transformPoint(child.position);
    return (
      position &&
      new Pose(position, multiplyQuaternions(this.orientation, child.orientation), scaled(child.scale, x))
    );
  }

  /** `null` if a scale is 0, or if the inverse has shear, as when an uneven scale is turned. */
  invert(): Pose | null {
    const inverse = this.toMatrix().invert();
    return inverse && Pose.fromMatrix(inverse);
  }

  /** Turned about one of its own axes, in place. */
  rotate(degrees: number, axis: PointLike = Z_AXIS): Pose {
    return new Pose(
      this.position,
      multiplyQuaternions(this.orientation, quaternionAround(axis, degrees)),
      this.scale,
    );
  }

  /** Turned so that `forward` points at the target. `null` if that is no direction, or along `up`. */
  lookingAt(target: PointLike, up?: PointLike): Pose | null {
    const aimed = Matrix.lookAt(this.position, target, up);
    return aimed && new Pose(this.position, quaternionOfAxes(aimed.basis), this.scale);
  }

  /** Position and scale in a straight line; the orientation at a steady rate, the short way round. */
  interpolate(other: Pose, t: number): Pose {
    requireFinite('Interpolation', [t]);
    return new Pose(
      lerpVector(this.position, other.position, t),
      slerp(this.orientation, other.orientation, t),
      lerpVector(this.scale, other.scale, t),
    );
  }

  #axis(index: number): Point3D {
    return Matrix.identity.rotateQuaternion(this.orientation).basis[index];
  }
}
