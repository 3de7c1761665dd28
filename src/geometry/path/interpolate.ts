import { lerp } from '../numbers.js';
import { Path, sameNumbers } from './path.js';
import { CONIC, inRange } from './verbs.js';

/** Blends two paths point by point. Null when their verbs differ, or the result is out of range. */
export function interpolatePaths(a: Path, b: Path, t: number): Path | null {
  if (!sameNumbers(a.verbs, b.verbs)) return null;
  const coords = a.coords.map((value, at) => lerp(value, b.coords[at], t));
  a.verbs.forEach((verb, index) => {
    // Weights blend by ratio, so that they stay positive when an easing overshoots.
    const at = a.offsets[index] + 2;
    if (verb === CONIC) coords[at] = a.coords[at] ** (1 - t) * b.coords[at] ** t;
  });
  return coords.every(inRange) ? new Path(a.verbs, coords, a.unauthored) : null;
}
