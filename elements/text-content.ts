// Reads the text nodes of a `<shape-text>`, and notices when they change.
import type { SceneNode } from '../src/scene/node.js';
import { Change } from '../src/style/attribute.js';

/** One for all, and none until there is text. */
let observer: MutationObserver | undefined;
/** The text shape that shows each observed node. */
const readers = new WeakMap<Node, SceneNode>();

/** The text within a node, through slots. `reader` becomes stale when that changes. */
export function readContent(node: Node, reader: SceneNode): string {
  if (readers.get(node) !== reader) {
    readers.set(node, reader);
    observer ??= new MutationObserver(invalidateReaders);
    observer.observe(node, { characterData: true, childList: true, subtree: true });
  }
  return textWithin(node, reader);
}

/** The observer tells of changes a microtask later, which is too late for a question or a frame under way. */
export function takeContentChanges(): void {
  if (observer) invalidateReaders(observer.takeRecords());
}

function textWithin(node: Node, reader: SceneNode): string {
  if (node.nodeType === Node.TEXT_NODE) return node.nodeValue!;
  if ((node as Element).localName === 'slot') {
    node.addEventListener('slotchange', onSlotChange);
    const assigned = (node as HTMLSlotElement).assignedNodes();
    if (assigned.length > 0) return assigned.map((child) => readContent(child, reader)).join('');
  }
  let text = '';
  for (let child = node.firstChild; child; child = child.nextSibling) text += textWithin(child, reader);
  return text;
}

function onSlotChange({ target }: Event): void {
  invalidateReaders([{ target: target as Node }]);
}

function invalidateReaders(changes: { target: Node }[]): void {
  for (const { target } of changes) {
    let node: Node | null = target;
    while (node && !readers.has(node)) node = node.parentNode;
    if (node) readers.get(node)!.invalidate(Change.geometry);
  }
}
