/** With more separate ranges than this, all that lies between them is taken too. */
const MOST_RANGES = 1024;

/** The entries of an array that have changed. */
export class RangeList {
  private ranges: [start: number, end: number][] = [];

  add(start: number, end: number): void {
    const { ranges } = this;
    const last = ranges.at(-1);
    if (last && start <= last[1] && end >= last[0]) {
      last[0] = Math.min(last[0], start);
      last[1] = Math.max(last[1], end);
    } else if (ranges.push([start, end]) > MOST_RANGES) {
      this.ranges = [[Math.min(...ranges.map(([from]) => from)), Math.max(...ranges.map(([, to]) => to))]];
    }
  }

  /** Empties the list, and gives what of it lies below `count`. */
  take(count: number): [start: number, end: number][] {
    const { ranges } = this;
    this.ranges = [];
    if (ranges.some(([start, end]) => start === 0 && end >= count)) return count > 0 ? [[0, count]] : [];
    return ranges.filter(([start]) => start < count).map(([start, end]) => [start, Math.min(end, count)]);
  }
}
