import { IDENTITY_AFFINE } from '../affine.js';
import { EdgeGraph } from './edge-graph.js';
import { flatten } from './flatten.js';
import { type FillRule, isFilled } from './hit-test.js';
import type { Path } from './path.js';
import { Sweep } from './sweep.js';

/** A scribble of n edges can cross itself n² / 2 times. Past this many, its fill is not resolved. */
export const MAX_CROSSINGS = 500_000;

/**
 * The edges between what is filled and what is not. They meet only at their ends, and have a winding of 1 with
 * the fill on their right, or −1. Null past `MAX_CROSSINGS`.
 */
export function fillBoundary(path: Path, rule: FillRule, tolerance: number): EdgeGraph | null {
  const graph = new EdgeGraph(path.extent ?? { left: 0, top: 0, right: 0, bottom: 0 }, path.size);
  flatten(path, IDENTITY_AFFINE, tolerance, graph);
  graph.close();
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
