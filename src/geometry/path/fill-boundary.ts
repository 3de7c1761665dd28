import { IDENTITY_AFFINE } from '../affine.js';
import type { Extent } from '../extent.js';
import { type Edge, EdgeGraph, sideOf } from './edge-graph.js';
import { flatten } from './flatten.js';
import { type FillRule, isFilled } from './hit-test.js';
import type { Path } from './path.js';
import { Sweep } from './sweep.js';
import { MOVE, coordCount } from './verbs.js';

/** A scribble of n edges can cross itself n² / 2 times. Past this many, its fill is not resolved. */
export const MAX_CROSSINGS = 500_000;

/** 2³² over the golden ratio, whose multiples fall all over. */
const SCATTERING_FACTOR = 0x9e3779b1;
const LEAST_SAMPLED_CROSSINGS = 40;

/**
 * The edges between what is filled and what is not. They meet only at their ends, and have a winding of 1 with
 * the fill on their right, or −1. Null past `MAX_CROSSINGS`.
 */
export function fillBoundary(path: Path, rule: FillRule, tolerance: number): EdgeGraph | null {
  const extent = path.extent ?? { left: 0, top: 0, right: 0, bottom: 0 };
  const graph = new EdgeGraph(extent, path.size, sweepsBetterSideways(path, extent));
  flatten(path, IDENTITY_AFFINE, tolerance, graph);
  graph.close();
  if (isPlainlyTangled(graph)) return null;
  for (let allowed = MAX_CROSSINGS, crossings = 1; crossings;) {
    crossings = new Sweep(graph).run(allowed).crossings;
    allowed -= crossings;
    if (allowed < 0) return null;
  }
  for (const { edges } of graph.vertices.values()) {
    for (const edge of edges) {
      edge.winding = +isFilled(edge.windingRight, rule) - +isFilled(edge.windingRight - edge.winding, rule);
    }
  }
  return graph;
}

/** Counting up to the limit takes many seconds on a long scribble, so a sample of pairs of edges is tried first. */
function isPlainlyTangled({ vertices }: EdgeGraph): boolean {
  if (vertices.size ** 2 < MAX_CROSSINGS * 2) return false;
  const edges = [...vertices.values()].flatMap((vertex) => vertex.edges);
  const straddles = (a: Edge, b: Edge) => sideOf(a, b.top) * sideOf(a, b.bottom) < 0;
  let crossings = 0;
  edges.forEach((edge, index) => {
    const other = edges[(Math.imul(index, SCATTERING_FACTOR) >>> 8) % edges.length];
    if (straddles(edge, other) && straddles(other, edge)) crossings++;
  });
  // Twice the limit, so that chance cannot refuse what is within it.
  return crossings >= LEAST_SAMPLED_CROSSINGS && (crossings * edges.length) / 2 > MAX_CROSSINGS * 2;
}

/** Whether an upright line meets fewer edges than a level one, as on a jagged chart. */
function sweepsBetterSideways({ verbs, coords }: Path, { left, top, right, bottom }: Extent): boolean {
  let travelX = 0;
  let travelY = 0;
  for (let index = 1, from = 0; index < verbs.length; index++) {
    const to = from + coordCount(verbs[index]);
    if (verbs[index] !== MOVE) {
      travelX += Math.abs(coords[to] - coords[from]);
      travelY += Math.abs(coords[to + 1] - coords[from + 1]);
    }
    from = to;
  }
  return travelX * (bottom - top) < travelY * (right - left);
}
