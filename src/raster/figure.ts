import { greatestScale, IDENTITY_AFFINE } from '../geometry/affine.js';
import { type Extent, MutableExtent } from '../geometry/extent.js';
import { Mapping } from '../geometry/mapping.js';
import type { Matrix } from '../geometry/matrix.js';
import { flatten } from '../geometry/path/flatten.js';
import type { FillRule } from '../geometry/path/hit-test.js';
import type { Path } from '../geometry/path/path.js';
import { type ResolvedStroke, strokePath } from '../geometry/path/stroke.js';
import { EdgeList } from './edge-list.js';
import { NEAREST_W, ProjectingSink } from './projecting-sink.js';
import { type CoverageSink, Rasterizer } from './rasterizer.js';
import { LIMIT_WEIGHT } from './sweep.js';

/** One fill or stroke: the unit that gets one coverage value per pixel. */
export interface Figure {
  readonly path: Path;
  /** For the fill of `path`, or of `limit`. */
  readonly rule: FillRule;
  /** Without one, the figure is the fill. */
  readonly stroke: ResolvedStroke | null;
  /** Whether the stroke is measured in pixels, after the path has been mapped. */
  readonly isStrokeInPixels: boolean;
  /** An outline inside or outside which the stroke is kept. */
  readonly limit: Path | null;
  readonly keepsOutside: boolean;
}

const RULE_BITS = { nonzero: 0xffff, evenodd: 1 };

/** Chromium resolves an outline to a quarter of a pixel in height, and so do we. */
const LINES_PER_ROW = 4;
/** A figure thinner than `THIN` pixels gets more, or it would flicker and break up. */
const LINES_PER_THIN_ROW = 16;
const THIN = 1.25;

/** In perspective the tolerance is never finer than this share of the path's size. */
const FINEST_SHARE = 1e-6;

/** Turns figures into coverage. */
export class FigureRasterizer {
  private readonly rasterizer = new Rasterizer();
  private readonly edges = new EdgeList();
  private readonly inverse = new Mapping();
  private readonly visible = new MutableExtent();

  /** As `Rasterizer.work`. */
  get work(): number {
    return this.rasterizer.work;
  }

  /** Draws the figure, mapped to pixels, as far as it lies in `window`. */
  draw(figure: Figure, mapping: Mapping, tolerance: number, window: Extent, sink: CoverageSink): void {
    const { edges } = this;
    const { path, stroke, limit, keepsOutside } = figure;
    edges.reset();
    if (stroke) this.addStroke(figure, stroke, mapping, tolerance, window);
    else this.addFill(path, mapping, tolerance, window);

    const thickness = stroke ? strokePixels(figure, stroke, mapping) : edges.extent.height;
    if (limit) {
      edges.weight = LIMIT_WEIGHT;
      this.addFill(limit, mapping, tolerance, window);
    }
    const bits = RULE_BITS[stroke ? 'nonzero' : figure.rule];
    const rule = { bits, limitBits: limit ? RULE_BITS[figure.rule] : 0, keepsOutside };
    this.rasterizer.fill(edges, rule, window, thickness < THIN ? LINES_PER_THIN_ROW : LINES_PER_ROW, sink);
  }

  private addFill(path: Path, mapping: Mapping, tolerance: number, window: Extent): void {
    const { edges } = this;
    edges.matrix = IDENTITY_AFFINE;
    const sink = mapping.hasPerspective ? new ProjectingSink(mapping.spatial!, edges) : edges;
    if (sink === edges) flatten(path, mapping, tolerance, edges, window);
    else flatten(path, IDENTITY_AFFINE, ownTolerance(path, mapping.spatial!, tolerance), sink);
    sink.close();
  }

  private addStroke(
    figure: Figure,
    stroke: ResolvedStroke,
    mapping: Mapping,
    tolerance: number,
    window: Extent,
  ): void {
    const { edges } = this;
    const { path } = figure;
    edges.matrix = IDENTITY_AFFINE;
    if (figure.isStrokeInPixels) {
      const mapped = path.transform(mapping.spatial ?? mapping);
      if (mapped) strokePath(mapped, stroke, tolerance, edges, window);
    } else if (mapping.hasPerspective) {
      const sink = new ProjectingSink(mapping.spatial!, edges);
      strokePath(path, stroke, ownTolerance(path, mapping.spatial!, tolerance, stroke.width), sink);
      sink.close();
    } else if (this.inverse.setInverse(mapping)) {
      edges.matrix = mapping;
      const visible = this.inverse.mapExtent(this.visible.copy(window));
      strokePath(path, stroke, tolerance / greatestScale(mapping), edges, visible);
    }
    edges.close();
  }
}

/** The stroke's width in pixels where it is thinnest, or 0 if that cannot be told. */
function strokePixels(
  { isStrokeInPixels, limit }: Figure,
  { width }: ResolvedStroke,
  mapping: Mapping,
): number {
  const kept = limit ? width / 2 : width;
  if (isStrokeInPixels) return kept;
  const { a, b, c, d, hasPerspective } = mapping;
  return hasPerspective ? 0 : (kept * Math.abs(a * d - b * c)) / greatestScale(mapping);
}

/** The tolerance in the path's space that gives `tolerance` where the perspective magnifies it most. */
function ownTolerance(path: Path, matrix: Matrix, tolerance: number, margin = 0): number {
  const { bounds } = path;
  if (!bounds) return tolerance;
  const { a, b, c, d, e, f, m14, m24, m44 } = matrix;
  const scales = bounds.vertices.map(({ x, y }) => {
    const w = Math.max(m14 * x + m24 * y + m44, NEAREST_W);
    const [pixelX, pixelY] = [(a * x + c * y + e) / w, (b * x + d * y + f) / w];
    return Math.hypot(a - pixelX * m14, b - pixelY * m14, c - pixelX * m24, d - pixelY * m24) / w;
  });
  return Math.max(tolerance / Math.max(...scales), (bounds.width + bounds.height + margin) * FINEST_SHARE);
}
