// Cuts text into lines.
import { firstIndex } from '../../geometry/path/search.js';
import { graphemesOf, lineBreaksOf } from './segments.js';

export interface WrapOptions {
  /** Null where lines may be of any width. */
  readonly fits: ((line: string) => boolean) | null;
  readonly wraps: boolean;
  readonly breaksWords: boolean;
  readonly maxLines: number | null;
}

export interface WrappedLine {
  readonly text: string;
  /** Whether it ends because no more would fit. */
  readonly isFull: boolean;
}

const ELLIPSIS = '…';

export function wrap(text: string, options: WrapOptions): WrappedLine[] {
  const { fits, maxLines } = options;
  const lines: WrappedLine[] = [];
  let isCut = false;
  for (const line of linesOf(text, options)) {
    isCut = lines.length + 1 > (maxLines ?? Infinity);
    if (isCut) break;
    lines.push(line);
  }
  if (maxLines === null) return lines;
  return lines.map((line, index) => {
    const isShortened = (isCut && index === lines.length - 1) || (fits && !fits(line.text));
    return isShortened ? { text: withEllipsis(line.text, fits), isFull: false } : line;
  });
}

function* linesOf(text: string, { fits, wraps, breaksWords }: WrapOptions): Generator<WrappedLine> {
  // As in CSS, a break at the very end starts no line.
  for (const paragraph of text.replace(/\n$/, '').split('\n')) {
    if (!fits || !wraps || fits(paragraph)) yield { text: paragraph, isFull: false };
    else yield* wrapParagraph(paragraph, fits, breaksWords);
  }
}

function* wrapParagraph(
  text: string,
  fits: (line: string) => boolean,
  breaksWords: boolean,
): Generator<WrappedLine> {
  const lineBetween = (start: number, end: number) => text.slice(start, end).trimEnd();
  const breaks = lineBreaksOf(text);
  let [start, next] = [0, 0];
  while (start < text.length) {
    const count = countFitting(breaks.length - next, (count) =>
      fits(lineBetween(start, breaks[next + count - 1])),
    );
    if (count === 0 && breaksWords) {
      const word = graphemesOf(lineBetween(start, breaks[next]));
      for (let taken; word.length > (taken = Math.max(countFittingParts(word, fits), 1));) {
        const part = word.splice(0, taken).join('');
        start += part.length;
        yield { text: part, isFull: false };
      }
      // The rest of the word starts a line that more may join.
      if (fits(word.join(''))) continue;
    }
    next += Math.max(count, 1);
    const end = breaks[next - 1];
    yield { text: lineBetween(start, end), isFull: end < text.length };
    start = end;
  }
}

function withEllipsis(line: string, fits: WrapOptions['fits']): string {
  const parts = graphemesOf(line);
  const count = fits ? countFittingParts(parts, (start) => fits(start + ELLIPSIS)) : parts.length;
  return parts.slice(0, count).join('').trimEnd() + ELLIPSIS;
}

function countFittingParts(parts: string[], fits: (line: string) => boolean): number {
  return countFitting(parts.length, (count) => fits(parts.slice(0, count).join('')));
}

/** The greatest count that fits. It doubles before it bisects, so that it never measures far past one line. */
function countFitting(most: number, fits: (count: number) => boolean): number {
  let fitting = 0;
  while (2 * fitting < most && fits(2 * fitting + 1)) fitting = 2 * fitting + 1;
  return fitting + firstIndex(Math.min(fitting, most - fitting), (more) => !fits(fitting + more + 1));
}
