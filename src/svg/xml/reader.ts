// Reads XML without DOMParser, which Trusted Types forbid, whose style attributes trip a strict CSP, and which
// gives neither an element's line nor a say over entities.
import { MAX_DEPTH } from '../limits.js';
import { quote } from '../svg-error.js';
import { Cursor } from './cursor.js';
import { XmlElement } from './element.js';
import { Entities } from './entities.js';
import type { Source } from './source.js';

export const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';
const XLINK_NAMESPACE = 'http://www.w3.org/1999/xlink';
const TEXT = /[^<&]+/y;
const REFERENCE = /&[^\s&;<"']+;/y;
const HTML_START = /<(?:!doctype\s+html|html|head|body)[\s>]/iy;

/** The namespace of each prefix in force, and under '' the default. */
type Namespaces = Readonly<Record<string, string | undefined>>;

/** A file that leaves out `xmlns` means SVG all the same, as it would inside HTML. */
const IMPLIED: Namespaces = Object.assign(Object.create(null), { '': SVG_NAMESPACE, xlink: XLINK_NAMESPACE });

interface OpenElement {
  readonly element: XmlElement;
  readonly tag: string;
  readonly namespaces: Namespaces;
}

export interface XmlDocument {
  readonly root: XmlElement;
  /** In document order. */
  readonly elements: readonly XmlElement[];
}

/** Throws an `SvgError` unless the text is well-formed XML with an `<svg>` at its root. */
export function readSvgDocument(source: Source): XmlDocument {
  return new Reader(source).read();
}

class Reader {
  private readonly elements: XmlElement[] = [];
  private readonly open: OpenElement[] = [];
  private readonly entities: Entities;

  constructor(private readonly source: Source) {
    this.entities = new Entities(source);
  }

  read(): XmlDocument {
    const { elements, open, source } = this;
    const cursor = new Cursor(source, source.text);
    this.readProlog(cursor);
    this.readStartTag(cursor);
    const [root] = elements;
    if (root.name !== 'svg') source.fail(root, `The file is not SVG: its root element is <${root.name}>`);
    if (!root.isSvg) source.fail(root, `The file is not SVG: <svg> is not in the namespace ${SVG_NAMESPACE}`);

    while (open.length > 0) {
      if (cursor.atEnd) cursor.fail(`The file is cut off: it ends before ${this.innermost} is closed`);
      this.readNode(cursor);
    }
    this.skipMarginalia(cursor);
    if (!cursor.atEnd) cursor.fail('Something stands after the closing </svg>');
    return { root, elements };
  }

  private get innermost(): string {
    const { tag, element } = this.open.at(-1)!;
    return `the <${tag}> of line ${this.source.lineOf(element)}`;
  }

  /** Stops after the "<" of the root. */
  private readProlog(cursor: Cursor): void {
    const refuseHtml = () => cursor.match(HTML_START) && cursor.fail('The file is an HTML page, not SVG');
    this.skipMarginalia(cursor);
    refuseHtml();
    if (cursor.match(/<!doctype/iy)) this.entities.readDoctype(cursor);
    this.skipMarginalia(cursor);
    refuseHtml();
    if (cursor.atEnd) cursor.fail('The file is empty: it has no <svg> element');
    if (!cursor.accept('<'))
      cursor.fail(`The file is not SVG: it starts with ${quote(cursor.match(/[^\n]*/y))}`);
  }

  private skipMarginalia(cursor: Cursor): void {
    do cursor.skipSpace();
    while (this.skipAside(cursor));
  }

  /** Skips a comment or a processing instruction, and gives whether there was one. */
  private skipAside(cursor: Cursor): boolean {
    const start = cursor.at;
    if (cursor.accept('<!--')) cursor.through('-->', 'a comment');
    else if (cursor.accept('<?')) {
      if (cursor.accept('xml-stylesheet')) this.source.warn(cursor, 'An outside style sheet is left out');
      cursor.through('?>', 'a processing instruction');
    }
    return cursor.at > start;
  }

  private readNode(cursor: Cursor): void {
    const { content } = this.open.at(-1)!.element;
    const next = cursor.text[cursor.at];
    if (next === '&') this.readReference(cursor, content);
    else if (next !== '<') content.push(cursor.match(TEXT));
    else if (cursor.accept('</')) this.readEndTag(cursor);
    else if (cursor.accept('<![CDATA[')) content.push(cursor.through(']]>', 'a CDATA section'));
    else if (!this.skipAside(cursor) && cursor.accept('<')) this.readStartTag(cursor);
  }

  private readReference(cursor: Cursor, content: XmlElement['content']): void {
    const { entities, open, source } = this;
    const name = cursor.match(REFERENCE).slice(1, -1) || entities.refuseAmpersand(cursor);
    const character = entities.character(name, cursor);
    if (character !== undefined) return void content.push(character);
    entities.expand(name, cursor, (text) => {
      const inner = new Cursor(source, text, cursor);
      const depth = open.length;
      while (!inner.atEnd && open.length >= depth) this.readNode(inner);
      if (open.length !== depth) cursor.fail(`The tags in the entity "&${name};" do not pair up`);
    });
  }

  private readStartTag(cursor: Cursor): void {
    const { offset } = cursor;
    const tag = cursor.name();
    const attributes = this.readAttributes(cursor);
    const outer = this.open.at(-1);
    const namespaces = applyNamespaces(attributes, outer?.namespaces ?? IMPLIED);
    const colon = tag.indexOf(':');
    const isSvg = namespaces[colon < 0 ? '' : tag.slice(0, colon)] === SVG_NAMESPACE;
    const element = new XmlElement(tag.slice(colon + 1), isSvg, attributes, outer?.element ?? null, offset);
    this.elements.push(element);

    if (cursor.accept('/>')) return;
    cursor.expect('>');
    if (this.open.push({ element, tag, namespaces }) > MAX_DEPTH)
      cursor.fail(`Elements nest deeper than the limit of ${MAX_DEPTH}`);
  }

  private readAttributes(cursor: Cursor): Map<string, string> {
    const attributes = new Map<string, string>();
    for (cursor.skipSpace(); !'/>'.includes(cursor.text.charAt(cursor.at)); cursor.skipSpace()) {
      const name = cursor.name();
      if (attributes.has(name)) cursor.fail(`The attribute ${quote(name)} is given twice`);
      cursor.skipSpace();
      cursor.expect('=');
      cursor.skipSpace();
      const start = { offset: cursor.offset };
      const written = cursor.quoted();
      if (written.includes('<'))
        this.source.fail(start, `The value of ${quote(name)} holds a "<": is its closing quote missing?`);
      attributes.set(name, this.entities.attributeValue(written, start));
    }
    return attributes;
  }

  private readEndTag(cursor: Cursor): void {
    const tag = cursor.name();
    cursor.skipSpace();
    cursor.expect('>');
    if (tag !== this.open.at(-1)!.tag) cursor.fail(`</${tag}> does not close ${this.innermost}`);
    this.open.pop();
  }
}

/** Gives the namespaces in force on an element, and names its XLink attributes by their usual prefix. */
function applyNamespaces(attributes: Map<string, string>, outer: Namespaces): Namespaces {
  let namespaces = outer;
  const prefixed: string[] = [];
  for (const [name, value] of attributes) {
    if (name === 'xmlns' || name.startsWith('xmlns:')) {
      if (namespaces === outer) namespaces = Object.create(outer);
      Object.defineProperty(namespaces, name.slice('xmlns:'.length), { value, configurable: true });
    } else if (name.includes(':')) prefixed.push(name);
  }
  for (const name of prefixed) {
    const [prefix, local] = name.split(':');
    const isXlink = namespaces[prefix] === XLINK_NAMESPACE;
    if (isXlink === (prefix === 'xlink')) continue;
    if (isXlink) attributes.set(`xlink:${local}`, attributes.get(name)!);
    attributes.delete(name);
  }
  return namespaces;
}
