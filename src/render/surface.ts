import type { MutableExtent } from '../geometry/extent.js';
import type { Rect } from '../geometry/rect.js';
import type { Scene, SceneObserver } from '../scene/scene.js';
import type { View } from '../scene/view.js';
import { frameLoop } from './frame-loop.js';
import type { Gpu } from './gpu.js';
import { Picture } from './picture.js';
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
const REST_MS = 40;
/** After this many frames without a rest, more are expected. */
const FRAMES_TO_STREAM = 4;

/**
 * When one canvas is drawn. From a change until it is at rest, it keeps asking for animation frames: a page that
 * changes it in each of its own callbacks is then drawn in every frame, whichever callback runs first.
 */
export class Surface implements SceneObserver {
  frameCount = 0;
  stats: Readonly<FrameStats> = emptyStats();

  private readonly picture: Picture;
  private hasChanges = true;
  private isPreparing = false;
  /** Whether its latest pixels may be in the GL canvas alone. */
  private isStreaming = false;
  /** A frame was given up, so the next cannot build on its pixels. */
  private isIncomplete = false;
  private framesWithoutRest = 0;
  private lastFrameEnd = 0;
  /** Since when no frame has drawn anything approximately, or 0 if the last one did. */
  private preciseSince = 0;
  private waiters: (() => void)[] = [];

  // Of the frame being drawn.
  private isUndrawn = false;
  private isExactFrame = false;
  private isLastBeforeRest = false;
  private frameWaiters: (() => void)[] = [];
  private report: FrameReport | null = null;

  constructor(
    private readonly scene: Scene,
    canvas: HTMLCanvasElement,
    private readonly host: SurfaceHost,
  ) {
    this.picture = new Picture(scene, canvas);
    scene.observer = this;
    // When the GPU's process ends, 2D canvases lose their pixels too, and may be back later than WebGL2 is.
    canvas.addEventListener('contextrestored', () => this.invalidate());
  }

  /** Whether its canvas shows the scene as it is now, at full quality. */
  get isExact(): boolean {
    return !this.hasChanges && !this.isIncomplete && this.framesWithoutRest === 0;
  }

  /** In device pixels, as of the frame being drawn. */
  get size(): { readonly width: number; readonly height: number } {
    return this.picture.whole;
  }

  attach(): void {
    frameLoop.attached.add(this);
    this.wake();
  }

  detach(): void {
    frameLoop.attached.delete(this);
    this.rest();
    this.picture.release(frameLoop.gpuInUse);
  }

  /** Asks for a frame, if there is something to draw and somebody to see it. */
  wake(): void {
    const isAwaited = this.waiters.length > 0;
    if (this.hasChanges && !this.isPreparing && (isAwaited || this.host.isOnScreen))
      frameLoop.request(this, isAwaited);
  }

  /** Resolves once the picture is exact and shows every change so far. */
  whenDrawn(): Promise<void> {
    if (!this.hasChanges) this.rest();
    if (!this.hasChanges) return Promise.resolve();
    return new Promise((resolve) => {
      this.waiters.push(resolve);
      this.wake();
    });
  }

  /** Brings the picture up to date before it returns, on screen or not. */
  drawNow(): void {
    void this.whenDrawn();
    frameLoop.runNow(this);
  }

  /** Has all of it drawn again. */
  invalidate(): void {
    this.picture.damageAll();
    this.hasChanges = true;
    this.wake();
  }

  sceneChanged(): void {
    if (this.hasChanges) return;
    this.hasChanges = true;
    this.wake();
  }

  sceneDamaged(extent: MutableExtent, padding: number, isFixed: boolean): void {
    this.picture.addDamage(extent, padding, isFixed);
  }

  sceneReplaced(): void {
    this.picture.damageAll();
  }

  contextLost(): void {
    // The camera cache has gone with it.
    this.picture.damageAll();
    this.rest();
    this.host.contextChanged('lost');
  }

  lossEnded(isRestored: boolean): void {
    this.invalidate();
    this.host.contextChanged(isRestored ? 'restored' : 'missing');
  }

