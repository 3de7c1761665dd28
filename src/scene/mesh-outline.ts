// Turns a mesh's arrays into triangles that are safe to draw.
import earcut from 'earcut';
import { MutableExtent } from '../geometry/extent.js';
import { PathBuilder } from '../geometry/path/builder.js';
import type { Path } from '../geometry/path/path.js';
import type { Point, Point3D } from '../geometry/point.js';
import type { ValuesOf } from '../style/attribute.js';
import type { MESH_ATTRIBUTES } from '../style/attributes/images.js';
import type { ColorColumn, NumberColumn } from '../style/columns.js';
import type { NodeOwner } from './node.js';
import type { Outline } from './outline.js';

export type MeshValues = ValuesOf<typeof MESH_ATTRIBUTES>;

/** A mesh with more vertices, or more triangles, than this draws nothing. It bounds the memory that one takes. */
export const MAX_MESH_SIZE = 4_000_000;
/** A polygon with more vertices than this needs `indices`: cutting it up can take quadratic time. */
export const MAX_POLYGON_VERTICES = 10_000;

/** The arrays of a mesh as of one change. Whatever is wrong with them is reported and left out. */
export class MeshOutline implements Outline {
  readonly staysInPlace = true;
  /** Of the vertices that some triangle uses. */
  readonly bounds: MutableExtent | null;
  leastZ = Infinity;
  greatestZ = -Infinity;

  readonly is3d: boolean;
  readonly vertexCount: number;
  /** Three numbers each, of vertices that exist and are finite. */
  readonly triangles: Uint32Array;
  readonly positions: NumberColumn;
  /** Null, or long enough for every vertex. */
  readonly colors: ColorColumn | null;
  readonly uvs: NumberColumn | null;

  private built: Path | undefined;

  constructor(
    { positions, dimensions, indices, colors, uvs }: MeshValues,
    private readonly owner: NodeOwner,
  ) {
    this.positions = positions ?? [];
    this.is3d = dimensions === 3;
    this.vertexCount = this.countOf('positions', this.positions, dimensions);
    this.colors = this.perVertex('colors', colors, 4);
    this.uvs = this.perVertex('uvs', uvs, 2);
    this.triangles = this.vertexCount > 0 ? this.checkTriangles(indices) : new Uint32Array();
    this.bounds = this.triangles.length > 0 ? this.measure() : null;
  }

  /** The triangles as seen along z. */
  get path(): Path {
    return (this.built ??= this.pathThrough((vertex) => vertex));
  }

  /** The corners of the box around it. */
  get corners(): Point3D[] {
    const { left, top, right, bottom } = this.bounds!;
    const depths = [this.leastZ, this.greatestZ];
    return [left, right].flatMap((x) => [top, bottom].flatMap((y) => depths.map((z) => ({ x, y, z }))));
  }

  vertex(index: number): Point3D {
    const { positions, is3d } = this;
    const at = index * (is3d ? 3 : 2);
    return { x: positions[at], y: positions[at + 1], z: is3d ? positions[at + 2] : 0 };
  }

  /** The triangles where `project` puts them, all wound one way so that the nonzero rule fills their union. */
  pathThrough(project: (vertex: Point3D) => Point | null): Path {
    const { triangles } = this;
    const builder = new PathBuilder();
    for (let at = 0; at < triangles.length; at += 3) {
      const [a, b, c] = [0, 1, 2].map((corner) => project(this.vertex(triangles[at + corner])));
      if (!a || !b || !c) continue;
      const turn = (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
      const [second, third] = turn < 0 ? [c, b] : [b, c];
      if (Number.isFinite(turn))
        builder.moveTo(a.x, a.y).lineTo(second.x, second.y).lineTo(third.x, third.y).close();
    }
    return builder.toPath();
  }

  /** How many whole groups of `size` numbers a column holds, or 0 if that is past the limit. */
  private countOf(name: string, { length }: NumberColumn, size: number): number {
    const count = Math.floor(length / size);
    if (length % size) this.owner.report(name, `Expected a multiple of ${size} numbers, not ${length}`);
    if (count <= MAX_MESH_SIZE) return count;
    this.owner.report(name, `A mesh can have at most ${MAX_MESH_SIZE} vertices and as many triangles`);
    return 0;
  }

  private perVertex<Column extends NumberColumn>(
    name: string,
    column: Column | null,
    size: number,
  ): Column | null {
    if (!column || column.length >= this.vertexCount * size) return column;
    this.owner.report(name, `Covers ${Math.floor(column.length / size)} of the ${this.vertexCount} vertices`);
    return null;
  }

  /** Gives 1 for each vertex that can be drawn. */
  private checkVertices(): Uint8Array {
    const isSound = new Uint8Array(this.vertexCount).fill(1);
    const check = (name: string, column: NumberColumn, size: number) => {
      let firstBad = -1;
      for (let at = this.vertexCount * size - 1; at >= 0; at--) {
        if (!Number.isFinite(column[at])) isSound[(firstBad = Math.floor(at / size))] = 0;
      }
      if (firstBad >= 0)
        this.owner.report(name, `Vertex ${firstBad} has a value that is not a finite number`);
    };
    check('positions', this.positions, this.is3d ? 3 : 2);
    if (this.uvs) check('uvs', this.uvs, 2);
    return isSound;
  }

  private checkTriangles(given: NumberColumn | null): Uint32Array {
    const { vertexCount } = this;
    const isSound = this.checkVertices();
    const indices =
      given ?? (this.is3d ? new Uint32Array(vertexCount).map((_, at) => at) : this.cutPolygon(isSound));
    const kept = new Uint32Array(this.countOf(given ? 'indices' : 'positions', indices, 3) * 3);
    let keptCount = 0;
    let firstBad = -1;
    for (let start = 0; start < kept.length; start += 3) {
      let soundCount = 0;
      for (let corner = 0; corner < 3; corner++) {
        const index = indices[start + corner];
        if (Number.isInteger(index) && index >= 0 && index < vertexCount) {
          soundCount += isSound[(kept[keptCount + corner] = index)];
        } else if (firstBad < 0) {
          firstBad = start + corner;
        }
      }
      if (soundCount === 3) keptCount += 3;
    }
    if (firstBad >= 0) {
      const range = `the vertices are 0 to ${vertexCount - 1}`;
      this.owner.report(
        'indices',
        `Index ${String(indices[firstBad])} at offset ${firstBad} is out of range: ${range}`,
      );
    }
    return kept.subarray(0, keptCount);
  }

  private cutPolygon(isSound: Uint8Array): number[] {
    if (this.vertexCount > MAX_POLYGON_VERTICES) {
      this.owner.report('positions', `A mesh of more than ${MAX_POLYGON_VERTICES} vertices needs indices`);
      return [];
    }
    const ring = [...isSound.keys()].filter((index) => isSound[index]);
    const coordinates = ring.flatMap((index) => [this.positions[index * 2], this.positions[index * 2 + 1]]);
    return earcut(coordinates).map((corner) => ring[corner]);
  }

  private measure(): MutableExtent {
    const bounds = new MutableExtent();
    for (const index of this.triangles) {
      const { x, y, z } = this.vertex(index);
      bounds.addPoint(x, y);
      this.leastZ = Math.min(this.leastZ, z);
      this.greatestZ = Math.max(this.greatestZ, z);
    }
    return bounds;
  }
}
