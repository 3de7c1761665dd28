import { EVERYWHERE, MutableExtent } from '../geometry/extent.js';
import { Mapping } from '../geometry/mapping.js';
import { PathBuilder } from '../geometry/path/builder.js';
import type { Path } from '../geometry/path/path.js';
import { type Attribute, Change, type ValuesOf } from '../style/attribute.js';
import type { INSTANCES_ATTRIBUTES } from '../style/attributes/instances.js';
import { BLACK } from '../style/paint.js';
import { BoxIndex } from './box-index.js';
import type { Style } from './computed-style.js';
import { Group, type GroupValues } from './group.js';
import type { SceneNode } from './node.js';
import type { Probe } from './probe.js';
import { RangeList } from './range-list.js';

export type InstancesValues = GroupValues & ValuesOf<typeof INSTANCES_ATTRIBUTES>;

/** How many entries a copy has in each column. */
export const COLUMN_WIDTHS = { positions: 2, scales: 1, rotations: 1, fills: 4, strokes: 4 } as const;
export type ColumnName = keyof typeof COLUMN_WIDTHS;
export const COLUMN_NAMES = Object.keys(COLUMN_WIDTHS) as ColumnName[];

/** A transparent colour that nobody would choose. It stands for the child's own paint in a column of colours. */
export const CHILD_PAINT = [1, 2, 3, 0];

/** As many as one texture of the size that WebGL2 promises can hold. */
export const MAX_COPIES = 2048 * 2048;

/** Past this many changed copies, their damage is reported as one box. */
const MOST_SEPARATE_DAMAGE = 16;

const box = new MutableExtent();

/** Draws its first child many times. A copy with a position, scale or rotation that is no number is left out. */
export class Instances extends Group<InstancesValues> {
  count = 0;
  /** Where each copy paints, `padding` aside. */
  readonly copyBoxes = new BoxIndex();
  /** No copy's scale is further from 0. */
  greatestScale = 1;
  /** For the renderer, which empties them: the copies that have changed in each column. */
  readonly unsent = Object.fromEntries(COLUMN_NAMES.map((name) => [name, new RangeList()]));

  private readonly unplaced = new RangeList();
  private readonly extent = new MutableExtent();
  private isTemplateChanged = true;

  get template(): SceneNode | undefined {
    return this.children.nodes.find((child) => child?.isShown) ?? undefined;
  }

  override get path(): Path {
    const builder = new PathBuilder();
    this.forEachCopy(new Mapping(), (template, mapping) => {
      const placed = template.path.transform(mapping.toMatrix());
      if (placed) builder.addPath(placed);
    });
    return builder.toPath();
  }

  /** How many copies the values give, without waiting for a refresh. */
  get wantedCount(): number {
    const { positions, count } = this.values;
    return Math.floor(Math.min((positions?.length ?? 0) / 2, count ?? Infinity));
  }

  /** The same within the limit. */
  get allowedCount(): number {
    return withinLimit(this.wantedCount, copiesIn(this.template));
  }

  override set(name: string, attribute: Attribute, value: unknown): void {
    if (name !== 'count' && !(name in COLUMN_WIDTHS)) return super.set(name, attribute, value);
    const column = name as ColumnName;
    const old = this.values[column];
    Object.assign(this.values, { [name]: value ?? null });
    // Whether there is a column of colours decides what the child inherits.
    if (!old !== !value) this.invalidate(Change.style);
    if (name === 'count') this.invalidate(Change.descendant);
    else
      this.markChanged(extendsView(old, value) ? old!.length / COLUMN_WIDTHS[column] : 0, Infinity, [column]);
  }

  markChanged(start: number, end: number, columns = COLUMN_NAMES): void {
    start = Math.floor(start);
    for (const name of columns) this.unsent[name].add(start, end);
    this.unplaced.add(start, end);
    this.invalidate(Change.descendant);
  }

  /** Multiplies a mapping by a copy's position, rotation and scale. */
  placeCopy(index: number, mapping: Mapping): Mapping {
    const { positions, rotations, scales } = this.values;
    mapping.translate(positions![2 * index], positions![2 * index + 1]);
    if (rotations && index < rotations.length) mapping.rotate(rotations[index]);
    return scales && index < scales.length ? mapping.scale(scales[index]) : mapping;
  }

  protected override addChildBounds(mapping: Mapping, out: MutableExtent): void {
    this.forEachCopy(mapping, (template, placed) => template.addBounds(placed, out));
  }

  override paintExtent(out: MutableExtent): MutableExtent {
    return out.copy(this.extent);
  }

  override pick(probe: Probe, toCss: Mapping): void {
    const { template } = this;
    const near = probe.search(this.copyBoxes, toCss, this.padding);
    while (template && near.length > 0 && !probe.isDone) {
      const index = near.pop()!;
      const copyToCss = this.placeCopy(index, new Mapping().copy(toCss));
      if (probe.touches(template, copyToCss)) probe.add(this, toCss, index);
    }
  }

  /** The child's own damage is everywhere that a copy is. */
  override damage(): void {
    this.isTemplateChanged = true;
  }

