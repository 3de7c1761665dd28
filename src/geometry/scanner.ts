import { describeNumberTypo } from './number-typo.js';
import { ParseError } from './parse-error.js';

const SPACE = /(?:[ \t\n\r\f]+|\/\*[^]*?(?:\*\/|$))/y;
const WORD = /(?:--|-?[a-z_])[\w-]*/iy;

/** A cursor over CSS-like text. Every method but `match` first skips white space and comments. */
export class Scanner {
  offset = 0;

  constructor(readonly text: string) {}

  /** Consumes what a sticky pattern matches right here, and returns it; or returns `''`. */
  match(pattern: RegExp): string {
    const start = (pattern.lastIndex = this.offset);
    if (pattern.test(this.text)) this.offset = pattern.lastIndex;
    return this.text.slice(start, this.offset);
  }

  /** Returns the offset of the next token. */
  skipSpace(): number {
    while (this.match(SPACE));
    return this.offset;
  }

  get atEnd(): boolean {
    return this.skipSpace() >= this.text.length;
  }

  accept(char: string): boolean {
    const found = this.text[this.skipSpace()] === char;
    if (found) this.offset++;
    return found;
  }

  expect(char: string): void {
    if (!this.accept(char)) this.fail(`Expected "${char}"`);
  }

  /** The next identifier in lower case, or `''` if none stands here. */
  word(): string {
    this.skipSpace();
    return this.match(WORD).toLowerCase();
  }

  /** Consumes the next identifier only if it is this one, which is given in lower case. */
  acceptWord(word: string): boolean {
    const start = this.skipSpace();
    const found = this.word() === word;
    if (!found) this.offset = start;
    return found;
  }

  expectEnd(): void {
    if (!this.atEnd) this.fail(`Unexpected "${String.fromCodePoint(this.text.codePointAt(this.offset)!)}"`);
  }

  /** Throws a `ParseError`, which also names a typographic minus or a decimal comma at the offset. */
  fail(cause: string, offset = this.skipSpace()): never {
    const typo = describeNumberTypo(this.text, offset);
    throw new ParseError(typo ? `${cause} (${typo})` : cause, offset);
  }
}

/** Reads a value that must fill the whole text. */
export function parseWhole<Value>(text: string, read: (scanner: Scanner) => Value): Value {
  const scanner = new Scanner(String(text));
  const value = read(scanner);
  scanner.expectEnd();
  return value;
}

/** A table's entry for a word from the text, which must not find `constructor` and its like. */
export function lookUp<Entry>(table: Readonly<Record<string, Entry>>, word: string): Entry | undefined {
  return Object.hasOwn(table, word) ? table[word] : undefined;
}
