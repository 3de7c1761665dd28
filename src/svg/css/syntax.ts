// Cuts CSS text into rules, declarations and arguments, with regard for strings, brackets and comments.

const STRING = String.raw`"[^"\\\n]*(?:\\[^][^"\\\n]*)*"?|'[^'\\\n]*(?:\\[^][^'\\\n]*)*'?`;
const COMMENT = new RegExp(String.raw`(${STRING}|url\([^)"']*)|/\*[^]*?(?:\*/|$)|<!--|-->`, 'gi');
const PUNCTUATION = new RegExp(String.raw`${STRING}|\\[^]|[;,{}()[\]]`, 'g');
const IMPORTANT = /!\s*important$/i;
const ESCAPE = /\\(?:([\da-f]{1,6})\s?|([^]))/gi;
const LAST_CODE_POINT = 0x10ffff;

/** What ends in a semicolon, or has a block in braces. */
export interface Statement {
  readonly head: string;
  readonly block: string | null;
}

export interface Declaration {
  readonly name: string;
  readonly value: string;
  readonly isImportant: boolean;
}

export function withoutComments(text: string): string {
  return /\/\*|<!--/.test(text) ? text.replace(COMMENT, '$1') : text;
}

/** The offset of the first of `marks` that stands outside any bracket opened from `start` on, or the text's end. */
export function findOutside(text: string, marks: string, start: number): number {
  let depth = 0;
  PUNCTUATION.lastIndex = start;
  for (let token; (token = PUNCTUATION.exec(text));) {
    const [mark] = token;
    if (mark.length > 1) continue;
    if (depth === 0 && marks.includes(mark)) return token.index;
    if ('{(['.includes(mark)) depth++;
    else if ('})]'.includes(mark) && depth > 0) depth--;
  }
  return text.length;
}

export function splitAtCommas(text: string): string[] {
  const parts = [];
  for (let start = 0, end; start <= text.length; start = end + 1)
    parts.push(text.slice(start, (end = findOutside(text, ',', start))).trim());
  return parts;
}

/** The text must be without comments. */
export function statementsOf(text: string): Statement[] {
  const statements = [];
  for (let start = 0; start < text.length;) {
    const headEnd = findOutside(text, ';{', start);
    const end = text[headEnd] === '{' ? findOutside(text, '}', headEnd + 1) : headEnd;
    const head = text.slice(start, headEnd).trim();
    if (head) statements.push({ head, block: end > headEnd ? text.slice(headEnd + 1, end) : null });
    start = end + 1;
  }
  return statements;
}

export function toDeclaration({ head, block }: Statement): Declaration | null {
  const colon = head.indexOf(':');
  if (colon < 0 || block !== null) return null;
  const name = head.slice(0, colon).trim();
  const value = head.slice(colon + 1);
  return {
    name: name.startsWith('--') ? name : name.toLowerCase(),
    value: value.replace(IMPORTANT, '').trim(),
    isImportant: IMPORTANT.test(value),
  };
}

/** The text of an identifier or a string, without its quotes and escapes. */
export function unescape(written: string): string {
  const bare = /^["']/.test(written) ? written.slice(1, -1) : written;
  return bare.replace(
    ESCAPE,
    (_, hex: string, plain?: string) =>
      plain ?? String.fromCodePoint(Math.min(parseInt(hex, 16), LAST_CODE_POINT)),
  );
}

/** Splits a value that starts with `url(…)` into the address and what follows. */
export function splitUrl(value: string): { address: string; rest: string } | null {
  if (!/^url\(/i.test(value)) return null;
  const end = findOutside(value, ')', 'url('.length);
  return { address: unescape(value.slice('url('.length, end).trim()), rest: value.slice(end + 1).trim() };
}
