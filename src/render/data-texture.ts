import { bindTexture, createTexture, uploadTexels } from './texture.js';

const FIRST_ROW_COUNT = 4;
/** Changes nearer to each other than this many words go up in one call. */
const MERGED_GAP = 48;
/** With more separate changes than this, one upload of all that lies between them is cheaper. */
const MOST_RANGES = 256;

/** A growing array of 32-bit words, kept in a texture. Only what is marked as changed is uploaded. */
export class DataTexture {
  words = new Uint32Array(0);

  private texture: WebGLTexture | null = null;
  /** Pairs of start and end, in words. */
  private changed: number[] = [];

  constructor(
    private readonly gl: WebGL2RenderingContext,
    private readonly unit: number,
    private readonly wordsPerTexel: 1 | 4,
    private readonly wordsPerRow: number,
  ) {
    this.reserve(wordsPerRow * FIRST_ROW_COUNT);
  }

  reserve(wordCount: number): void {
    const old = this.words;
    if (wordCount <= old.length) return;
    const { gl } = this;
    const height = 2 ** Math.ceil(Math.log2(wordCount / this.wordsPerRow));
    this.words = new Uint32Array(height * this.wordsPerRow);
    this.words.set(old);

    gl.deleteTexture(this.texture);
    const format = this.wordsPerTexel === 4 ? gl.RGBA32UI : gl.R32UI;
    const width = this.wordsPerRow / this.wordsPerTexel;
    this.texture = createTexture(gl, { format, width, height, filter: gl.NEAREST, unit: this.unit });
    this.changed = old.length > 0 ? [0, old.length] : [];
  }

  /** Both ends are on whole texels. */
  markChanged(start: number, end: number): void {
    const { changed } = this;
    const last = changed.length - 2;
    if (last >= 0 && start >= changed[last] && start <= changed[last + 1] + MERGED_GAP) {
      if (end > changed[last + 1]) changed[last + 1] = end;
    } else {
      changed.push(start, end);
    }
  }

  /** Gives the number of bytes sent. */
  upload(): number {
    const ranges = this.changed.length > MOST_RANGES * 2 ? span(this.changed) : this.changed;
    if (ranges.length === 0) return 0;
    bindTexture(this.gl, this.unit, this.texture);
    let wordCount = 0;
    for (let index = 0; index < ranges.length; index += 2) {
      this.uploadRange(ranges[index], ranges[index + 1]);
      wordCount += ranges[index + 1] - ranges[index];
    }
    this.changed = [];
    return wordCount * 4;
  }

  private uploadRange(start: number, end: number): void {
    const { gl, wordsPerRow, wordsPerTexel } = this;
    const format = wordsPerTexel === 4 ? gl.RGBA_INTEGER : gl.RED_INTEGER;
    const layout = {
      format,
      type: gl.UNSIGNED_INT,
      rowWidth: wordsPerRow / wordsPerTexel,
      entriesPerTexel: wordsPerTexel,
    };
    uploadTexels(gl, layout, start / wordsPerTexel, this.words.subarray(start, end));
  }
}

function span(ranges: number[]): number[] {
  return [ranges.reduce((a, b) => Math.min(a, b)), ranges.reduce((a, b) => Math.max(a, b))];
}
