import type { XmlElement } from '../xml/element.js';

/** Once this many ids have been handed out, no more are remembered, and every id gets a prefix. */
const MOST_REMEMBERED = 250_000;

const handedOut = new Set<string>();
let importCount = 0;

/** Gives the ids of one import, which clash neither with the page's nor with those of any other import. */
export class Ids {
  private readonly prefix: string;
  private readonly isPrefixGiven: boolean;
  private readonly taken = new Set<string>();
  private serial = 0;

  constructor(
    private readonly inFile: ReadonlyMap<string, XmlElement>,
    prefix: string | undefined,
  ) {
    this.isPrefixGiven = prefix !== undefined;
    this.prefix = prefix ?? `svg${++importCount}-`;
  }

  /** The id that the page finds a shape by. It stays as it is where it can. */
  forShape(id: string): string {
    const isFree = !this.isPrefixGiven && handedOut.size < MOST_REMEMBERED && !this.isInUse(id);
    return this.take(isFree ? id : this.unused(this.prefix + id));
  }

  /** The id of a gradient, clip or the like. It needs no escaping in `url()`. */
  forDefinition(name: string): string {
    const plain = this.prefix.replace(/[^\w.:-]/g, '_') + name.replace(/[^\w.:-]/g, '_');
    const isAnothers = plain !== name && this.inFile.has(plain);
    return this.take(this.unused(isAnothers ? `${plain}-${++this.serial}` : plain));
  }

  private unused(wanted: string): string {
    let id = wanted;
    while (this.isInUse(id) || (id !== wanted && this.inFile.has(id))) id = `${wanted}-${++this.serial}`;
    return id;
  }

  private isInUse(id: string): boolean {
    return (
      this.taken.has(id) || (!this.isPrefixGiven && (handedOut.has(id) || !!document.getElementById(id)))
    );
  }

  private take(id: string): string {
    this.taken.add(id);
    if (!this.isPrefixGiven && handedOut.size < MOST_REMEMBERED) handedOut.add(id);
    return id;
  }
}
