// Which nodes can have their layer on a sheet. It never depends on the region being redrawn.
import { EVERYWHERE, type Extent, MutableExtent } from '../geometry/extent.js';
import { Mapping } from '../geometry/mapping.js';
import { Group } from '../scene/group.js';
import type { DrawnFilter } from '../scene/layering.js';
import type { Clip } from '../scene/masking.js';
import type { SceneNode } from '../scene/node.js';
import { GREATEST_SHIFT } from './batch.js';
import { MAX_NEAR_SHADOW_OFFSET, mergedPixels } from './draw-blur.js';
import { MAX_LAYER_DEPTH, takesOpacity } from './draw-composited.js';
import { filteredExtent } from './draw-filtered.js';
import { scissorOfClip } from './draw-masking.js';
import type { FrameOfReference } from './frame-of-reference.js';
import type { Painter } from './painter.js';

/** A sheet holds the whole of a layer, however little of it shows. For a larger one that could cost more than it saves. */
const LONGEST_SIDE = 256;

export interface SmallLayer {
  readonly node: SceneNode;
  readonly toDevice: Mapping;
  readonly frame: FrameOfReference;
  readonly filters: readonly DrawnFilter[];
  readonly clip: Clip | null;
  /** Whole device pixels that hold all that the node and its clip draw. Its sides lie between its blurs' coarse pixels. */
  readonly region: MutableExtent;
}

/** Null for a node that needs no layer, or one of its own. */
export function smallLayerOf(
  painter: Painter,
  node: SceneNode,
  toDevice: Mapping,
  opacity: number,
): SmallLayer | null {
  if (opacity === 0 || painter.layerDepth === MAX_LAYER_DEPTH || !canShareSheet(node, toDevice)) return null;
  const extent = filteredExtent(painter, node, toDevice);
  if (!isSmall(extent)) return null;

  const { filters = [], clip: given = null } = node.layering ?? {};
  const scissor = given ? scissorOfClip({ painter, node, toDevice, extent }, given) : EVERYWHERE;
  if (scissor && scissor !== EVERYWHERE) return null;
  const clip = scissor ? null : given;
  if (!clip && filters.length === 0 && (opacity === 1 || takesOpacity(node, toDevice))) return null;
  if (clip) extent.add(painter.deviceExtent(clip, clip.contentMapping(node, toDevice), new MutableExtent()));
  if (!isSmall(extent)) return null;

  const grid = gridFor(filters, toDevice);
  const { left, top, right, bottom } = extent;
  extent.set(left / grid, top / grid, right / grid, bottom / grid).roundOut();
  const region = new Mapping().scale(grid).mapExtent(extent);
  return { node, toDevice: new Mapping().copy(toDevice), frame: painter.frame, filters, clip, region };
}

/** Whether one pass over a sheet does the same for both as a pass for each would. */
export function areTreatedAlike(one: SmallLayer, other: SmallLayer): boolean {
  if (!one.clip !== !other.clip || one.filters.length !== other.filters.length) return false;
  const hasSameScale = one.toDevice.a === other.toDevice.a && one.toDevice.d === other.toDevice.d;
  return (
    (hasSameScale || !one.node.layering?.hasBlur) &&
    one.filters.every((filter, index) => isSameFilter(filter, other.filters[index]))
  );
}

function canShareSheet(node: SceneNode, { a, b, c, d, hasPerspective }: Mapping): boolean {
  const { layering } = node;
  if (node.shaderReach !== null || (node instanceof Group && node.holdsBlending)) return false;
  if (!layering) return true;
  if (layering.mask || layering.blendMode !== 'normal' || layering.clip?.layering?.clip) return false;
  if (!layering.hasBlur) return true;
  // Other blurs and shadows draw the node under a mapping of their own.
  const isNear = (filter: DrawnFilter) =>
    !('color' in filter) || Math.hypot(a * filter.x, d * filter.y) < MAX_NEAR_SHADOW_OFFSET - 1;
  return b === 0 && c === 0 && !hasPerspective && layering.filters.every(isNear);
}

function isSmall({ left, top, right, bottom }: Extent): boolean {
  const isNear = Math.max(Math.abs(left), Math.abs(top)) < GREATEST_SHIFT / 2;
  return isNear && right - left <= LONGEST_SIDE && bottom - top <= LONGEST_SIDE;
}

function gridFor(filters: readonly DrawnFilter[], { a, d }: Mapping): number {
  const deviations = filters.map((filter) =>
    'color' in filter ? Math.max(filter.deviationX * Math.abs(a), filter.deviationY * Math.abs(d)) : 0,
  );
  return mergedPixels(Math.max(0, ...deviations));
}

function isSameFilter(one: DrawnFilter, other: DrawnFilter): boolean {
  return Object.entries(one).every(([key, value]) => value === other[key as keyof DrawnFilter]);
}
