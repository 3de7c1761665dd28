import type { RectLike } from '../../geometry/rect.js';
import { StyleSheets } from '../css/style-sheets.js';
import { draft, type Draft, type DraftAttributes } from '../draft.js';
import { MAX_COPIED_CHARACTERS, MAX_COPIED_ELEMENTS, MAX_ENTITY_CHARACTERS } from '../limits.js';
import type { XmlElement } from '../xml/element.js';
import type { XmlDocument } from '../xml/reader.js';
import type { Source } from '../xml/source.js';
import { Cascade } from './cascade.js';
import { Ids } from './ids.js';
import type { Viewport } from './lengths.js';
import type { ImportOptions } from './options.js';
import { Style, type StyleHost } from './style.js';

const DEFAULT_SIZE: Viewport = { width: 300, height: 150 };

/** All that is shared while one file is turned into drafts of shapes. */
export class Conversion implements StyleHost {
  readonly cascade: Cascade;
  readonly ids: Ids;
  /** The first element with each id. */
  readonly byId = new Map<string, XmlElement>();
  /** The gradients, patterns, markers, clips and masks that are in use. */
  readonly definitions: Draft[] = [];
  /** The definitions whose content is being converted. */
  readonly inProgress = new Set<XmlElement>();
  size: Viewport;
  hasBlending = false;

  private readonly styles = new Map<XmlElement, Style>();
  private readonly converted = new Map<XmlElement, Map<string, unknown>>();
  private readonly sharedClips = new Map<string, string>();
  private elementsLeft: number;
  private charactersLeft: number;

  constructor(
    readonly source: Source,
    { elements }: XmlDocument,
    readonly options: ImportOptions,
  ) {
    const sheets = new StyleSheets(source);
    for (const element of elements) {
      const id = element.attributes.get('id');
      if (id && !this.byId.has(id)) this.byId.set(id, element);
      if (element.name === 'style') sheets.add(element);
    }
    this.cascade = new Cascade(source, sheets);
    this.ids = new Ids(this.byId, options.idPrefix);
    this.size = options.defaultSize ?? DEFAULT_SIZE;
    this.elementsLeft = elements.length + MAX_COPIED_ELEMENTS;
    this.charactersLeft = source.text.length + MAX_ENTITY_CHARACTERS + MAX_COPIED_CHARACTERS;
  }

  /** The style that an element has where the file puts it. */
  styleOf(element: XmlElement): Style {
    if (!this.styles.has(element))
      this.styles.set(element, new Style(this, element, element.parent && this.styleOf(element.parent)));
    return this.styles.get(element)!;
  }

  /** Converts a definition once for each viewport that it is used in, since its percentages are of that. */
  once<Result>(element: XmlElement, { width, height }: Viewport, convert: () => Result): Result {
    if (!this.converted.has(element)) this.converted.set(element, new Map());
    const [results, key] = [this.converted.get(element)!, `${width} ${height}`];
    if (!results.has(key)) results.set(key, convert());
    return results.get(key) as Result;
  }

  /** Adds a definition, and gives its `url(#id)`. */
  define(name: string, definition: Draft): string {
    const id = this.ids.forDefinition(name);
    this.definitions.push({ ...definition, attributes: { id, ...definition.attributes } });
    return `url(#${id})`;
  }

  /** The `url(#id)` of a clip to a rectangle. */
  clipTo({ x, y, width, height }: RectLike, attributes: DraftAttributes = {}): string {
    const key = JSON.stringify([x, y, width, height, attributes]);
    if (!this.sharedClips.has(key)) {
      const rect = draft('shape-rect', { x, y, width, height, visibility: 'visible' });
      this.sharedClips.set(key, this.define('region', draft('shape-clip', attributes, [rect])));
    }
    return this.sharedClips.get(key)!;
  }

  /** Counts one more conversion of an element against the limits. */
  spend(element: XmlElement, style: Style): void {
    for (const value of element.attributes.values()) this.charactersLeft -= value.length;
    for (const part of element.content) this.charactersLeft -= typeof part === 'string' ? part.length : 1;
    this.charactersLeft -= style.own.get('d')?.length ?? 0;
    if (--this.elementsLeft >= 0 && this.charactersLeft >= 0) return;
    const limit =
      this.elementsLeft < 0 ? `${MAX_COPIED_ELEMENTS} elements` : `${MAX_COPIED_CHARACTERS} characters`;
    this.source.fail(element, `<use> and other references expand past the limit of ${limit}`);
  }
}
