import type { Affine } from './affine.js';
import { EVERYWHERE, type Extent, MutableExtent } from './extent.js';
import { Matrix } from './matrix.js';

/**
 * A `Matrix` that is changed in place, for work done per shape and frame. While it is 2D it is six plain numbers
 * and allocates nothing. The order is that of `Matrix`: the later operation acts on the point first.
 */
export class Mapping implements Affine {
  // What happens to the plane z = 0, seen from the front. Meaningless under perspective.
  a = 1;
  b = 0;
  c = 0;
  d = 1;
  e = 0;
  f = 0;

  /** The whole matrix, when it is not 2D. */
  spatial: Matrix | null = null;

  /** Whether the plane z = 0 is divided by a varying or negative w, so that `a` to `f` do not describe it. */
  hasPerspective = false;

  set(a: number, b: number, c: number, d: number, e: number, f: number): this {
    this.a = a;
    this.b = b;
    this.c = c;
    this.d = d;
    this.e = e;
    this.f = f;
    this.spatial = null;
    this.hasPerspective = false;
    return this;
  }

  setTranslation(x: number, y: number): this {
    return this.set(1, 0, 0, 1, x, y);
  }

  setMatrix(matrix: Matrix): this {
    const { a, b, c, d, e, f, m44: w } = matrix;
    this.set(a / w, b / w, c / w, d / w, e / w, f / w);
    if (!matrix.is2d) {
      this.spatial = matrix;
      this.hasPerspective = matrix.m14 !== 0 || matrix.m24 !== 0 || w <= 0;
    }
    return this;
  }

  copy(other: Mapping): this {
    this.set(other.a, other.b, other.c, other.d, other.e, other.f);
    this.spatial = other.spatial;
    this.hasPerspective = other.hasPerspective;
    return this;
  }

  /** Becomes outer · inner. Either may be this mapping. */
  setProduct(outer: Mapping, inner: Mapping): this {
    if (outer.spatial || inner.spatial) return this.setSpatial(outer, 'multiply', inner.toMatrix());
    return this.setAffineProduct(outer, inner);
  }

  /** Becomes the inverse of the plane's map, or gives null if it has none or is in perspective. */
  setInverse({ a, b, c, d, e, f, hasPerspective }: Affine & { hasPerspective?: boolean }): this | null {
    const scale = 1 / (a * d - b * c);
    if (hasPerspective || !Number.isFinite(scale) || scale === 0) return null;
    return this.set(
      d * scale,
      -b * scale,
      -c * scale,
      a * scale,
      (c * f - d * e) * scale,
      (b * e - a * f) * scale,
    );
  }

  multiply(matrix: Matrix): this {
    if (this.spatial || !matrix.is2d) return this.setSpatial(this, 'multiply', matrix);
    return this.setAffineProduct(this, matrix);
  }

  translate(x: number, y: number, z = 0): this {
    if (this.spatial || z !== 0) return this.setSpatial(this, 'translate', x, y, z);
    this.e += this.a * x + this.c * y;
    this.f += this.b * x + this.d * y;
    return this;
  }

  scale(x: number, y = x): this {
    if (this.spatial) return this.setSpatial(this, 'scale', x, y);
    return this.set(this.a * x, this.b * x, this.c * y, this.d * y, this.e, this.f);
  }

  rotate(degrees: number): this {
    if (degrees === 0) return this;
    if (this.spatial) return this.setSpatial(this, 'rotate', degrees);
    const radians = ((degrees % 360) * Math.PI) / 180;
    const isQuarterTurn = degrees % 90 === 0;
    const cos = isQuarterTurn ? Math.round(Math.cos(radians)) : Math.cos(radians);
    const sin = isQuarterTurn ? Math.round(Math.sin(radians)) : Math.sin(radians);
    const { a, b, c, d, e, f } = this;
    return this.set(a * cos + c * sin, b * cos + d * sin, c * cos - a * sin, d * cos - b * sin, e, f);
  }

  /** One that has overflowed gives the matrix that shrinks everything to nothing. */
  toMatrix(): Matrix {
    const { a, b, c, d, e, f, spatial } = this;
    if (spatial) return spatial;
    return Number.isFinite(a + b + c + d + e + f)
      ? Matrix.affine(a, b, c, d, e, f)
      : Matrix.affine(0, 0, 0, 0, 0, 0);
  }

  /** The matrix that does the same to the plane z = 0, and neither reads nor changes z. */
  toPlaneMatrix(): Matrix {
    const { a, b, c, d, e, f, m14, m24, m44 } = this.toMatrix();
    return Matrix.from([a, b, 0, m14, c, d, 0, m24, 0, 0, 1, 0, e, f, 0, m44]);
  }

  /** Replaces an extent by the box around its image. Where that has no end, the result is `EVERYWHERE`. */
  mapExtent(extent: MutableExtent): MutableExtent {
    if (extent.isEmpty) return extent;
    const { left, top, right, bottom } = extent;
    if (!Number.isFinite(left + top + right + bottom)) return extent.copy(EVERYWHERE);
    if (this.hasPerspective) return extent.copy(projectCorners(this.spatial!, extent));

    const { a, b, c, d, e, f } = this;
    return extent.set(
      e + a * (a > 0 ? left : right) + c * (c > 0 ? top : bottom),
      f + b * (b > 0 ? left : right) + d * (d > 0 ? top : bottom),
      e + a * (a > 0 ? right : left) + c * (c > 0 ? bottom : top),
      f + b * (b > 0 ? right : left) + d * (d > 0 ? bottom : top),
    );
  }

  /** A `Matrix` refuses to overflow. That must not stop a frame, so the mapping then shrinks everything to nothing. */
  private setSpatial<Name extends 'multiply' | 'translate' | 'scale' | 'rotate'>(
    start: Mapping,
    operation: Name,
    ...values: Parameters<Matrix[Name]>
  ): this {
    const matrix = start.toMatrix();
    try {
      return this.setMatrix(Reflect.apply(matrix[operation], matrix, values));
    } catch {
      return this.set(0, 0, 0, 0, 0, 0);
    }
  }

  private setAffineProduct({ a, b, c, d, e, f }: Affine, inner: Affine): this {
    return this.set(
      a * inner.a + c * inner.b,
      b * inner.a + d * inner.b,
      a * inner.c + c * inner.d,
      b * inner.c + d * inner.d,
      a * inner.e + c * inner.f + e,
      b * inner.e + d * inner.f + f,
    );
  }
}

// V8 stores a field as a small integer until it meets a fraction, and then converts every instance, slowly.
new Mapping().set(0.5, 0.5, 0.5, 0.5, 0.5, 0.5);

function projectCorners(matrix: Matrix, { left, top, right, bottom }: Extent): Extent {
  const { a, b, c, d, e, f, m14, m24, m44 } = matrix;
  const image = new MutableExtent();
  let cornersBehindEye = 0;
  for (const x of [left, right]) {
    for (const y of [top, bottom]) {
      const w = m14 * x + m24 * y + m44;
      if (w > 0) image.addPoint((a * x + c * y + e) / w, (b * x + d * y + f) / w);
      else cornersBehindEye++;
    }
  }
  return cornersBehindEye > 0 && !image.isEmpty ? EVERYWHERE : image;
}
