// Finds shapes and their groups through whatever lies between them: other elements, slots, open shadow roots.
import { MAX_DEPTH } from '../src/scene/group.js';
import type { SceneNode } from '../src/scene/node.js';
import { Change } from '../src/style/attribute.js';
import { type Binding, bindingOf } from './binding.js';

/** The binding of the nearest shape element or canvas around a DOM node. */
export function containerOf(start: Node): Binding | undefined {
  for (let node = flatParent(start); node; node = flatParent(node)) {
    const binding = bindingOf(node);
    if (binding) return binding;
  }
  return undefined;
}

/** An element and those around it, innermost first, up to but without `outer`. Empty if it is not within that. */
export function ancestorsWithin(element: Element, outer: Element): Element[] {
  const elements: Element[] = [];
  for (let node: Node | null = element; node !== outer; node = flatParent(node)) {
    if (!node) return [];
    if (node.nodeType === Node.ELEMENT_NODE) elements.push(node as Element);
  }
  return elements;
}

function flatParent(node: Node): Node | null {
  const parent = node.parentNode;
  if (!parent)
    return node.nodeType === Node.DOCUMENT_FRAGMENT_NODE ? ((node as ShadowRoot).host ?? null) : null;
  return bindingOf(parent) ? parent : ((node as Element).assignedSlot ?? parent);
}

/** The scene nodes that a group or canvas holds, in the order of the flat tree. */
export function childNodesOf(container: Binding): SceneNode[] {
  const nodes: SceneNode[] = [];
  // A canvas's shadow root is its own business.
  if (container.theme) collectFrom(container.element, container, nodes);
  else collectWithin(container.element, container, nodes);
  return nodes;
}

function collect(element: Element, container: Binding, nodes: SceneNode[], depth = 0): void {
  const binding = bindingOf(element);
  if (!binding) collectWithin(element, container, nodes, depth + 1);
  else if (!binding.theme) nodes.push(binding.node);
}

function collectWithin(element: Element, container: Binding, nodes: SceneNode[], depth = 0): void {
  if (depth > MAX_DEPTH)
    return container.report('', `Other elements are nested more than ${MAX_DEPTH} deep in it`);
  const { shadowRoot } = element;
  if (shadowRoot) {
    shadowRoot.addEventListener('slotchange', onSlotChange);
    return collectFrom(shadowRoot, container, nodes, depth);
  }
  if (element.localName === 'slot') {
    const slot = element as HTMLSlotElement;
    // A slot that is removed gets its last event when it no longer has a container.
    slotContainers.set(slot, container);
    slot.addEventListener('slotchange', onSlotChange);
    if (slot.assignedNodes().length > 0)
      return slot.assignedElements().forEach((child) => collect(child, container, nodes, depth));
  }
  if (element.localName.includes('-') && !element.matches(':defined')) awaitDefinition(element, container);
  collectFrom(element, container, nodes, depth);
}

function collectFrom(parent: ParentNode, container: Binding, nodes: SceneNode[], depth = 0): void {
  for (let child = parent.firstElementChild; child; child = child.nextElementSibling)
    collect(child, container, nodes, depth);
}

const slotContainers = new WeakMap<EventTarget, Binding>();

/** Assigning shapes to a slot connects nothing, so only this event tells of it. */
export function onSlotChange({ target }: Event): void {
  slotContainers.get(target!)?.node.invalidate(Change.children);
  containerOf(target as Node)?.node.invalidate(Change.children);
}

/** The connected containers that hold an element which is not defined yet, and the names of those elements. */
export const containersAwaitingDefinitions = new Set<Binding>();
const awaitedNames = new Set<string>();

/** Once it is defined, a wrapper may get a shadow root that drops or reorders its children. Nothing tells of that. */
function awaitDefinition({ localName, isConnected }: Element, container: Binding): void {
  if (isConnected) containersAwaitingDefinitions.add(container);
  if (awaitedNames.has(localName)) return;
  awaitedNames.add(localName);
  void customElements.whenDefined(localName).then(() => {
    for (const { node } of containersAwaitingDefinitions) node.invalidate(Change.children);
    containersAwaitingDefinitions.clear();
  });
}
