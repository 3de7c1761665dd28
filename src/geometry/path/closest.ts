import type { Point } from '../point.js';
import { Curve, norm } from './curve.js';
import { PathPoint } from './path-point.js';
import type { Path } from './path.js';
import { QUAD, coordCount } from './verbs.js';

export interface ClosestPoint {
  readonly point: PathPoint;
  readonly distance: number;
}

const MAX_ITERATIONS = 64;
const ROOT_PRECISION = 1e-15;

/** The first of the nearest points that are no further than `threshold`. */
export function closestPoint(path: Path, { x, y }: Point, threshold: number): ClosestPoint | null {
  const { verbs, coords } = path;
  const target = { left: x, top: y, right: x, bottom: y };
  const curve = new Curve();
  // Few curves come as near as the nearest vertex, and only those need solving.
  let reach = Math.min(threshold, nearestVertexDistance(path, x, y));
  let best: { index: number; t: number; distance: number } | undefined;
  if (!(reach < Infinity)) return null;
  const consider = (index: number, t: number) => {
    curve.evaluate(t);
    const distance = norm(curve.x - x, curve.y - y);
    if (distance > threshold || (best && distance >= best.distance)) return;
    best = { index, t, distance };
    reach = Math.min(reach, distance);
  };
  for (let index = 0, offset = 0; index < verbs.length; offset += coordCount(verbs[index++])) {
    if (curve.load(verbs[index], coords, offset).misses(target, 2 * reach)) continue;
    if (curve.verb < QUAD) {
      const { x0, y0, cx, cy } = curve;
      const t = ((x - x0) * cx + (y - y0) * cy) / (cx * cx + cy * cy);
      if (t > 0 && t < 1) consider(index, t);
    } else {
      for (const t of roots(approachPolynomial(curve, x, y))) consider(index, t);
    }
    consider(index, 1);
  }
  return best ? { point: new PathPoint(path, best.index, best.t), distance: best.distance } : null;
}

function nearestVertexDistance({ verbs, coords }: Path, x: number, y: number): number {
  let least = Infinity;
  for (let index = 0, offset = 0; index < verbs.length; index++) {
    offset += coordCount(verbs[index]);
    least = Math.min(least, (coords[offset - 2] - x) ** 2 + (coords[offset - 1] - y) ** 2);
  }
  return Math.sqrt(least);
}

/** (curve − point) · derivative, without denominators, highest power first. It is zero where the distance turns. */
function approachPolynomial(curve: Curve, x: number, y: number): number[] {
  const product = [0, 0, 0, 0, 0, 0];
  const bulge = curve.denominatorSlope(0);
  const addAxis = (start: number, chord: number, a: number, b: number, c: number) => {
    const offset = bulge
      ? [0, chord - c - bulge * start, c + bulge * start, start]
      : [a / 3, b / 2, c, start];
    offset.forEach((term, power) => {
      product[power] += term * a;
      product[power + 1] += term * b;
      product[power + 2] += term * c;
    });
  };
  addAxis(curve.x0 - x, curve.x3 - curve.x0, curve.ax, curve.bx, curve.cx);
  addAxis(curve.y0 - y, curve.y3 - curve.y0, curve.ay, curve.by, curve.cy);
  return product;
}

/** Where a polynomial changes sign between 0 and 1, in order. It does so at most once between its derivative's roots. */
function roots(polynomial: number[]): number[] {
  const degree = polynomial.length - 1;
  const derivative = [];
  for (let at = 0; at < degree; at++) derivative.push(polynomial[at] * (degree - at));
  const ends = degree > 1 ? roots(derivative) : [];
  const found = [];
  let low = 0;
  ends.push(1);
  for (const high of ends) {
    const rising = valueAt(polynomial, low) < 0;
    if (rising !== valueAt(polynomial, high) < 0)
      found.push(rootBetween(polynomial, derivative, low, high, rising));
    low = high;
  }
  return found;
}

/** Newton's method, halving the bracket whenever a step would leave it. */
function rootBetween(
  polynomial: number[],
  derivative: number[],
  low: number,
  high: number,
  rising: boolean,
): number {
  let t = (low + high) / 2;
  for (let round = 0; round < MAX_ITERATIONS && high - low > ROOT_PRECISION; round++) {
    const value = valueAt(polynomial, t);
    if (value < 0 === rising) low = t;
    else high = t;
    const next = t - value / valueAt(derivative, t);
    if (Math.abs(next - t) < ROOT_PRECISION) break;
    t = next > low && next < high ? next : (low + high) / 2;
  }
  return t;
}

function valueAt(polynomial: number[], t: number): number {
  let value = 0;
  for (let at = 0; at < polynomial.length; at++) value = value * t + polynomial[at];
  return value;
}
