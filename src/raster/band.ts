export const BAND_HEIGHT = 16;

const TILE_SHIFT = 3;
export const TILE_WIDTH = 1 << TILE_SHIFT;

/** Where coverage goes: one byte a pixel, with rows `stride` apart from `offset` on. */
export interface Bitmap {
  bytes: Uint8Array;
  offset: number;
  stride: number;
}

/** Coverage below this rounds to no ink in a byte. */
const INVISIBLE = 0.5 / 255;

/**
 * A few rows of coverage, kept as the change from each pixel to the next, so that only boundaries cost work.
 * It is read once from left to right, which leaves it clear for the next rows.
 */
export class Band {
  /** For each tile of `TILE_WIDTH` columns, whether a boundary lies in it. */
  crossed = new Uint8Array(0);

  private changes = new Float32Array(0);
  /** The coverage in each row, as far as it has been read. */
  private readonly running = new Float64Array(BAND_HEIGHT);
  private tracksTiles = false;
  private width = 0;
  private stride = 0;

  /** `crossed` is kept only with `tracksTiles`. */
  start(width: number, tracksTiles: boolean): void {
    this.tracksTiles = tracksTiles;
    this.width = width;
    this.stride = width + 1;
    if (this.stride * BAND_HEIGHT > this.changes.length) {
      this.changes = new Float32Array(this.stride * BAND_HEIGHT * 2);
      this.crossed = new Uint8Array(((this.stride * 2) >> TILE_SHIFT) + 1);
    }
  }

  /** Adds a straight boundary that runs `reach` to each side of `x`; past it, coverage differs by `height`. */
  addBoundary(row: number, x: number, reach: number, height: number): void {
    const left = x - reach;
    const right = x + reach;
    const column = left | 0;
    if (left >= 0 && right <= column + 1 && left < this.width) {
      this.addToPixel(row, column, x, height);
    } else if (right <= 0) {
      this.addToPixel(row, 0, 0, height);
    } else if (left < this.width) {
      this.addSlanted(row, left, right, height / (right - left));
    }
  }

  private addSlanted(row: number, left: number, right: number, heightPerPixel: number): void {
    if (left < 0) this.addToPixel(row, 0, 0, -left * heightPerPixel);
    const end = Math.min(right, this.width);
    for (let from = Math.max(left, 0); from < end;) {
      const column = from | 0;
      const to = Math.min(column + 1, end);
      this.addToPixel(row, column, (from + to) / 2, (to - from) * heightPerPixel);
      from = to;
    }
  }

  private addToPixel(row: number, column: number, middleX: number, height: number): void {
    const at = row * this.stride + column;
    const passedOn = height * (middleX - column);
    this.changes[at] += height - passedOn;
    this.changes[at + 1] += passedOn;
    if (this.tracksTiles) this.crossed[column >> TILE_SHIFT] = this.crossed[(column + 1) >> TILE_SHIFT] = 1;
  }

  /** Whether every row has this coverage where reading stopped. */
  isLevel(coverage: number, rowCount: number): boolean {
    for (let row = 0; row < rowCount; row++) {
      if (Math.abs(this.running[row] - coverage) > INVISIBLE) return false;
    }
    return true;
  }

  /** Reads the next columns into a bitmap, from its row `firstRow` on. */
  read(left: number, right: number, rowCount: number, bitmap: Bitmap, firstRow: number): void {
    const { changes, running } = this;
    const { bytes } = bitmap;
    for (let row = 0; row < rowCount; row++) {
      let coverage = running[row];
      let to = bitmap.offset + (firstRow + row) * bitmap.stride;
      const end = row * this.stride + right;
      for (let from = row * this.stride + left; from < end; from++) {
        coverage += changes[from];
        changes[from] = 0;
        const level = (coverage * 255 + 0.5) | 0;
        bytes[to++] = level >>> 8 === 0 ? level : level < 0 ? 0 : 255;
      }
      running[row] = coverage;
    }
  }

  finishRows(): void {
    for (let row = 0; row < BAND_HEIGHT; row++) {
      this.running[row] = this.changes[row * this.stride + this.width] = 0;
    }
    if (this.tracksTiles) this.crossed.fill(0);
  }
}
