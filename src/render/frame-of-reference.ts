import { Mapping } from '../geometry/mapping.js';
import type { Point } from '../geometry/point.js';
import { DEVICE_FRAME, type RecordHolder, type RecordStore } from './record-store.js';

/** The origin of a frame stays within about this many pixels of the picture's. */
const ORIGIN_GRID_PIXELS = 4096;
/** Less than this, in pixels, is rounding noise, which must not make a record look changed. */
const NOISE = 1e-7;
/** Beyond this scale, either way, sizes in the frame's units could leave the range of 32 bits. */
const EXTREME_SCALE = 1e12;

/**
 * A turn, scale and shift that boxes are stored relative to. Every box is worked out in device pixels, in doubles,
 * and then put in the frame of its group. When the group or the camera moves, the frame's record changes and
 * those of the boxes come out the same. Its origin is near the view, so 32 bits are enough anywhere in the scene.
 */
export class FrameOfReference {
  static readonly device = new FrameOfReference(DEVICE_FRAME, 1, 0, 0, 0);

  readonly unitsPerPixel: number;
  private readonly cos: number;
  private readonly sin: number;

  private constructor(
    readonly slot: number,
    a: number,
    b: number,
    private readonly originX: number,
    private readonly originY: number,
  ) {
    this.unitsPerPixel = 1 / Math.hypot(a, b);
    this.cos = a * this.unitsPerPixel;
    this.sin = b * this.unitsPerPixel;
  }

  /** The frame that moves with a group, given the mapping from its children to the device. */
  static following(toDevice: Mapping, records: RecordStore, group: RecordHolder): FrameOfReference {
    const origin = originNearView(toDevice);
    if (!origin) return this.device;
    const { a, b, c, d, e, f } = toDevice;
    const [originX, originY] = [a * origin.x + c * origin.y + e, b * origin.x + d * origin.y + f];
    records.draftFloats.fill(0).set([a, b, originX, originY]);
    const slot = records.commit(group);
    return slot === group.recordSlot ? new FrameOfReference(slot, a, b, originX, originY) : this.device;
  }

  writePoint(floats: Float32Array, at: number, deviceX: number, deviceY: number): void {
    this.writeDirection(floats, at, deviceX - this.originX, deviceY - this.originY, this.unitsPerPixel);
  }

  writeDirection(floats: Float32Array, at: number, x: number, y: number, factor = 1): void {
    const along = x * this.cos + y * this.sin;
    const across = y * this.cos - x * this.sin;
    floats[at] = Math.abs(along) < NOISE ? 0 : along * factor;
    floats[at + 1] = Math.abs(across) < NOISE ? 0 : across * factor;
  }
}

/** A round point that is mapped to near the picture, and stays the same while the view moves a little. */
export function originNearView(toDevice: Mapping): Point | null {
  const { a, b, c, d } = toDevice;
  const scales = [Math.hypot(a, b), Math.hypot(c, d)];
  const isUsual = scales.every((scale) => scale < EXTREME_SCALE && scale > 1 / EXTREME_SCALE);
  const inverse = isUsual && new Mapping().setInverse(toDevice);
  if (!inverse) return null;
  const [gridX, gridY] = scales.map((scale) => 2 ** Math.floor(Math.log2(ORIGIN_GRID_PIXELS / scale)));
  return { x: Math.round(inverse.e / gridX) * gridX + 0, y: Math.round(inverse.f / gridY) * gridY + 0 };
}
