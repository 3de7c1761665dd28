import { MutableExtent } from '../geometry/extent.js';
import { BoxIndex } from './box-index.js';
import type { SceneNode } from './node.js';

const NOTHING = new MutableExtent();
const box = new MutableExtent();

/** A group's children in paint order, with the box that each paints in. A removal leaves a hole. */
export class ChildList {
  nodes: (SceneNode | null)[] = [];
  boxes = new BoxIndex();
  holeCount = 0;
  /** Whether some child has a z-index, so that paint order is not document order. */
  isReordered = false;

  *[Symbol.iterator](): Iterator<SceneNode> {
    for (const node of this.nodes) if (node) yield node;
  }

  has(node: SceneNode): boolean {
    return this.nodes[node.index] === node;
  }

  append(node: SceneNode): void {
    node.index = this.nodes.push(node) - 1;
    this.boxes.set(node.index, NOTHING);
  }

  remove(node: SceneNode): void {
    this.nodes[node.index] = null;
    this.boxes.set(node.index, NOTHING);
    this.holeCount++;
  }

  /**
   * Takes a new list, in document order; the nodes that stay keep their boxes. Gives those of them that now
   * paint after a node that they used to paint before.
   */
  replace(inDocumentOrder: SceneNode[]): SceneNode[] {
    this.isReordered = inDocumentOrder.some((node) => node.values.zIndex !== 0);
    const nodes = this.isReordered
      ? inDocumentOrder.sort((a, b) => a.values.zIndex - b.values.zIndex)
      : inDocumentOrder;
    const boxes = new BoxIndex();
    boxes.reserve(nodes.length);

    const moved: SceneNode[] = [];
    let latestOldIndex = -1;
    nodes.forEach((node, index) => {
      const stays = this.has(node);
      boxes.set(index, stays ? this.boxes.get(node.index, box) : NOTHING);
      if (stays && node.index < latestOldIndex) moved.push(node);
      else if (stays) latestOldIndex = node.index;
      node.index = index;
    });

    this.nodes = nodes;
    this.boxes = boxes;
    this.holeCount = 0;
    return moved;
  }
}
