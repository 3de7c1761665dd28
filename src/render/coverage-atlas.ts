import type { Bitmap } from '../raster/band.js';
import { GUTTER, type Shelf, ShelfPacker } from './shelf-packer.js';
import { bindTexture, createTexture, TextureUnit } from './texture.js';

const WIDTH = 2048;
const FIRST_HEIGHT = 256;
/** With the width, this is the budget: 16 MiB on the GPU, and as much again for the copy here. */
const GREATEST_HEIGHT = 8192;

/** One byte of coverage a texel, for every outline on the page. It grows up to its budget. */
export class CoverageAtlas implements Bitmap {
  // As a bitmap, it is the box that was handed out last, which lies at `left` and `top`.
  bytes = new Uint8Array(0);
  offset = 0;
  readonly stride = WIDTH;
  left = 0;
  top = 0;

  private readonly packer: ShelfPacker;
  private texture: WebGLTexture | null = null;
  /** For each shelf with something new, where that starts. */
  private readonly unsent = new Map<Shelf, number>();
  private isTextureNew = false;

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
    if (this.packer.bottom * WIDTH > this.bytes.length) this.grow();
    this.left = shelf.right - GUTTER - width;
    this.top = shelf.top;
    this.offset = this.top * WIDTH + this.left;
    if (!this.unsent.has(shelf)) this.unsent.set(shelf, this.left);
    return true;
  }

  clear(): void {
    this.bytes.fill(0);
    this.packer.clear();
    this.unsent.clear();
  }

  /** Gives the number of bytes sent. */
  upload(): number {
    if (this.unsent.size === 0) return 0;
    const { gl } = this;
    let byteCount = 0;
    if (this.isTextureNew) this.replaceTexture();
    bindTexture(gl, TextureUnit.coverageAtlas, this.texture);
    gl.pixelStorei(gl.UNPACK_ROW_LENGTH, WIDTH);
    if (this.isTextureNew) {
      byteCount = this.send(0, 0, WIDTH, this.packer.bottom);
    } else {
      for (const [{ top, height, right }, left] of this.unsent) {
        byteCount += this.send(left - GUTTER, top - GUTTER, right - left + GUTTER, height + 2 * GUTTER);
      }
    }
    gl.pixelStorei(gl.UNPACK_ROW_LENGTH, 0);
    this.unsent.clear();
    this.isTextureNew = false;
    return byteCount;
  }

  private send(left: number, top: number, width: number, height: number): number {
    const { gl } = this;
    gl.texSubImage2D(
      gl.TEXTURE_2D,
      0,
      left,
      top,
      width,
      height,
      gl.RED,
      gl.UNSIGNED_BYTE,
      this.bytes,
      top * WIDTH + left,
    );
    return width * height;
  }

  private grow(): void {
    const height = Math.max(FIRST_HEIGHT, 2 ** Math.ceil(Math.log2(this.packer.bottom)));
    const larger = new Uint8Array(WIDTH * height);
    larger.set(this.bytes);
    this.bytes = larger;
    this.isTextureNew = true;
  }

  private replaceTexture(): void {
    const { gl } = this;
    gl.deleteTexture(this.texture);
    const size = { width: WIDTH, height: this.bytes.length / WIDTH };
    this.texture = createTexture(gl, {
      ...size,
      format: gl.R8,
      filter: gl.LINEAR,
      unit: TextureUnit.coverageAtlas,
    });
  }
}
