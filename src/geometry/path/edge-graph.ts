import type { Extent } from '../extent.js';
import { lerp } from '../numbers.js';
import type { PolylineSink } from '../polyline-sink.js';

/** Vertices snap to a grid of at most 2 ** this many steps, on which cross products are exact in doubles. */
const GRID_BITS = 25;
/** Keeps the grid's scale finite for a path of no size. */
const SMALLEST_SIZE = 1e-200;

export interface Vertex {
  /** On the grid. */
  readonly column: number;
  readonly row: number;
  /** Orders vertices top to bottom, then left to right. */
  readonly key: number;
  /** In the path's own space, before snapping. */
  readonly x: number;
  readonly y: number;
  /** The edges of which this is the top. */
  edges: Edge[];
  /** How many edges on the sweep line end here. */
  arrivals: number;
}

export interface Edge {
  readonly top: Vertex;
  bottom: Vertex;
  /** What crossing it from left to right adds to the winding number. */
  winding: number;
  /** The winding number to its right, once it has been swept. */
  windingRight: number;
}

/** Positive when the vertex is right of the edge's line, and exactly zero on it. */
export function sideOf({ top, bottom }: Pick<Edge, 'top' | 'bottom'>, { column, row }: Vertex): number {
  return (column - top.column) * (bottom.row - top.row) - (row - top.row) * (bottom.column - top.column);
}

export function connect(from: Vertex, to: Vertex, winding: number): void {
  if (from.key > to.key) connect(to, from, -winding);
  else if (from !== to) from.edges.push({ top: from, bottom: to, winding, windingRight: 0 });
}

/** Collects contours, each closed, as edges between shared vertices. */
export class EdgeGraph implements PolylineSink {
  readonly vertices = new Map<number, Vertex>();
  /** Grid steps to a unit: a power of two, so that round numbers snap to themselves. */
  private readonly scale: number;
  private startX = 0;
  private startY = 0;
  /** Unset until the contour has an edge: a lone move may lie off the grid. */
  private last?: Vertex;

  constructor(
    private readonly extent: Extent,
    size: number,
    /** Whether the grid lies a quarter turn round, so that rows follow x. */
    private readonly turned: boolean,
  ) {
    this.scale = 2 ** (GRID_BITS - Math.ceil(Math.log2(Math.max(size, SMALLEST_SIZE))));
  }

  moveTo(x: number, y: number): void {
    this.close();
    this.startX = x;
    this.startY = y;
  }

  lineTo(x: number, y: number): void {
    const from = this.last ?? this.vertexAt(this.startX, this.startY);
    this.last = this.vertexAt(x, y);
    connect(from, this.last, 1);
  }

  close(): void {
    if (this.last) this.lineTo(this.startX, this.startY);
    this.last = undefined;
  }

  /** The vertex nearest to a fraction of the way along an edge. */
  vertexAlong({ top, bottom }: Edge, fraction: number): Vertex {
    const column = lerp(top.column, bottom.column, fraction);
    const row = lerp(top.row, bottom.row, fraction);
    return this.snap(column, row, lerp(top.x, bottom.x, fraction), lerp(top.y, bottom.y, fraction));
  }

  /** The same point, snapped one row further down. */
  vertexBelow({ column, row, x, y }: Vertex): Vertex {
    return this.snap(column, row + 1, x, y);
  }

  private vertexAt(x: number, y: number): Vertex {
    const { extent, scale } = this;
    return this.turned
      ? this.snap((extent.bottom - y) * scale, (x - extent.left) * scale, x, y)
      : this.snap((x - extent.left) * scale, (y - extent.top) * scale, x, y);
  }

  private snap(column: number, row: number, x: number, y: number): Vertex {
    column = Math.round(column) | 0;
    row = Math.round(row) | 0;
    const key = row * 2 ** (GRID_BITS + 1) + column;
    let vertex = this.vertices.get(key);
    if (!vertex) this.vertices.set(key, (vertex = { column, row, key, x, y, edges: [], arrivals: 0 }));
    return vertex;
  }
}
