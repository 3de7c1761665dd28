import type { Path } from './path.js';
import { firstIndex } from './search.js';
import type { ResolvedStroke } from './stroke-style.js';

/** A stroke that would have more dashes than this is drawn solid. */
export const MAX_DASHES = 250_000;

/** Whether the stroke's dashes are too many for this path, so that it is drawn solid. */
export function exceedsDashLimit(path: Path, { dasharray, dashedLength }: ResolvedStroke): boolean {
  const sum = dasharray.reduce((total, length) => total + length, 0);
  return sum > 0 && (((dashedLength ?? path.length) / sum) * dasharray.length) / 2 > MAX_DASHES;
}

/** The stroke's dashes, or null if it is solid. */
export function dashPattern(path: Path, stroke: ResolvedStroke): DashPattern | null {
  return stroke.dasharray.some(Boolean) && !exceedsDashLimit(path, stroke) ? new DashPattern(stroke) : null;
}

/** Numbers the dashes along a contour, so that any stretch of it can be dashed without walking there. */
export class DashPattern {
  /** Where each dash of one period starts and ends. */
  private readonly edges = [0];
  private readonly count: number;
  private readonly period: number;
  private readonly phase: number;

  constructor({ dasharray, dashoffset }: ResolvedStroke) {
    const lengths = dasharray.length % 2 ? [...dasharray, ...dasharray] : dasharray;
    let period = 0;
    for (const length of lengths) this.edges.push((period += length));
    this.count = lengths.length / 2;
    this.period = period;
    this.phase = (dashoffset % period) + (dashoffset % period < 0 ? period : 0);
  }

  /** The distance from the contour's start at which a dash begins. */
  start(dash: number): number {
    return this.edge(dash, 0);
  }

  end(dash: number): number {
    return this.edge(dash, 1);
  }

  /** The first dash that ends after `distance`, or that has no length and lies exactly there. */
  firstFrom(distance: number): number {
    // Rounding may misjudge the period by one either way.
    const base = Math.max(Math.floor((distance + this.phase) / this.period) - 1, 0) * this.count;
    return (
      base +
      firstIndex(3 * this.count, (at) => this.end(base + at) > distance || this.start(base + at) >= distance)
    );
  }

  private edge(dash: number, side: number): number {
    return (
      Math.floor(dash / this.count) * this.period + this.edges[2 * (dash % this.count) + side] - this.phase
    );
  }
}
