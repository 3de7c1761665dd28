import type { Point } from '../geometry/point.js';
import { COLUMN_NAMES, COLUMN_WIDTHS, type ColumnName, type Instances } from '../scene/instances.js';
import type { Gpu } from './gpu.js';
import { bindTexture, createTexture, TextureUnit, uploadTexels } from './texture.js';

const COPIES_PER_ROW = 2048;
/** Numbers that need converting go through a buffer of this many rows, so that no second copy of them is kept. */
const STAGING_ROWS = 32;

interface Columns {
  readonly textures: Partial<
    Record<ColumnName, { texture: WebGLTexture; rowCount: number; sentCount: number }>
  >;
  /** What has been taken off every position. */
  origin: Point;
}

/** The columns of large `<shape-instances>`, one texture each. */
export class CopyTextures {
  private readonly columns = new WeakMap<Instances, Columns>();
  private staging: Float32Array | undefined;

  constructor(private readonly gpu: Gpu) {}

  /** Uploads what changed. Gives how many copies each column has entries for. */
  update(node: Instances, origin: Point): Record<ColumnName, number> {
    if (!this.columns.has(node)) this.columns.set(node, { textures: {}, origin });
    const columns = this.columns.get(node)!;
    if (columns.origin.x !== origin.x || columns.origin.y !== origin.y)
      node.unsent.positions.add(0, Infinity);
    columns.origin = origin;
    const counts = COLUMN_NAMES.map((name) => [name, this.updateColumn(node, name, columns)]);
    return Object.fromEntries(counts);
  }

  /** Binds a column to the unit of the sampler with this name. */
  bind(node: Instances, name: ColumnName, sampler = name): void {
    const texture = this.columns.get(node)!.textures[name]?.texture ?? null;
    bindTexture(this.gpu.gl, TextureUnit.columns + COLUMN_NAMES.indexOf(sampler), texture);
  }

  release(node: Instances): void {
    for (const { texture } of Object.values(this.columns.get(node)?.textures ?? {}))
      this.gpu.gl.deleteTexture(texture);
    this.columns.delete(node);
  }

  private updateColumn(node: Instances, name: ColumnName, { textures, origin }: Columns): number {
    const { gl } = this.gpu;
    const entries = node.values[name];
    const count = Math.min(node.count, Math.floor((entries?.length ?? 0) / COLUMN_WIDTHS[name]));
    if (!entries || count === 0) return 0;

    let column = textures[name];
    if (!column || column.rowCount * COPIES_PER_ROW < count) {
      gl.deleteTexture(column?.texture ?? null);
      const rowCount = 2 ** Math.max(Math.ceil(Math.log2(count / COPIES_PER_ROW)), 0);
      const format = { 1: gl.R32F, 2: gl.RG32F, 4: gl.RGBA8 }[COLUMN_WIDTHS[name]];
      const texture = createTexture(gl, {
        format,
        width: COPIES_PER_ROW,
        height: rowCount,
        filter: gl.NEAREST,
      });
      column = textures[name] = { texture, rowCount, sentCount: 0 };
    }
    if (column.sentCount < count) node.unsent[name].add(column.sentCount, count);
    column.sentCount = count;

    bindTexture(gl, TextureUnit.scratch, column.texture);
    const step = COPIES_PER_ROW * STAGING_ROWS;
    for (const [start, end] of node.unsent[name].take(count)) {
      for (let from = start; from < end; from += step)
        this.send(entries, name, from, Math.min(from + step, end), origin);
    }
    return count;
  }

  private send(
    entries: ArrayLike<number>,
    name: ColumnName,
    start: number,
    end: number,
    origin: Point,
  ): void {
    const { gl, stats } = this.gpu;
    const width = COLUMN_WIDTHS[name];
    const [first, last] = [start * width, end * width];
    const data =
      width === 4
        ? new Uint8Array(
            (entries as Uint8Array).buffer,
            (entries as Uint8Array).byteOffset + first,
            last - first,
          )
        : this.floats(entries, first, last, name === 'positions' ? origin : { x: 0, y: 0 });
    const format = { 1: gl.RED, 2: gl.RG, 4: gl.RGBA }[width];
    const type = width === 4 ? gl.UNSIGNED_BYTE : gl.FLOAT;
    uploadTexels(gl, { format, type, rowWidth: COPIES_PER_ROW, entriesPerTexel: width }, start, data);
    stats.uploadedBytes += data.byteLength;
  }

  private floats(entries: ArrayLike<number>, first: number, last: number, { x, y }: Point): Float32Array {
    if (entries instanceof Float32Array && x === 0 && y === 0) return entries.subarray(first, last);
    const staging = (this.staging ??= new Float32Array(COPIES_PER_ROW * STAGING_ROWS * 2));
    for (let at = first; at < last; at++) {
      const entry = entries[at];
      staging[at - first] = typeof entry === 'number' ? entry - (at & 1 ? y : x) : NaN;
    }
    return staging.subarray(0, last - first);
  }
}
