// Draws the copies of a `<shape-instances>`: many boxes straight from its columns, anything else one by one.
import { Mapping } from '../geometry/mapping.js';
import type { DrawnPaint } from '../scene/drawn-paint.js';
import { Group } from '../scene/group.js';
import { CHILD_PAINT, type Instances } from '../scene/instances.js';
import type { SceneNode } from '../scene/node.js';
import { Shape } from '../scene/shape.js';
import type { ColorColumn } from '../style/columns.js';
import { BLACK } from '../style/paint.js';
import { drawBoxCopies } from './draw-box-copies.js';
import type { Painter } from './painter.js';

/** From this many copies on, boxes get a draw call of their own, and other shapes share their coverage more. */
const MANY_COPIES = 512;
/** Many copies are placed to this many steps of a pixel, which bounds how often one outline is rasterised. */
const STEPS_PER_PIXEL = 32;

export function drawInstances(painter: Painter, node: Instances, toDevice: Mapping): void {
  const { template, count } = node;
  if (!template) return;
  const visible = painter.visiblePart(node, toDevice);
  if (count >= MANY_COPIES && drawBoxCopies(painter, node, toDevice, visible)) return;

  const fills = new Recoloring(node, template, 'fill');
  const strokes = new Recoloring(node, template, 'stroke');
  const copyToDevice = new Mapping();
  const drawCopy = (index: number) => {
    node.placeCopy(index, copyToDevice.copy(toDevice));
    if (count >= MANY_COPIES) snapToSteps(copyToDevice);
    fills.apply(index);
    strokes.apply(index);
    painter.drawNode(template, copyToDevice);
  };
  try {
    painter.repeating(() => node.copyBoxes.forEachIn(visible, drawCopy));
  } finally {
    fills.undo();
    strokes.undo();
  }
}

function snapToSteps(mapping: Mapping): void {
  mapping.e = Math.round(mapping.e * STEPS_PER_PIXEL) / STEPS_PER_PIXEL;
  mapping.f = Math.round(mapping.f * STEPS_PER_PIXEL) / STEPS_PER_PIXEL;
}

/** Lends the child one copy's colour after another. In a group, the shapes that inherit their paint take it. */
class Recoloring {
  private readonly column: ColorColumn | null;
  private readonly ownPaints: [Shape, DrawnPaint][] = [];
  private readonly paint = { ...BLACK };

  constructor(
    node: Instances,
    template: SceneNode,
    private readonly part: 'fill' | 'stroke',
  ) {
    this.column = node.values[`${part}s`];
    if (this.column) this.collect(template);
  }

  apply(index: number): void {
    const { column, paint } = this;
    if (!column) return;
    const at = index * 4;
    if (at + 4 > column.length || CHILD_PAINT.every((byte, place) => column[at + place] === byte))
      return this.undo();
    paint.rgb = column[at] | (column[at + 1] << 8) | (column[at + 2] << 16);
    paint.alpha = column[at + 3] / 255;
    for (const [shape] of this.ownPaints) shape[this.part] = paint;
  }

  undo(): void {
    for (const [shape, own] of this.ownPaints) shape[this.part] = own;
  }

  private collect(node: SceneNode): void {
    const { part } = this;
    if (node instanceof Shape && node[part]) this.ownPaints.push([node, node[part]]);
    if (!(node instanceof Group)) return;
    for (const child of node.children) if (child.style[part] === node.style[part]) this.collect(child);
  }
}
