/**
 * The weight of a second outline that limits the first. Its winding number is kept in the high bits of the
 * same counter.
 */
export const LIMIT_WEIGHT = 1 << 16;

export interface WindingRule {
  /** The bits of the winding number that make a point inside: 1 for even-odd, all 16 for nonzero. */
  readonly bits: number;
  /** The same for the limiting outline, or 0 when there is none. */
  readonly limitBits: number;
  /** Whether to keep what is outside the limiting outline, rather than inside. */
  readonly keepsOutside: boolean;
}

export function isInside(winding: number, { bits, limitBits, keepsOutside }: WindingRule): boolean {
  if ((winding & bits) === 0) return false;
  return limitBits === 0 || ((((winding + LIMIT_WEIGHT / 2) >> 16) & limitBits) === 0) === keepsOutside;
}
