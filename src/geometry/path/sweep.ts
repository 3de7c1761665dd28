import { firstIndex } from './search.js';
import { type Edge, type EdgeGraph, type Vertex, connect, sideOf } from './edge-graph.js';

/** Sees a vertex, the edge to its left, and the edges that end and start at it, both from left to right. */
export type SweepVisitor = (vertex: Vertex, left: Edge | undefined, ended: Edge[], started: Edge[]) => void;

/**
 * Passes a line down a graph (Bentley and Ottmann's sweep), merging edges that overlap, splitting those that
 * touch or cross, and numbering windings. Snapping a crossing bends its edges, which may then cross others.
 * So only a sweep that meets no crossing is sure to be right; it also proves that none is left.
 */
export class Sweep {
  /** How often it has bent edges, at crossings and near misses. */
  crossings = 0;
  /** The vertices to come, the next one last. */
  private readonly queue: Vertex[];
  /** The edges on the line, from left to right. */
  private active: Edge[] = [];

  constructor(private readonly graph: EdgeGraph) {
    this.queue = [...graph.vertices.values()].sort((a, b) => b.key - a.key);
  }

  /** Gives up after more than `maxCrossings`. */
  run(maxCrossings: number, visit?: SweepVisitor): this {
    for (let vertex; this.crossings <= maxCrossings && (vertex = this.queue.pop());) this.pass(vertex, visit);
    return this;
  }

  private pass(vertex: Vertex, visit?: SweepVisitor): void {
    const { active } = this;
    let first = firstIndex(active.length, (index) => sideOf(active[index], vertex) <= 0);
    let end = first;
    while (first > 0 && this.snapThrough(active[first - 1], vertex)) first--;
    while (end < active.length && this.snapThrough(active[end], vertex)) end++;
    const started = mergeOverlaps(vertex);
    const left: Edge | undefined = first ? active[first - 1] : undefined;
    const right = active.at(end);
    let winding = left?.windingRight ?? 0;
    for (const edge of started) {
      edge.windingRight = winding += edge.winding;
      edge.bottom.arrivals++;
    }
    const ended = replace(active, first, end, started);
    // Bent edges can be out of order, and so be missed where they end.
    if (ended.length !== vertex.arrivals)
      this.active = active.filter(({ bottom }) => bottom.key > vertex.key);
    vertex.arrivals = 0;
    visit?.(vertex, left, ended, started);
    this.splitCrossing(left, started[0] ?? right, vertex);
    this.splitCrossing(started.at(-1), right, vertex);
  }

  /**
   * Ends an edge at the vertex if it passes through its grid cell. Otherwise a bundle of nearly equal edges
   * would cross anew after each snap, creeping along one cell at a time.
   */
  private snapThrough(edge: Edge, vertex: Vertex): boolean {
    const { top, bottom } = edge;
    const side = sideOf(edge, vertex);
    const beside = (vertex.column - top.column) * (vertex.column - bottom.column) > 0;
    if (beside || 2 * Math.abs(side) > Math.abs(bottom.column - top.column) + bottom.row - top.row)
      return false;
    if (bottom.key > vertex.key) {
      shorten(edge, vertex);
      if (side) this.crossings++;
    }
    return true;
  }

  private splitCrossing(a: Edge | undefined, b: Edge | undefined, current: Vertex): void {
    if (!a || !b) return;
    const topSide = sideOf(b, a.top);
    const bottomSide = sideOf(b, a.bottom);
    if (topSide * bottomSide >= 0 || sideOf(a, b.top) * sideOf(a, b.bottom) >= 0) return;
    this.crossings++;
    let crossing = this.graph.vertexAlong(a, topSide / (topSide - bottomSide));
    if (crossing.key <= current.key) crossing = this.graph.vertexBelow(crossing);
    // Only edges that were bent earlier can cross further back than that. The next sweep meets them in time.
    if (crossing.key <= current.key) return;
    const { queue } = this;
    const at = firstIndex(queue.length, (index) => queue[index].key <= crossing.key);
    if (queue[at] !== crossing) queue.splice(at, 0, crossing);
    shorten(a, crossing);
    shorten(b, crossing);
  }
}

/** Ends an edge that is on the line at `vertex`, and makes the rest a new edge. */
function shorten(edge: Edge, vertex: Vertex): void {
  connect(vertex, edge.bottom, edge.winding);
  edge.bottom.arrivals--;
  edge.bottom = vertex;
  vertex.arrivals++;
}

/** Sorts a vertex's edges from left to right, sums those that run together, and drops those that cancel. */
function mergeOverlaps(vertex: Vertex): Edge[] {
  const { edges } = vertex;
  if (edges.length === 1 && edges[0].winding) return edges;
  edges.sort((a, b) => sideOf(b, a.bottom) || a.bottom.key - b.bottom.key);
  for (let index = edges.length - 1; index > 0; index--) {
    const shorter = edges[index - 1];
    const longer = edges[index];
    if (sideOf(shorter, longer.bottom)) continue;
    connect(shorter.bottom, longer.bottom, longer.winding);
    shorter.winding += longer.winding;
    longer.winding = 0;
  }
  return (vertex.edges = edges.filter((edge) => edge.winding));
}

/** `splice`, in portions that cannot overflow the stack when very many edges share a vertex. */
function replace(list: Edge[], start: number, end: number, edges: Edge[]): Edge[] {
  const portion = 1000;
  const removed = list.splice(start, end - start, ...edges.slice(0, portion));
  for (let at = portion; at < edges.length; at += portion)
    list.splice(start + at, 0, ...edges.slice(at, at + portion));
  return removed;
}
