import type { Extent } from '../geometry/extent.js';
import { createTexture } from './texture.js';

/** Pixels to draw into, standing for a part of device space. */
export interface Target {
  /** Null for the GL canvas, whose rows run upwards. Those of a texture run downwards, like an image's. */
  readonly framebuffer: WebGLFramebuffer | null;
  readonly texture?: WebGLTexture;
  readonly height: number;
  /** The device pixel at its top-left. */
  readonly left: number;
  readonly top: number;
}

/** A box of device pixels as x, y, width and height in the target's own pixels. */
export function regionIn(
  target: Target,
  { left, top, right, bottom }: Extent,
): [number, number, number, number] {
  const y = target.framebuffer ? top - target.top : target.height - (bottom - target.top);
  return [left - target.left, y, right - left, bottom - top];
}

/** A texture that can be drawn into. */
export class Layer implements Target {
  readonly texture: WebGLTexture;
  readonly framebuffer: WebGLFramebuffer;
  // The device pixels in use, which start at the texture's first texel.
  left = 0;
  top = 0;
  right = 0;
  bottom = 0;

  constructor(
    private readonly gl: WebGL2RenderingContext,
    readonly width: number,
    readonly height: number,
  ) {
    this.texture = createTexture(gl, { format: gl.RGBA8, width, height, filter: gl.LINEAR });
    this.framebuffer = gl.createFramebuffer();
    gl.bindFramebuffer(gl.FRAMEBUFFER, this.framebuffer);
    gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, this.texture, 0);
  }

  get byteCount(): number {
    return this.width * this.height * 4;
  }

  dispose(): void {
    this.gl.deleteFramebuffer(this.framebuffer);
    this.gl.deleteTexture(this.texture);
  }
}

/** Layers that are not in use are kept up to this many bytes. */
const POOL_BUDGET = 64 * 2 ** 20;

/** Sizes are rounded up to powers of two, and beyond this to its multiples, so that layers fit again. */
const SIZE_STEP = 256;
const LEAST_SIZE = 32;

function roundedSize(size: number): number {
  if (size > SIZE_STEP) return Math.ceil(size / SIZE_STEP) * SIZE_STEP;
  return Math.max(LEAST_SIZE, 2 ** Math.ceil(Math.log2(size)));
}

export class LayerPool {
  /** The longest unused first. */
  private readonly idle: Layer[] = [];
  private idleBytes = 0;

  constructor(private readonly gl: WebGL2RenderingContext) {}

  /** Gives a layer that stands for a box of whole device pixels. Its pixels are not cleared. */
  take({ left, top, right, bottom }: Extent): Layer {
    const [width, height] = [roundedSize(right - left), roundedSize(bottom - top)];
    const index = this.idle.findLastIndex((layer) => layer.width === width && layer.height === height);
    const layer = index < 0 ? new Layer(this.gl, width, height) : this.takeIdle(index);
    return Object.assign(layer, { left, top, right, bottom });
  }

  release(layer: Layer): void {
    this.idle.push(layer);
    this.idleBytes += layer.byteCount;
    while (this.idleBytes > POOL_BUDGET) this.takeIdle(0).dispose();
  }

  private takeIdle(index: number): Layer {
    const [layer] = this.idle.splice(index, 1);
    this.idleBytes -= layer.byteCount;
    return layer;
  }
}
