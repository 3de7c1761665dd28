/** A 2D map, x' = a·x + c·y + e and y' = b·x + d·y + f. A `Matrix` and a `DOMMatrix` both fit. */
export interface Affine {
  readonly a: number;
  readonly b: number;
  readonly c: number;
  readonly d: number;
  readonly e: number;
  readonly f: number;
}

export const IDENTITY_AFFINE: Affine = { a: 1, b: 0, c: 0, d: 1, e: 0, f: 0 };

/** The most that the map stretches any length: its larger singular value. */
export function greatestScale({ a, b, c, d }: Affine): number {
  const turning = Math.sqrt((a + d) ** 2 + (b - c) ** 2);
  const mirroring = Math.sqrt((a - d) ** 2 + (b + c) ** 2);
  return (turning + mirroring) / 2;
}
