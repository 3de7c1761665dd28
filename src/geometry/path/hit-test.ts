import { IDENTITY_AFFINE } from '../affine.js';
import type { Point } from '../point.js';
import type { PolylineSink } from '../polyline-sink.js';
import { norm } from './curve.js';
import { flatten } from './flatten.js';
import type { Path } from './path.js';
import { type ResolvedStroke, strokePath, strokeReach } from './stroke.js';

export type FillRule = 'nonzero' | 'evenodd';

/** How near to a curved edge a hit test is exact: as a fraction of the path's size, and of the stroke's width. */
const FILL_PRECISION = 1e-10;
const STROKE_PRECISION = 1e-4;
/** What rounding leaves of two opposite unit vectors. */
const CANCELLED = 1e-9;

export function isFilled(winding: number, rule: FillRule): boolean {
  return (rule === 'evenodd' ? winding % 2 : winding) !== 0;
}

export function checkFillRule(rule: FillRule): void {
  if (rule !== 'nonzero' && rule !== 'evenodd') throw new RangeError(`Invalid fill rule: ${rule}`);
}

/* Both tests draw the path with only the point in view, so they refine nothing but what lies near it. */

export function fillContains(path: Path, point: Point, rule: FillRule): boolean {
  if (!isNear(path, point, 0)) return false;
  const probe = new WindingProbe(point.x, point.y);
  flatten(path, IDENTITY_AFFINE, path.size * FILL_PRECISION, probe, probe);
  return probe.isInside(rule);
}

export function strokeContains(path: Path, point: Point, stroke: ResolvedStroke): boolean {
  if (!isNear(path, point, strokeReach(stroke))) return false;
  const probe = new WindingProbe(point.x, point.y);
  strokePath(path, stroke, stroke.width * STROKE_PRECISION, probe, probe);
  return probe.isInside('nonzero');
}

function isNear({ extent }: Path, { x, y }: Point, margin: number): boolean {
  if (!extent) return false;
  return (
    x >= extent.left - margin &&
    x <= extent.right + margin &&
    y >= extent.top - margin &&
    y <= extent.bottom + margin
  );
}

/** Counts how often contours wind round a point. It is also that point's extent. */
class WindingProbe implements PolylineSink {
  readonly right: number;
  readonly bottom: number;
  private winding = 0;
  /** The summed directions of the edges through the point. An edge that doubles back cancels out. */
  private touchX = 0;
  private touchY = 0;
  /** Relative to the point. */
  private x = 0;
  private y = 0;
  private startX = 0;
  private startY = 0;

  constructor(
    readonly left: number,
    readonly top: number,
  ) {
    this.right = left;
    this.bottom = top;
  }

  moveTo(x: number, y: number): void {
    this.close();
    this.x = this.startX = x - this.left;
    this.y = this.startY = y - this.top;
  }

  lineTo(x: number, y: number): void {
    this.edgeTo(x - this.left, y - this.top);
  }

  close(): void {
    this.edgeTo(this.startX, this.startY);
  }

  /** As in browsers, the boundary is inside. */
  isInside(rule: FillRule): boolean {
    this.close();
    return isFilled(this.winding, rule) || norm(this.touchX, this.touchY) > CANCELLED;
  }

  private edgeTo(x: number, y: number): void {
    const { x: fromX, y: fromY } = this;
    const cross = fromX * y - fromY * x;
    if (fromY <= 0 && y > 0 && cross > 0) this.winding++;
    else if (fromY > 0 && y <= 0 && cross < 0) this.winding--;
    else if (cross === 0 && fromX * x + fromY * y <= 0) {
      const length = norm(x - fromX, y - fromY) || 1;
      this.touchX += (x - fromX) / length;
      this.touchY += (y - fromY) / length;
    }
    this.x = x;
    this.y = y;
  }
}
