import type { Definition } from '../src/scene/definition.js';
import type { NodeOwner } from '../src/scene/node.js';
import type { AttributeTable } from '../src/style/attribute.js';
import { GROUP_ATTRIBUTES } from '../src/style/attributes/node.js';
import { Declaration } from './declaration.js';

/** Declares an element that is drawn only through a reference. Its node is a group, with few of a group's attributes. */
export function defining(
  attributes: AttributeTable,
  Node: new (owner: NodeOwner, values: never) => Definition,
): Declaration {
  return new Declaration(attributes, (owner, values) => new Node(owner, values), GROUP_ATTRIBUTES);
}
