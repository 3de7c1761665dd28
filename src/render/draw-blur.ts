// `blur()` and `drop-shadow()`, under a mapping that only scales and moves.
import blurShader from '../../shaders/layer/blur.frag';
import shrinkShader from '../../shaders/layer/shrink.frag';
import { type Extent, MutableExtent } from '../geometry/extent.js';
import { Mapping } from '../geometry/mapping.js';
import type { BlurFilter } from '../style/filter.js';
import type { SolidPaint } from '../style/paint.js';
import { drawInput, type FilterInput, resample } from './filter-input.js';
import { addLayer, layerShader, runPass } from './layer-pass.js';
import type { Painter } from './painter.js';
import type { Layer } from './target.js';
import type { Uniforms } from './uniform-table.js';

/** A wider blur, in device pixels, reads its input drawn at a lower resolution, so that its cost has a bound. */
export const MAX_FULL_DETAIL_DEVIATION = 64;

/** A shadow further off than this many device pixels draws its input again, rather than all that lies between. */
export const MAX_NEAR_SHADOW_OFFSET = 256;

/** How many far or very wide shadows can be cast by one another. Each doubles the work. */
export const MAX_FAR_SHADOWS = 5;

/** Pixels are merged, by powers of two, until the deviation is at most this many of them. */
const COARSE_DEVIATION = 4;
/** Less than 1% of a Gaussian lies beyond this many deviations. */
const KERNEL_REACH = 2.7;
/** Chromium's software rasteriser leaves out a blur of fewer device pixels than this. */
const LEAST_DEVIATION = 0.8;
/** Keeps the arithmetic finite. Nothing shows through a blur this wide. */
const GREATEST_DEVIATION = 1e12;

/** A shadow's offset is rounded to this many steps of a pixel, which 32 bits hold exactly anywhere on a sheet. */
const OFFSET_STEPS = 256;

/** How many device pixels are merged into one, for a deviation to be at most `most` of those. */
export function mergedPixels(deviation: number, most = COARSE_DEVIATION): number {
  return 2 ** Math.max(Math.ceil(Math.log2(deviation / most)), 0);
}

/** How a blur is worked out along one axis. */
class BlurAxis {
  /** Device pixels to a pixel of the input. */
  readonly inputStep: number;
  /** Device pixels to one of the coarse pixels that are blurred. Their grid starts at the device's origin. */
  readonly step: number;
  readonly radius: number;
  readonly falloff: number;

  constructor(deviation: number) {
    deviation = Math.min(deviation, GREATEST_DEVIATION);
    this.inputStep = mergedPixels(deviation, MAX_FULL_DETAIL_DEVIATION);
    this.step = mergedPixels(deviation);
    // Merging pixels and stretching them again blurs too: by a variance of 1/12 and of 1/6.
    const variance = (deviation / this.step) ** 2 - (this.step > 1 ? 1 / 4 : 0);
    this.radius = deviation < LEAST_DEVIATION ? 0 : Math.ceil(KERNEL_REACH * Math.sqrt(variance));
    this.falloff = Math.exp(-0.5 / variance);
  }
}

let farShadowDepth = 0;

export function drawBlur(input: FilterInput, filter: BlurFilter<SolidPaint>, toDevice: Mapping): void {
  const { painter } = input;
  const { gpu } = painter;
  const { a, d } = toDevice;
  const axes = [new BlurAxis(filter.deviationX * Math.abs(a)), new BlurAxis(filter.deviationY * Math.abs(d))];
  const [x, y] = [a * filter.x, d * filter.y].map(
    (offset) => Math.round(offset * OFFSET_STEPS) / OFFSET_STEPS,
  );
  if (filter.name === 'blur') return drawBlurredCopy(input, toDevice, axes, 0, 0);

  const color = premultiplied(filter.color, input.node.style.colorInterpolationFilters === 'linearRGB');
  const isNear = Math.hypot(x, y) <= MAX_NEAR_SHADOW_OFFSET && axes.every((axis) => axis.inputStep === 1);
  if (!isNear)
    return drawWithFarShadow(input, toDevice, () => drawBlurredCopy(input, toDevice, axes, x, y, color));

  const toCoarse = new Mapping().scale(1 / axes[0].step, 1 / axes[1].step).translate(-x, -y);
  const layer = drawInput(input, { fromOwn: toDevice }, (extent) =>
    extent.add(readFor(toCoarse.mapExtent(new MutableExtent().copy(extent)), axes)),
  );
  if (!layer) return;
  blurAndShow(painter, layer, axes, toCoarse, color, true);
  addLayer(gpu, layer, 1);
}

