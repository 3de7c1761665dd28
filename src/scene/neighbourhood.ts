import { encloses, type Extent } from '../geometry/extent.js';

/** After this many changes within it, a new scan is cheaper than following more. */
const MOST_CHANGES = 256;

/** The numbers, in order, of all the boxes that touch a region, and of some that once did. */
export class Neighbourhood {
  private changeCount = 0;

  constructor(
    private readonly region: Extent,
    readonly indices: number[],
  ) {}

  holds(region: Extent): boolean {
    return encloses(this.region, region);
  }

  /** Takes account of a box that has changed. Gives false when it is no longer worth keeping. */
  follow(index: number, { left, top, right, bottom }: Extent): boolean {
    const { region, indices } = this;
    if (left > region.right || right < region.left || top > region.bottom || bottom < region.top) return true;
    const place = indices.findLastIndex((known) => known <= index);
    if (indices[place] !== index) indices.splice(place + 1, 0, index);
    return ++this.changeCount < MOST_CHANGES;
  }
}
