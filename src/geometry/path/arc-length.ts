import { Curve, norm } from './curve.js';
import { MIN_SPAN } from './flatten.js';
import type { Path } from './path.js';
import { QUAD, coordCount } from './verbs.js';

/** Lengths are refined until they change by less than this fraction of the curve's size. */
const PRECISION = 1e-9;
const MAX_ITERATIONS = 60;

/** Five-point Gauss–Legendre quadrature on −1 to 1: the middle, and two pairs of nodes. */
const MIDDLE_WEIGHT = 0.5688888888888889;
const INNER_NODE = 0.5384693101056831;
const INNER_WEIGHT = 0.4786286704993665;
const OUTER_NODE = 0.906179845938664;
const OUTER_WEIGHT = 0.2369268850561891;

/** For each verb, the distance along the path at which it ends. Moves add nothing. */
export function measureDistances({ verbs, coords }: Path): Float64Array {
  const distances = new Float64Array(verbs.length);
  const curve = new Curve();
  let distance = 0;
  for (let index = 0, offset = 0; index < verbs.length; offset += coordCount(verbs[index++])) {
    distances[index] = distance += lengthBetween(curve.load(verbs[index], coords, offset), 0, 1);
  }
  return distances;
}

/** The length of a curve between two parameters, `from` being the smaller. */
export function lengthBetween(curve: Curve, from: number, to: number): number {
  if (curve.verb < QUAD) return norm(curve.cx, curve.cy) * (to - from);
  const tolerance = curve.size * PRECISION;
  let length = 0;
  // Quadrature can miss the kink in the speed at a cusp, so it stops at every turn.
  for (let next; from < to; from = next) {
    next = Math.min(curve.nextTurn(from), to);
    length += refine(curve, from, next, quadrature(curve, from, next), tolerance);
  }
  return length;
}

/** The parameter that lies `distance` along the curve after `from`, and at most 1. */
export function parameterAfter(curve: Curve, from: number, distance: number): number {
  if (!(distance > 0)) return from;
  if (curve.verb < QUAD) return Math.min(from + distance / norm(curve.cx, curve.cy), 1);
  const tolerance = curve.size * PRECISION;
  let low = from;
  let high = 1;
  let t = from;
  let remaining = distance;
  // Newton's method, halving the bracket whenever a step would leave it.
  for (let round = 0; round < MAX_ITERATIONS && Math.abs(remaining) > tolerance; round++) {
    if (remaining > 0) low = t;
    else high = t;
    let next = t + remaining / speed(curve, t);
    if (!(next > low && next < high)) next = (low + high) / 2;
    remaining -= next > t ? lengthBetween(curve, t, next) : -lengthBetween(curve, next, t);
    t = next;
  }
  return t;
}

function refine(curve: Curve, from: number, to: number, estimate: number, tolerance: number): number {
  const middle = (from + to) / 2;
  const first = quadrature(curve, from, middle);
  const second = quadrature(curve, middle, to);
  if (!(Math.abs(first + second - estimate) > tolerance) || to - from < MIN_SPAN) return first + second;
  return refine(curve, from, middle, first, tolerance) + refine(curve, middle, to, second, tolerance);
}

function quadrature(curve: Curve, from: number, to: number): number {
  const half = (to - from) / 2;
  const middle = from + half;
  const inner = speed(curve, middle - half * INNER_NODE) + speed(curve, middle + half * INNER_NODE);
  const outer = speed(curve, middle - half * OUTER_NODE) + speed(curve, middle + half * OUTER_NODE);
  return half * (MIDDLE_WEIGHT * speed(curve, middle) + INNER_WEIGHT * inner + OUTER_WEIGHT * outer);
}

function speed(curve: Curve, t: number): number {
  curve.differentiate(t);
  return norm(curve.dx, curve.dy);
}
