/*
 * Writes primitives for `shaders/primitive.vert`. Each is a parallelogram, in a record of twelve words:
 *
 *   word   box                             solid, coverage                texture
 *   0, 1   centre
 *   2, 3   unit x axis                     x axis, per texel
 *   4, 5   half size                       half size in texels
 *   6, 7   corner radius, half stroke      y axis, per texel
 *   8      fill colour                     colour                         tint
 *   9      kind and flags, texture unit, and the slot of its frame of reference
 *   10     stroke colour                   atlas centre, in half texels   x of its centre in the texture
 *   11     opacity in the high byte        unused                         y of the same
 *
 * Colours are RGBA bytes, red lowest, not premultiplied. Any of them can be the ink of a gradient or pattern
 * (`ink.ts`): a flag then says that the bits below its alpha hold a texture unit and the slot of the paint.
 */
import type { Affine } from '../geometry/affine.js';
import type { Extent } from '../geometry/extent.js';
import type { FrameOfReference } from './frame-of-reference.js';
import type { Gpu } from './gpu.js';
import { Feature } from './programs.js';
import type { RecordHolder } from './record-store.js';

export const Kind = { box: 0, solid: 1, coverage: 2, texture: 3 } as const;
export const BoxFlag = { strokeFirst: 4, roundJoin: 8 } as const;
export const TEXTURE_UNIT_SHIFT = 4;
export const FRAME_SHIFT = 11;
const OPACITY_SHIFT = 24;

export const WHITE = 0xffffff;

export function withAlpha(rgb: number, alpha: number): number {
  return rgb | (Math.round(alpha * 255) << OPACITY_SHIFT);
}

/** An ink that is no plain colour has one of these added, above the 32 bits that reach its record. */
export const GRADIENT_INK = 2 ** 33;
export const PATTERN_INK = 2 ** 34;
const LAST_PLAIN_INK = 2 ** 32;
const INK_SLOT_BITS = 21;
const InkFlag = { varyingColor: 64, varyingStroke: 128 } as const;

/** The same ink with its alpha multiplied. */
export function fade(ink: number, opacity: number): number {
  const alpha = ink >>> OPACITY_SHIFT;
  return ink - (alpha << OPACITY_SHIFT) + (Math.round(alpha * opacity) << OPACITY_SHIFT);
}

const isPatternInk = (ink: number) => ink > GRADIENT_INK + LAST_PLAIN_INK;

/** Puts a pattern's tile in the batch, and its unit in the ink. It may flush, as `useTexture` does. */
export function withTile({ batch, patternTextures }: Gpu, ink: number): number {
  if (!isPatternInk(ink)) return ink;
  const tile = patternTextures.get(ink & ((1 << INK_SLOT_BITS) - 1))!;
  return ink + (batch.useTexture(tile) << INK_SLOT_BITS);
}

/** Completes a draft that holds these inks, and gives the features that they need. */
export function draftInks(gpu: Gpu, color: number, stroke = 0): number {
  if (color <= LAST_PLAIN_INK && stroke <= LAST_PLAIN_INK) return 0;
  const { draft } = gpu.records;
  // If the second tile flushes the batch, the first is put back after it.
  withTile(gpu, color);
  if (stroke) draft[10] = withTile(gpu, stroke);
  draft[8] = withTile(gpu, color);
  if (color > LAST_PLAIN_INK) draft[9] |= InkFlag.varyingColor;
  if (stroke > LAST_PLAIN_INK) draft[9] |= InkFlag.varyingStroke;
  return Feature.PAINT | (isPatternInk(color) || isPatternInk(stroke) ? Feature.TEXTURE : 0);
}

/** A rounded rectangle in device pixels, with a fill and a stroke centred on its edge. */
export class Box {
  centerX = 0;
  centerY = 0;
  axisX = 1;
  axisY = 0;
  halfWidth = 0;
  halfHeight = 0;
  radius = 0;
  halfStroke = 0;
  fill = 0;
  stroke = 0;
  /** Of fill and stroke together. */
  opacity = 1;
  flags = 0;
}

/** Above the radii at which the shaders go from sharp corners to rounded ones, and clear of rounding errors. */
const SURELY_ROUNDED = 0.61;

export function boxFeatures({ halfWidth, halfHeight, radius, halfStroke, axisX, axisY, flags }: Box): number {
  return (
    Feature.BOX |
    (halfStroke > 0 ? Feature.STROKE : 0) |
    (halfWidth === radius && halfHeight === radius ? 0 : Feature.STRAIGHT) |
    (axisX === 1 && axisY === 0 ? 0 : Feature.AXES) |
    (radius - halfStroke < SURELY_ROUNDED ? Feature.SHARP : 0) |
    (radius > 0 || flags & BoxFlag.roundJoin ? Feature.ROUNDED : 0)
  );
}

