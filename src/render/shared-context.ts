import { Gpu } from './gpu.js';

/** A browser that means to restore a lost context does so well within this. */
const RESTORE_WAIT_MS = 1000;
/** While it refuses a new one too, the wait doubles up to this. */
const LONGEST_WAIT_MS = 30_000;

const CONTEXT_OPTIONS: WebGLContextAttributes = {
  antialias: false,
  depth: false,
  // Only damaged regions are redrawn, so the rest must stay.
  preserveDrawingBuffer: true,
};

export interface ContextObserver {
  contextLost(): void;
  /** There is a context again, or for now none is to be had. */
  lossEnded(isRestored: boolean): void;
}

/** The one WebGL2 context of the page. It is made on first use, and made again if it is lost for good. */
export class SharedContext {
  state: 'unused' | 'ready' | 'lost' | 'missing' = 'unused';

  private current: Gpu | null = null;
  private listening: AbortController | null = null;
  private restoreTimer: ReturnType<typeof setTimeout> | undefined;
  private readonly waiters: (() => void)[] = [];

  constructor(private readonly observer: ContextObserver) {}

  /** Null while the context is lost, and where there is no WebGL2. */
  get gpu(): Gpu | null {
    if (this.state === 'unused') {
      const gl = this.create();
      this.state = gl ? 'ready' : 'missing';
      this.current = gl && new Gpu(gl);
    }
    if (this.isLost) this.lose();
    return this.current;
  }

  /** The same, but it makes no context and asks nothing of GL. */
  get gpuInUse(): Gpu | null {
    return this.current;
  }

  /** True also before the event that tells of a loss, which comes a task later. */
  get isLost(): boolean {
    return this.state === 'lost' || !!this.current?.gl.isContextLost();
  }

  whenLossEnds(): Promise<void> {
    return new Promise((resolve) => this.waiters.push(resolve));
  }

  private create(): WebGL2RenderingContext | null {
    const canvas = document.createElement('canvas');
    canvas.width = canvas.height = 1;
    const gl = canvas.getContext('webgl2', CONTEXT_OPTIONS);
    if (!gl) return null;

    this.listening?.abort();
    const { signal } = (this.listening = new AbortController());
    const onLost = (event: Event) => {
      // Only then will the browser restore it.
      event.preventDefault();
      this.lose();
    };
    canvas.addEventListener('webglcontextlost', onLost, { signal });
    canvas.addEventListener('webglcontextrestored', () => this.endLoss(gl), { signal });
    return gl;
  }

  private lose(): void {
    if (this.state !== 'ready') return;
    this.state = 'lost';
    this.current!.isRetired = true;
    this.current!.presenter.release();
    this.current = null;
    this.replaceAfter(RESTORE_WAIT_MS);
    this.observer.contextLost();
  }

  private replaceAfter(waitMs: number): void {
    this.restoreTimer = setTimeout(() => {
      const gl = this.create();
      if (!gl) this.replaceAfter(Math.min(waitMs * 2, LONGEST_WAIT_MS));
      if (gl || this.state === 'lost') this.endLoss(gl);
    }, waitMs);
  }

  private endLoss(gl: WebGL2RenderingContext | null): void {
    if (gl) clearTimeout(this.restoreTimer);
    this.state = gl ? 'ready' : 'missing';
    this.current = gl && new Gpu(gl);
    this.observer.lossEnded(!!gl);
    for (const resolve of this.waiters.splice(0)) resolve();
  }
}
