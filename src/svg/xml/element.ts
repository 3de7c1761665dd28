import type { Located } from './source.js';

/** An element of the file. It is plain data: nothing in it can run, load or style anything. */
export class XmlElement implements Located {
  /** Its elements and text, in order. */
  readonly content: (XmlElement | string)[] = [];
  readonly children: XmlElement[] = [];
  /** Its place among its parent's `children`. */
  readonly index: number;

  constructor(
    /** Without a prefix. */
    readonly name: string,
    readonly isSvg: boolean,
    /** Those of XLink and XML are named `xlink:…` and `xml:…`, whatever prefix the file gave them. */
    readonly attributes: ReadonlyMap<string, string>,
    readonly parent: XmlElement | null,
    readonly offset: number,
  ) {
    this.index = parent ? parent.children.push(this) - 1 : 0;
    parent?.content.push(this);
  }

  get href(): string | undefined {
    return (this.attributes.get('href') ?? this.attributes.get('xlink:href'))?.trim();
  }

  get text(): string {
    return this.content.map((part) => (typeof part === 'string' ? part : part.text)).join('');
  }

  /** Whether it is the SVG element of one of these names. */
  is(...names: string[]): boolean {
    return this.isSvg && names.includes(this.name);
  }
}
