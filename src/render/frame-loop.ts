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

  contextRestored(): void {
    for (const surface of [...this.attached]) surface.contextRestored();
    for (const surface of this.due) this.request(surface, true);
  }

  private run(): void {
    cancelAnimationFrame(this.frameRequest);
    clearTimeout(this.timer);
    this.frameRequest = 0;
    this.timer = undefined;

    const surfaces = [...this.due];
    this.due.clear();
    const drawing = surfaces.filter((surface) => isolated(surface, () => surface.prepareFrame()));
    if (drawing.length > 0) this.draw(drawing);
    // Listeners run last, so that what they change is left for the next frame of every surface alike.
    for (const surface of surfaces) surface.finishFrame();
  }

  private draw(surfaces: Surface[]): void {
    const width = Math.max(...surfaces.map(({ size }) => size.width));
    const height = Math.max(...surfaces.map(({ size }) => size.height));
    for (const surface of surfaces) {
      const { gpu } = this.context;
      if (this.context.state === 'missing') surface.giveUp();
      if (!gpu) continue;
      gpu.presenter.fit(width, height);
      if (!isolated(surface, () => surface.draw(gpu, surfaces.length === 1))) gpu.batch.discard();
    }
  }
}

/** One canvas's failure must not stop another. */
function isolated(surface: Surface, step: () => boolean): boolean {
  try {
    return step();
  } catch (error) {
    surface.fail(error);
    return false;
  }
}

export const frameLoop = new FrameLoop();
