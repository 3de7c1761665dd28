import type { View } from '../../../elements/drawn-scene.js';
import type { Draft } from '../draft.js';
import { MAX_EXPORTED_ELEMENTS } from '../limits.js';
import { toXml } from './markup.js';

/** What is gathered while one scene is written. */
export class Output {
  readonly definitions: Draft[] = [];
  readonly warnings = new Set<string>();

  private readonly ids = new Set<string>();
  private readonly idsByMarkup = new Map<string, string>();
  private readonly remembered = new Map<object, Map<string, unknown>>();
  private serial = 0;
  private elementCount = 0;

  constructor(readonly view: View) {}

  /** Counts one more element, and gives whether it is within the limit. */
  hasRoom(): boolean {
    if (++this.elementCount <= MAX_EXPORTED_ELEMENTS) return true;
    this.warnings.add(`Shapes past the limit of ${MAX_EXPORTED_ELEMENTS} are left out`);
    return false;
  }

  /** Shadow roots can each have the same id, but one file cannot. */
  uniqueId(wanted: string): string {
    const id = this.ids.has(wanted) ? this.uniqueId(`${wanted}-${++this.serial}`) : wanted;
    this.ids.add(id);
    return id;
  }

  /** Adds a definition unless there is an equal one, and gives its id. */
  define(definition: Draft): string {
    const markup = toXml(definition);
    if (!this.idsByMarkup.has(markup)) {
      const id = this.uniqueId(`${definition.tag}-${++this.serial}`);
      this.idsByMarkup.set(markup, id);
      this.definitions.push({ ...definition, attributes: { id, ...definition.attributes } });
    }
    return this.idsByMarkup.get(markup)!;
  }

  urlOf(definition: Draft): string {
    return `url(#${this.define(definition)})`;
  }

  /** Does costly work once for each source and key. */
  once<Result>(source: object, key: string, make: () => Result): Result {
    if (!this.remembered.has(source)) this.remembered.set(source, new Map());
    const results = this.remembered.get(source)!;
    if (!results.has(key)) results.set(key, make());
    return results.get(key) as Result;
  }
}
