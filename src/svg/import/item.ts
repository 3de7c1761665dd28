import type { ValueType } from '../../style/attribute.js';
import { needsSubstitution } from '../css/substitution.js';
import { MAX_DEPTH } from '../limits.js';
import { quote } from '../svg-error.js';
import type { XmlElement } from '../xml/element.js';
import type { Conversion } from './conversion.js';
import { attempt, type Axis, parseLength, sizeAlong, type Viewport } from './lengths.js';
import { Style } from './style.js';

type Parser<Value> = Pick<ValueType<Value>, 'parse' | 'keywords'>;

/** What an element is drawn within, which passes on to its children. */
export interface Setting {
  readonly viewport: Viewport;
  /** The innermost `<use>` that this is a copy for. */
  readonly use?: Item;
  /** The name of the definition that this is content of. */
  readonly within?: string;
}

/** An element at one place in the drawing. One that `<use>` repeats is an item at each. */
export class Item {
  private readonly depth: number;

  constructor(
    readonly conversion: Conversion,
    readonly element: XmlElement,
    readonly style: Style,
    readonly setting: Setting,
    /** Its parent, or what refers to it. */
    readonly outer: Item | null,
  ) {
    this.depth = (outer?.depth ?? 0) + 1;
    if (this.depth > MAX_DEPTH + 1)
      conversion.source.fail(element, `Elements and references nest deeper than the limit of ${MAX_DEPTH}`);
    conversion.spend(element, style);
  }

  /** An element that is drawn within this one, and inherits from it. */
  child(element: XmlElement, setting = this.setting): Item {
    const { conversion } = this;
    return new Item(conversion, element, new Style(conversion, element, this.style), setting, this);
  }

  /** The copy that this `<use>` draws. */
  copy(element: XmlElement): Item {
    const { conversion } = this;
    const style = new Style(conversion, element, this.style, element);
    return new Item(conversion, element, style, { ...this.setting, use: this }, this);
  }

  /** A definition that this one refers to, which inherits from its own ancestors. */
  referent(element: XmlElement): Item {
    const { conversion } = this;
    const setting = { viewport: this.setting.viewport, within: element.name };
    return new Item(conversion, element, conversion.styleOf(element), setting, this);
  }

  attribute(name: string): string | undefined {
    return this.element.attributes.get(name)?.trim() || undefined;
  }

  /** An attribute's value, or `undefined` if it is absent or invalid. */
  parsed<Value>(name: string, type: Parser<Value>): Value | undefined {
    const text = this.attribute(name);
    if (text === undefined) return undefined;
    // Unlike those of CSS, SVG's own keywords are case-sensitive.
    const isMiscased = type.keywords?.some(
      (word) => word !== text && word.toLowerCase() === text.toLowerCase(),
    );
    return (isMiscased ? undefined : attempt(() => type.parse(text))) ?? this.refuse(name, text);
  }

  /** An attribute's text, if it is valid. */
  checked(name: string, type: Parser<unknown>): string | undefined {
    return this.parsed(name, type) === undefined ? undefined : this.attribute(name);
  }

  /** A length in user units, from CSS or the attribute. With `unit`, percentages are of 1. */
  length(name: string, axis: Axis | 'unit'): number | undefined {
    const text = this.style.own.get(name) ?? this.attribute(name);
    if (text === undefined || /^auto$/i.test(text)) return undefined;
    return this.measure(text, axis) ?? this.refuse(name, text);
  }

  /** The same for a length that must not be negative. */
  size(name: string, axis: Axis | 'unit'): number | undefined {
    const size = this.length(name, axis);
    return size !== undefined && size < 0 ? this.refuse(name, String(size)) : size;
  }

  measure(text: string, axis: Axis | 'unit'): number | undefined {
    if (needsSubstitution(text)) return undefined;
    return parseLength(
      this.style.absolute(text),
      axis === 'unit' ? 1 : sizeAlong(this.setting.viewport, axis),
    );
  }

  /** The element that an address names. Warns if there is none. */
  find(address: string): XmlElement | undefined {
    if (address[0] !== '#')
      return this.warn(`A reference to another file, ${quote(address)}, is left out`, 'file');
    const { byId } = this.conversion;
    const found = byId.get(address.slice(1)) ?? byId.get(percentDecoded(address.slice(1)));
    return found ?? this.warn(`The reference ${quote(address)} names no element`, 'missing');
  }

  warn(message: string, kind?: string): undefined {
    this.conversion.source.warn(this.element, message, kind);
  }

  refuse(name: string, value: string): undefined {
    this.conversion.cascade.refuse(name, value, this.element);
  }

  warnOfCycle(address: string): undefined {
    return this.warn(`The reference ${quote(address)} leads round in a cycle, so it is left out`, 'cycle');
  }
}

function percentDecoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