  /** A column of colours paints a child that has no paint of its own. */
  protected override computeStyle(): Style {
    const style = super.computeStyle();
    const { fills, strokes } = this.values;
    const paintOf = (paint: Style['fill'], column: unknown) =>
      column && paint.kind === 'none' ? BLACK : paint;
    return { ...style, fill: paintOf(style.fill, fills), stroke: paintOf(style.stroke, strokes) };
  }

  protected override refreshContent(changes: number, handedDown: number): number {
    const following = super.refreshContent(changes, handedDown);
    const count = this.checkedCount();
    const isWhole = this.isTemplateChanged;
    this.isTemplateChanged = false;
    if (isWhole) this.unplaced.add(0, Infinity);
    else if (count !== this.count) this.unplaced.add(Math.min(count, this.count), Infinity);

    const ranges = this.unplaced.take(Math.max(count, this.count));
    this.count = count;
    this.copyBoxes.reserve(count);
    for (const [start, end] of ranges) this.placeBoxes(start, end);
    this.copyBoxes.truncate(count);
    return isWhole ? following | Change.appearance : following;
  }

  private checkedCount(): number {
    const { allowedCount } = this;
    if (allowedCount === this.wantedCount) return allowedCount;
    const cause = allowedCount
      ? `Only the first ${MAX_COPIES} copies are drawn`
      : `Its copies hold more than ${MAX_COPIES} copies, so none is drawn`;
    this.owner.report('positions', cause);
    return allowedCount;
  }

  /** Works out the boxes of some copies, and reports the old and the new ones as damage. */
  private placeBoxes(start: number, end: number): void {
    const { copyBoxes, template, extent } = this;
    const templateBox = template
      ? this.children.boxes.get(template.index, new MutableExtent())
      : new MutableExtent();
    const [before, after] = [new MutableExtent(), new MutableExtent()];
    const isAll = start === 0 && end >= Math.max(this.count, copyBoxes.count);
    if (isAll) {
      before.copy(extent);
      extent.clear();
      this.greatestScale = 1;
    }

    for (let index = start; index < end; index++) {
      if (!isAll && index < copyBoxes.count) before.add(copyBoxes.get(index, box));
      copyBoxes.set(index, index < this.count ? this.boxOfCopy(index, templateBox) : box.clear());
      after.add(box);
      if (end - start <= MOST_SEPARATE_DAMAGE) this.report(before, after);
    }
    this.report(before, after);
  }

  private report(before: MutableExtent, after: MutableExtent): void {
    this.extent.add(after);
    for (const changed of [before, after]) {
      super.damage(changed, this.padding, false);
      changed.clear();
    }
  }

  /** Sets `box`. That of a turned copy is the one around its whole sweep, which needs no trigonometry. */
  private boxOfCopy(index: number, { left, top, right, bottom }: MutableExtent): MutableExtent {
    const { positions, rotations, scales } = this.values;
    const x = positions![2 * index];
    const y = positions![2 * index + 1];
    const scale = scales && index < scales.length ? scales[index] : 1;
    const rotation = rotations && index < rotations.length ? rotations[index] : 0;
    const isNumbers =
      Number.isFinite(x) && Number.isFinite(y) && Number.isFinite(scale) && Number.isFinite(rotation);
    if (!isNumbers || !(left <= right)) return box.clear();

    const size = Math.abs(scale);
    if (size > this.greatestScale) this.greatestScale = size;
    if (right - left === Infinity) return box.copy(EVERYWHERE);
    if (rotation === 0 && scale > 0)
      return box.set(x + left * size, y + top * size, x + right * size, y + bottom * size);
    return box
      .set(x, y, x, y)
      .grow(size * Math.sqrt(Math.max(-left, right) ** 2 + Math.max(-top, bottom) ** 2));
  }

  private forEachCopy(outer: Mapping, visit: (template: SceneNode, mapping: Mapping) => void): void {
    const { template, allowedCount } = this;
    const mapping = new Mapping();
    const anyPoint = new MutableExtent().addPoint(0, 0);
    for (let index = 0; template && index < allowedCount; index++) {
      if (this.boxOfCopy(index, anyPoint).isEmpty) continue;
      visit(template, mapping.setProduct(this.placeCopy(index, mapping.copy(outer)), template.local));
    }
  }
}

/** Copies of copies multiply, so that a few short lists could make trillions. */
function withinLimit(count: number, copiesInEach: number): number {
  return copiesInEach > 1 && count * copiesInEach > MAX_COPIES ? 0 : Math.min(count, MAX_COPIES);
}

function copiesIn(node: SceneNode | undefined): number {
  if (!(node instanceof Group)) return 0;
  if (!(node instanceof Instances))
    return [...node.children].reduce((sum, child) => sum + copiesIn(child), 0);
  const inEach = Math.max(copiesIn(node.template), 1);
  return withinLimit(node.wantedCount, inEach) * inEach;
}

/** Whether an array is a longer view of the same memory, as `push` makes them. */
function extendsView(old: unknown, value: unknown): boolean {
  if (!ArrayBuffer.isView(old) || !ArrayBuffer.isView(value)) return false;
  return (
    old.buffer === value.buffer && old.byteOffset === value.byteOffset && old.byteLength < value.byteLength
  );
}
