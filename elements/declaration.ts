// Gives an element class its properties and observed attributes, from one table.
import type { NodeOwner, SceneNode } from '../src/scene/node.js';
import { attributeName, type AttributeTable, initialValues } from '../src/style/attribute.js';
import { readBack } from '../src/style/read-value.js';
import { bindingOf } from './binding.js';
import { invalidateReferrersOf } from './references.js';

/** These keep the accessors that every HTML element has, which write the attribute. */
const NATIVE_PROPERTIES = ['hidden', 'title', 'tabIndex', 'role'];

/** What one kind of element is: its attributes, and the scene node that takes their values. */
export class Declaration<Node extends SceneNode = SceneNode> {
  /** The property that each spelling of an attribute sets. */
  private readonly propertyNames = new Map<string, string>();
  private readonly initial: object;

  /** `alsoInitial` gives the node values that it reads but that this element has no attribute for. */
  constructor(
    readonly attributes: AttributeTable,
    private readonly makeNode: (owner: NodeOwner, values: never) => Node,
    alsoInitial: AttributeTable = {},
  ) {
    this.initial = initialValues({ ...alsoInitial, ...attributes });
    for (const name of Object.keys(attributes)) {
      for (const spelling of [name, name.toLowerCase(), attributeName(name)])
        this.propertyNames.set(spelling, name);
    }
  }

  get observedAttributes(): string[] {
    return ['id', ...this.propertyNames.keys()];
  }

  /** Values that were never set are read from the prototype, and so take no memory. */
  createNode(owner: NodeOwner): Node {
    return this.makeNode(owner, Object.create(this.initial) as never);
  }

  defineProperties(prototype: object): void {
    for (const [property, attribute] of Object.entries(this.attributes)) {
      if (NATIVE_PROPERTIES.includes(property) || Object.hasOwn(prototype, property)) continue;
      const name = attribute.aliasOf ?? property;
      Object.defineProperty(prototype, property, {
        configurable: true,
        enumerable: true,
        get(this: HTMLElement) {
          return readBack(bindingOf(this)?.written[name], attribute);
        },
        set(this: HTMLElement, input: unknown) {
          bindingOf(this)!.write(name, attribute, input);
        },
      });
    }
  }

  attributeChanged(
    element: HTMLElement,
    spelling: string,
    oldText: string | null,
    text: string | null,
  ): void {
    if (spelling === 'id') return invalidateReferrersOf(oldText, text);
    const property = this.propertyNames.get(spelling);
    if (!property || outrankedAttributes.get(element)?.delete(spelling)) return;
    const attribute = this.attributes[property];
    bindingOf(element)!.write(attribute.aliasOf ?? property, attribute, text);
  }

  /** An attribute that is absent fires no callback when it is removed, but its property must still be unset. */
  attributeRemoved(element: HTMLElement, spelling: string): void {
    if (spelling !== 'id') this.attributeChanged(element, String(spelling).toLowerCase(), null, null);
  }

  /** Properties that were set before the element was defined hide its accessors, until they are set again. */
  adoptEarlyProperties(element: HTMLElement): void {
    const prototype = Object.getPrototypeOf(element);
    const early = Object.keys(element).filter((key) => key in prototype);
    if (early.length === 0) return;

    // The callbacks for the attributes that it already has come next. A script's write is the later one.
    const valueName = (property = '') => this.attributes[property]?.aliasOf ?? property;
    const earlyValues = early.map((property) => valueName(property));
    const isOutranked = (spelling: string) =>
      earlyValues.includes(valueName(this.propertyNames.get(spelling)));
    outrankedAttributes.set(element, new Set(element.getAttributeNames().filter(isOutranked)));
    for (const key of early) {
      const value = Reflect.get(element, key);
      Reflect.deleteProperty(element, key);
      Reflect.set(element, key, value);
    }
  }
}

const outrankedAttributes = new WeakMap<Element, Set<string>>();
