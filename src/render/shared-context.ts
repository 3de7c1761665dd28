import { Gpu } from './gpu.js';

/** A browser that means to restore a lost context does so well within this. */
const RESTORE_WAIT_MS = 1000;

const CONTEXT_OPTIONS: WebGLContextAttributes = {
  antialias: false,
  depth: false,
  // Only damaged regions are redrawn, so the rest must stay.
  preserveDrawingBuffer: true,
};

export interface ContextObserver {
  contextLost(): void;
  contextRestored(): void;
}

/** The one WebGL2 context of the page. It is made on first use, and made again if it is lost for good. */
export class SharedContext {
  state: 'unused' | 'ready' | 'lost' | 'missing' = 'unused';

  private current: Gpu | null = null;
  private listening: AbortController | null = null;
  private restoreTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly observer: ContextObserver) {}

  /** Null while the context is lost, and where there is no WebGL2. */
  get gpu(): Gpu | null {
    if (this.state === 'unused') this.create();
    // The event that tells of a loss comes a task later.
    if (this.current?.gl.isContextLost()) this.lose();
    return this.current;
  }

  /** The same, but it makes no context and asks nothing of GL. */
  get gpuInUse(): Gpu | null {
    return this.current;
  }

  private create(): void {
    this.listening?.abort();
    const canvas = document.createElement('canvas');
    canvas.width = canvas.height = 1;
    const gl = canvas.getContext('webgl2', CONTEXT_OPTIONS);
    this.state = gl ? 'ready' : 'missing';
    if (!gl) return;

    const { signal } = (this.listening = new AbortController());
    const onLost = (event: Event) => {
      // Only then will the browser restore it.
      event.preventDefault();
      this.lose();
    };
    canvas.addEventListener('webglcontextlost', onLost, { signal });
    canvas.addEventListener('webglcontextrestored', () => this.restore(gl), { signal });
    this.current = new Gpu(gl);
  }

  private lose(): void {
    if (this.state === 'lost') return;
    this.state = 'lost';
    this.current?.presenter.release();
    this.current = null;
    this.restoreTimer = setTimeout(() => this.restore(null), RESTORE_WAIT_MS);
    this.observer.contextLost();
  }

  private restore(gl: WebGL2RenderingContext | null): void {
    clearTimeout(this.restoreTimer);
    this.state = 'ready';
    if (gl) this.current = new Gpu(gl);
    else this.create();
    this.observer.contextRestored();
  }
}
