// Edits single copies in the columns of a `<shape-instances>`, making and growing the arrays as needed.
import type { Color } from '../src/geometry/color.js';
import { CHILD_PAINT, COLUMN_WIDTHS, type ColumnName, type Instances } from '../src/scene/instances.js';
import { colorBytes } from '../src/style/columns.js';
import { checkFinite } from '../src/style/numbers.js';
import type { Binding } from './binding.js';

/** What one copy has of its own. */
export interface Copy {
  readonly x?: number;
  readonly y?: number;
  readonly scale?: number;
  /** In degrees. */
  readonly rotation?: number;
  readonly fill?: string | Color;
  readonly stroke?: string | Color;
}

type Column = Float64Array | Float32Array | Uint8ClampedArray;

/** Each field's column, and its place within a copy's entries there. */
const FIELDS: Record<keyof Copy, [ColumnName, number]> = {
  x: ['positions', 0],
  y: ['positions', 1],
  scale: ['scales', 0],
  rotation: ['rotations', 0],
  fill: ['fills', 0],
  stroke: ['strokes', 0],
};

const BLANK_ENTRIES = {
  positions: [0, 0],
  scales: [1],
  rotations: [0],
  fills: CHILD_PAINT,
  strokes: CHILD_PAINT,
};

/** The buffers that were made here, whose room past the end of their array is free to use. */
const ownBuffers = new WeakSet<ArrayBufferLike>();

/** A bad field is reported and left as it was. */
export function writeCopy(binding: Binding<Instances>, index: number, copy: Copy): void {
  for (const [field, [name, offset]] of Object.entries(FIELDS)) {
    const given = copy[field as keyof Copy];
    if (given === undefined) continue;
    try {
      const width = COLUMN_WIDTHS[name];
      const entries =
        width === 4 ? (given === null ? CHILD_PAINT : colorBytes(given as string)) : [checkFinite(given)];
      const column = reserveCopies(binding, name, binding.node.wantedCount);
      entries.forEach((entry, place) => (column[index * width + offset + place] = entry));
      binding.node.markChanged(index, index + 1, [name]);
    } catch (error) {
      binding.report(name, `The ${field} of copy ${index}: ${(error as Error).message}`, given);
    }
  }
}

/** Gives a column that has entries for this many copies, and that the property reads. */
export function reserveCopies(binding: Binding<Instances>, name: ColumnName, count: number): Column {
  const old = (binding.node.values[name] ?? []) as Column;
  const blank = BLANK_ENTRIES[name];
  const length = count * blank.length;
  if (old.length >= length) return (binding.written[name] = old);

  const Kind =
    blank.length === 4 ? Uint8ClampedArray : old instanceof Float32Array ? Float32Array : Float64Array;
  const hasRoom =
    ownBuffers.has(old.buffer) &&
    old.byteOffset === 0 &&
    old.buffer.byteLength >= length * Kind.BYTES_PER_ELEMENT;
  const buffer = hasRoom ? (old.buffer as ArrayBuffer) : new Kind(Math.ceil(length * 1.5)).buffer;
  const column = new Kind(buffer, 0, length);
  if (!hasRoom) column.set(old);
  ownBuffers.add(buffer);
  for (let at = old.length; at < length; at++) column[at] = blank[at % blank.length];
  binding.write(name, binding.declaration.attributes[name], column);
  return column;
}
