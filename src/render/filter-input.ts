// Draws what a filter or an effect reads, which can lie beyond the damaged region and beyond the picture.
import resampleShader from '../../shaders/layer/resample.frag';
import { type Extent, MutableExtent } from '../geometry/extent.js';
import { Mapping } from '../geometry/mapping.js';
import type { SceneNode } from '../scene/node.js';
import { planeOf } from '../scene/probe.js';
import { FrameOfReference } from './frame-of-reference.js';
import type { Gpu } from './gpu.js';
import { layerShader, runPass } from './layer-pass.js';
import type { Painter } from './painter.js';
import type { Layer } from './target.js';

/** The longest side of a filter's input, in pixels, if the GPU allows it. The margins of nested filters add up. */
export const MAX_FILTER_SIDE = 8192;

/** The inputs of filters within one another may add up to this many pictures, each counted as at least a megapixel. */
export const MAX_FILTER_PICTURES = 20;
const LEAST_PICTURE_PIXELS = 1e6;

let pixelsLeft = Infinity;

/** Runs `draw` for one node. Its filters share a budget with those around it, but not with those beside it. */
export function withBudget({ pass }: Painter, draw: () => void): void {
  const outer = pixelsLeft;
  const pictureArea = Math.max(new MutableExtent().copy(pass.window).area, LEAST_PICTURE_PIXELS);
  pixelsLeft = Math.min(outer, MAX_FILTER_PICTURES * pictureArea);
  try {
    draw();
  } finally {
    pixelsLeft = outer;
  }
}

/** Whether another blur can be drawn. If not, it says so. */
export function hasBudget({ owner }: SceneNode): boolean {
  if (pixelsLeft <= 0)
    owner.report(
      'filter',
      `Its blurs need over ${MAX_FILTER_PICTURES} times the picture's pixels, so some are left out`,
    );
  return pixelsLeft > 0;
}

/** A picture that can be drawn under any mapping from a node's own space. */
export interface FilterInput {
  readonly painter: Painter;
  readonly node: SceneNode;
  extent(toPixels: Mapping): Extent;
  draw(toPixels: Mapping): void;
}

/** The pixels in which an input is drawn. They never depend on the damaged region. */
export interface InputSpace {
  readonly fromOwn: Mapping;
  /** Left out for device space itself. */
  readonly fromDevice?: Mapping;
  /** About how many of these pixels make a device pixel. */
  readonly resolution?: number;
}

/**
 * Draws the part of an input that the batch's clip needs, or gives null if it is empty. `widen` takes a box of the
 * space's pixels to those that are read for it.
 */
export function drawInput(
  input: FilterInput,
  { fromOwn, fromDevice = new Mapping(), resolution = 1 }: InputSpace,
  widen: (extent: MutableExtent) => MutableExtent,
): Layer | null {
  const { painter } = input;
  const { pass, frame, gpu } = painter;
  const neededFor = (device: Extent) =>
    widen(fromDevice.mapExtent(new MutableExtent().copy(device))).roundOut();
  const approximate = new MutableExtent();
  const window = neededFor(pass.window);
  painter.frame = FrameOfReference.device;
  painter.pass = {
    ...pass,
    toDevice: new Mapping().setProduct(fromDevice, pass.toDevice),
    fixedToDevice: new Mapping().setProduct(fromDevice, pass.fixedToDevice),
    pixelRatio: pass.pixelRatio * resolution,
    window,
    approximate,
  };
  const extent = new MutableExtent().copy(input.extent(fromOwn)).roundOut();
  limitWindow(input, window, extent);
  pixelsLeft -= extent.intersect(window).area;
  const region = neededFor(gpu.batch.clip).intersect(extent);
  const layer = region.area > 0 ? painter.drawToLayer(region, () => input.draw(fromOwn)) : null;
  Object.assign(painter, { pass, frame });
  if (!approximate.isEmpty) pass.approximate.add(gpu.batch.clip);
  return layer;
}

function limitWindow({ painter, node }: FilterInput, window: MutableExtent, extent: Extent): void {
  const side = Math.min(MAX_FILTER_SIDE, painter.gpu.greatestTextureSize);
  const isTooLarge = () => Math.max(window.width, window.height) > side;
  if (isTooLarge()) window.intersect(extent);
  if (!isTooLarge()) return;
  node.owner.report('', `Its filter needs more than ${side} pixels a side, and is cut off`);
  const [x, y] = [window.left + window.right, window.top + window.bottom].map((sum) =>
    Number.isFinite(sum) ? Math.round(sum / 2) : 0,
  );
  window.intersect(new MutableExtent().set(x, y, x, y).grow(side / 2));
}

/** Blends a layer of another space over the batch's clip, or with a premultiplied colour its shadow. */
export function resample(gpu: Gpu, layer: Layer, deviceToLayer: Mapping, shadowColor?: number[]): void {
  const { a, b, c, d, e, f, m14, m24, m44 } = planeOf(deviceToLayer);
  runPass(gpu, layerShader(gpu, resampleShader), [layer], {
    deviceToLayer: [a, b, m14, c, d, m24, e, f, m44],
    isShadow: [shadowColor ? 1 : 0],
    ...(shadowColor && { shadowColor }),
  });
}
