import { encloses, type Extent, MutableExtent, overlaps } from '../geometry/extent.js';

/** Each region costs a draw call and a search of the scene. */
const MOST_REGIONS = 4;
/** Two regions are drawn as one if that adds fewer pixels than this. */
const CHEAP_PIXELS = 32 * 32;

const union = new MutableExtent();

/** The device pixels that must be redrawn, as a few boxes that do not overlap. */
export class Damage {
  regions: MutableExtent[] = [];

  get isEmpty(): boolean {
    return this.regions.length === 0;
  }

  get area(): number {
    return this.regions.reduce((sum, region) => sum + region.area, 0);
  }

  /** Adds the whole pixels that `extent` touches within `picture`. */
  add(extent: Extent, picture: Extent): void {
    const region = new MutableExtent().copy(extent).intersect(picture).roundOut();
    if (region.area === 0 || this.regions.some((known) => encloses(known, region))) return;
    for (let partner; (partner = this.partnerFor(region));) {
      this.regions.splice(this.regions.indexOf(partner), 1);
      region.add(partner);
    }
    this.regions.push(region);
  }

  clear(): void {
    this.regions = [];
  }

  /** The region that `region` should swallow, if any. */
  private partnerFor(region: MutableExtent): MutableExtent | undefined {
    let partner;
    let leastWaste = this.regions.length < MOST_REGIONS ? CHEAP_PIXELS : Infinity;
    for (const known of this.regions) {
      const waste = overlaps(known, region)
        ? 0
        : union.copy(known).add(region).area - known.area - region.area;
      if (waste < leastWaste) [partner, leastWaste] = [known, waste];
    }
    return partner;
  }
}
