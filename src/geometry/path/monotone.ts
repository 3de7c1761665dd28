import type { Edge, Vertex } from './edge-graph.js';

/** A polygon that a horizontal line cuts at most once, as its two sides from the top down. The top is on the left. */
export interface Monotone {
  readonly left: Vertex[];
  readonly right: Vertex[];
}

/** The fill between two edges on the sweep line: one polygon, or two that met and await the next vertex. */
type Span = Monotone[];

/** Watches a sweep over a fill's boundary, and cuts the fill into monotone polygons. */
export class MonotoneCutter {
  /** By the edge on their left. */
  private readonly spans = new Map<Edge | undefined, Span>();

  constructor(private readonly onPolygon: (polygon: Monotone, bottom: Vertex) => void) {}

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
    span.forEach((polygon, index) => {
      if (index !== kept) this.onPolygon(polygon, bottom);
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
