import type { Extent } from '../../geometry/extent.js';
import type { Gpu } from '../gpu.js';
import { GUTTER, type Shelf, ShelfPacker } from '../shelf-packer.js';
import { bindTexture, createTexture, TextureUnit } from '../texture.js';
import { createTextContext, type TextContext } from './browser-font.js';
import { paintRuns, type RunJob } from './paint-runs.js';

const PAGE_WIDTH = 2048;
/** Pages are made as they are needed. Together they are the budget: 48 MiB, and fewer textures than a batch holds. */
const PAGE_HEIGHTS = [512, 1536, 4096];

/** A box in the atlas. */
export interface Place {
  readonly texture: WebGLTexture;
  readonly texels: Extent;
  readonly shelf: Shelf;
}

/** Premultiplied colour, for all the text on the page. What is new is drawn just before the batch, shelf by shelf. */
export class TextAtlas {
  private readonly pages: { texture: WebGLTexture; packer: ShelfPacker }[] = [];
  private readonly unsent = new Map<Shelf, { texture: WebGLTexture; jobs: RunJob[] }>();
  private context: TextContext | undefined;

  constructor(private readonly gpu: Gpu) {}

  /** Gives null when the atlas is full. */
  allocate(width: number, height: number): Place | null {
    for (let index = 0; index < PAGE_HEIGHTS.length; index++) {
      const { texture, packer } = (this.pages[index] ??= this.createPage(PAGE_HEIGHTS[index]));
      const shelf = packer.place(width, height);
      if (!shelf) continue;
      const { top } = shelf;
      const right = shelf.right - GUTTER;
      return { texture, shelf, texels: { left: right - width, top, right, bottom: top + height } };
    }
    return null;
  }

  /** Call for each place, before the next is allocated. */
  fill({ shelf, texture }: Place, job: RunJob): void {
    if (!this.unsent.has(shelf)) this.unsent.set(shelf, { texture, jobs: [] });
    this.unsent.get(shelf)!.jobs.push(job);
  }

  /** Gives the number of bytes sent. */
  upload(): number {
    if (this.unsent.size === 0) return 0;
    const { gl } = this.gpu;
    const context = (this.context ??= createTextContext());
    const { canvas } = context;
    let byteCount = 0;
    gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, true);
    for (const [shelf, { texture, jobs }] of this.unsent) {
      // The gutters go too, which wipes what an evicted run left there.
      const [left, top] = [jobs[0].texels.left - GUTTER, shelf.top - GUTTER];
      Object.assign(canvas, { width: shelf.right - left, height: shelf.height + 2 * GUTTER });
      paintRuns(context, jobs, left, top);
      bindTexture(gl, TextureUnit.scratch, texture);
      gl.texSubImage2D(gl.TEXTURE_2D, 0, left, top, gl.RGBA, gl.UNSIGNED_BYTE, canvas);
      byteCount += canvas.width * canvas.height * 4;
    }
    gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, false);
    this.unsent.clear();
    return byteCount;
  }

  clear(): void {
    for (const { packer } of this.pages) packer.clear();
    this.unsent.clear();
  }

  release(): void {
    for (const { texture } of this.pages.splice(0)) this.gpu.gl.deleteTexture(texture);
    this.context = undefined;
  }

  private createPage(wantedHeight: number): TextAtlas['pages'][number] {
    const { gl, greatestTextureSize } = this.gpu;
    const height = Math.min(wantedHeight, greatestTextureSize);
    const texture = createTexture(gl, { format: gl.RGBA8, width: PAGE_WIDTH, height, filter: gl.LINEAR });
    return { texture, packer: new ShelfPacker(PAGE_WIDTH, height) };
  }
}
