// Whether a probe touches a shape: exact geometry, and SVG's rules for which parts count.
import { IDENTITY_AFFINE } from '../geometry/affine.js';
import { type Extent, MutableExtent, overlaps } from '../geometry/extent.js';
import { Mapping } from '../geometry/mapping.js';
import { PathBuilder } from '../geometry/path/builder.js';
import { TooManyEdges } from '../geometry/path/edge-limit.js';
import { flatten } from '../geometry/path/flatten.js';
import { fillContains, type FillRule, strokeContains } from '../geometry/path/hit-test.js';
import type { Path } from '../geometry/path/path.js';
import { type ResolvedStroke, strokePath } from '../geometry/path/stroke.js';
import type { Point } from '../geometry/point.js';
import { Rect } from '../geometry/rect.js';
import type { Style } from './computed-style.js';
import { EdgeProbe } from './edge-probe.js';
import type { Outline } from './outline.js';
import { type Probe, unproject } from './probe.js';
import type { Shape } from './shape.js';

/** How far a curve may stray, as a share of the probe's size. */
const PRECISION = 1e-3;

/** Whether `pointer-events` and `visibility` let a fill or a stroke be hit. */
export function takesPointer(
  { pointerEvents, visibility }: Style,
  part: 'fill' | 'stroke',
  isPainted: boolean,
): boolean {
  const isShown = visibility === 'visible';
  if (pointerEvents === 'auto' || pointerEvents === 'visiblePainted') return isShown && isPainted;
  if (pointerEvents === 'painted') return isPainted;
  if (pointerEvents === 'all' || pointerEvents === part) return true;
  return isShown && (pointerEvents === 'visible' || pointerEvents.toLowerCase() === `visible${part}`);
}

/** A probe as one outline sees it, widened by `tolerance` CSS pixels. */
export class LocalProbe {
  /** The probe's centre in the outline's space. */
  readonly point: Point | null;
  /** Whether `point` is all there is to it. */
  readonly isPoint: boolean;

  constructor(
    private readonly probe: Probe,
    private readonly toCss: Mapping,
    private readonly tolerance = 0,
  ) {
    this.point = unproject(toCss, probe.center);
    this.isPoint = probe.isPoint && tolerance === 0;
  }

  touchesBox(box: Extent | null): boolean {
    if (!box) return false;
    const rect = Rect.fromSides(box.left, box.top, box.right, box.bottom);
    return this.touchesFill(new PathBuilder().addRect(rect).toPath(), 'nonzero');
  }

  touchesFill(path: Path, rule: FillRule): boolean {
    return this.isCentredIn(path, rule) || this.touchesEdge(path);
  }

  touchesOutside(path: Path, rule: FillRule): boolean {
    return !this.isCentredIn(path, rule) || this.touchesEdge(path);
  }

  touchesStroke(path: Path, stroke: ResolvedStroke): boolean {
    try {
      return (!!this.point && strokeContains(path, this.point, stroke)) || this.touchesEdge(path, stroke);
    } catch (error) {
      if (error instanceof TooManyEdges) return false;
      throw error;
    }
  }

  private isCentredIn(path: Path, rule: FillRule): boolean {
    return !!this.point && fillContains(path, this.point, rule);
  }

  private touchesEdge(path: Path, stroke?: ResolvedStroke): boolean {
    if (this.isPoint) return false;
    const { probe, toCss, tolerance } = this;
    const edges = new EdgeProbe(probe.region, tolerance, toCss);
    const near = probe.regionIn(toCss, tolerance);
    const error = Math.min(
      path.defaultTolerance,
      (near.right - near.left + near.bottom - near.top) * PRECISION,
    );
    if (stroke) strokePath(path, stroke, error, edges, near);
    else flatten(path, IDENTITY_AFFINE, error, edges, near);
    edges.close();
    return edges.isTouched;
  }
}

/** `hasFill` is for a shape that paints its inside with something other than its `fill`, as an image does. */
export function touchesShape(shape: Shape, probe: Probe, toCss: Mapping, hasFill = !!shape.fill): boolean {
  const { outline } = shape;
  if (outline.isBlank) return false;
  if (outline.dots) return touchesDots(shape, outline.dots, probe, toCss);
  return touchesOutline(shape, outline, probe, toCss, hasFill);
}

function touchesDots(
  shape: Shape,
  { centers, disc }: NonNullable<Outline['dots']>,
  probe: Probe,
  toCss: Mapping,
): boolean {
  const dot = new MutableExtent();
  const near = new MutableExtent().copy(probe.region).grow(shape.padding);
  for (let at = 0; at < centers.length && !disc.isBlank; at += 2) {
    toCss.mapExtent(dot.set(centers[at], centers[at + 1], centers[at], centers[at + 1]));
    if (!overlaps(dot, near)) continue;
    const dotToCss = new Mapping().setTranslation(dot.left, dot.top);
    if (touchesOutline(shape, disc, probe, dotToCss, !!shape.fill)) return true;
  }
  return false;
}

function touchesOutline(
  shape: Shape,
  outline: Outline,
  probe: Probe,
  toCss: Mapping,
  hasFill: boolean,
): boolean {
  const { style, strokeWidth, hasScreenStroke } = shape;
  const local = new LocalProbe(probe, toCss, style.hitTolerance);
  if (style.pointerEvents === 'bounding-box') return local.touchesBox(outline.bounds);

  // Rects and circles are told without a path, which most of them never make.
  const distance = local.isPoint ? distanceFromBox(outline, local.point) : null;
  if (!outline.isNeverFilled && takesPointer(style, 'fill', hasFill)) {
    if (distance === null ? local.touchesFill(outline.path, style.fillRule) : distance <= 0) return true;
  }
  if (strokeWidth === 0 || !takesPointer(style, 'stroke', !!shape.stroke)) return false;
  if (distance !== null && outline.cornerRadius && shape.hasPlainStroke && !hasScreenStroke) {
    return Math.abs(distance) <= strokeWidth / 2;
  }

  const { path, stroke, align } = shape.pen;
  if (align === 'inside' && !local.touchesFill(outline.path, style.fillRule)) return false;
  if (align === 'outside' && !local.touchesOutside(outline.path, style.fillRule)) return false;
  if (!hasScreenStroke) return local.touchesStroke(path, stroke);
  const onScreen = path.transform(toCss.spatial ?? toCss);
  return (
    !!onScreen && new LocalProbe(probe, new Mapping(), style.hitTolerance).touchesStroke(onScreen, stroke)
  );
}

/** Negative inside. Null for an outline that is not a box with round corners. */
function distanceFromBox({ bounds, cornerRadius }: Outline, point: Point | null): number | null {
  if (cornerRadius === undefined || !bounds || !point) return null;
  const across = Math.max(bounds.left - point.x, point.x - bounds.right) + cornerRadius;
  const down = Math.max(bounds.top - point.y, point.y - bounds.bottom) + cornerRadius;
  return (across > 0 && down > 0 ? Math.hypot(across, down) : Math.max(across, down)) - cornerRadius;
}
