import type { NodeOwner } from '../src/scene/node.js';
import type { Textured } from '../src/scene/textured.js';
import type { AttributeTable } from '../src/style/attribute.js';
import { BINDING } from './binding.js';
import { Declaration } from './declaration.js';
import { ImageLink } from './image-link.js';
import { ShapeElement } from './shape-element.js';

/** A shape that can show an image. */
export abstract class TexturedElement extends ShapeElement {
  /** Says that the `source` was drawn on, or changed its size. */
  markChanged(): void {
    linkOf(this).markChanged();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    linkOf(this).reconsider();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    linkOf(this).reconsider();
  }
}

function linkOf(element: TexturedElement): ImageLink {
  return (element[BINDING].node as Textured).supplier as ImageLink;
}

/** @internal Declares an element whose node shows an image. `change` is what a new image invalidates. */
export function textured(
  attributes: AttributeTable,
  Node: new (owner: NodeOwner, values: never) => Textured,
  change: number,
): Declaration {
  return new Declaration(attributes, (owner, values) => {
    const node = new Node(owner, values);
    node.supplier = new ImageLink(node, change);
    return node;
  });
}
