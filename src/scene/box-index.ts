import Flatbush from 'flatbush';
import { encloses, type Extent, MutableExtent } from '../geometry/extent.js';
import { Neighbourhood } from './neighbourhood.js';

/** Fewer boxes than this are always scanned. */
const LEAST_FOR_TREE = 256;
/** Building the tree costs about as much as this many scans, so it waits until they have been spent. */
const SCANS_PER_BUILD = 64;
/** A search that finds more than this share of the boxes gains nothing from a tree. */
const SELECTIVE_SHARE = 1 / 8;
/** The tree is dropped once more than this share of the boxes have changed. */
const LOOSE_SHARE = 1 / 16;
/** A neighbourhood reaches this many times a search's size beyond it. */
const NEIGHBOURHOOD_REACH = 3;
const NEIGHBOURHOOD_GROWTH = (2 * NEIGHBOURHOOD_REACH + 1) ** 2;
const TREE_NODE_SIZE = 16;
/** The tree keeps 32-bit floats, to halve its memory. They are off by at most this share, and end about here. */
const FLOAT_ERROR = 2 ** -22;
const FARTHEST = 1e37;

/**
 * Numbered boxes that can be searched by region. They are scanned, until repeated small searches of mostly still
 * boxes make a tree worth its cost. Searches that stay in one place, as a drag's do, need neither.
 */
export class BoxIndex {
  count = 0;

  private sides = new Float64Array(0);
  private tree: Flatbush | null = null;
  /** The boxes that the tree has wrong or lacks. */
  private loose: Set<number> | null = null;
  private neighbourhood: Neighbourhood | null = null;
  /** Around the last region scanned, if that held so few boxes that a neighbourhood of it would be small. */
  private readonly nearLastSparse = new MutableExtent();
  private scans = 0;
  private changesSinceScan = 0;

  /** Sets a box, or adds one when `index` is `count`. */
  set(index: number, box: Extent): void {
    const { left, top, right, bottom } = box;
    if (index === this.count) this.reserve(++this.count);
    const { sides } = this;
    sides[index * 4] = left;
    sides[index * 4 + 1] = top;
    sides[index * 4 + 2] = right;
    sides[index * 4 + 3] = bottom;
    this.changesSinceScan++;
    if (this.neighbourhood && !this.neighbourhood.follow(index, box)) this.neighbourhood = null;
    if (this.loose && this.loose.add(index).size > this.count * LOOSE_SHARE) this.dropTree();
  }

  get(index: number, out: MutableExtent): MutableExtent {
    const { sides } = this;
    return out.set(sides[index * 4], sides[index * 4 + 1], sides[index * 4 + 2], sides[index * 4 + 3]);
  }

  /** Drops the boxes from this one on, which must all be empty. */
  truncate(count: number): void {
    this.count = Math.min(this.count, count);
  }

  /** Makes room for this many boxes. */
  reserve(count: number): void {
    if (count * 4 <= this.sides.length) return;
    const larger = new Float64Array(Math.max(count, Math.ceil(this.sides.length * 0.375)) * 4);
    larger.set(this.sides);
    this.sides = larger;
  }

  /**
   * Visits, in order, each box that overlaps the region or all but does. `urgency` is how many scans this search counts as: a
   * pick gives a high one, because more picks will follow.
   */
  forEachIn(region: Extent, visit: (index: number) => void, urgency = 1): void {
    const found = this.tree && this.searchTree(this.tree, region);
    if (found) return found.forEach((index) => visit(index));

    if (urgency === 1 && this.neighbourhood?.holds(region)) return this.visitNeighbours(region, visit);

    const isRepeat = urgency === 1 && encloses(this.nearLastSparse, region);
    const hits = isRepeat ? this.scanAround(region, visit) : this.scan(region, visit);
    if (this.tree || this.count < LEAST_FOR_TREE) return;
    if (this.changesSinceScan > this.count * LOOSE_SHARE) this.scans = 0;
    this.changesSinceScan = 0;
    const isSparse = hits * NEIGHBOURHOOD_GROWTH < this.count * SELECTIVE_SHARE;
    if (isSparse) widen(this.nearLastSparse.copy(region), 1);
    else this.nearLastSparse.clear();
    if (hits < this.count * SELECTIVE_SHARE) this.scans += urgency;
    if (this.scans >= SCANS_PER_BUILD) this.buildTree();
  }

