import { type Extent, MutableExtent } from '../geometry/extent.js';
import type { Mapping } from '../geometry/mapping.js';
import type { Point } from '../geometry/point.js';
import type { CssGradient, GradientForm } from '../style/gradient.js';
import { type ContextPaint, type Paint, resolveCurrentColor, type SolidPaint } from '../style/paint.js';
import { layOutCssGradient } from './css-gradient.js';
import { definitionOf } from './definition.js';
import { ORIGIN, type SceneNode } from './node.js';
import { PaintServer } from './paint-server.js';
import type { Pattern } from './pattern.js';
import type { Ramp } from './ramp.js';

/** A paint with `currentColor` and `url()` worked out. `render/ink.ts` draws any of them. */
export type DrawnPaint = SolidPaint | ContextPaint | VaryingPaint;

/**
 * In its own space, a linear gradient runs from x = 0 to 1, a radial one from the origin to the unit circle, and
 * a conic one clockwise round the origin from +x.
 */
export interface GradientLayout {
  readonly kind: 'gradient';
  readonly form: GradientForm;
  /** To the painted node's own space. */
  readonly toOwn: Mapping;
  /** The x and y of a radial gradient's end circle and the radius of its start circle, where they are not 0. */
  readonly cone?: readonly number[];
  /** What lies beyond the ramp's first and last offsets. */
  readonly spread: 'pad' | 'reflect' | 'repeat';
  readonly ramp: Ramp;
}

/** In its own space, a tile is the unit square. */
export interface PatternLayout {
  readonly kind: 'pattern';
  readonly toOwn: Mapping;
  readonly content: Pattern;
  readonly contentToTile: Mapping;
  /** What is painted, in the node's own space. */
  readonly box: Extent;
}

export type PaintLayout = GradientLayout | PatternLayout;

/** A gradient or pattern on one node. It is laid out when drawn, and again if the node's box or place changed. */
export class VaryingPaint {
  readonly kind = 'varying';

  private laidOut: PaintLayout | null = null;
  private box: Extent | null = null;
  private userOffset: Point = ORIGIN;

  constructor(
    readonly source: CssGradient | PaintServer,
    /** For where it has no layout. */
    readonly fallback: DrawnPaint | null,
    private readonly node: SceneNode,
  ) {}

  get isOfBox(): boolean {
    return !(this.source instanceof PaintServer) || this.source.isOfBox;
  }

  get layout(): PaintLayout | null {
    const { source, node } = this;
    const box = node.paintBox;
    const isServed = source instanceof PaintServer;
    const offset = isServed ? node.userOffset : ORIGIN;
    if (box !== this.box || offset.x !== this.userOffset.x || offset.y !== this.userOffset.y) {
      this.box = box;
      this.userOffset = offset;
      this.laidOut =
        box && (isServed ? source.layOut(node, box) : layOutCssGradient(source, thickened(box, node)));
    }
    return this.laidOut;
  }
}

/** The box of a level or upright line is given the thickness of its stroke, so that a CSS gradient shows on it. */
function thickened({ left, top, right, bottom }: Extent, node: SceneNode): Extent {
  const half = node.length(node.style.strokeWidth, 'diagonal') / 2;
  const [x, y] = [right > left ? 0 : half, bottom > top ? 0 : half];
  return new MutableExtent().set(left - x, top - y, right + x, bottom + y);
}

/** Call it in the node's refresh. Gives null where nothing is painted. */
export function resolvePaint(paint: Paint, node: SceneNode): DrawnPaint | null {
  const resolved = resolveCurrentColor(paint, node.style.color);
  if (resolved.kind === 'gradient') return new VaryingPaint(resolved, null, node);
  if (resolved.kind !== 'reference') return resolved.kind === 'none' ? null : resolved;

  const fallback = resolvePaint(resolved.fallback, node);
  const server = definitionOf(resolved, PaintServer);
  server?.followChain();
  return server ? new VaryingPaint(server, fallback, node) : fallback;
}
