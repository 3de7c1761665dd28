import { type Extent, MutableExtent } from '../geometry/extent.js';
import { Rect } from '../geometry/rect.js';
import type { Scene, SceneObserver } from '../scene/scene.js';
import type { View } from '../scene/view.js';
import { Damage } from './damage.js';
import { frameLoop } from './frame-loop.js';
import type { Gpu } from './gpu.js';
import { FRINGE_PIXELS } from './painter.js';
import { drawPicture } from './picture.js';
import { emptyStats, type FrameStats } from './stats.js';

/** What `shape-frame` tells. */
export interface FrameReport {
  readonly frame: number;
  /** The regions that were redrawn, in CSS pixels. */
  readonly damage: readonly Rect[];
  readonly stats: Readonly<FrameStats>;
}

/** The element that shows a surface. */
export interface SurfaceHost {
  /** True also while that is not known. */
  readonly isOnScreen: boolean;
  /** The same, laying the page out if that is the only way to know. */
  isVisible(): boolean;
  /** The last chance to change the scene for this frame. */
  beforeFrame(): void;
  /** How the scene is looked at now. It is the same object until that changes. */
  currentView(): View;
  frameDrawn(report: FrameReport): void;
  contextChanged(state: 'lost' | 'restored' | 'missing'): void;
  failed(error: unknown): void;
}

/** A picture is at rest when nothing has changed for this long after a frame. */
const REST_MS = 70;
/** After this many frames without a rest, more are expected. */
const FRAMES_TO_STREAM = 4;
/** Rasteriser work that a moving frame does before stretched coverage may stand in: a few milliseconds. */
const WORK_PER_MOVING_FRAME = 150_000;

/** One canvas's picture: what of it is out of date, and when that is drawn. */
export class Surface implements SceneObserver {
  frameCount = 0;
  stats: Readonly<FrameStats> = emptyStats();
  /** As of the last frame. */
  view!: View;

  private readonly damage = new Damage();
  private readonly whole = new MutableExtent();
  /** Where the picture is not exact. */
  private readonly approximate = new MutableExtent();
  private hasChanges = true;
  private isPreparing = false;
  private isRefining = false;
  private framesWithoutRest = 0;
  private restTimer: ReturnType<typeof setTimeout> | undefined;
  private waiters: (() => void)[] = [];
  /** Those that the frame being drawn will satisfy. */
  private frameWaiters: (() => void)[] = [];
  private report: FrameReport | null = null;

  constructor(
    private readonly scene: Scene,
    private readonly picture: HTMLCanvasElement,
    private readonly host: SurfaceHost,
  ) {
    scene.observer = this;
  }

  /** Whether the picture shows the scene as it is now, at full quality. */
  get isExact(): boolean {
    return !this.hasChanges && this.approximate.isEmpty && this.framesWithoutRest === 0;
  }

  attach(): void {
    frameLoop.attached.add(this);
    this.wake();
  }

  detach(): void {
    frameLoop.attached.delete(this);
    frameLoop.gpuInUse?.presenter.release(this.picture);
  }

  /** Asks for a frame, if there is something to draw and somebody to see it. */
  wake(): void {
    const isAwaited = this.waiters.length > 0;
    if (this.hasChanges && !this.isPreparing && (isAwaited || this.host.isOnScreen))
      frameLoop.request(this, isAwaited);
  }

  /** Resolves once the picture is exact and shows every change so far. */
  whenDrawn(): Promise<void> {
    this.refine();
    return new Promise((resolve) => {
      if (this.hasChanges || this.isPreparing) this.waiters.push(resolve);
      else resolve();
      if (!this.hasChanges) this.rest();
      this.wake();
    });
  }

  sceneChanged(): void {
    if (this.hasChanges) return;
    this.hasChanges = true;
    this.wake();
  }

  sceneDamaged(extent: MutableExtent, padding: number, isFixed: boolean): void {
    const { view } = this;
    if (!view) return;
    (isFixed ? view.fixedToDevice : view.toDevice).mapExtent(extent);
    this.damage.add(extent.grow(padding * view.size.pixelRatio + FRINGE_PIXELS), this.whole);
  }

  sceneReplaced(): void {
    this.damage.add(this.whole, this.whole);
  }

  contextLost(): void {
    // What was shown straight from the GL canvas is gone.
    this.sceneReplaced();
    this.host.contextChanged('lost');
  }

