import { type Affine, greatestScale, IDENTITY_AFFINE } from '../geometry/affine.js';
import { type Extent, MutableExtent } from '../geometry/extent.js';
import { Mapping } from '../geometry/mapping.js';
import type { Matrix } from '../geometry/matrix.js';
import { norm } from '../geometry/path/curve.js';
import { flatten } from '../geometry/path/flatten.js';
import type { FillRule } from '../geometry/path/hit-test.js';
import type { Path } from '../geometry/path/path.js';
import { type ResolvedStroke, strokeAsCurves, strokePath } from '../geometry/path/stroke.js';
import { BROWSER_TOLERANCE, CurveStepper } from './curve-stepper.js';
import { EdgeList } from './edge-list.js';
import { NEAREST_W, ProjectingSink } from './projecting-sink.js';
import { type CoverageSink, Rasterizer } from './rasterizer.js';
import { LIMIT_WEIGHT } from './winding-rule.js';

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
  /** Arrowheads and the like: an outline, wound as the stroke's is, that is joined to it. */
  readonly heads?: Path | null;
}

/** The greatest error of a curve in pixels, or null to cut curves as Chromium does. */
export type Tolerance = number | null;

/** Chromium draws a stroke of up to this many pixels in another, inexact way, which we do not follow. */
export const HAIRLINE = 1;

const USUAL_TOLERANCE = 0.1;
/** Beyond this many pixels, a figure is flattened only where it shows, which bounds the work of a deep zoom. */
const LARGEST_LIKE_BROWSER = 4096;

const RULE_BITS = { nonzero: 0xffff, evenodd: 1 };

/** Chromium resolves an outline to a quarter of a pixel in height, and so do we. */
const LINES_PER_ROW = 4;
/** A hairline gets more, or it would flicker and break up: enough for this many across it. So does a fine tolerance. */
const LINES_ACROSS = 6;
const MOST_LINES_PER_ROW = 16;

/** In perspective the tolerance is never finer than this share of the path's size. */
const FINEST_SHARE = 1e-6;

/** The room to spare is for bevels, which reach only a share of the width. */
const WIDEST_STROKE_IN_VIEWS = 64;

/** Turns figures into coverage. */
export class FigureRasterizer {
  private readonly rasterizer = new Rasterizer();
  private readonly edges = new EdgeList();
  private readonly stepper = new CurveStepper(this.edges);
  private readonly inverse = new Mapping();
  private readonly visible = new MutableExtent();

  /** As `Rasterizer.work`. */
  get work(): number {
    return this.rasterizer.work;
  }

  /** Draws the figure, mapped to pixels, as far as it lies in `window`. Throws `TooManyEdges` before it draws any. */
  draw(figure: Figure, mapping: Mapping, tolerance: Tolerance, window: Extent, sink: CoverageSink): void {
    const { edges } = this;
    const { path, stroke, limit, keepsOutside } = figure;
    edges.reset();
    if (stroke) this.addStroke(figure, stroke, mapping, tolerance, window);
    else this.addFill(path, mapping, tolerance, window);
    if (figure.heads) this.addFill(figure.heads, mapping, tolerance, window);

    const thickness = stroke ? strokePixels(figure, stroke, mapping) : edges.extent.height;
    if (limit) {
      edges.weight = LIMIT_WEIGHT;
      this.addFill(limit, mapping, tolerance, window);
    }
    const bits = RULE_BITS[stroke ? 'nonzero' : figure.rule];
    const rule = { bits, limitBits: limit ? RULE_BITS[figure.rule] : 0, keepsOutside };
    this.rasterizer.fill(edges, rule, window, linesPerRow(thickness, tolerance), sink);
  }

  private addFill(path: Path, mapping: Mapping, tolerance: Tolerance, window: Extent): void {
    const { edges, stepper } = this;
    edges.matrix = IDENTITY_AFFINE;
    if (mapping.hasPerspective) {
      const sink = new ProjectingSink(mapping.spatial!, edges);
      flatten(path, IDENTITY_AFFINE, ownTolerance(path, mapping.spatial!, tolerance), sink);
      sink.close();
    } else if (followsBrowser(path, 0, mapping, tolerance)) {
      stepper.matrix = mapping;
      stepper.addPath(path);
    } else {
      flatten(path, mapping, tolerance ?? USUAL_TOLERANCE, edges, window);
    }
    edges.close();
  }

