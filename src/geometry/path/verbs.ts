/*
 * A path is a list of verbs and a list of numbers. Each verb's numbers end with the point it reaches,
 * so a segment starts at the two numbers before its own. Every contour begins with MOVE.
 */

/** x y */
export const MOVE = 0;
/** x y */
export const LINE = 1;
/** x y, repeating the contour's start, so that it reads as a line */
export const CLOSE = 2;
/** x1 y1 x y */
export const QUAD = 3;
/** x1 y1 weight x y */
export const CONIC = 4;
/** x1 y1 x2 y2 x y */
export const CUBIC = 5;

/** How many numbers a verb has. */
export function coordCount(verb: number): number {
  return verb < QUAD ? 2 : verb + 1;
}

/** Browsers stop at the largest 32-bit float. The same limit keeps our squares and cubes finite. */
export const MAX_COORDINATE = 3.4028235e38;

export function inRange(value: number): boolean {
  return Math.abs(value) <= MAX_COORDINATE;
}

/** The index after the last verb of the contour that holds verb `index`. */
export function contourEnd(verbs: Uint8Array, index: number): number {
  do index++;
  while (index < verbs.length && verbs[index] !== MOVE);
  return index;
}
