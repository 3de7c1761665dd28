import { quote } from '../svg-error.js';
import type { Located, Source } from './source.js';

const SPACE = /[ \t\n]*/y;
const NAME = /[A-Za-z_:\u00C0-\uFFFF][\w:.\u00B7\u00C0-\uFFFF-]*/y;

/** A position in the file's text, or in that of an entity. */
export class Cursor implements Located {
  at = 0;

  /** `reference` is where the file names the entity, if this is one. */
  constructor(
    private readonly source: Source,
    readonly text: string,
    private readonly reference?: Located,
  ) {}

  get offset(): number {
    return this.reference?.offset ?? this.at;
  }

  get atEnd(): boolean {
    return this.at >= this.text.length;
  }

  accept(literal: string): boolean {
    const found = this.text.startsWith(literal, this.at);
    if (found) this.at += literal.length;
    return found;
  }

  expect(literal: string): void {
    if (!this.accept(literal)) this.unexpected(literal === '"' ? 'a quotation mark' : `"${literal}"`);
  }

  /** Consumes and gives what a sticky pattern matches right here. */
  match(pattern: RegExp): string {
    const start = (pattern.lastIndex = this.at);
    if (pattern.test(this.text)) this.at = pattern.lastIndex;
    return this.text.slice(start, this.at);
  }

  skipSpace(): void {
    this.match(SPACE);
  }

  name(): string {
    return this.match(NAME) || this.unexpected('a name');
  }

  quoted(): string {
    if (this.accept("'")) return this.through("'", 'a quoted value');
    this.expect('"');
    return this.through('"', 'a quoted value');
  }

  /** Consumes up to and including `end`, and gives what stood before it. */
  through(end: string, inside: string): string {
    const found = this.text.indexOf(end, this.at);
    if (found < 0) this.fail(`The file is cut off: it ends inside ${inside}`);
    const skipped = this.text.slice(this.at, found);
    this.at = found + end.length;
    return skipped;
  }

  unexpected(expected: string): never {
    if (this.atEnd) this.fail(`The file is cut off: it ends where ${expected} should be`);
    this.fail(`Expected ${expected}, not ${quote(this.text[this.at])}`);
  }

  fail(cause: string): never {
    this.source.fail(this, cause);
  }
}
