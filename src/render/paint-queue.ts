import { Mapping } from '../geometry/mapping.js';
import type { SceneNode } from '../scene/node.js';
import type { FrameOfReference } from './frame-of-reference.js';
import { LayerSheet, type Slot } from './layer-sheet.js';
import type { Painter } from './painter.js';
import { type SmallLayer, smallLayerOf } from './small-layer.js';

/** Each can hold a texture of some megabytes until the queue is drawn. */
const MOST_SHEETS = 4;
/** After this many nodes in a row with no small layer, more are not worth waiting for. */
const LONGEST_WAIT = 256;

interface Entry {
  readonly node: SceneNode;
  readonly toDevice: Mapping;
  readonly opacity: number;
  readonly isComposited: boolean;
  readonly frame: FrameOfReference;
  readonly slot: Slot | null;
}

/**
 * Holds nodes back, from the first one with a small layer on. Such layers can then be drawn together on sheets,
 * and after that all the nodes go into one batch, in their order.
 */
export class PaintQueue {
  private entries: Entry[] = [];
  private sheets: LayerSheet[] = [];
  private waited = 0;

  constructor(private readonly painter: Painter) {}

  /** Gives false if the node is to be drawn now. */
  takes(node: SceneNode, toDevice: Mapping, opacity: number, isComposited: boolean): boolean {
    const layer = isComposited ? smallLayerOf(this.painter, node, toDevice, opacity) : null;
    if (layer) this.waited = 0;
    else if (this.entries.length > 0 && ++this.waited > LONGEST_WAIT) this.draw();
    if (!layer && this.entries.length === 0) return false;

    const slot = layer && this.slotFor(layer);
    const { frame } = this.painter;
    const kept = layer?.toDevice ?? new Mapping().copy(toDevice);
    this.entries.push({ node, toDevice: kept, opacity, isComposited, frame, slot });
    return true;
  }

  /** Draws all that it holds. */
  draw(): void {
    const { painter, entries, sheets } = this;
    if (entries.length === 0) return;
    const outerFrame = painter.frame;
    for (const sheet of sheets) sheet.draw();
    for (const { node, toDevice, opacity, isComposited, frame, slot } of entries) {
      painter.frame = frame;
      if (slot) slot.sheet.show(slot, opacity);
      else painter.drawPlaced(node, toDevice, opacity, isComposited);
    }
    for (const sheet of sheets) sheet.release();
    painter.frame = outerFrame;
    this.entries = [];
    this.sheets = [];
  }

  private slotFor(layer: SmallLayer): Slot {
    const slot = this.sheets.findLast((sheet) => sheet.suits(layer))?.add(layer);
    if (slot) return slot;
    if (this.sheets.length === MOST_SHEETS) this.draw();
    const sheet = new LayerSheet(this.painter, layer);
    this.sheets.push(sheet);
    return sheet.add(layer)!;
  }
}
