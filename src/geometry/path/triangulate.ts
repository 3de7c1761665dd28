import earcut from 'earcut';
import { type Vertex, sideOf } from './edge-graph.js';
import { MAX_CROSSINGS, fillBoundary } from './fill-boundary.js';
import type { FillRule } from './hit-test.js';
import { type Monotone, MonotoneCutter } from './monotone.js';
import type { Path } from './path.js';
import { Sweep } from './sweep.js';

export interface Triangulation {
  /** x, y pairs. */
  readonly vertices: Float64Array;
  /** Three vertices for each triangle, clockwise on screen. */
  readonly indices: Uint32Array;
}

/** On a long, finely divided curve earcut turns quadratic, so polygons with more vertices are fanned instead. */
const MAX_EARCUT_VERTICES = 256;

type TriangleSink = (a: Vertex, b: Vertex, c: Vertex) => void;

/**
 * earcut needs simple rings, and can fail on holes that touch. So it is given the fill cut into monotone
 * polygons, which have no holes and need no new vertices.
 */
export function triangulate(path: Path, rule: FillRule, tolerance: number): Triangulation {
  const boundary = fillBoundary(path, rule, tolerance);
  if (!boundary) throw new RangeError(`Cannot triangulate a path with more than ${MAX_CROSSINGS} crossings`);
  const numbers = new Map<Vertex, number>();
  const vertices: number[] = [];
  const indices: number[] = [];
  const addTriangle: TriangleSink = (a, b, c) => {
    const turn = turnOf(a, b, c);
    if (!turn) return;
    for (const vertex of turn > 0 ? [a, b, c] : [a, c, b]) {
      if (!numbers.has(vertex)) numbers.set(vertex, vertices.push(vertex.x, vertex.y) / 2 - 1);
      indices.push(numbers.get(vertex)!);
    }
  };
  const cutter = new MonotoneCutter((polygon, bottom) => {
    const long = polygon.left.length + polygon.right.length > MAX_EARCUT_VERTICES;
    (long ? fan : cutEars)(polygon, bottom, addTriangle);
  });
  new Sweep(boundary).run(0, (...event) => cutter.visit(...event));
  return { vertices: new Float64Array(vertices), indices: new Uint32Array(indices) };
}

function cutEars({ left, right }: Monotone, bottom: Vertex, addTriangle: TriangleSink): void {
  const ring = left.concat(bottom, right.reverse());
  const coords = [];
  for (const { column, row } of ring) coords.push(column, row);
  const corners = earcut(coords);
  for (let at = 0; at < corners.length; at += 3)
    addTriangle(ring[corners[at]], ring[corners[at + 1]], ring[corners[at + 2]]);
}

/** From the top down, joins each vertex to all the earlier ones that it can see, in linear time. */
function fan({ left, right }: Monotone, bottom: Vertex, addTriangle: TriangleSink): void {
  let waiting = [left[0]];
  let wasLeft = true;
  for (let nextLeft = 1, nextRight = 0, vertex; vertex !== bottom;) {
    const isLeft: boolean = (left[nextLeft] ?? bottom).key < (right[nextRight] ?? bottom).key;
    vertex = (isLeft ? left[nextLeft++] : right[nextRight++]) ?? bottom;
    const across = isLeft !== wasLeft || vertex === bottom;
    const previous = waiting.at(-1)!;
    while (waiting.length > 1) {
      const [upper, lower] = waiting.slice(-2);
      if (!across && turnOf(upper, lower, vertex) * (isLeft ? 1 : -1) >= 0) break;
      addTriangle(upper, waiting.pop()!, vertex);
    }
    if (across) waiting = [previous];
    waiting.push(vertex);
    wasLeft = isLeft;
  }
}

/** Positive when the three run clockwise on screen. */
function turnOf(a: Vertex, b: Vertex, c: Vertex): number {
  return sideOf({ top: a, bottom: c }, b);
}
