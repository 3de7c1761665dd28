import { Group } from '../src/scene/group.js';
import type { NodeOwner, SceneNode } from '../src/scene/node.js';
import { Shape } from '../src/scene/shape.js';
import { type Attribute, Change, PartialValue } from '../src/style/attribute.js';
import { causeOf, isUnset, readValue } from '../src/style/read-value.js';
import { isReference } from '../src/style/reference.js';
import type { Animator } from './animation/animator.js';
import type { CanvasController } from './canvas-controller.js';
import type { Declaration } from './declaration.js';
import { childNodesOf, containerOf, containersAwaitingDefinitions } from './flat-tree.js';
import { Problems } from './problems.js';
import { findById, invalidateReferrers, stopReferring, trackReferrer } from './references.js';
import type { Theme } from './theme.js';
import { lendTheme, themeOf } from './theme-lending.js';
import { readThemed } from './themed-text.js';
import { takeContentChanges } from './text-content.js';

/** Where an element keeps its binding. */
export const BINDING = Symbol('binding');

export function bindingOf(element: Node): Binding | undefined {
  return (element as { [BINDING]?: Binding })[BINDING];
}

export function elementOf(node: SceneNode): HTMLElement {
  return (node.owner as Binding).element;
}

/** Ties an element to its scene node: values go down as they are written, and problems come up as events. */
export class Binding<Node extends SceneNode = SceneNode> implements NodeOwner {
  readonly node: Node;
  /** What the page last wrote, by property name. */
  readonly written: Record<string, unknown> = {};
  /** Only a canvas has one. */
  theme: Theme | null = null;
  /** Only an element that has been animated has one. */
  animator: Animator | null = null;

  /** The values that hold `var()` or `url()`, each with the id that it names, if any. */
  private links: Map<string, string | null> | null = null;
  private problems: Problems | null = null;
  private isRelinking = false;

  constructor(
    readonly element: HTMLElement,
    readonly declaration: Declaration<Node>,
  ) {
    this.node = declaration.createNode(this);
  }

  get hasLinks(): boolean {
    return !!this.links?.size;
  }

  /** The canvas that the element is or lies in. */
  get canvas(): CanvasController | undefined {
    return containerOf(this.element)?.canvas;
  }

  write(name: string, attribute: Attribute, input: unknown): void {
    // Frameworks write the same text on every render. An array or object may have been edited in place.
    if (typeof input === 'string' && input === this.written[name]) return;
    this.written[name] = isUnset(input, attribute) ? undefined : input;
    this.apply(name, attribute, input);
    this.animator?.apply();
  }

  /** Gives the node a value, which need not be the one that the property reads. */
  apply(name: string, attribute: Attribute, input: unknown): void {
    this.retract(name, input);
    if (this.links?.has(name)) this.unlink(name);
    let value;
    try {
      const isCss = typeof input === 'string' && !attribute.type.isVerbatim;
      value = isCss ? readThemed(input, attribute, () => this.useTheme(name)) : readValue(input, attribute);
    } catch (error) {
      value = error instanceof PartialValue ? error.value : undefined;
      this.report(name, causeOf(error, input, attribute), input, attribute);
    }
    this.node.set(
      name,
      attribute,
      isReference(value) ? { ...value, target: this.targetOf(name, value.id) } : value,
    );
  }

  connect(): void {
    const { node, element } = this;
    this.problems?.announceSoon();
    if (this.hasLinks) node.invalidate(Change.links);
    // Nothing tells a group of changes made to it while it was out of the document.
    if (node instanceof Group) node.invalidate(Change.children);
    this.invalidateReferrers();
    if (this.theme) return;
    this.animator?.wake();

    const container = containerOf(element);
    if (container?.node instanceof Shape && node.isShown) this.report('', insideShape(container.element));
    if (!(container?.node instanceof Group)) return;
    const isLast = !node.parent && element.parentNode === container.element && !element.nextElementSibling;
    if (isLast && (container.theme || !container.element.shadowRoot)) container.node.append(node);
    else container.node.invalidate(Change.children);
  }

  disconnect(): void {
    const { node } = this;
    for (const id of this.links?.values() ?? []) if (id !== null) stopReferring(id, this);
    this.invalidateReferrers();
    containersAwaitingDefinitions.delete(this);
    // When an ancestor is what was removed, the tree below it stays as it is.
    if (node.parent && containerOf(this.element)?.node !== node.parent) node.parent.remove(node);
  }

  /** Brings the scene up to date with the DOM, for a question that cannot wait for the next frame. */
  update(): Node {
    const { outermost } = this;
    takeContentChanges();
    if (outermost !== this) outermost.update();
    else if (!this.element.isConnected) invalidateDetached(this.node);
    this.node.update();
    return this.node;
  }

  collectChildren(): SceneNode[] {
    return childNodesOf(this);
  }

  relink(): void {
    this.isRelinking = true;
    for (const name of [...(this.links?.keys() ?? [])]) {
      this.apply(name, this.declaration.attributes[name], this.written[name]);
    }
    this.animator?.apply();
    this.isRelinking = false;
  }

  invalidateReferrers(): void {
    invalidateReferrers(this.element);
  }

  /** `attribute` tells which of a property's names was written. */
  report(name: string, message: string, value = this.written[name], attribute?: Attribute): void {
    (this.problems ??= new Problems(this)).add(name, value, message, attribute);
  }

  /** Takes back what was reported of a property, which is being given a new value. */
  retract(name: string, input: unknown): void {
    this.problems?.clear(name, input);
  }

  private get outermost(): Binding {
    let outermost = bindingOf(this.element)!;
    for (let outer; !outermost.theme && (outer = containerOf(outermost.element));) outermost = outer;
    return outermost;
  }

  private useTheme(name: string): Theme | null {
    (this.links ??= new Map()).set(name, null);
    return themeOf(this);
  }

  private targetOf(name: string, id: string): SceneNode | undefined {
    (this.links ??= new Map()).set(name, id);
    if (this.element.isConnected) trackReferrer(id, this);
    // Outside a document each look-up searches the whole tree, so it waits for a question or a connection.
    else if (!this.isRelinking) return undefined;
    const element = findById(this.element, id);
    const target = element && bindingOf(element);
    if (!target) return undefined;
    target.node.isReferenced = true;
    lendTheme(this, target);
    return target.node;
  }

  private unlink(name: string): void {
    const links = this.links!;
    const id = links.get(name)!;
    links.delete(name);
    if (id !== null && ![...links.values()].includes(id)) stopReferring(id, this);
  }
}

function insideShape({ localName }: Element): string {
  return `It is inside a <${localName}>, and so is not drawn. In HTML "/>" closes nothing: write </${localName}>`;
}

/** Outside a document no callback tells of added or removed children, so every group looks again. */
function invalidateDetached(node: SceneNode): void {
  node.invalidate(Change.links);
  if (!(node instanceof Group)) return;
  node.invalidate(Change.children);
  for (const child of node.children) invalidateDetached(child);
}
