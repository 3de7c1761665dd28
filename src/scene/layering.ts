import { EVERYWHERE, MutableExtent } from '../geometry/extent.js';
import type { Filter } from '../style/filter.js';
import { resolveCurrentColor, type SolidPaint } from '../style/paint.js';
import type { Clip, Mask } from './masking.js';
import type { NodeValues, SceneNode } from './node.js';

/**
 * How many standard deviations a blur can carry a change: its kernel, and the coarse pixels that a wide one is
 * worked out in. `render/draw-blur.ts` keeps within it.
 */
const BLUR_REACH = 4;

/** Filters may resample the picture, which spreads it by up to this many pixels. */
const RESAMPLING_PIXELS = 2;

export type DrawnFilter = Filter<SolidPaint>;

/** What is done to a node's picture as a whole, besides `opacity`. Most nodes have none of it. */
export class Layering {
  readonly clip: Clip | null;
  readonly mask: Mask | null = null;
  readonly filters: readonly DrawnFilter[] = [];
  readonly blendMode: NodeValues['mixBlendMode'] = 'normal';
  /** Whether a filter moves pixels, rather than only recolouring them. */
  readonly hasBlur: boolean;

  constructor(private readonly node: SceneNode) {
    this.clip = linked<Clip>(node, 'clipPath');
    if (!node.style.isInClip) {
      this.mask = linked<Mask>(node, 'mask');
      this.filters = drawnFilters(node);
      this.blendMode = node.values.mixBlendMode;
    }
    this.hasBlur = this.filters.some((filter) => 'color' in filter);
  }

  static of(node: SceneNode): Layering | null {
    const { clipPath, mask, filter, mixBlendMode, isolation } = node.values;
    const isPlain = !clipPath && !mask && filter.length === 0 && mixBlendMode === 'normal';
    return isPlain && isolation === 'auto' && node.shaderReach === null ? null : new Layering(node);
  }

  /** How many CSS pixels it adds to the node's `padding`. */
  get padding(): number {
    const { shaderReach, padding } = this.node;
    const ofShader = Number.isFinite(shaderReach) ? shaderReach! : 0;
    // Each blur rounds its radius up, and a skew can stretch what was padded in the filter's own space.
    return (
      ofShader + (this.hasBlur ? RESAMPLING_PIXELS * this.filters.length + RESAMPLING_PIXELS + padding : 0)
    );
  }

  /** Whether the clip or mask moves with the node's bounds. */
  get usesBounds(): boolean {
    return !!(this.clip?.usesBounds || this.mask?.usesBounds);
  }

  /** Widens a box in own space to all that its pixels can affect, through the first `filterCount` filters. */
  spread(extent: MutableExtent, filterCount = this.filters.length): MutableExtent {
    if (this.node.shaderReach === Infinity) return extent.copy(EVERYWHERE);
    for (const filter of this.filters.slice(0, filterCount)) {
      if ('amount' in filter || extent.isEmpty) continue;
      const blurred = filter.name === 'blur' ? extent : new MutableExtent().copy(extent);
      blurred.shift(filter.x, filter.y).grow(BLUR_REACH * filter.deviationX, BLUR_REACH * filter.deviationY);
      extent.add(blurred);
    }
    return extent;
  }
}

/** Clips and masks are groups, which are nodes, so their classes cannot be imported here. */
function linked<Kind extends Clip | Mask>(node: SceneNode, name: Kind['usedAs']): Kind | null {
  const target = node.values[name]?.target as Kind | undefined;
  if (target?.usedAs !== name) return null;
  target.refreshEarly();
  return target;
}

function drawnFilters({ values, style }: SceneNode): DrawnFilter[] {
  const filters = values.filter.map((filter) =>
    'color' in filter
      ? { ...filter, color: resolveCurrentColor(filter.color, style.color) as SolidPaint }
      : filter,
  );
  if (filters.length === 0 || style.colorInterpolationFilters !== 'linearRGB') return filters;
  return [{ name: 'to-linear', amount: 1 }, ...filters, { name: 'to-srgb', amount: 1 }];
}
