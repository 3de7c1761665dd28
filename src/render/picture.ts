import { MutableExtent } from '../geometry/extent.js';
import { Rect } from '../geometry/rect.js';
import type { Scene } from '../scene/scene.js';
import type { View } from '../scene/view.js';
import { CameraCache, MENDABLE_SHARE } from './camera-cache.js';
import { Damage } from './damage.js';
import type { Gpu } from './gpu.js';
import { FRINGE_PIXELS, Painter } from './painter.js';
import { type Pass, passFor } from './pass.js';

/** Rasteriser work that a moving frame does before stretched coverage may stand in: a few milliseconds. */
const WORK_PER_MOVING_FRAME = 150_000;
/** A scene that takes more work than this to draw is shown from the camera cache while the camera moves. */
const WORK_WORTH_CACHING = 100_000;
/** What a primitive and a draw call cost, in the same units. */
const PRIMITIVE_WORK = { gpu: 10, software: 100 };
const DRAW_CALL_WORK = 1000;

/** How a frame may be drawn. */
export interface FrameManner {
  /** Nothing may be stretched, and whatever is must be redrawn. */
  readonly isExact: boolean;
  /** It follows other frames closely, so more are likely. */
  readonly isMoving: boolean;
  /** As for `Presenter.present`. */
  readonly isStreaming: boolean;
}

/** The pixels of one canvas: which are out of date, which are only approximate, and how to redraw them. */
export class Picture {
  readonly damage = new Damage();
  /** What was drawn from stretched pixels, and needs drawing again at rest. */
  readonly approximate = new MutableExtent();
  readonly whole = new MutableExtent();

  private view: View | null = null;
  /** The view that the camera has moved from since the last frame, if nothing else about it changed. */
  private movedFrom: View | null = null;
  private readonly cameraCache: CameraCache;
  private isFromCache = false;
  /** The pixels that changes to the scene have damaged since the last frame, overlaps counted twice. */
  private changedPixels = 0;
  private isCostly = false;
  private coverageEntries = 0;
  private shownRatio = 0;

  constructor(
    private readonly scene: Scene,
    readonly canvas: HTMLCanvasElement,
  ) {
    this.cameraCache = new CameraCache(scene);
  }

  /** Takes a box of the scene, and a margin in CSS pixels. The box is changed. */
  addDamage(extent: MutableExtent, padding: number, isFixed: boolean): void {
    const { view, whole } = this;
    if (!view) return;
    const margin = padding * view.size.pixelRatio;
    if (!isFixed) this.cameraCache.damage(extent, margin);
    (isFixed ? view.fixedToDevice : view.toDevice).mapExtent(extent).grow(margin + FRINGE_PIXELS);
    this.damage.add(extent, whole);
    if (!isFixed) this.changedPixels += extent.intersect(whole).area;
  }

  damageAll(): void {
    this.damage.add(this.whole, this.whole);
    this.changedPixels = Infinity;
    this.cameraCache.clear();
  }

  /** Has what is approximate redrawn. */
  refine(): void {
    this.damage.add(this.approximate, this.whole);
    this.approximate.clear();
  }

  useView(view: View): void {
    const old = this.view;
    if (view === old) return;
    this.view = view;
    this.whole.set(0, 0, view.size.width, view.size.height);
    this.approximate.clear();
    this.damage.clear();
    this.damage.add(this.whole, this.whole);
    if (old?.differsByCameraFrom(view)) this.movedFrom ??= old;
    else this.damageAll();
  }

  /** Redraws the damage. Gives whether any of that is approximate. */
  draw(gpu: Gpu, { isExact, isMoving, isStreaming }: FrameManner): boolean {
    const { scene, whole } = this;
    const view = this.view!;
    const workBefore = gpu.coverage.work + gpu.batch.primitiveCount * primitiveWork(gpu);
    const workLimit = isMoving && !isExact ? gpu.coverage.work + WORK_PER_MOVING_FRAME : Infinity;
    const approximate = new MutableExtent();
    const entriesBefore = gpu.coverage.entriesMade;
    this.sizeCanvas(gpu, view);
    gpu.batch.recycle();

    const fromCache = isExact ? null : this.prepareCache(gpu, view, isMoving);
    const paint = fromCache ?? ((pass: Pass) => new Painter(gpu, pass).drawScene(scene));
    gpu.presenter.present(this.canvas, this.damage.regions, isStreaming, (window) =>
      paint({ ...passFor(scene, view, window), workLimit, approximate }),
    );

    if (fromCache) {
      approximate.copy(whole);
    } else if (this.damage.area === whole.area) {
      const work = gpu.coverage.work + gpu.batch.primitiveCount * primitiveWork(gpu) - workBefore;
      const isCostly = work + gpu.stats.drawCalls * DRAW_CALL_WORK > WORK_WORTH_CACHING;
      // A frame at rest can find all its coverage in the atlas, which says nothing of the next one.
      this.isCostly = isCostly || (this.isCostly && !this.movedFrom);
    }
    if (fromCache || this.damage.area === whole.area) this.isFromCache = !!fromCache;
    this.coverageEntries += gpu.coverage.entriesMade - entriesBefore;
    this.approximate.add(approximate);
    this.movedFrom = null;
    this.changedPixels = 0;
    return !approximate.isEmpty;
  }

  /** Frees what it holds on the GPU. */
  release(gpu: Gpu | null): void {
    gpu?.presenter.release(this.canvas);
    gpu?.coverage.abandon(this.coverageEntries);
    this.coverageEntries = 0;
    this.cameraCache.clear();
  }

  /** The damage in CSS pixels. */
  get damagedRects(): Rect[] {
    const { pixelRatio } = this.view!.size;
    return this.damage.regions.map(({ left, top, width, height }) =>
      new Rect(left, top, width, height).scale(1 / pixelRatio),
    );
  }

  private prepareCache(gpu: Gpu, view: View, isMoving: boolean): ((pass: Pass) => void) | null {
    const { movedFrom } = this;
    // One move of the camera may be all there is, and is drawn once, exactly.
    if (!movedFrom || !isMoving || !this.isCostly) return null;
    if (this.changedPixels > this.whole.area * MENDABLE_SHARE) return null;
    return this.cameraCache.prepare(gpu, view, this.isFromCache ? null : movedFrom);
  }

  private sizeCanvas(gpu: Gpu, { size: { width, height, pixelRatio } }: View): void {
    const { canvas } = this;
    if (canvas.width === width && canvas.height === height && this.shownRatio === pixelRatio) return;
    gpu.presenter.release(canvas);
    this.shownRatio = pixelRatio;
    Object.assign(canvas, { width, height });
    // Exactly its own pixels, so that the browser never resamples it.
    Object.assign(canvas.style, { width: `${width / pixelRatio}px`, height: `${height / pixelRatio}px` });
  }
}

function primitiveWork({ isSoftware }: Gpu): number {
  return PRIMITIVE_WORK[isSoftware ? 'software' : 'gpu'];
}
