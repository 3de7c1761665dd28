import { type Extent, MutableExtent } from '../geometry/extent.js';
import { Mapping } from '../geometry/mapping.js';
import type { Path } from '../geometry/path/path.js';
import type { ResolvedStroke } from '../geometry/path/stroke.js';
import type { Figure, Tolerance } from '../raster/figure.js';

/** Numbers per piece: left, top, right, bottom, and its place in the atlas. */
export const PIECE_STRIDE = 5;

const pathIds = new WeakMap<Path, number>();
let lastPathId = 0;

/** Entries hold a path's number, not the path, so that the cache keeps no dropped outline alive. */
function idOf(path: Path | null): number {
  if (!path) return 0;
  let id = pathIds.get(path);
  if (id === undefined) pathIds.set(path, (id = ++lastPathId));
  return id;
}

function isSameStroke(a: ResolvedStroke | null, b: ResolvedStroke | null): boolean {
  if (a === b || !a || !b) return a === b;
  return (
    a.width === b.width &&
    a.linecap === b.linecap &&
    a.linejoin === b.linejoin &&
    a.miterlimit === b.miterlimit &&
    a.dashoffset === b.dashoffset &&
    a.dasharray.length === b.dasharray.length &&
    a.dasharray.every((dash, index) => dash === b.dasharray[index])
  );
}

/** Mixes a number into a hash that stays a small integer. Equal hashes are always checked. */
function mixIn(hash: number, value: number): number {
  return (Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) + ((value * 65536) | 0)) & 0x3fffffff;
}

/** A figure as it is rasterised: all that decides its coverage, and the pieces that came of it. */
export class CoverageEntry {
  /** To the entry's own pixels, which are device pixels less a whole number. */
  readonly mapping = new Mapping();
  /** In its own pixels, for a figure that was cut off at the edge of the picture. */
  window: Extent | null = null;
  tolerance: Tolerance = null;
  readonly pieces: number[] = [];

  private pathId = 0;
  private limitId = 0;
  private headsId = 0;
  private stroke: ResolvedStroke | null = null;
  private options = 0;

  setFigure({ path, limit, heads, stroke, rule, isStrokeInPixels, keepsOutside }: Figure): void {
    this.pathId = idOf(path);
    this.limitId = idOf(limit);
    this.headsId = idOf(heads ?? null);
    this.stroke = stroke;
    this.options = +(rule === 'evenodd') | (+isStrokeInPixels << 1) | (+keepsOutside << 2);
  }

  /** The same for all entries of one figure at about one size: within a factor of `ratio`. */
  likenessHash(ratio: number): number {
    const { a, b, c, d } = this.mapping;
    return mixIn(this.figureHash, Math.floor(Math.log(Math.abs(a * d - b * c)) / (2 * Math.log(ratio))));
  }

  get hash(): number {
    const { a, b, c, d, e, f } = this.mapping;
    return mixIn(mixIn(mixIn(mixIn(mixIn(mixIn(this.figureHash, a), b), c), d), e), f);
  }

  hasFigureOf(other: CoverageEntry): boolean {
    return (
      this.pathId === other.pathId &&
      this.limitId === other.limitId &&
      this.headsId === other.headsId &&
      this.options === other.options &&
      this.tolerance === other.tolerance &&
      isSameStroke(this.stroke, other.stroke)
    );
  }

  equals(other: CoverageEntry): boolean {
    return (
      this.hasFigureOf(other) &&
      isSameMapping(this.mapping, other.mapping) &&
      isSameWindow(this.window, other.window)
    );
  }

  /** Without the pieces. */
  clone(): CoverageEntry {
    const entry = new CoverageEntry();
    entry.mapping.copy(this.mapping);
    entry.window = this.window && new MutableExtent().copy(this.window);
    entry.tolerance = this.tolerance;
    entry.pathId = this.pathId;
    entry.limitId = this.limitId;
    entry.headsId = this.headsId;
    entry.stroke = this.stroke;
    entry.options = this.options;
    return entry;
  }

  private get figureHash(): number {
    const { stroke } = this;
    const hash = mixIn(this.pathId + this.headsId, this.options);
    return stroke ? mixIn(mixIn(hash, stroke.width), stroke.dashoffset + (stroke.dasharray[0] ?? 0)) : hash;
  }
}

function isSameMapping(one: Mapping, other: Mapping): boolean {
  if (one.spatial || other.spatial)
    return !!one.spatial && !!other.spatial && one.spatial.equals(other.spatial);
  const { a, b, c, d, e, f } = one;
  return a === other.a && b === other.b && c === other.c && d === other.d && e === other.e && f === other.f;
}

function isSameWindow(a: Extent | null, b: Extent | null): boolean {
  if (!a || !b) return a === b;
  return a.left === b.left && a.top === b.top && a.right === b.right && a.bottom === b.bottom;
}
