/** An axis-aligned box by its sides: the form that hot loops compare. `Rect` is the public one. */
export interface Extent {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/** An extent that is changed in place, so that per-shape work allocates nothing. It starts empty. */
export class MutableExtent implements Extent {
  left = Infinity;
  top = Infinity;
  right = -Infinity;
  bottom = -Infinity;

  get width(): number {
    return this.right - this.left;
  }

  get height(): number {
    return this.bottom - this.top;
  }

  /** Holds no point at all. A box of zero size is not empty; one with a NaN side is. */
  get isEmpty(): boolean {
    return !(this.left <= this.right && this.top <= this.bottom);
  }

  get area(): number {
    return this.isEmpty ? 0 : this.width * this.height;
  }

  set(left: number, top: number, right: number, bottom: number): this {
    this.left = left;
    this.top = top;
    this.right = right;
    this.bottom = bottom;
    return this;
  }

  copy({ left, top, right, bottom }: Extent): this {
    return this.set(left, top, right, bottom);
  }

  clear(): this {
    return this.set(Infinity, Infinity, -Infinity, -Infinity);
  }

  addPoint(x: number, y: number): this {
    if (x < this.left) this.left = x;
    if (x > this.right) this.right = x;
    if (y < this.top) this.top = y;
    if (y > this.bottom) this.bottom = y;
    return this;
  }

  add({ left, top, right, bottom }: Extent): this {
    return left <= right && top <= bottom ? this.addPoint(left, top).addPoint(right, bottom) : this;
  }

  intersect(other: Extent): this {
    return this.set(
      Math.max(this.left, other.left),
      Math.max(this.top, other.top),
      Math.min(this.right, other.right),
      Math.min(this.bottom, other.bottom),
    );
  }

  grow(x: number, y = x): this {
    if (this.isEmpty) return this;
    return this.set(this.left - x, this.top - y, this.right + x, this.bottom + y);
  }

  shift(x: number, y: number): this {
    return this.set(this.left + x, this.top + y, this.right + x, this.bottom + y);
  }

  /** Grows to whole pixels. */
  roundOut(): this {
    return this.set(
      Math.floor(this.left),
      Math.floor(this.top),
      Math.ceil(this.right),
      Math.ceil(this.bottom),
    );
  }
}

/** Stands for a box that cannot be told, such as that of a shape in perspective. */
export const EVERYWHERE: Extent = { left: -Infinity, top: -Infinity, right: Infinity, bottom: Infinity };

/** Whether the two share a point. Touching counts. */
export function overlaps(a: Extent, b: Extent): boolean {
  return a.left <= b.right && a.right >= b.left && a.top <= b.bottom && a.bottom >= b.top;
}

export function encloses(outer: Extent, inner: Extent): boolean {
  return (
    outer.left <= inner.left &&
    outer.right >= inner.right &&
    outer.top <= inner.top &&
    outer.bottom >= inner.bottom
  );
}
