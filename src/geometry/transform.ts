import type { Affine } from './affine.js';
import { Matrix } from './matrix.js';
import type { MatrixLike } from './matrix-values.js';
import { atan2Degrees, requireFinite } from './numbers.js';
import type { Point3D, PointLike } from './point.js';
import type { Rect, RectLike } from './rect.js';
import { parseWhole } from './scanner.js';
import { interpolateSteps } from './transform-interpolation.js';
import { readSteps } from './transform-parser.js';
import {
  familyOf,
  matrixStep,
  multiplySteps,
  printStep,
  step,
  weighLengths,
  type ReferenceBox,
  type TransformStep,
  type TransformStepType,
} from './transform-step.js';
import { coordinates } from './vector.js';

/** From the simplest to the most general. `2d-affine` scales and translates; `any` has perspective. */
export type TransformCategory = 'identity' | '2d-translate' | '2d-affine' | '2d' | '3d' | 'any';

export interface TranslateComponents {
  readonly dx: number;
  readonly dy: number;
}

export interface AffineComponents extends TranslateComponents {
  readonly scaleX: number;
  readonly scaleY: number;
}

export interface TransformComponents extends AffineComponents {
  readonly angle: number;
  readonly skewX: number;
  readonly skewY: number;
}

/** A box of a size at which no percentage cancels a length by chance. */
const GENERIC_BOX = { width: 314.159265, height: 271.828183 };

/**
 * An immutable list of CSS transform functions. As in CSS, the last one acts on a point first.
 * Percentages refer to the `box` that a method is given, and are 0 without one.
 */
export class Transform {
  static get identity(): Transform {
    return IDENTITY;
  }

  /** Takes the CSS `transform` property and the SVG attribute. Empty text is the identity. */
  static parse(text: string): Transform {
    return parseWhole(text, (scanner) => {
      const transform = new Transform(readSteps(scanner));
      if (!transform.toMatrix().values.every(Number.isFinite)) scanner.fail('The transform overflows', 0);
      return transform;
    });
  }

  static fromMatrix(matrix: MatrixLike): Transform {
    return IDENTITY.matrix(matrix);
  }

  /** The functions as written; SVG's `rotate(a cx cy)` stands here as the three that it means. */
  declare readonly steps: readonly TransformStep[];
  #matrixWithoutBox?: Matrix;

  /** @internal */
  constructor(steps: readonly TransformStep[] = []) {
    this.steps = Object.freeze(steps);
    Object.freeze(this);
  }

  /** @internal Whether it has percentages. */
  get needsBox(): boolean {
    return this.steps.some(
      ({ type, values }) => type !== 'perspective' && values.some((value) => typeof value === 'string'),
    );
  }

  /** The simplest kind that its matrix is of. */
  get category(): TransformCategory {
    const { a, b, c, d, e, f, m14, m24, m34, m44, is2d } = this.toMatrix(GENERIC_BOX);
    if (m14 || m24 || m34 || m44 !== 1) return 'any';
    if (!is2d) return '3d';
    if (b || c) return '2d';
    if (a !== 1 || d !== 1) return '2d-affine';
    return e || f ? '2d-translate' : 'identity';
  }

