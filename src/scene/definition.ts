import { Change } from '../style/attribute.js';
import type { Reference } from '../style/reference.js';
import { INITIAL_STYLE, type Style } from './computed-style.js';
import { Group, type GroupValues } from './group.js';
import { updateNumber } from './node.js';

/** Definitions may use one another this deep. Each level can hold a layer, and several stack frames. */
export const MAX_REFERENCE_DEPTH = 32;

/** One use of a definition may lead to this many more. A few levels that each use the next tenfold would hang. */
export const MAX_NESTED_USES = 2000;

/**
 * A definition can inherit a `url()` of itself. Its new style then restyles the referrer, which restyles it, without
 * end; so it tells of only this many in one update.
 */
const MOST_RESTYLES_TOLD = 2;

const inUse: Definition[] = [];
let nestedUseCount = 0;
let refreshDepth = 0;

/**
 * Content that is drawn only through a `url(#id)`: a gradient, pattern, marker, clip or mask. It has no part in
 * its parent's picture, bounds or path. A change within it makes its referrers stale, and they report the damage.
 */
export class Definition<Values extends GroupValues = GroupValues> extends Group<Values> {
  /** What it inherits while it is outside any canvas or group. */
  outerStyle: Style = INITIAL_STYLE;

  private isRefreshing = false;
  private restyles = { updateNumber: -1, count: 0 };

  override get isShown(): boolean {
    return false;
  }

  /** Runs `work`, which draws or searches the content. Gives `undefined` instead in a cycle or past a limit. */
  use<Result>(work: () => Result): Result | undefined {
    nestedUseCount = inUse.length === 0 ? 0 : nestedUseCount + 1;
    if (inUse.includes(this)) return void this.owner.report('', 'Its content refers back to it');
    if (inUse.length >= MAX_REFERENCE_DEPTH || nestedUseCount > MAX_NESTED_USES) {
      const limits = `${MAX_REFERENCE_DEPTH} deep or ${MAX_NESTED_USES} times`;
      return void inUse[0].owner.report('', `Its content refers to other content more than ${limits}`);
    }
    inUse.push(this);
    try {
      return work();
    } finally {
      inUse.pop();
    }
  }

  override refresh(handedDown: number): boolean {
    this.isRefreshing = true;
    try {
      return super.refresh(handedDown);
    } finally {
      this.isRefreshing = false;
    }
  }

  override refreshEarly(): void {
    if (this.isRefreshing) return;
    // Past this depth nothing is drawn anyway, and a longer chain would overflow the stack.
    if (refreshDepth++ <= MAX_REFERENCE_DEPTH) super.refreshEarly();
    refreshDepth--;
  }

  /** The `x` and `y` of a mask or pattern place its region, and not its content. */
  protected override refreshPlacement(): void {}

  protected override get parentStyle(): Style {
    return this.parent?.style ?? this.outerStyle;
  }

  protected override refreshContent(changes: number, handedDown: number): number {
    // What comes from above arrives without this node becoming stale first.
    if ((changes & Change.style && this.countRestyle() <= MOST_RESTYLES_TOLD) || handedDown & Change.geometry)
      this.owner.invalidateReferrers();
    // Content that was refreshed early, before it had a parent, measured its percentages by no viewport.
    return super.refreshContent(changes, handedDown | (changes & Change.geometry));
  }

  private countRestyle(): number {
    if (this.restyles.updateNumber !== updateNumber) this.restyles = { updateNumber, count: 0 };
    return ++this.restyles.count;
  }
}

/** The definition of one kind that a reference names, brought up to date. Call it in the referrer's refresh. */
export function definitionOf<Kind extends Definition>(
  reference: Reference | null,
  kind: abstract new (...parameters: never[]) => Kind,
): Kind | null {
  const target = reference?.target;
  if (!(target instanceof kind)) return null;
  target.refreshEarly();
  return target;
}
