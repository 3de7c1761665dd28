// Taking a matrix apart, as CSS does in order to interpolate it.
import { columnsOf, invertValues, isAffine2d, type MatrixValues } from './matrix-values.js';
import { lerpEach } from './numbers.js';
import type { Point3D } from './point.js';
import { quaternionOfAxes, slerp, type Quaternion } from './quaternion.js';
import {
  add,
  coordinates,
  coordinates4,
  cross,
  dot,
  magnitude,
  scaled,
  unit,
  vector,
  vector4,
  type Vector4,
} from './vector.js';

/** The matrix is perspective · translate · rotate · shear · scale. */
export interface Decomposition {
  readonly translate: Point3D;
  readonly scale: Point3D;
  readonly rotate: Quaternion;
  /** The factors of the xy, xz and yz shears, as `x`, `y` and `z`. */
  readonly shear: Point3D;
  readonly perspective: Vector4;
}

/** What is left of an axis, as a share of its length, when it lies in the plane of the earlier ones. */
const ROUNDING_RESIDUE = 1e-14;

/** Gram–Schmidt: each axis less its part along the earlier ones. `null` if they span no volume. */
export function orthogonalAxes(basis: readonly Point3D[]): Point3D[] | null {
  const axes: Point3D[] = [];
  for (const column of basis) {
    const axis = axes
      .map((earlier) => unit(earlier)!)
      .reduce((rest, earlier) => add(rest, earlier, -dot(rest, earlier)), column);
    if (!(magnitude(axis) > magnitude(column) * ROUNDING_RESIDUE)) return null;
    axes.push(axis);
  }
  return axes;
}

export function decompose(source: MatrixValues): Decomposition | null {
  const values = source.map((value) => value / source[15]);
  const [x, y, z, translate] = columnsOf(values);
  const orthogonal = orthogonalAxes([x, y, z]);
  const perspective = perspectiveOf(values);
  if (!orthogonal || !perspective) return null;

  const signs = mirrorSigns(values, dot(x, cross(y, z)));
  const axes = orthogonal.map((axis, index) => scaled(unit(axis)!, signs[index]));
  const [scaleX, scaleY, scaleZ] = orthogonal.map((axis, index) => magnitude(axis) * signs[index]);
  return {
    translate,
    scale: vector(scaleX, scaleY, scaleZ),
    rotate: quaternionOfAxes(axes),
    shear: vector(dot(axes[0], y) / scaleY, dot(axes[0], z) / scaleZ, dot(axes[1], z) / scaleZ),
    perspective,
  };
}

/** The bottom row that, applied after the matrix's affine part, gives the matrix. */
function perspectiveOf(values: MatrixValues): Vector4 | null {
  const inverse = invertValues(Object.assign(values.slice(), { 3: 0, 7: 0, 11: 0 }));
  if (!inverse) return null;
  const bottomRow = vector(values[3], values[7], values[11]);
  return vector4(columnsOf(inverse).map((column, index) => dot(bottomRow, column) + (index === 3 ? 1 : 0)));
}

/** Which scales carry a reflection: in 2D the axis that is turned further, in 3D all three. */
function mirrorSigns(values: MatrixValues, determinant: number): number[] {
  if (determinant >= 0) return [1, 1, 1];
  if (!isAffine2d(values)) return [-1, -1, -1];
  return values[0] < values[5] ? [-1, 1, 1] : [1, -1, 1];
}

export function lerpVector(from: Point3D, to: Point3D, t: number): Point3D {
  const [x, y, z] = lerpEach(coordinates(from), coordinates(to), t);
  return vector(x, y, z);
}

export function interpolateDecompositions(from: Decomposition, to: Decomposition, t: number): Decomposition {
  return {
    translate: lerpVector(from.translate, to.translate, t),
    scale: lerpVector(from.scale, to.scale, t),
    rotate: slerp(from.rotate, to.rotate, t),
    shear: lerpVector(from.shear, to.shear, t),
    perspective: vector4(lerpEach(coordinates4(from.perspective), coordinates4(to.perspective), t)),
  };
}
