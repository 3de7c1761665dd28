/** A row of boxes of about one height, filled from the left. */
export interface Shelf {
  readonly top: number;
  readonly height: number;
  /** Where the next box goes. */
  right: number;
}

/** Every box has this many empty texels on each side, which it shares with its neighbours. */
export const GUTTER = 1;

/** Hands out boxes in an atlas of a fixed width. They are only ever freed all at once. */
export class ShelfPacker {
  /** The height in use. */
  bottom = GUTTER;

  /** The shelf still being filled, by its height. */
  private readonly open = new Map<number, Shelf>();

  constructor(
    readonly width: number,
    readonly greatestHeight: number,
  ) {}

  /** Gives the shelf that has the box last on it, ending `GUTTER` before its `right`; or null when full. */
  place(width: number, height: number): Shelf | null {
    const step = height <= 32 ? 4 : height <= 128 ? 8 : 32;
    const shelfHeight = Math.ceil(height / step) * step;
    let shelf = this.open.get(shelfHeight);
    if (!shelf || shelf.right + width + GUTTER > this.width) {
      if (this.bottom + shelfHeight + GUTTER > this.greatestHeight) return null;
      shelf = { top: this.bottom, height: shelfHeight, right: GUTTER };
      this.open.set(shelfHeight, shelf);
      this.bottom += shelfHeight + GUTTER;
    }
    shelf.right += width + GUTTER;
    return shelf;
  }

  clear(): void {
    this.bottom = GUTTER;
    this.open.clear();
  }
}
