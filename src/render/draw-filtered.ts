// `filter`: each function draws the ones before it as its input.
import recolorShader from '../../shaders/layer/recolor.frag';
import { type Extent, MutableExtent } from '../geometry/extent.js';
import { Mapping } from '../geometry/mapping.js';
import type { SceneNode } from '../scene/node.js';
import type { ColorFilter } from '../style/filter.js';
import { recolorUniforms } from './color-filters.js';
import { drawBlur } from './draw-blur.js';
import { drawInput, type FilterInput, hasBudget, type InputSpace, resample } from './filter-input.js';
import { drawWithin, layerShader, runPass } from './layer-pass.js';
import { FRINGE_PIXELS, type Painter } from './painter.js';

/** In perspective a blurred node is drawn flat first, at most this many pixels a side. */
export const MAX_PERSPECTIVE_SIDE = 2048;
/** The near side of something in perspective is magnified more than the whole. */
const PERSPECTIVE_OVERSAMPLING = 1.5;

type DrawSource = (toPixels: Mapping) => void;

/** A node's picture after the first `count` of its filters. With `sheet`, the source is that box of pixels instead. */
export class Filtered implements FilterInput {
  constructor(
    readonly painter: Painter,
    readonly node: SceneNode,
    private readonly drawSource: DrawSource,
    private readonly sheet: Extent | null = null,
    private readonly count = node.layering?.filters.length ?? 0,
  ) {}

  extent(toPixels: Mapping): MutableExtent {
    const { node, painter, sheet, count } = this;
    return sheet ? new MutableExtent().copy(sheet) : filteredExtent(painter, node, toPixels, count);
  }

  draw(toPixels: Mapping): void {
    const { painter, node, count } = this;
    if (count === 0) return this.drawSource(toPixels);
    const filter = node.layering!.filters[count - 1];
    const input = new Filtered(painter, node, this.drawSource, this.sheet, count - 1);
    drawWithin(painter.gpu, this.extent(toPixels), (region) => {
      if ('amount' in filter) drawRecolored(input, filter, toPixels, region);
      else if (!hasBudget(node)) input.draw(toPixels);
      else if (toPixels.hasPerspective || toPixels.b !== 0 || toPixels.c !== 0) this.drawUpright(toPixels);
      else drawBlur(input, filter, toPixels);
    });
  }

  /** Filters in a space that is only scaled, and turns, skews or projects the result, as browsers do. */
  private drawUpright(toDevice: Mapping): void {
    const { gpu } = this.painter;
    const space = toDevice.hasPerspective
      ? flatSpace(toDevice, ownExtent(this.node, this.count))
      : scaledSpace(toDevice);
    const layer = space && drawInput(this, space, (extent) => extent.grow(0.5));
    if (!layer) return;
    resample(gpu, layer, space.fromDevice!);
    gpu.layers.release(layer);
  }
}

/** The pixels that a node can touch through its filters, or through the first `count` of them. */
export function filteredExtent(
  { pass }: Painter,
  node: SceneNode,
  toPixels: Mapping,
  count?: number,
): MutableExtent {
  return toPixels.mapExtent(ownExtent(node, count)).grow(node.outerPadding * pass.pixelRatio + FRINGE_PIXELS);
}

function ownExtent(node: SceneNode, filterCount?: number): MutableExtent {
  const extent = node.paintExtent(new MutableExtent());
  return node.layering?.spread(extent, filterCount) ?? extent;
}

function drawRecolored(input: FilterInput, filter: ColorFilter, toDevice: Mapping, region: Extent): void {
  const { painter } = input;
  const { gpu } = painter;
  const layer = painter.drawToLayer(region, () => input.draw(toDevice));
  runPass(gpu, layerShader(gpu, recolorShader), [layer], recolorUniforms(filter));
  gpu.layers.release(layer);
}

function scaledSpace(toDevice: Mapping): InputSpace | null {
  const { a, b, c, d, e, f } = toDevice;
  const [scaleX, scaleY] = [Math.hypot(a, b), Math.hypot(c, d)];
  const fromDevice = new Mapping().setInverse({
    a: a / scaleX,
    b: b / scaleX,
    c: c / scaleY,
    d: d / scaleY,
    e,
    f,
  });
  if (!fromDevice) return null;
  // Whole pixels move from one mapping to the other, so that the numbers near the view stay small.
  const [x, y] = [Math.round(fromDevice.e), Math.round(fromDevice.f)];
  fromDevice.e -= x;
  fromDevice.f -= y;
  return { fromOwn: new Mapping().set(scaleX, 0, 0, scaleY, -x, -y), fromDevice };
}

function flatSpace(toDevice: Mapping, own: MutableExtent): InputSpace | null {
  const deviceToOwn = toDevice.toPlaneMatrix().invert();
  if (!deviceToOwn) return null;
  const shown = toDevice.mapExtent(new MutableExtent().copy(own));
  const sharp = PERSPECTIVE_OVERSAMPLING * Math.max(shown.width / own.width, shown.height / own.height);
  const scale = Math.min(sharp, MAX_PERSPECTIVE_SIDE / Math.max(own.width, own.height));
  const fromOwn = new Mapping().scale(scale > 0 ? scale : 1);
  return { fromOwn, fromDevice: new Mapping().copy(fromOwn).multiply(deviceToOwn) };
}