  private scan({ left, top, right, bottom }: Extent, visit: (index: number) => void): number {
    const { sides, count } = this;
    // An empty box has infinite sides, and must not overlap even an endless region.
    const [east, south] = [Math.min(right, Number.MAX_VALUE), Math.min(bottom, Number.MAX_VALUE)];
    let hits = 0;
    for (let at = 0; at < count * 4; at += 4) {
      // Multiplied, not joined by &&: scattered boxes would make each test a mispredicted branch.
      const isAcross = +(sides[at] <= east) * +(sides[at + 2] >= left);
      if (isAcross && sides[at + 1] <= south && sides[at + 3] >= top) {
        hits++;
        visit(at >> 2);
      }
    }
    return hits;
  }

  /** As `scan`, and it keeps the boxes around the region for the searches to come. */
  private scanAround(region: Extent, visit: (index: number) => void): number {
    const around = widen(new MutableExtent().copy(region), NEIGHBOURHOOD_REACH);
    const indices: number[] = [];
    this.scan(around, (index) => indices.push(index));
    this.neighbourhood = new Neighbourhood(around, indices);
    let hits = 0;
    this.visitNeighbours(region, (index) => {
      hits++;
      visit(index);
    });
    return hits;
  }

  private visitNeighbours(region: Extent, visit: (index: number) => void): void {
    for (const index of this.neighbourhood!.indices) if (this.touches(index, region)) visit(index);
  }

  private touches(index: number, { left, top, right, bottom }: Extent): boolean {
    const { sides } = this;
    const at = index * 4;
    const isAcross = sides[at] <= right && sides[at + 2] >= left && sides[at] <= sides[at + 2];
    return isAcross && sides[at + 1] <= bottom && sides[at + 3] >= top;
  }

  /** Gives null when the region holds so much that a scan is quicker than sorting what was found. */
  private searchTree(tree: Flatbush, region: Extent): Int32Array | null {
    const { left, top, right, bottom } = region;
    const shareAcross = (Math.min(right, tree.maxX) - Math.max(left, tree.minX)) / (tree.maxX - tree.minX);
    const shareDown = (Math.min(bottom, tree.maxY) - Math.max(top, tree.minY)) / (tree.maxY - tree.minY);
    if (shareAcross > 0 && shareAcross * shareDown > SELECTIVE_SHARE) return null;

    const loose = this.loose!;
    const slack = Math.max(-left, right, -top, bottom) * FLOAT_ERROR;
    // A look at `sides` is a cache miss, so the tree is believed but for its stand-ins, which have no width.
    const isFirm = (index: number, west: number, _north: number, east: number) =>
      (loose.size === 0 || !loose.has(index)) && (west < east || this.touches(index, region));
    const found = tree.search(left - slack, top - slack, right + slack, bottom + slack, isFirm);
    for (const index of loose) if (this.touches(index, region)) found.push(index);
    return new Int32Array(found).sort();
  }

  private buildTree(): void {
    const { sides, count } = this;
    const tree = new Flatbush(count, TREE_NODE_SIZE, Float32Array);
    const loose = new Set<number>();
    for (let at = 0; at < count * 4; at += 4) {
      if (
        Math.max(-sides[at], -sides[at + 1], sides[at + 2], sides[at + 3]) < FARTHEST &&
        sides[at] <= sides[at + 2]
      ) {
        tree.add(sides[at], sides[at + 1], sides[at + 2], sides[at + 3]);
      } else {
        tree.add(0, 0, 0, 0);
        if (sides[at] <= sides[at + 2]) loose.add(at >> 2);
      }
    }
    tree.finish();
    this.tree = tree;
    this.loose = loose;
    this.neighbourhood = null;
    this.nearLastSparse.clear();
  }

  private dropTree(): void {
    this.tree = this.loose = null;
    this.scans = 0;
  }
}

function widen(region: MutableExtent, timesItsSize: number): MutableExtent {
  return region.grow(Math.max(region.width, region.height) * timesItsSize);
}