  private addStroke(
    figure: Figure,
    stroke: ResolvedStroke,
    mapping: Mapping,
    tolerance: Tolerance,
    window: Extent,
  ): void {
    const { edges } = this;
    const { path } = figure;
    edges.matrix = IDENTITY_AFFINE;
    if (figure.isStrokeInPixels) {
      const mapped = path.transform(mapping.spatial ?? mapping);
      if (mapped) this.addFlatStroke(mapped, stroke, IDENTITY_AFFINE, tolerance, window);
    } else if (mapping.hasPerspective) {
      const sink = new ProjectingSink(mapping.spatial!, edges);
      strokePath(path, stroke, ownTolerance(path, mapping.spatial!, tolerance, stroke.width), sink);
      sink.close();
    } else {
      this.addFlatStroke(path, stroke, mapping, tolerance, window);
    }
    edges.close();
  }

  private addFlatStroke(
    path: Path,
    stroke: ResolvedStroke,
    matrix: Affine,
    tolerance: Tolerance,
    window: Extent,
  ): void {
    const visible = this.inverse.setInverse(matrix)?.mapExtent(this.visible.copy(window));
    if (!visible) return;
    const { a, b, c, d } = matrix;
    const scale = greatestScale(matrix);
    if (stroke.width * scale > HAIRLINE && followsBrowser(path, stroke.width, matrix, tolerance)) {
      this.stepper.matrix = matrix;
      strokeAsCurves(
        path,
        stroke,
        BROWSER_TOLERANCE / Math.max(norm(a, b), norm(c, d)),
        this.stepper,
        visible,
      );
    } else {
      this.edges.matrix = matrix;
      const narrowed = narrowedToView(path, stroke, visible);
      strokePath(path, narrowed, (tolerance ?? USUAL_TOLERANCE) / scale, this.edges, visible);
    }
  }
}

function linesPerRow(thickness: number, tolerance: Tolerance): number {
  if (tolerance !== null && tolerance < USUAL_TOLERANCE) return MOST_LINES_PER_ROW;
  if (thickness > HAIRLINE) return LINES_PER_ROW;
  return Math.min(2 ** Math.ceil(Math.log2(LINES_ACROSS / thickness)), MOST_LINES_PER_ROW);
}

/** A stroke that reaches far past all that is visible looks the same narrower, and its curves need fewer edges. */
function narrowedToView({ bounds }: Path, stroke: ResolvedStroke, visible: Extent): ResolvedStroke {
  const { width, height } = new MutableExtent().copy(visible).add(bounds ?? visible);
  const widest = (width + height) * WIDEST_STROKE_IN_VIEWS;
  return stroke.width > widest ? { ...stroke, width: widest } : stroke;
}

function followsBrowser({ bounds }: Path, margin: number, matrix: Affine, tolerance: Tolerance): boolean {
  if (tolerance !== null || !bounds) return false;
  return (Math.max(bounds.width, bounds.height) + margin) * greatestScale(matrix) < LARGEST_LIKE_BROWSER;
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
function ownTolerance(path: Path, matrix: Matrix, given: Tolerance, margin = 0): number {
  const { bounds } = path;
  const tolerance = given ?? USUAL_TOLERANCE;
  if (!bounds) return tolerance;
  const { a, b, c, d, e, f, m14, m24, m44 } = matrix;
  const scales = bounds.vertices.map(({ x, y }) => {
    const w = Math.max(m14 * x + m24 * y + m44, NEAREST_W);
    const [pixelX, pixelY] = [(a * x + c * y + e) / w, (b * x + d * y + f) / w];
    return Math.hypot(a - pixelX * m14, b - pixelY * m14, c - pixelX * m24, d - pixelY * m24) / w;
  });
  // A matrix that overflows gives NaN, which no subdivision would ever get below.
  return Math.max(
    tolerance / Math.max(...scales) || 0,
    (bounds.width + bounds.height + margin) * FINEST_SHARE,
  );
}
