import { lerp, requireFinite } from './numbers.js';
import type { Point } from './point.js';

/** A `Rect`, a `DOMRect` or a plain object. Its size may be negative. */
export interface RectLike {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** An axis-aligned rectangle. Its numbers are finite, and its size is never negative. */
export class Rect {
  static get zero(): Rect {
    return new Rect();
  }

  static from(rect: RectLike): Rect {
    return rect instanceof Rect ? rect : new Rect(rect.x, rect.y, rect.width, rect.height);
  }

  static fromSides(left: number, top: number, right: number, bottom: number): Rect {
    return new Rect(left, top, right - left, bottom - top);
  }

  /** The smallest rect around the points, or `null` if there are none. */
  static fromPoints(points: Iterable<Point>): Rect | null {
    let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
    for (const { x, y } of points) {
      left = Math.min(left, x);
      top = Math.min(top, y);
      right = Math.max(right, x);
      bottom = Math.max(bottom, y);
    }
    return left > right ? null : Rect.fromSides(left, top, right, bottom);
  }

  declare readonly x: number;
  declare readonly y: number;
  declare readonly width: number;
  declare readonly height: number;

  /** A negative size reaches left or up from `x`, `y`. Throws a `RangeError` unless all are finite. */
  constructor(x = 0, y = 0, width = 0, height = 0) {
    requireFinite('A rect', [x, y, width, height]);
    this.x = x + (width < 0 ? width : 0);
    this.y = y + (height < 0 ? height : 0);
    this.width = Math.abs(width);
    this.height = Math.abs(height);
    Object.freeze(this);
  }

  get left(): number {
    return this.x;
  }

  get top(): number {
    return this.y;
  }

  get right(): number {
    return this.x + this.width;
  }

  get bottom(): number {
    return this.y + this.height;
  }

  get origin(): Point {
    return this.topLeft;
  }

  get size(): { readonly width: number; readonly height: number } {
    return { width: this.width, height: this.height };
  }

  get area(): number {
    return this.width * this.height;
  }

  get isEmpty(): boolean {
    return this.width === 0 || this.height === 0;
  }

  get center(): Point {
    return { x: this.x + this.width / 2, y: this.y + this.height / 2 };
  }

  get topLeft(): Point {
    return { x: this.x, y: this.y };
  }

  get topRight(): Point {
    return { x: this.right, y: this.y };
  }

  get bottomRight(): Point {
    return { x: this.right, y: this.bottom };
  }

  get bottomLeft(): Point {
    return { x: this.x, y: this.bottom };
  }

  /** The corners, clockwise from the top left. */
  get vertices(): Point[] {
    return [this.topLeft, this.topRight, this.bottomRight, this.bottomLeft];
  }

  /** The edges count as inside. */
  containsPoint({ x, y }: Point): boolean {
    return x >= this.x && x <= this.right && y >= this.y && y <= this.bottom;
  }

  containsRect(other: RectLike): boolean {
    return Rect.from(other).vertices.every((corner) => this.containsPoint(corner));
  }

  equals(other: RectLike): boolean {
    const { x, y, width, height } = Rect.from(other);
    return x === this.x && y === this.y && width === this.width && height === this.height;
  }

  /** The area that both cover, or `null` if there is none, as when they only touch. */
  intersection(other: RectLike): Rect | null {
    const that = Rect.from(other);
    const left = Math.max(this.x, that.x);
    const top = Math.max(this.y, that.y);
    const right = Math.min(this.right, that.right);
    const bottom = Math.min(this.bottom, that.bottom);
    return left < right && top < bottom ? Rect.fromSides(left, top, right, bottom) : null;
  }

  /** The smallest rect around both. An empty rect counts: it may be the bounds of a line. */
  union(other: RectLike): Rect {
    const that = Rect.from(other);
    return Rect.fromSides(
      Math.min(this.x, that.x),
      Math.min(this.y, that.y),
      Math.max(this.right, that.right),
      Math.max(this.bottom, that.bottom),
    );
  }

  expand({ x, y }: Point): Rect {
    return this.union(new Rect(x, y));
  }

  /** Moves each side inward, or outward by a negative amount. The size stops at zero. */
  inset(dx: number, dy = dx): Rect {
    const width = Math.max(0, this.width - 2 * dx);
    const height = Math.max(0, this.height - 2 * dy);
    return new Rect(this.x + dx, this.y + dy, width, height);
  }

  offset(dx: number, dy: number): Rect {
    return new Rect(this.x + dx, this.y + dy, this.width, this.height);
  }

  /** Scales the position as well as the size. */
  scale(scaleX: number, scaleY = scaleX): Rect {
    return new Rect(this.x * scaleX, this.y * scaleY, this.width * scaleX, this.height * scaleY);
  }

  /** A `Rect` is normalised from the start, so this is the rect itself. */
  normalize(): Rect {
    return this;
  }

  /** Rounds the position down and the size up. The result need not cover the original. */
  round(): Rect {
    return new Rect(Math.floor(this.x), Math.floor(this.y), Math.ceil(this.width), Math.ceil(this.height));
  }

  /** The smallest rect on whole numbers that covers this one. */
  roundExtents(): Rect {
    const { floor, ceil } = Math;
    return Rect.fromSides(floor(this.x), floor(this.y), ceil(this.right), ceil(this.bottom));
  }

  /** Another name for `roundExtents`. */
  roundToPixel(): Rect {
    return this.roundExtents();
  }

  interpolate(other: RectLike, t: number): Rect {
    const to = Rect.from(other);
    return new Rect(
      lerp(this.x, to.x, t),
      lerp(this.y, to.y, t),
      lerp(this.width, to.width, t),
      lerp(this.height, to.height, t),
    );
  }
}