function drawWithFarShadow(input: FilterInput, toDevice: Mapping, drawShadow: () => void): void {
  const { painter, node } = input;
  farShadowDepth++;
  try {
    if (farShadowDepth <= MAX_FAR_SHADOWS) painter.repeating(drawShadow);
    else node.owner.report('', `Only ${MAX_FAR_SHADOWS} far or very wide shadows can be cast by one another`);
    const layer = drawInput(input, { fromOwn: toDevice }, (extent) => extent);
    if (layer) addLayer(painter.gpu, layer, 1);
  } finally {
    farShadowDepth--;
  }
}

/** Draws the input moved by `x`, `y` and no finer than the blur needs, and shows it blurred. */
function drawBlurredCopy(
  input: FilterInput,
  toDevice: Mapping,
  axes: BlurAxis[],
  x: number,
  y: number,
  shadowColor?: number[],
): void {
  const [across, down] = axes;
  const fromDevice = new Mapping().scale(1 / across.inputStep, 1 / down.inputStep);
  const moved = new Mapping().copy(fromDevice).translate(x, y);
  const toCoarse = new Mapping().scale(1 / across.step, 1 / down.step);
  const inputToCoarse = new Mapping().copy(toCoarse).scale(across.inputStep, down.inputStep);
  const space = {
    fromOwn: new Mapping().setProduct(moved, toDevice),
    fromDevice,
    resolution: 1 / Math.sqrt(across.inputStep * down.inputStep),
  };
  const layer = drawInput(input, space, (extent) => readFor(inputToCoarse.mapExtent(extent), axes));
  if (layer) blurAndShow(input.painter, layer, axes, toCoarse, shadowColor, false);
}

/** The coarse pixels that stretching reads for a box among them. */
function withNeighbours(coarse: MutableExtent): MutableExtent {
  return coarse.grow(0.5).roundOut();
}

/** Replaces a box of coarse pixels by the pixels of the input that it depends on. */
function readFor(coarse: MutableExtent, [across, down]: BlurAxis[]): MutableExtent {
  const toInput = new Mapping().scale(across.step / across.inputStep, down.step / down.inputStep);
  return toInput.mapExtent(withNeighbours(coarse).grow(across.radius, down.radius));
}

function blurAndShow(
  painter: Painter,
  input: Layer,
  [across, down]: BlurAxis[],
  toCoarse: Mapping,
  shadowColor: number[] | undefined,
  keepsInput: boolean,
): void {
  const { gpu } = painter;
  const shown = withNeighbours(toCoarse.mapExtent(new MutableExtent().copy(gpu.batch.clip)));
  let layer = input;
  const pass = (code: string, region: Extent, uniforms: Uniforms) => {
    const source = layer;
    layer = painter.drawToLayer(region, () => runPass(gpu, layerShader(gpu, code), [source], uniforms));
    if (source !== input || !keepsInput) gpu.layers.release(source);
  };
  const grown = (x: number, y: number) => new MutableExtent().copy(shown).grow(x, y);
  const blur = ({ radius, falloff }: BlurAxis, direction: number[], region: Extent) => {
    if (radius > 0) pass(blurShader, region, { direction, radius: [radius], falloff: [falloff] });
  };

  const block = [across.step / across.inputStep, down.step / down.inputStep];
  if (block[0] * block[1] > 1) pass(shrinkShader, grown(across.radius, down.radius), { block });
  blur(across, [1, 0], grown(0, down.radius));
  blur(down, [0, 1], shown);
  resample(gpu, layer, toCoarse, shadowColor);
  if (layer !== input || !keepsInput) gpu.layers.release(layer);
}

function premultiplied({ color, alpha }: SolidPaint, isLinear: boolean): number[] {
  const toLinear = (value: number) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
  const channels = [color.red, color.green, color.blue].map((value) => Math.min(Math.max(value, 0), 1));
  return [...channels.map((value) => (isLinear ? toLinear(value) : value) * alpha), alpha];
}
