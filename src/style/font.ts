// Value types for fonts and the setting of text.
import { LENGTH, NUMBER, quantity, readQuantity } from '../geometry/css-math.js';
import { readNumber } from '../geometry/css-values.js';
import { clamp } from '../geometry/numbers.js';
import { lookUp, parseWhole, type Scanner } from '../geometry/scanner.js';
import { TabStops } from '../geometry/tab-stops.js';
import type { ValueType } from './attribute.js';
import { orWord, readKeyword } from './keywords.js';
import { length, type LengthValue, mix, readList, size } from './numbers.js';
import { cached } from './parse-cache.js';

const QUOTED_NAME = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/y;
const BARE_NAME = /[^,;"'\\(){}]+/y;
const IDENTIFIER = /^(?!(?:default|inherit|initial|unset|revert)$)-?[a-z][\w-]*$/i;

/** Canvas 2D silently ignores a font that it cannot parse, so all but plain identifiers are quoted. */
function readFamily(scanner: Scanner): string {
  scanner.skipSpace();
  const quoted = scanner.match(QUOTED_NAME);
  if (quoted) return quoted;
  const name = scanner.match(BARE_NAME).trim().replace(/\s+/g, ' ') || scanner.fail('Expected a font family');
  return IDENTIFIER.test(name) ? name : `"${name}"`;
}

export const fontFamily: ValueType<string> = {
  keywords: ['serif', 'sans-serif', 'monospace', 'system-ui'],
  parse: cached((text) => parseWhole(text, (scanner) => readList(scanner, readFamily).join())),
};

const OF_FONT_SIZE = { onePercent: quantity(0, LENGTH, 1), oneEm: quantity(0, LENGTH, 100) };

/** A length whose percentage, or `em`, is of a font size. `asNumber` says what a number without a unit means. */
function parseFontLength<Plain>(
  text: string,
  isSigned: boolean,
  asNumber: (value: number) => Plain,
): LengthValue | Plain {
  return parseWhole(text, (scanner) => {
    const start = scanner.skipSpace();
    const { value, percent, dimension } = readQuantity(scanner, OF_FONT_SIZE);
    if (dimension !== NUMBER && dimension !== LENGTH) scanner.fail('Expected a length', start);
    if (!isSigned && Math.max(value, percent) <= 0 && value + percent < 0)
      scanner.fail('Must not be negative', start);
    return dimension === NUMBER ? asNumber(value) : percent ? { pixels: value, percent } : value;
  });
}

const NAMED_SIZES: Record<string, LengthValue> = {
  'xx-small': 9,
  'x-small': 10,
  small: 13,
  medium: 16,
  large: 18,
  'x-large': 24,
  'xx-large': 32,
  'xxx-large': 48,
  smaller: { pixels: 0, percent: 100 / 1.2 },
  larger: { pixels: 0, percent: 120 },
};

export const fontSize: ValueType<LengthValue, number> = {
  ...size,
  keywords: Object.keys(NAMED_SIZES),
  parse: (text) => lookUp(NAMED_SIZES, text.trim().toLowerCase()) ?? parseFontLength(text, false, Number),
};

export const spacing = orWord<LengthValue, number, number>(
  { ...length, parse: (text) => parseFontLength(text, true, Number) },
  'normal',
  0,
);

/** A multiple of the font size, which is inherited as a multiple. */
export interface Multiple {
  readonly times: number;
}

export const isMultiple = (value: unknown): value is Multiple => (value as Multiple)?.times !== undefined;

export const lineHeight = orWord<LengthValue | Multiple, number, null>(
  {
    parse: (text) => parseFontLength(text, false, (times) => ({ times })),
    interpolate(from, to, progress) {
      if (!isMultiple(from)) return isMultiple(to) ? undefined : size.interpolate!(from, to, progress);
      return isMultiple(to) ? { times: Math.max(mix(from.times, to.times, progress), 0) } : undefined;
    },
  },
  'normal',
  null,
);

const HEAVIEST = 1000;
const NAMED_WEIGHTS = { normal: 400, bold: 700, bolder: 'bolder', lighter: 'lighter' } as const;
type Weight = number | 'bolder' | 'lighter';

function readWeight(scanner: Scanner): Weight {
  const start = scanner.skipSpace();
  const named = lookUp<Weight>(NAMED_WEIGHTS, scanner.word());
  if (named) return named;
  scanner.offset = start;
  const weight = readNumber(scanner);
  return weight >= 1 && weight <= HEAVIEST ? weight : scanner.fail(`Expected 1 to ${HEAVIEST}`, start);
}

export const fontWeight: ValueType<Weight> = {
  keywords: Object.keys(NAMED_WEIGHTS),
  parse: (text) => parseWhole(text, readWeight),
  interpolate: (from, to, progress) =>
    typeof from === 'number' && typeof to === 'number'
      ? clamp(mix(from, to, progress), 1, HEAVIEST)
      : undefined,
};

const FONT_STYLE = /normal|italic|oblique(?:\s+-?(?:90|[0-8]?\d(?:\.\d+)?)deg)?/iy;

export const fontStyle: ValueType<string> = {
  keywords: ['normal', 'italic', 'oblique'],
  parse: (text) =>
    parseWhole(text, (scanner) => {
      scanner.skipSpace();
      return scanner.match(FONT_STYLE).toLowerCase() || scanner.fail('Expected normal, italic, oblique');
    }),
};

const DECORATIONS = ['underline', 'overline', 'line-through'] as const;
export type Decoration = (typeof DECORATIONS)[number];

export const textDecoration = orWord<readonly Decoration[], never, null>(
  {
    keywords: DECORATIONS,
    parse: (text) =>
      parseWhole(text, (scanner) => [...new Set(readList(scanner, () => readKeyword(scanner, DECORATIONS)))]),
  },
  'none',
  null,
);

export const tabStops: ValueType<TabStops> = {
  parse: cached((text) => TabStops.parse(text).sort()),
  accept: (input) => (input instanceof TabStops ? input.sort() : undefined),
};

/** The user's own words, taken as they are. */
export const verbatim: ValueType<string, number> = { isVerbatim: true, parse: (text) => text };
