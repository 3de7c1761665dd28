import earcut from 'earcut';
import type { Edge, Vertex } from './edge-graph.js';
import { MAX_CROSSINGS, fillBoundary } from './fill-boundary.js';
import type { FillRule } from './hit-test.js';
import type { Path } from './path.js';
import { Sweep } from './sweep.js';

export interface Triangulation {
  /** x, y pairs. */
  readonly vertices: Float64Array;
  /** Three vertices for each triangle, all turning the same way. */
  readonly indices: Uint32Array;
}

/** A polygon that a horizontal line cuts at most once, as its two sides from the top down. */
interface Monotone {
  readonly left: Vertex[];
  readonly right: Vertex[];
}

/** The fill between two edges on the sweep line: one polygon, or two that met and await the next vertex. */
type Span = Monotone[];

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
  const cutter = new MonotoneCutter((ring) => {
    const coords = [];
    for (const { column, row } of ring) coords.push(column, row);
    for (const corner of earcut(coords)) {
      const vertex = ring[corner];
      if (!numbers.has(vertex)) numbers.set(vertex, vertices.push(vertex.x, vertex.y) / 2 - 1);
      indices.push(numbers.get(vertex)!);
    }
  });
  new Sweep(boundary).run(0, (...event) => cutter.visit(...event));
  return { vertices: new Float64Array(vertices), indices: new Uint32Array(indices) };
}

class MonotoneCutter {
  /** By the edge on their left. */
  private readonly spans = new Map<Edge | undefined, Span>();

  constructor(private readonly onRing: (ring: Vertex[]) => void) {}

  visit(vertex: Vertex, leftEdge: Edge | undefined, ended: Edge[], started: Edge[]): void {
    if (!ended.length && !started.length) return;
    const { spans } = this;
    const span = spans.get(leftEdge);
    // The polygons that go on past the vertex, on its left and on its right.
    let [before, after]: (Monotone | undefined)[] = span && !ended.length ? divide(span) : [];
    if (span && ended.length) before = this.finishAllBut(span, 0, vertex);
    for (const edge of ended) {
      const closing = spans.get(edge);
      spans.delete(edge);
      after = closing && this.finishAllBut(closing, edge === ended.at(-1) ? closing.length - 1 : -1, vertex);
    }
    before?.right.push(vertex);
    after?.left.push(vertex);
    if (before) spans.set(leftEdge, started.length ? [before] : [before, after!]);
    for (const edge of started) {
      if (edge.windingRight)
        spans.set(edge, [edge === started.at(-1) ? after! : { left: [vertex], right: [] }]);
    }
  }

  private finishAllBut(span: Span, kept: number, bottom: Vertex): Monotone | undefined {
    span.forEach(({ left, right }, index) => {
      if (index !== kept) this.onRing(left.concat(bottom, right.reverse()));
    });
    return span[kept];
  }
}

/** Parts a span at a vertex inside it, along a diagonal from the last vertex that it met. */
function divide(span: Span): Span {
  if (span.length > 1) return span;
  const [polygon] = span;
  const left = polygon.left.at(-1)!;
  const right = polygon.right.at(-1) ?? left;
  return right.key > left.key
    ? [polygon, { left: [right], right: [] }]
    : [{ left: [left], right: [] }, polygon];
}
