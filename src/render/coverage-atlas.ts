import type { Bitmap } from '../raster/band.js';
import { GUTTER, type Shelf, ShelfPacker } from './shelf-packer.js';
import { bindTexture, createTexture, TextureUnit } from './texture.js';

const WIDTH = 2048;
const FIRST_HEIGHT = 256;
/** With the width, this is the budget: 16 MiB. */
const GREATEST_HEIGHT = 8192;
/** More than the tallest piece and its gutters. Fresh memory is slow to touch, so these rows are used over and over. */
const STAGING_ROWS = 640;

/** The part of a shelf that is still to be sent: from `left` on, in the staging rows from `row` on. */
interface Strip {
  readonly left: number;
  readonly row: number;
}

/** One byte of coverage a texel, for every outline on the page. It grows up to its budget. */
export class CoverageAtlas implements Bitmap {
  // As a bitmap, it is the box that was handed out last, which will lie at `left` and `top`.
  readonly bytes = new Uint8Array(WIDTH * STAGING_ROWS);
  offset = 0;
  readonly stride = WIDTH;
  left = 0;
  top = 0;

  private readonly packer: ShelfPacker;
  private texture: WebGLTexture | null = null;
  private height = 0;
  private readonly unsent = new Map<Shelf, Strip>();
  private stagedRows = 0;
  private sentBytes = 0;

  constructor(
    private readonly gl: WebGL2RenderingContext,
    greatestTextureSize: number,
  ) {
    this.packer = new ShelfPacker(WIDTH, Math.min(GREATEST_HEIGHT, greatestTextureSize));
  }

  /** Makes room for a box, or gives false when the atlas is full. */
  allocate(width: number, height: number): boolean {
    const shelf = this.packer.place(width, height);
    if (!shelf) return false;
    this.left = shelf.right - GUTTER - width;
    this.top = shelf.top;
    const strip = this.unsent.get(shelf) ?? this.stage(shelf);
    this.offset = (strip.row + GUTTER) * WIDTH + this.left;
    return true;
  }

  clear(): void {
    this.packer.clear();
    this.clearStaging();
  }

  /** Gives the number of bytes sent since the last call. */
  upload(): number {
    this.send();
    const { sentBytes } = this;
    this.sentBytes = 0;
    return sentBytes;
  }

  /** The gutters go too, which wipes what an evicted piece left there. */
  private stage(shelf: Shelf): Strip {
    if (this.stagedRows + rowsOf(shelf) > STAGING_ROWS) this.send();
    const strip = { left: this.left - GUTTER, row: this.stagedRows };
    this.stagedRows += rowsOf(shelf);
    this.unsent.set(shelf, strip);
    return strip;
  }

  private send(): void {
    if (this.unsent.size === 0) return;
    const { gl, bytes } = this;
    if (this.packer.bottom > this.height) this.grow();
    bindTexture(gl, TextureUnit.coverageAtlas, this.texture);
    gl.pixelStorei(gl.UNPACK_ROW_LENGTH, WIDTH);
    for (const [shelf, { left, row }] of this.unsent) {
      const box = [left, shelf.top - GUTTER, shelf.right - left, rowsOf(shelf)] as const;
      gl.texSubImage2D(gl.TEXTURE_2D, 0, ...box, gl.RED, gl.UNSIGNED_BYTE, bytes, row * WIDTH + left);
      this.sentBytes += box[2] * box[3];
    }
    gl.pixelStorei(gl.UNPACK_ROW_LENGTH, 0);
    this.clearStaging();
  }

  private clearStaging(): void {
    this.bytes.fill(0, 0, this.stagedRows * WIDTH);
    this.stagedRows = 0;
    this.unsent.clear();
  }

  private grow(): void {
    const { gl, texture: old, height: oldHeight } = this;
    this.height = Math.max(FIRST_HEIGHT, 2 ** Math.ceil(Math.log2(this.packer.bottom)));
    this.texture = createTexture(gl, { width: WIDTH, height: this.height, format: gl.R8, filter: gl.LINEAR });
    if (!old) return;
    const framebuffer = gl.createFramebuffer();
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, framebuffer);
    gl.framebufferTexture2D(gl.READ_FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, old, 0);
    gl.copyTexSubImage2D(gl.TEXTURE_2D, 0, 0, 0, 0, 0, WIDTH, oldHeight);
    gl.deleteFramebuffer(framebuffer);
    gl.deleteTexture(old);
  }
}

function rowsOf({ height }: Shelf): number {
  return height + 2 * GUTTER;
}
