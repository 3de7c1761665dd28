import { MAX_ENTITY_CHARACTERS, MAX_NESTING } from '../limits.js';
import type { Cursor } from './cursor.js';
import type { Located, Source } from './source.js';

/** XML's own, and the one that `outerHTML` adds when a page's SVG is saved. */
const PREDEFINED = new Map(
  Object.entries({ lt: '<', gt: '>', amp: '&', quot: '"', apos: "'", nbsp: '\u00A0' }),
);
const REFERENCE = /&([^\s&;<"']*)(;?)/g;
const CHARACTER_REFERENCE = /&(#\w+);/g;
const TO_NEXT_QUOTE_OR_END = /[^"'>[]*/y;
const LAST_CODE_POINT = 0x10ffff;
/** Each use counts as at least this many characters, so that empty entities cannot run away either. */
const LEAST_COST = 16;

/** The entities that a doctype declares, and their expansion within the limits. */
export class Entities {
  /** Null for one that names another file. */
  private readonly declared = new Map<string, string | null>();
  private readonly open: string[] = [];
  private characterCount = 0;

  constructor(private readonly source: Source) {}

  /** Reads on from `<!DOCTYPE`. No outside definition is ever loaded. */
  readDoctype(cursor: Cursor): void {
    skipToEndOfDeclaration(cursor);
    if (cursor.accept('[')) {
      for (cursor.skipSpace(); !cursor.accept(']'); cursor.skipSpace()) this.readDeclaration(cursor);
      cursor.skipSpace();
    }
    cursor.expect('>');
  }

  /** The value of an attribute, from what stands between its quotes. */
  attributeValue(written: string, at: Located): string {
    const spaced = written.replace(/[\t\n]/g, ' ');
    if (!spaced.includes('&')) return spaced;
    return spaced.replace(REFERENCE, (_, name: string, end: string) => {
      if (!end) this.refuseAmpersand(at);
      return this.character(name, at) ?? this.expand(name, at, (text) => this.attributeValue(text, at));
    });
  }

  refuseAmpersand(at: Located): never {
    this.source.fail(at, 'An "&" that starts no entity must be written as "&amp;"');
  }

  /** The character that a reference stands for, unless it is to a declared entity. */
  character(name: string, at: Located): string | undefined {
    if (name[0] !== '#') return this.declared.has(name) ? undefined : PREDEFINED.get(name);
    const code = /^#(\d+|x[\da-f]+)$/i.test(name) ? Number(`0${name.slice(1)}`) : 0;
    if (code === 0 || code > LAST_CODE_POINT) this.source.fail(at, `"&${name};" is not a character`);
    return String.fromCodePoint(code);
  }

  /** Gives an entity's text to `read`, which may expand others. */
  expand<Result>(name: string, at: Located, read: (text: string) => Result): Result {
    const { source, open } = this;
    const text = this.declared.get(name);
    if (text === undefined) return source.fail(at, `The entity "&${name};" is not declared`);
    if (text === null) source.warn(at, 'An entity that names another file is left out');
    if (open.includes(name)) source.fail(at, `The entity "&${name};" refers to itself in a cycle`);
    if (open.length >= MAX_NESTING) source.fail(at, `Entities nest deeper than the limit of ${MAX_NESTING}`);
    this.characterCount += Math.max(text?.length ?? 0, LEAST_COST);
    if (this.characterCount > MAX_ENTITY_CHARACTERS)
      source.fail(at, `Entities expand past the limit of ${MAX_ENTITY_CHARACTERS} characters`);

    open.push(name);
    const result = read(text ?? '');
    open.pop();
    return result;
  }

  private readDeclaration(cursor: Cursor): void {
    if (cursor.accept('<!--')) return void cursor.through('-->', 'a comment');
    if (cursor.accept('<?')) return void cursor.through('?>', 'a processing instruction');
    if (cursor.accept('%')) return void cursor.through(';', 'the doctype');
    cursor.expect('<!');
    const keyword = cursor.name();
    if (keyword === 'ENTITY') this.readEntity(cursor);
    const start = cursor.at;
    skipToEndOfDeclaration(cursor);
    if (keyword === 'ATTLIST' && /^(?!.*xmlns).*["']/s.test(cursor.text.slice(start, cursor.at)))
      this.source.warn(cursor, 'Default attribute values in the doctype are left out');
    cursor.expect('>');
  }

  private readEntity(cursor: Cursor): void {
    cursor.skipSpace();
    if (cursor.accept('%')) return;
    const name = cursor.name();
    cursor.skipSpace();
    const isExternal = cursor.accept('SYSTEM') || cursor.accept('PUBLIC');
    const text = isExternal
      ? null
      : cursor.quoted().replace(CHARACTER_REFERENCE, (_, number: string) => this.character(number, cursor)!);
    if (!this.declared.has(name)) this.declared.set(name, text);
  }
}

function skipToEndOfDeclaration(cursor: Cursor): void {
  for (cursor.match(TO_NEXT_QUOTE_OR_END); /["']/.test(cursor.text.charAt(cursor.at));) {
    cursor.quoted();
    cursor.match(TO_NEXT_QUOTE_OR_END);
  }
}
