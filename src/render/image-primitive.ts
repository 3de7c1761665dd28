/*
 * Writes the primitives of `shaders/image.glsl`: texture records with smooth edges, whose sampling stays within
 * their own texels. One with the `detailed` flag is followed by a second record:
 *
 *   words 0 to 2, 4 to 6, 8 to 10   in perspective, the rows of the map from device pixels to texels about the centre
 *   word 3                          the `Side` bits of the edges that are left hard
 *   word 7                          1 in perspective, where the first record's axes only span the pixels to shade
 */
import { mat3 } from 'gl-matrix';
import { type Extent, MutableExtent } from '../geometry/extent.js';
import { Mapping } from '../geometry/mapping.js';
import { FrameOfReference } from './frame-of-reference.js';
import type { Gpu } from './gpu.js';
import type { Tile } from './image-store.js';
import { draftInks, FRAME_SHIFT, Kind, TEXTURE_UNIT_SHIFT, withTile } from './primitive.js';
import { Feature, IMAGE_FEATURES } from './programs.js';
import type { RecordHolder } from './record-store.js';

const ImageFlag = { image: 256, pixelated: 512, detailed: 1024 } as const;

/** Where a quad's texels are kept. */
type TilePlace = Pick<Tile, 'shiftX' | 'shiftY'> & { readonly sheet: { readonly texture: WebGLTexture } };

/** Texels of a rendition, and how they are shown. */
export class ImageQuad {
  readonly texels = new MutableExtent();
  readonly toDevice = new Mapping();
  tint = 0;
  isPixelated = false;
  /** The `Side` bits where it meets another quad. Smoothing those would let the background through. */
  innerSides = 0;
}

export function addImage(
  gpu: Gpu,
  quad: ImageQuad,
  tile: Tile,
  frame: FrameOfReference,
  holder: RecordHolder | null,
): void {
  const { records } = gpu;
  const { texels, toDevice, innerSides } = quad;
  draftImage(gpu, quad, tile, toDevice, frame);
  const slot = innerSides ? commitDetailed(gpu, innerSides, null) : records.commit(holder);

  const { a, b, c, d } = toDevice;
  const { width, height } = texels;
  const spanX = Math.abs(a) * width + Math.abs(c) * height;
  const spanY = Math.abs(b) * width + Math.abs(d) * height;
  // Smoothing reaches half a pixel out from each side, which at a sharp corner is further.
  const determinant = Math.abs(a * d - b * c);
  const fringe = ((Math.abs(a) + Math.abs(b)) * (Math.abs(c) + Math.abs(d))) / determinant;
  const span = Math.max(spanX, spanY) + fringe;
  const isSprite = b === 0 && c === 0 && Math.min(spanX, spanY) >= 1 && !innerSides && !quad.isPixelated;
  gpu.batch.add(
    slot,
    isSprite ? Feature.SPRITE : IMAGE_FEATURES,
    span,
    width * height * determinant + spanX + spanY,
  );
}

/** Adds a quad in perspective, by shading a region of device pixels that holds it. */
export function addProjectedImage(gpu: Gpu, quad: ImageQuad, tile: TilePlace, region: Extent): void {
  const { texels } = quad;
  const [x, y] = [texels.left + texels.width / 2, texels.top + texels.height / 2];
  const { a, b, c, d, e, f, m14, m24, m44 } = quad.toDevice.toMatrix().translate(x, y);
  const toTexels = mat3.invert(new Float64Array(9), [a, c, e, b, d, f, m14, m24, m44]);
  if (!toTexels) return;

  const [width, height] = [region.right - region.left, region.bottom - region.top];
  const overRegion = new Mapping()
    .setTranslation(region.left, region.top)
    .scale(width / texels.width, height / texels.height)
    .translate(-texels.left, -texels.top);
  withTile(gpu, quad.tint);
  draftImage(gpu, quad, tile, overRegion, FrameOfReference.device);
  const inkFeatures = draftInks(gpu, quad.tint);
  const slot = commitDetailed(gpu, quad.innerSides, toTexels);
  gpu.batch.add(slot, IMAGE_FEATURES | Feature.PROJECTED | inkFeatures, Infinity, width * height);
}

function draftImage(
  { records: { draft, draftFloats }, batch }: Gpu,
  { texels, tint, isPixelated }: ImageQuad,
  { sheet, shiftX, shiftY }: TilePlace,
  { a, b, c, d, e, f }: Mapping,
  frame: FrameOfReference,
): void {
  const unit = batch.useTexture(sheet.texture);
  const x = (texels.left + texels.right) / 2;
  const y = (texels.top + texels.bottom) / 2;
  frame.writePoint(draftFloats, 0, a * x + c * y + e, b * x + d * y + f);
  frame.writeDirection(draftFloats, 2, a, b, frame.unitsPerPixel);
  draftFloats[4] = texels.width / 2;
  draftFloats[5] = texels.height / 2;
  frame.writeDirection(draftFloats, 6, c, d, frame.unitsPerPixel);
  draft[8] = tint;
  const flags = ImageFlag.image | (isPixelated ? ImageFlag.pixelated : 0);
  draft[9] = Kind.texture | flags | (unit << TEXTURE_UNIT_SHIFT) | (frame.slot << FRAME_SHIFT);
  draftFloats[10] = x + shiftX;
  draftFloats[11] = y + shiftY;
}

/** Stores the draft with its second record, and gives its slot. */
function commitDetailed({ records }: Gpu, hardSides: number, toTexels: ArrayLike<number> | null): number {
  const { draft, draftFloats } = records;
  const slot = records.takePassing(2);
  draft[9] |= ImageFlag.detailed;
  records.write(slot);
  draft.fill(0);
  for (let entry = 0; toTexels && entry < 9; entry++)
    draftFloats[entry + Math.floor(entry / 3)] = toTexels[entry];
  draft[3] = hardSides;
  draft[7] = toTexels ? 1 : 0;
  records.write(slot + 1);
  return slot;
}
