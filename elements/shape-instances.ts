import { frameLoop } from '../src/render/frame-loop.js';
import { COLUMN_NAMES, Instances } from '../src/scene/instances.js';
import { INSTANCES_ATTRIBUTES } from '../src/style/attributes/instances.js';
import { GROUP_ATTRIBUTES } from '../src/style/attributes/node.js';
import { BINDING, type Binding } from './binding.js';
import { type Copy, reserveCopies, writeCopy } from './copy-columns.js';
import { Declaration } from './declaration.js';
import { ShapeElement, type ShapeProperties } from './shape-element.js';

export interface ShapeInstancesElement extends Omit<ShapeProperties<typeof INSTANCES_ATTRIBUTES>, 'count'> {}

/** Draws its one child many times, with no element for each copy. */
export class ShapeInstancesElement extends ShapeElement {
  static {
    this.declare(
      new Declaration(
        INSTANCES_ATTRIBUTES,
        (owner, values) => new Instances(owner, values),
        GROUP_ATTRIBUTES,
      ),
    );
  }

  /** @internal */
  declare readonly [BINDING]: Binding<Instances>;

  /** How many copies are drawn: all that `positions` has, unless it is set lower. */
  get count(): number {
    return this[BINDING].node.wantedCount;
  }

  set count(count: number | string | null | undefined) {
    this[BINDING].write('count', INSTANCES_ATTRIBUTES.count, count);
  }

  /** Says that the arrays were edited in place: for the copies from `start` up to `end`, or for all. */
  markChanged(start = 0, end = Infinity): void {
    const binding = this[BINDING];
    for (const name of COLUMN_NAMES) {
      // An array of CSS colours is the one kind that is not kept as it is.
      const given = binding.written[name];
      if (typeof given === 'object' && given !== binding.node.values[name]) {
        binding.apply(name, INSTANCES_ATTRIBUTES[name], given);
      }
    }
    binding.node.markChanged(start > 0 ? start : 0, end >= 0 ? Math.ceil(end) : Infinity);
  }

  /** Changes the given fields of one copy. Throws a `RangeError` if there is no such copy. */
  set(index: number, copy: Copy): void {
    if (!(Number.isInteger(index) && index >= 0 && index < this.count)) {
      throw new RangeError(`There is no copy ${index}: the count is ${this.count}`);
    }
    writeCopy(this[BINDING], index, copy);
  }

  /** Adds a copy after the last that is drawn, and gives the new count. Growing replaces the arrays. */
  push(copy: Copy = {}): number {
    const binding = this[BINDING];
    const { values } = binding.node;
    const index = this.count;
    for (const name of COLUMN_NAMES) {
      if (name === 'positions' || values[name]) reserveCopies(binding, name, index + 1);
    }
    if (values.count !== null && values.count < index + 1) this.count = index + 1;
    writeCopy(binding, index, copy);
    return this.count;
  }

  /** @internal */
  override releaseGpu(): void {
    frameLoop.gpuInUse?.copyTextures.release(this[BINDING].node);
  }
}