  toMatrix(box?: ReferenceBox): Matrix {
    if (box && this.needsBox) return multiplySteps(this.steps, box);
    return (this.#matrixWithoutBox ??= multiplySteps(this.steps));
  }

  /** Valid CSS that parses back to the same steps. */
  toString(): string {
    return this.steps.map(printStep).join(' ') || 'none';
  }

  /** `null` unless the transform is 2D. */
  to2d(box?: ReferenceBox): Affine | null {
    return this.toMatrix(box).to2d();
  }

  /** The arguments of translate · rotate · scale · skew. `null` unless the transform is 2D. */
  to2dComponents(box?: ReferenceBox): TransformComponents | null {
    const affine = this.to2d(box);
    return affine && componentsOf(affine);
  }

  /** The arguments of translate · scale, or `null` if the transform does more. */
  toAffine(box?: ReferenceBox): AffineComponents | null {
    const { a, b, c, d, e, f, is2d } = this.toMatrix(box);
    return is2d && !b && !c ? { scaleX: a, scaleY: d, dx: e, dy: f } : null;
  }

  /** The offset, or `null` if the transform does more than translate. */
  toTranslate(box?: ReferenceBox): TranslateComponents | null {
    const affine = this.toAffine(box);
    return affine?.scaleX === 1 && affine.scaleY === 1 ? { dx: affine.dx, dy: affine.dy } : null;
  }

  /** Whether both have the same steps. To compare their effects, compare their matrices. */
  equals(other: Transform): boolean {
    return String(this) === String(other);
  }

  /** These steps, then the other's. */
  transform(other: Transform): Transform {
    return new Transform([...this.steps, ...other.steps]);
  }

  /** Another name for `transform`, as on `Matrix`. */
  multiply(other: Transform): Transform {
    return this.transform(other);
  }

  matrix(matrix: MatrixLike): Transform {
    return new Transform([...this.steps, matrixStep(Matrix.from(matrix))]);
  }

  translate(offset: PointLike): Transform;
  translate(x: number, y?: number, z?: number): Transform;
  translate(x: PointLike | number, y = 0, z = 0): Transform {
    if (typeof x === 'object') return this.translate(x.x, x.y, x.z);
    return z === 0 ? this.#then('translate', x, y) : this.translate3d({ x, y, z });
  }

  translate3d(offset: PointLike): Transform {
    return this.#then('translate3d', ...coordinates(offset));
  }

  scale(x: number, y = x): Transform {
    return this.#then('scale', x, y);
  }

  scale3d(x: number, y: number, z: number): Transform {
    return this.#then('scale3d', x, y, z);
  }

  rotate(degrees: number): Transform {
    return this.#then('rotate', degrees);
  }

  rotate3d(degrees: number, axis: PointLike): Transform {
    return this.#then('rotate3d', ...coordinates(axis), degrees);
  }

  skew(xDegrees: number, yDegrees = 0): Transform {
    return this.#then('skew', xDegrees, yDegrees);
  }

  perspective(depth: number): Transform {
    if (depth < 0) throw new RangeError('A perspective cannot be negative');
    return this.#then('perspective', depth);
  }

  /** Each step undone, in reverse order. `null` if one of them is singular. */
  invert(): Transform | null {
    const steps = this.steps.map(invertStep).reverse();
    return steps.every((each) => each !== null) ? new Transform(steps) : null;
  }

  /** As a CSS animation would: with a jump at the half if that needs a singular matrix taken apart. */
  interpolate(other: Transform, t: number, box?: ReferenceBox): Transform {
    requireFinite('Interpolation', [t]);
    const steps = interpolateSteps(this.steps, other.steps, t, box);
    return steps ? new Transform(steps) : t < 0.5 ? this : other;
  }

  transformPoint(point: PointLike, box?: ReferenceBox): Point3D | null {
    return this.toMatrix(box).transformPoint(point);
  }

  transformBounds(rect: RectLike, box?: ReferenceBox): Rect | null {
    return this.toMatrix(box).transformBounds(rect);
  }

  #then(type: TransformStepType, ...values: number[]): Transform {
    return new Transform([...this.steps, step(type, requireFinite(`${type}()`, values))]);
  }
}

const IDENTITY = /* @__PURE__ */ new Transform([]);

function invertStep(source: TransformStep): TransformStep | null {
  const { type, values } = source;
  const family = familyOf(source);
  const numbers = values as number[];
  if (family === 'translate')
    return step(
      type,
      values.map((value) => weighLengths(value, -1)),
    );
  if (family === 'rotate' || (family === 'skew' && values.length === 1)) {
    return step(type, [...numbers.slice(0, -1), -numbers.at(-1)!]);
  }
  const inverse = multiplySteps([source]).invert();
  return (
    inverse &&
    (family === 'scale'
      ? step(
          type,
          numbers.map((factor) => 1 / factor),
        )
      : matrixStep(inverse))
  );
}

function componentsOf({ a, b, c, d, e, f }: Affine): TransformComponents {
  const determinant = a * d - b * c;
  // A mirror image is put down to the axis that is turned further, as in `Matrix.decompose`.
  const sign = determinant < 0 && a < d ? -1 : 1;
  const scaleX = sign * Math.hypot(a, b);
  // With x collapsed, y alone shows the angle.
  const angle = scaleX ? atan2Degrees(sign * b, sign * a) : atan2Degrees(-c, d);
  const scaleY = scaleX ? determinant / scaleX : Math.hypot(c, d);
  const skewX = scaleX ? atan2Degrees(a * c + b * d, scaleX ** 2) : 0;
  return { skewX: skewX + 0, skewY: 0, scaleX, scaleY, angle: angle + 0, dx: e, dy: f };
}
