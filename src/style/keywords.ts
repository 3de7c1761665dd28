// Value types made of words.
import { parseWhole, type Scanner } from '../geometry/scanner.js';
import type { ValueType } from './attribute.js';

/** Reads one of the words, in any case, and gives it as it is spelled here. */
export function readKeyword<Word extends string>(scanner: Scanner, words: readonly Word[]): Word {
  const start = scanner.skipSpace();
  const found = scanner.word();
  return (
    words.find((word) => word.toLowerCase() === found) ?? scanner.fail(`Expected ${words.join(', ')}`, start)
  );
}

export function oneOf<const Word extends string>(...keywords: Word[]): ValueType<Word> {
  return { keywords, parse: (text) => parseWhole(text, (scanner) => readKeyword(scanner, keywords)) };
}

/** Lets a type also take a word, such as `none` or `auto`, that stands for a fixed value. */
export function orWord<Value, Input, const Meaning>(
  type: ValueType<Value, Input>,
  word: string,
  meaning: Meaning,
): ValueType<Value | Meaning, Input> {
  return {
    ...type,
    keywords: [word, ...(type.keywords ?? [])],
    parse: (text) => (text.trim().toLowerCase() === word ? meaning : type.parse(text)),
    interpolate: (from, to, progress) =>
      from === meaning || to === meaning
        ? undefined
        : type.interpolate?.(from as Value, to as Value, progress),
  };
}

/** True when present, as in HTML; but frameworks write `false` as the text "false". */
export const flag: ValueType<boolean> = {
  isFlag: true,
  parse: (text) => text.trim().toLowerCase() !== 'false',
  accept: Boolean,
};

/** True when present, whatever its text: for an attribute that HTML itself defines so. */
export const presence: ValueType<boolean> = { isFlag: true, parse: () => true };

export type PaintPart = 'fill' | 'stroke' | 'markers';
export const NORMAL_PAINT_ORDER: readonly PaintPart[] = ['fill', 'stroke', 'markers'];

function readPaintOrder(scanner: Scanner): PaintPart[] {
  const remaining = [...NORMAL_PAINT_ORDER];
  const order: PaintPart[] = [];
  do {
    order.push(...remaining.splice(remaining.indexOf(readKeyword(scanner, remaining)), 1));
  } while (!scanner.atEnd && remaining.length > 0);
  return [...order, ...remaining];
}

export const paintOrder = orWord<readonly PaintPart[], never, readonly PaintPart[]>(
  { keywords: NORMAL_PAINT_ORDER, parse: (text) => parseWhole(text, readPaintOrder) },
  'normal',
  NORMAL_PAINT_ORDER,
);