  contextRestored(): void {
    this.sceneChanged();
    this.wake();
    this.host.contextChanged('restored');
  }

  /** Brings the scene up to date and works out the damage. Gives whether there is anything to draw. */
  prepareFrame(): boolean {
    if (!this.hasChanges || !(this.waiters.length > 0 || this.host.isVisible())) return false;
    clearTimeout(this.restTimer);
    this.isPreparing = true;
    this.host.beforeFrame();
    this.useView(this.host.currentView());
    this.scene.update();
    this.isPreparing = this.hasChanges = false;

    this.frameWaiters = this.waiters.splice(0);
    if (this.frameWaiters.length > 0 || this.isRefining) {
      this.damage.add(this.approximate, this.whole);
      this.approximate.clear();
      this.framesWithoutRest = 0;
    }
    this.isRefining = false;
    if (this.damage.isEmpty && this.whole.area > 0) this.countFrame(emptyStats());
    return !this.damage.isEmpty;
  }

  draw(gpu: Gpu, isAlone: boolean): boolean {
    const { damage, view, picture } = this;
    const stats = (gpu.stats = emptyStats());
    const isMoving = this.framesWithoutRest > 0;
    this.sizePicture(gpu);
    drawPicture(gpu, this.scene, view, picture, {
      regions: damage.regions,
      isStreaming: isAlone && this.framesWithoutRest >= FRAMES_TO_STREAM,
      workLimit: isMoving ? gpu.coverage.work + WORK_PER_MOVING_FRAME : Infinity,
      approximate: this.approximate,
    });
    if (gpu.gl.isContextLost()) return true;

    stats.damagedPixels = damage.area;
    this.countFrame(stats);
    return true;
  }

  finishFrame(): void {
    const { report } = this;
    const waiters = this.frameWaiters.splice(0);
    this.report = null;
    if (report) {
      this.host.frameDrawn(report);
    } else if (!this.damage.isEmpty) {
      // The context was lost: the frame is drawn again when there is one.
      this.waiters.push(...waiters.splice(0));
      this.hasChanges = true;
      this.wake();
    }
    for (const resolve of waiters) resolve();
  }

  /** There is no WebGL2. */
  giveUp(): void {
    this.damage.clear();
    this.host.contextChanged('missing');
  }

  fail(error: unknown): void {
    this.damage.clear();
    this.isPreparing = this.hasChanges = false;
    this.frameWaiters.push(...this.waiters.splice(0));
    this.host.failed(error);
  }

  private useView(view: View): void {
    if (view === this.view) return;
    this.view = view;
    this.whole.set(0, 0, view.size.width, view.size.height);
    this.damage.clear();
    this.approximate.clear();
    this.sceneReplaced();
  }

  private sizePicture(gpu: Gpu): void {
    const { picture } = this;
    const { width, height, pixelRatio } = this.view.size;
    const [cssWidth, cssHeight] = [`${width / pixelRatio}px`, `${height / pixelRatio}px`];
    if (picture.width === width && picture.height === height && picture.dataset.ratio === `${pixelRatio}`)
      return;
    gpu.presenter.release(picture);
    Object.assign(picture, { width, height });
    // Exactly its own pixels, so that the browser never resamples it.
    Object.assign(picture.style, { width: cssWidth, height: cssHeight });
    picture.dataset.ratio = `${pixelRatio}`;
  }

  private countFrame(stats: FrameStats): void {
    const toCss = ({ left, top, right, bottom }: Extent) =>
      Rect.fromSides(left, top, right, bottom).scale(1 / this.view.size.pixelRatio);
    this.stats = stats;
    this.report = { frame: ++this.frameCount, damage: this.damage.regions.map(toCss), stats };
    this.damage.clear();

    const isStill = this.frameWaiters.length > 0;
    if (isStill) return this.rest();
    this.framesWithoutRest++;
    this.restTimer = setTimeout(() => this.onRestTimer(), REST_MS);
  }

  private onRestTimer(): void {
    if (this.hasChanges && this.host.isOnScreen) return;
    this.refine();
    if (!this.hasChanges) this.rest();
  }

  private refine(): void {
    if (this.approximate.isEmpty) return;
    this.isRefining = true;
    this.sceneChanged();
  }

  private rest(): void {
    clearTimeout(this.restTimer);
    this.framesWithoutRest = 0;
    frameLoop.gpuInUse?.presenter.hide(this.picture);
  }
}
