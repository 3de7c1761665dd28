// Nodes that are drawn on a layer of their own first.
import { MutableExtent } from '../geometry/extent.js';
import { Mapping } from '../geometry/mapping.js';
import type { SceneNode } from '../scene/node.js';
import { Shape } from '../scene/shape.js';
import { takesOpacityDirectly } from './draw-shape.js';
import type { Gpu } from './gpu.js';
import type { Painter } from './painter.js';
import { addTexture, WHITE, withAlpha } from './primitive.js';
import type { Layer } from './target.js';

export function needsLayer(node: SceneNode, toDevice: Mapping): boolean {
  return node.values.opacity < 1 && !(node instanceof Shape && takesOpacityDirectly(node, toDevice));
}

export function drawComposited(painter: Painter, node: SceneNode, toDevice: Mapping): void {
  const { gpu } = painter;
  const { opacity } = node.values;
  const region = painter
    .deviceExtent(node, toDevice, new MutableExtent())
    .intersect(gpu.batch.clip)
    .roundOut();
  if (opacity === 0 || region.area === 0) return;

  const layer = painter.drawToLayer(region, () => painter.drawContent(node, toDevice, 1));
  addLayer(gpu, layer, opacity);
  gpu.batch.releaseAfterFlush(layer);
}

/** Adds a layer's pixels where they were drawn. */
export function addLayer(gpu: Gpu, layer: Layer, opacity: number): void {
  const texels = new MutableExtent().copy(layer).shift(-layer.left, -layer.top);
  addTexture(
    gpu,
    layer.texture,
    texels,
    new Mapping().setTranslation(layer.left, layer.top),
    withAlpha(WHITE, opacity),
  );
}
