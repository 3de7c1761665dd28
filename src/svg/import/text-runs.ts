// Cuts a <text> into runs: stretches of characters that share a style and follow on from each other.
import type { XmlElement } from '../xml/element.js';
import { meetsConditions } from './conditions.js';
import type { Item } from './item.js';
import { splitList } from './lengths.js';

const POSITION_LISTS = ['x', 'y', 'dx', 'dy', 'rotate'] as const;

/** What the file says of where a character goes. */
type Given = Partial<Record<(typeof POSITION_LISTS)[number], number>>;

export interface Run {
  text: string;
  readonly span: Span;
  /** For its first character. */
  readonly given: Given;
}

/** A `<text>`, or a `<tspan>`, `<textPath>` or `<a>` within one. */
export interface Span {
  readonly item: Item;
  readonly parent: Span | null;
  readonly parts: (Span | Run)[];
}

/** The position lists of a span that is being read, and how many characters came before it. */
type OpenLists = { readonly start: number } & Record<keyof Given, number[]>;

export function runsOf(span: Span): Run[] {
  return span.parts.flatMap((part) => ('parts' in part ? runsOf(part) : part));
}

export function readSpans(text: Item): Span {
  const reader = new RunReader();
  const span = reader.read(text, null);
  reader.dropTrailingSpace();
  return span;
}

class RunReader {
  private readonly open: OpenLists[] = [];
  private count = 0;
  private last: Run | undefined;
  /** Whether a space here would collapse into the one before it, or into the start. */
  private isAfterSpace = true;

  read(item: Item, parent: Span | null): Span {
    const span: Span = { item, parent, parts: [] };
    this.open.push({ ...positionLists(item), start: this.count });
    for (const part of item.element.content) {
      if (typeof part === 'string') this.addText(part, span);
      else this.addElement(part, span);
    }
    this.open.pop();
    return span;
  }

  dropTrailingSpace(): void {
    if (this.last && this.isAfterSpace) this.last.text = this.last.text.slice(0, -1);
  }

  private addElement(element: XmlElement, span: Span): void {
    if (element.is('tref', 'altGlyph')) span.item.warn(`<${element.name}> is left out`);
    if (!element.is('tspan', 'textPath', 'a') || !meetsConditions(element)) return;
    const item = span.item.child(element);
    if (item.style.keyword('display') !== 'none') span.parts.push(this.read(item, span));
  }

  private addText(written: string, span: Span): void {
    const { style } = span.item;
    const keepsSpaces = /^(pre|pre-wrap|preserve|break-spaces)$/.test(style.keyword('white-space'));
    for (const character of inCase(written.replace(/[\t\n\r]/g, ' '), style.keyword('text-transform'))) {
      const collapses = character === ' ' && !keepsSpaces;
      if (collapses && this.isAfterSpace) continue;
      this.isAfterSpace = collapses;
      const given = this.givenFor(this.count++);
      const isPlaced = given.x !== undefined || given.y !== undefined || given.dx || given.dy || given.rotate;
      const { last } = this;
      if (last && last === span.parts.at(-1) && !isPlaced && !last.given.rotate) last.text += character;
      else span.parts.push((this.last = { text: character, span, given }));
    }
  }

  /** The innermost list that reaches the character wins. The last angle of a list goes on applying. */
  private givenFor(index: number): Given {
    const given: Given = {};
    for (const lists of this.open) {
      for (const name of POSITION_LISTS) {
        const list = lists[name];
        given[name] =
          list[index - lists.start] ?? (name === 'rotate' ? list.at(-1) : undefined) ?? given[name];
      }
    }
    return given;
  }
}

function positionLists(item: Item): Omit<OpenLists, 'start'> {
  const read = (name: string, axis: 'width' | 'height') => {
    const text = item.element.is('text', 'tspan') ? (item.attribute(name) ?? '') : '';
    const list = splitList(text).map((length) => item.measure(length, axis));
    return list.every((length) => length !== undefined) ? list : (item.refuse(name, text) ?? []);
  };
  return {
    x: read('x', 'width'),
    y: read('y', 'height'),
    dx: read('dx', 'width'),
    dy: read('dy', 'height'),
    rotate: read('rotate', 'width'),
  };
}

function inCase(text: string, transform: string): string {
  if (transform === 'capitalize')
    return text.replace(/(?<![\p{L}\p{N}'’])\p{L}/gu, (first) => first.toUpperCase());
  return transform === 'uppercase'
    ? text.toUpperCase()
    : transform === 'lowercase'
      ? text.toLowerCase()
      : text;
}
