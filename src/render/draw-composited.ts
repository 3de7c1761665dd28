// What applies to a node's picture as a whole. Innermost first: effect, filter, opacity, clip, mask, blending.
import { overlaps } from '../geometry/extent.js';
import type { Mapping } from '../geometry/mapping.js';
import { Effect } from '../scene/effect.js';
import { Group } from '../scene/group.js';
import type { SceneNode } from '../scene/node.js';
import { Shape } from '../scene/shape.js';
import { drawBlended } from './draw-blended.js';
import { drawEffect } from './draw-effect.js';
import { Filtered } from './draw-filtered.js';
import { clippedExtent, drawThroughClip, drawThroughMask, type Subject } from './draw-masking.js';
import { takesOpacityDirectly } from './draw-shape.js';
import { withBudget } from './filter-input.js';
import { addLayer, visibleRegion } from './layer-pass.js';
import type { Painter } from './painter.js';

/** Each level can hold layers as large as the picture, and many stack frames. Deeper nodes are drawn plain. */
export const MAX_LAYER_DEPTH = 100;

/** Whether a node cannot simply be drawn, with `opacity` in its colours. */
export function needsCompositing(node: SceneNode, toDevice: Mapping, opacity: number): boolean {
  return node.layering !== null || (opacity < 1 && !takesOpacity(node, toDevice));
}

/** Whether nothing in it is painted over anything else in it. A group's only child answers for itself later. */
export function takesOpacity(node: SceneNode, toDevice: Mapping): boolean {
  if (node instanceof Shape) return takesOpacityDirectly(node, toDevice);
  return node instanceof Group && node.constructor === Group && !!node.onlyChild && !node.holdsBlending;
}

export function drawComposited(painter: Painter, node: SceneNode, toDevice: Mapping, opacity: number): void {
  const filtered = new Filtered(painter, node, (toPixels) =>
    node instanceof Effect && node.shaderReach !== null
      ? drawEffect(painter, node, toPixels)
      : painter.drawContent(node, toPixels, 1),
  );
  const extent = filtered.extent(toDevice);
  if (opacity === 0 || !overlaps(extent, painter.gpu.batch.clip)) return;
  if (painter.layerDepth === MAX_LAYER_DEPTH) {
    node.owner.report(
      '',
      `Opacity, clips, masks, blending and filters are nested more than ${MAX_LAYER_DEPTH} deep`,
    );
    return painter.drawContent(node, toDevice, 1);
  }
  const subject = { painter, node, toDevice, extent };
  oneLayerDeeper(painter, () => drawOverBackdrop(subject, () => drawFaded(subject, filtered, opacity)));
}

/** Runs `draw` for one node's layers, or one sheet's, counted against the limits on nesting and on filters. */
export function oneLayerDeeper(painter: Painter, draw: () => void): void {
  painter.layerDepth++;
  withBudget(painter, draw);
  painter.layerDepth--;
}

function drawOverBackdrop(subject: Subject, draw: () => void): void {
  const { clip, mask, blendMode = 'normal' } = subject.node.layering ?? {};
  const clipped = clip ? () => drawThroughClip(subject, clip, draw) : draw;
  const masked = mask ? () => drawThroughMask(subject, mask, clipped) : clipped;
  if (blendMode === 'normal') masked();
  else drawBlended(subject.painter, blendMode, clip ? clippedExtent(subject, clip) : subject.extent, masked);
}

function drawFaded({ painter, node, toDevice, extent }: Subject, filtered: Filtered, opacity: number): void {
  const isFiltered = !!node.layering?.filters.length || node.shaderReach !== null;
  if (!isFiltered && takesOpacity(node, toDevice)) return painter.drawContent(node, toDevice, opacity);
  if (opacity === 1 && !(node instanceof Group && node.holdsBlending)) return filtered.draw(toDevice);

  const region = visibleRegion(painter.gpu, extent);
  if (region)
    addLayer(
      painter.gpu,
      painter.drawToLayer(region, () => filtered.draw(toDevice)),
      opacity,
    );
}
