import { type Affine, IDENTITY_AFFINE } from '../geometry/affine.js';
import { MutableExtent } from '../geometry/extent.js';
import { MAX_EDGES, TooManyEdges } from '../geometry/path/edge-limit.js';
import type { PolylineSink } from '../geometry/polyline-sink.js';

/** Numbers per edge: x and y of its upper end, x and y of its lower end, and its signed weight. */
export const EDGE_STRIDE = 5;

const FIRST_ROOM = 1024;
/** Room for more edges than this is given back before the next outline. */
const KEPT_ROOM = 2 ** 20;

/** Collects contours as edges in pixels. Every contour is closed, as a fill needs. */
export class EdgeList implements PolylineSink {
  edges = new Float64Array(FIRST_ROOM * EDGE_STRIDE);
  count = 0;
  readonly extent = new MutableExtent();

  /** Applied to the points that follow. */
  matrix: Affine = IDENTITY_AFFINE;

  /** What the edges that follow add to the winding number, downwards. */
  weight = 1;

  private startX = 0;
  private startY = 0;
  private x = 0;
  private y = 0;

  reset(): void {
    if (this.count > KEPT_ROOM) this.edges = new Float64Array(FIRST_ROOM * EDGE_STRIDE);
    this.count = this.startX = this.startY = this.x = this.y = 0;
    this.extent.clear();
    this.weight = 1;
  }

  moveTo(x: number, y: number): void {
    const { a, b, c, d, e, f } = this.matrix;
    this.close();
    this.startX = this.x = a * x + c * y + e;
    this.startY = this.y = b * x + d * y + f;
  }

  lineTo(x: number, y: number): void {
    const { a, b, c, d, e, f } = this.matrix;
    this.addEdge(a * x + c * y + e, b * x + d * y + f);
  }

  close(): void {
    this.addEdge(this.startX, this.startY);
  }

  private addEdge(toX: number, toY: number): void {
    const { x, y } = this;
    this.x = toX;
    this.y = toY;
    if (y === toY || !Number.isFinite(x + y + toX + toY)) return;
    this.extent.addPoint(x, y).addPoint(toX, toY);

    const at = this.count++ * EDGE_STRIDE;
    if (at === this.edges.length) this.grow();
    const { edges } = this;
    const isDownward = toY > y;
    edges[at] = isDownward ? x : toX;
    edges[at + 1] = isDownward ? y : toY;
    edges[at + 2] = isDownward ? toX : x;
    edges[at + 3] = isDownward ? toY : y;
    edges[at + 4] = isDownward ? this.weight : -this.weight;
  }

  private grow(): void {
    if (this.count > MAX_EDGES) throw new TooManyEdges();
    const larger = new Float64Array(Math.min(this.edges.length * 2, MAX_EDGES * EDGE_STRIDE));
    larger.set(this.edges);
    this.edges = larger;
  }
}
