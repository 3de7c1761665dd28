import { greatestScale } from '../geometry/affine.js';
import { type Extent, MutableExtent } from '../geometry/extent.js';
import { Mapping } from '../geometry/mapping.js';
import { Group, hasShader } from '../scene/group.js';
import type { Scene } from '../scene/scene.js';
import type { View } from '../scene/view.js';
import type { Gpu } from './gpu.js';
import { type ChildRange, FRINGE_PIXELS, Painter } from './painter.js';
import { GREATEST_STRETCH, type Pass, passFor } from './pass.js';
import { Snapshot, type SnapshotPainter } from './snapshot.js';

const MOST_SNAPSHOTS = 3;
/** The snapshots of all canvases together take at most this many bytes, beyond the one being shown. */
const BUDGET = 128 * 2 ** 20;
/** A snapshot made during a zoom is made this much further on, so that it serves on both sides of its own zoom. */
const LEAD = 1.22;
/** A snapshot with more than this share of it damaged is dropped rather than mended. */
export const MENDABLE_SHARE = 0.25;

/** Of every canvas, the longest unused first. */
const everySnapshot = new Map<Snapshot, CameraCache>();

const box = new MutableExtent();

/**
 * Pictures of one scene at a few zooms. While only the camera moves, a frame is one quad of one of them, and
 * shapes are drawn only into the parts that come into view.
 */
export class CameraCache {
  private readonly snapshots = new Set<Snapshot>();
  /** The children of the scene that the snapshots show. The others are drawn afresh in each frame. */
  private range: ChildRange = [0, 0];
  private lastScale = 0;

  constructor(private readonly scene: Scene) {}

  clear(): void {
    for (const snapshot of this.snapshots) this.drop(snapshot);
  }

  /** Takes a box of the scene that has changed, and a margin around it in device pixels. */
  damage(extent: Extent, margin: number): void {
    for (const snapshot of this.snapshots) {
      const { damage, layer, toPixels } = snapshot;
      damage.add(toPixels.mapExtent(box.copy(extent)).grow(margin + FRINGE_PIXELS), layer!);
      if (damage.area > box.copy(layer!).area * MENDABLE_SHARE) this.drop(snapshot);
    }
  }

  /**
   * Gets ready to show a view, and gives what then draws it; or null if it cannot. `exactView` is the view of the
   * frame before, if that was drawn without the cache: its coverage is still in the atlas.
   */
  prepare(gpu: Gpu, view: View, exactView: View | null): ((pass: Pass) => void) | null {
    const { scene } = this;
    const range = cacheableRange(scene);
    if (`${range}` !== `${this.range}`) this.clear();
    this.range = range;
    if (range[0] === range[1]) return null;

    const picture = new MutableExtent().set(0, 0, view.size.width, view.size.height);
    const paint: SnapshotPainter = (toDevice, window) =>
      new Painter(gpu, { ...passFor(scene, view, window), toDevice }).drawScene(scene, range);
    if (exactView) this.keepExact(gpu, exactView, view, picture, paint);
    const snapshot = this.nearest(view.toDevice) ?? new Snapshot(gpu, this.leadOf(view.toDevice));
    this.lastScale = greatestScale(view.toDevice);
    if (!snapshot.cover(view.toDevice, picture, paint)) return null;
    this.keep(snapshot);

    return (pass) => {
      const painter = new Painter(gpu, pass);
      painter.drawScene(scene, [0, range[0]]);
      snapshot.show(view.toDevice, range[0] === 0);
      painter.drawScene(scene, [range[1], Infinity]);
    };
  }

  /** So that a pan starts from a snapshot that is not stretched at all. */
  private keepExact(gpu: Gpu, exactView: View, view: View, picture: Extent, paint: SnapshotPainter): void {
    const { toDevice } = exactView;
    const snapshot = new Snapshot(gpu, toDevice);
    this.lastScale = greatestScale(toDevice);
    const isWanted = this.nearest(toDevice)?.stretchIn(toDevice) !== 1;
    const fits = Math.max(picture.right, picture.bottom) <= gpu.greatestTextureSize;
    if (!isWanted || !fits || snapshot.stretchIn(view.toDevice) > GREATEST_STRETCH) return;
    snapshot.fill(picture, paint);
    this.keep(snapshot);
  }

  private nearest(toDevice: Mapping): Snapshot | undefined {
    return [...this.snapshots]
      .filter((snapshot) => snapshot.stretchIn(toDevice) <= GREATEST_STRETCH)
      .sort((a, b) => a.stretchIn(toDevice) - b.stretchIn(toDevice))[0];
  }

  private leadOf(toDevice: Mapping): Mapping {
    const lead = LEAD ** Math.sign(greatestScale(toDevice) - this.lastScale);
    const toPixels = new Mapping().scale(lead);
    return toPixels.setProduct(toPixels, toDevice);
  }

  /** Makes it the last used, and drops the longest unused beyond the limits. */
  private keep(snapshot: Snapshot): void {
    this.snapshots.delete(snapshot);
    everySnapshot.delete(snapshot);
    let bytes = [...everySnapshot.keys()].reduce((sum, { layer }) => sum + layer!.byteCount, 0);
    for (const [old, cache] of everySnapshot) {
      if (bytes <= BUDGET && !(cache === this && this.snapshots.size >= MOST_SNAPSHOTS)) continue;
      bytes -= old.layer!.byteCount;
      cache.drop(old);
    }
    this.snapshots.add(snapshot);
    everySnapshot.set(snapshot, this);
  }

  private drop(snapshot: Snapshot): void {
    snapshot.dispose();
    this.snapshots.delete(snapshot);
    everySnapshot.delete(snapshot);
  }
}

/**
 * The fullest run of children that all move with the camera. Those whose box cannot be told may be `fixed`, a
 * shader keeps to the pixels of the canvas, and what blends must have its backdrop in the same run.
 */
function cacheableRange(scene: Scene): ChildRange {
  const { nodes, boxes } = scene.children;
  if (scene.paintExtent(box).area < Infinity && !scene.holdsShader) return [0, Infinity];

  let best: ChildRange = [0, 0];
  let [start, weight, bestWeight] = [0, 0, 0];
  nodes.forEach((node, index) => {
    const staysOut = node && (hasShader(node) || (start > 0 && node.blendsWithBackdrop));
    if (staysOut || boxes.get(index, box).area === Infinity) {
      [start, weight] = [index + 1, 0];
      return;
    }
    weight += node instanceof Group ? node.children.nodes.length : 1;
    if (weight > bestWeight) [best, bestWeight] = [[start, index + 1], weight];
  });
  return best;
}
