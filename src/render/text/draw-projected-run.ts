// Draws a run in perspective: it is cut into parts, and each is rasterised flat, as finely as it shows.
import { type Extent, MutableExtent } from '../../geometry/extent.js';
import { Mapping } from '../../geometry/mapping.js';
import type { Matrix } from '../../geometry/matrix.js';
import type { Gpu } from '../gpu.js';
import { addProjectedImage, ImageQuad } from '../image-primitive.js';
import { type Stamp, TILE_SIZE } from './text-cache.js';

/** The far end of a part is at most this many times as far as its near end, so that it needs no mipmaps. */
const GREATEST_DEPTH_RATIO = 1.2;
/** Only what grazes the eye would be halved more often. */
const MOST_HALVINGS = 20;
/** Scales are rounded up to this many steps to a doubling, so that a turning run keeps its pictures. */
const SCALE_STEPS = 4;
/** Room for rounding a part out to whole texels, with one more on each side to filter into. */
const LONGEST_SIDE = TILE_SIZE - 4;
/** Texels to a pixel, which makes up for the blur of filtering. */
const OVERSAMPLING = 1.3;
const ALL_SIDES = 15;

const quad = new ImageQuad();

/** A point before the division by `w`. */
interface Corner {
  readonly x: number;
  readonly y: number;
  readonly w: number;
}

export function drawProjectedRun(gpu: Gpu, stamp: Stamp, toDevice: Mapping, tint: number): void {
  const drawPart = (part: MutableExtent, halvings: number): void => {
    const corners = cornersOf(part, toDevice.spatial!);
    if (isOutside(corners, gpu.batch.clip)) return;
    const [topLeft, topRight, bottomLeft, bottomRight] = corners;
    const across = Math.max(crowding(topLeft, topRight), crowding(bottomLeft, bottomRight));
    const down = Math.max(crowding(topLeft, bottomLeft), crowding(topRight, bottomRight));
    if (Math.max(across, down) > 1 && halvings < MOST_HALVINGS) {
      const isAcross = across === down ? halvings % 2 === 0 : across > down;
      for (const half of halvesOf(part, isAcross)) drawPart(half, halvings + 1);
    } else if (corners.every(({ w }) => w > 0)) {
      const width = Math.max(texelsAlong(topLeft, topRight), texelsAlong(bottomLeft, bottomRight));
      const height = Math.max(texelsAlong(topLeft, bottomLeft), texelsAlong(topRight, bottomRight));
      const toPixels = new Mapping().scale(scaleFor(width, part.width), scaleFor(height, part.height));
      addPart(gpu, stamp, part, toPixels, toDevice, tint);
    }
  };
  drawPart(stamp.ink, 0);
}

function cornersOf(
  { left, top, right, bottom }: Extent,
  { a, b, c, d, e, f, m14, m24, m44 }: Matrix,
): Corner[] {
  return [top, bottom].flatMap((y) =>
    [left, right].map((x) => ({ x: a * x + c * y + e, y: b * x + d * y + f, w: m14 * x + m24 * y + m44 })),
  );
}

/** Whether all the corners are behind the eye, or beyond the same side of the clip. */
function isOutside(corners: Corner[], { left, top, right, bottom }: Extent): boolean {
  const insides: ((corner: Corner) => boolean)[] = [
    ({ w }) => w > 0,
    ({ x, w }) => x >= left * w,
    ({ x, w }) => x <= right * w,
    ({ y, w }) => y >= top * w,
    ({ y, w }) => y <= bottom * w,
  ];
  return insides.some((isInside) => !corners.some(isInside));
}

/** The texels that an edge needs. */
function texelsAlong(from: Corner, to: Corner): number {
  return OVERSAMPLING * Math.hypot(to.x / to.w - from.x / from.w, to.y / to.w - from.y / from.w);
}

/** Above 1, an edge is too long or too deep for one part. */
function crowding(from: Corner, to: Corner): number {
  if (from.w <= 0 || to.w <= 0) return Infinity;
  const depth = Math.abs(Math.log(from.w / to.w)) / Math.log(GREATEST_DEPTH_RATIO);
  return Math.max(depth, texelsAlong(from, to) / LONGEST_SIDE);
}

function halvesOf({ left, top, right, bottom }: Extent, isAcross: boolean): MutableExtent[] {
  const [x, y] = [(left + right) / 2, (top + bottom) / 2];
  return [
    new MutableExtent().set(left, top, isAcross ? x : right, isAcross ? bottom : y),
    new MutableExtent().set(isAcross ? x : left, isAcross ? top : y, right, bottom),
  ];
}

function scaleFor(texels: number, length: number): number {
  const steps = Math.ceil(Math.log2(Math.max(texels, 1) / length) * SCALE_STEPS);
  return Math.min(2 ** (steps / SCALE_STEPS), LONGEST_SIDE / length);
}

function addPart(
  gpu: Gpu,
  stamp: Stamp,
  part: Extent,
  toPixels: Mapping,
  toDevice: Mapping,
  tint: number,
): void {
  const pixels = toPixels.mapExtent(new MutableExtent().copy(part)).grow(1).roundOut();
  const region = toDevice.mapExtent(new MutableExtent().copy(part)).intersect(gpu.batch.clip).roundOut();
  if (!(region.area > 0)) return;
  const key = [
    pixels.left,
    pixels.top,
    pixels.right,
    pixels.bottom,
    toPixels.a,
    toPixels.d,
    'in',
    stamp.key,
  ].join();
  const { texture, toTexels } =
    gpu.text.exact.get(key) ?? gpu.text.rasterize(key, stamp, toPixels, pixels, true);

  toTexels.mapExtent(quad.texels.copy(part));
  quad.toDevice.setInverse(toTexels)?.setProduct(toDevice, quad.toDevice);
  quad.tint = tint;
  quad.innerSides = ALL_SIDES;
  addProjectedImage(gpu, quad, { sheet: { texture }, shiftX: 0, shiftY: 0 }, region);
}
