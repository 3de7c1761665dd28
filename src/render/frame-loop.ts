import type { Gpu } from './gpu.js';
import { SharedContext } from './shared-context.js';
import type { Surface } from './surface.js';

/** A hidden tab gets no animation frames. If somebody is waiting, a timer draws after this long instead. */
const FRAME_WAIT_MS = 250;

/** Draws every surface that is due, in one animation frame for the page. While none is, it does nothing. */
class FrameLoop {
  readonly context = new SharedContext(this);
  /** The surfaces that are in a document. */
  readonly attached = new Set<Surface>();

  private readonly due = new Set<Surface>();
  private frameRequest = 0;
  private timer: ReturnType<typeof setTimeout> | undefined;

  request(surface: Surface, isAwaited: boolean): void {
    this.due.add(surface);
    if (this.context.state === 'lost') return;
    this.frameRequest ||= requestAnimationFrame(() => this.run());
    if (isAwaited) this.timer ??= setTimeout(() => this.run(), FRAME_WAIT_MS);
  }

  get gpuInUse(): Gpu | null {
    return this.context.gpuInUse;
  }

  contextLost(): void {
    for (const surface of [...this.attached]) surface.contextLost();
  }

  lossEnded(isRestored: boolean): void {
    for (const surface of [...this.attached]) surface.lossEnded(isRestored);
    for (const surface of this.due) this.request(surface, true);
  }

  /** Gives one surface the frame that it is due, without waiting for the browser's. */
  runNow(surface: Surface): void {
    if (this.due.delete(surface)) this.runFrame([surface]);
  }

  private run(): void {
    cancelAnimationFrame(this.frameRequest);
    clearTimeout(this.timer);
    this.frameRequest = 0;
    this.timer = undefined;

    const surfaces = [...this.due];
    this.due.clear();
    this.runFrame(surfaces);
  }

  private runFrame(surfaces: Surface[]): void {
    const drawing = surfaces.filter((surface) => isolated(surface, () => surface.prepareFrame()));
    if (drawing.length > 0) this.draw(drawing);
    // Listeners run last, so that what they change is left for the next frame of every surface alike.
    for (const surface of surfaces) isolated(surface, () => surface.finishFrame());
  }

  private draw(surfaces: Surface[]): void {
    const width = Math.max(...surfaces.map(({ size }) => size.width));
    const height = Math.max(...surfaces.map(({ size }) => size.height));
    for (const surface of surfaces) {
      const { gpu } = this.context;
      if (this.context.state === 'missing') surface.giveUp();
      if (!gpu) continue;
      gpu.presenter.fit(width, height);
      try {
        surface.draw(gpu, surfaces.length === 1);
      } catch (error) {
        gpu.batch.discard();
        // A lost context gives null for what it is asked to make. That is no fault, and the frame is drawn again.
        if (!this.context.isLost) surface.fail(error);
      }
    }
  }
}

/** One canvas's failure must not stop another. */
function isolated<Result>(surface: Surface, step: () => Result): Result | false {
  try {
    return step();
  } catch (error) {
    surface.fail(error);
    return false;
  }
}

export const frameLoop = new FrameLoop();