function axesFeature({ a, b, c, d }: Affine): number {
  return a === 1 && b === 0 && c === 0 && d === 1 ? 0 : Feature.AXES;
}

export function addBox(gpu: Gpu, box: Box, frame: FrameOfReference, holder: RecordHolder | null): void {
  const { records } = gpu;
  const { draft, draftFloats } = records;
  frame.writePoint(draftFloats, 0, box.centerX, box.centerY);
  frame.writeDirection(draftFloats, 2, box.axisX, box.axisY);
  const { unitsPerPixel } = frame;
  draftFloats[4] = box.halfWidth * unitsPerPixel;
  draftFloats[5] = box.halfHeight * unitsPerPixel;
  draftFloats[6] = box.radius * unitsPerPixel;
  draftFloats[7] = box.halfStroke * unitsPerPixel;
  draft[8] = box.fill;
  draft[9] = Kind.box | box.flags | (frame.slot << FRAME_SHIFT);
  draft[10] = box.stroke;
  draft[11] = withAlpha(0, box.opacity);

  const width = 2 * (box.halfWidth + box.halfStroke) + 1;
  const height = 2 * (box.halfHeight + box.halfStroke) + 1;
  const cos = Math.abs(box.axisX);
  const sin = Math.abs(box.axisY);
  const span = Math.max(cos * width + sin * height, sin * width + cos * height);
  const inkFeatures = draftInks(gpu, box.fill, box.stroke);
  gpu.batch.add(records.commit(holder), boxFeatures(box) | inkFeatures, span, width * height);
}

/** Drafts the words that place a box of texels, and gives its span. */
function draftPlacement({ records }: Gpu, texels: Extent, { a, b, c, d, e, f }: Affine): number {
  const { draftFloats } = records;
  const x = (texels.left + texels.right) / 2;
  const y = (texels.top + texels.bottom) / 2;
  const width = texels.right - texels.left;
  const height = texels.bottom - texels.top;
  draftFloats[0] = a * x + c * y + e;
  draftFloats[1] = b * x + d * y + f;
  draftFloats[2] = a;
  draftFloats[3] = b;
  draftFloats[4] = width / 2;
  draftFloats[5] = height / 2;
  draftFloats[6] = c;
  draftFloats[7] = d;
  return Math.max(Math.abs(a) * width + Math.abs(c) * height, Math.abs(b) * width + Math.abs(d) * height);
}

function areaOf({ left, top, right, bottom }: Extent, { a, b, c, d }: Affine): number {
  return (right - left) * (bottom - top) * Math.abs(a * d - b * c);
}

/** Stands for the place in the atlas of a piece that is covered all over. */
export const SOLID = -1;

/** Packs the centre of a box in the atlas into one word. */
export function atlasCenter(left: number, top: number, width: number, height: number): number {
  return (2 * left + width) | ((2 * top + height) << 16);
}

/** Adds a piece of coverage, whose pixels `toDevice` places. `center` is from `atlasCenter`, or `SOLID`. */
export function addCoverage(gpu: Gpu, pixels: Extent, toDevice: Affine, center: number, color: number): void {
  const { records } = gpu;
  const span = draftPlacement(gpu, pixels, toDevice);
  records.draft[8] = color;
  records.draft[9] = center === SOLID ? Kind.solid : Kind.coverage;
  records.draft[10] = center;
  records.draft[11] = 0;
  const features = Feature.COVERAGE | axesFeature(toDevice) | draftInks(gpu, color);
  gpu.batch.add(records.commit(null), features, span, areaOf(pixels, toDevice));
}

/** Adds a part of a premultiplied texture, whose texels `toDevice` places. Its edges are not smoothed. */
export function addTexture(
  gpu: Gpu,
  texture: WebGLTexture,
  texels: Extent,
  toDevice: Affine,
  tint: number,
): void {
  const { records, batch } = gpu;
  withTile(gpu, tint);
  const unit = batch.useTexture(texture);
  const span = draftPlacement(gpu, texels, toDevice);
  records.draft[8] = tint;
  records.draft[9] = Kind.texture | (unit << TEXTURE_UNIT_SHIFT);
  records.draftFloats[10] = (texels.left + texels.right) / 2;
  records.draftFloats[11] = (texels.top + texels.bottom) / 2;
  const features = Feature.TEXTURE | axesFeature(toDevice) | draftInks(gpu, tint);
  batch.add(records.commit(null), features, span, areaOf(texels, toDevice));
}