  /** Brings the scene up to date and works out the damage. Gives whether there is anything to draw. */
  prepareFrame(): boolean {
    const { picture } = this;
    const isSettling = !this.hasChanges;
    if (isSettling && !this.comesToRest()) return false;
    if (!this.hasChanges || !(this.waiters.length > 0 || this.host.isVisible())) {
      this.rest();
      return false;
    }

    this.isPreparing = true;
    this.host.beforeFrame();
    picture.useView(this.host.currentView());
    this.scene.update();
    if (this.isIncomplete) picture.damageAll();
    this.isPreparing = this.hasChanges = this.isIncomplete = false;

    this.frameWaiters = this.waiters.splice(0);
    this.isLastBeforeRest = isSettling || this.frameWaiters.length > 0;
    this.isExactFrame = this.isLastBeforeRest || this.hasStaleApproximation;
    if (this.isExactFrame) picture.refine();
    if (picture.damage.isEmpty && picture.whole.area > 0) this.countFrame(emptyStats(), false);
    return (this.isUndrawn = !picture.damage.isEmpty);
  }

  draw(gpu: Gpu, isAlone: boolean): void {
    const { picture, framesWithoutRest } = this;
    const stats = (gpu.stats = emptyStats());
    const isStreaming = isAlone && framesWithoutRest >= FRAMES_TO_STREAM && !this.isLastBeforeRest;
    this.isStreaming ||= isStreaming;
    const isApproximate = picture.draw(gpu, {
      isExact: this.isExactFrame,
      isMoving: framesWithoutRest > 0,
      isStreaming,
    });
    stats.damagedPixels = picture.damage.area;
    if (!gpu.gl.isContextLost()) this.countFrame(stats, isApproximate);
  }

  finishFrame(): void {
    const { report } = this;
    const waiters = this.frameWaiters.splice(0);
    this.report = null;
    if (!report && this.isUndrawn) {
      // The context was lost: the frame is drawn again when there is one.
      this.waiters.push(...waiters.splice(0));
      this.invalidate();
    }
    this.isUndrawn = false;
    for (const resolve of waiters) resolve();
    if (report) this.host.frameDrawn(report);
  }

  /** There is no WebGL2. */
  giveUp(): void {
    this.abandonFrame();
    this.host.contextChanged('missing');
  }

  fail(error: unknown): void {
    this.abandonFrame();
    this.isPreparing = this.hasChanges = false;
    for (const resolve of this.waiters.splice(0)) resolve();
    this.host.failed(error);
  }

  private abandonFrame(): void {
    this.picture.damage.clear();
    this.isUndrawn = false;
    this.isIncomplete = true;
  }

  /** Something was left approximate a while ago, but other changes keep the picture from coming to rest. */
  private get hasStaleApproximation(): boolean {
    const { picture, preciseSince } = this;
    if (picture.approximate.isEmpty) return false;
    return this.framesWithoutRest === 0 || (preciseSince > 0 && performance.now() - preciseSince > REST_MS);
  }

  private countFrame(stats: FrameStats, isApproximate: boolean): void {
    const { picture } = this;
    this.stats = stats;
    this.report = { frame: ++this.frameCount, damage: picture.damagedRects, stats };
    picture.damage.clear();
    this.lastFrameEnd = performance.now();
    this.preciseSince = isApproximate ? 0 : this.preciseSince || this.lastFrameEnd;

    if (this.isLastBeforeRest) return this.rest();
    this.framesWithoutRest++;
    frameLoop.request(this, false);
  }

  /** For a frame in which nothing has changed: gives whether the wait for more changes is over. */
  private comesToRest(): boolean {
    if (this.framesWithoutRest === 0) return false;
    const isOver = performance.now() - this.lastFrameEnd >= REST_MS;
    if (isOver) this.hasChanges = !this.picture.approximate.isEmpty;
    else frameLoop.request(this, false);
    return isOver;
  }

  /** Stops expecting changes. Whatever is approximate is then due. */
  private rest(): void {
    this.framesWithoutRest = 0;
    this.hasChanges ||= !this.picture.approximate.isEmpty;
    frameLoop.gpuInUse?.presenter.hide(this.picture.canvas);
    // What was shown straight from a lost GL canvas never reached the picture's own.
    if (this.isStreaming && frameLoop.context.isLost) this.invalidate();
    this.isStreaming = false;
  }
}
