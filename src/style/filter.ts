// The value of `filter`: a list of CSS filter functions.
import { Color, readColor } from '../geometry/color.js';
import { readAngle, readLength, readNumberOrPercentage } from '../geometry/css-values.js';
import { lookUp, parseWhole, type Scanner } from '../geometry/scanner.js';
import type { ValueType } from './attribute.js';
import { mix } from './numbers.js';
import { color, type Paint, resolveCurrentColor, type SolidPaint, solidPaint } from './paint.js';
import { cached } from './parse-cache.js';

/** Each function costs at least one layer and one pass over it. */
export const MAX_FILTER_FUNCTIONS = 16;

/** For each function of one amount: the amount that changes nothing, and the least and greatest. */
const COLOR_FUNCTIONS = {
  brightness: [1, 0, Infinity],
  contrast: [1, 0, Infinity],
  grayscale: [0, 0, 1],
  'hue-rotate': [0, -Infinity, Infinity],
  invert: [0, 0, 1],
  opacity: [1, 0, 1],
  saturate: [1, 0, Infinity],
  sepia: [0, 0, 1],
};

export interface ColorFilter {
  /** The last two have no CSS function: they stand around a list that works in linear RGB. */
  readonly name: keyof typeof COLOR_FUNCTIONS | 'to-linear' | 'to-srgb';
  readonly amount: number;
}

/** A blur is a shadow without offset or colour. The deviations are the Gaussian's, in user units. */
export interface BlurFilter<Tint = Paint> {
  readonly name: 'blur' | 'drop-shadow';
  readonly deviationX: number;
  readonly deviationY: number;
  readonly x: number;
  readonly y: number;
  readonly color: Tint;
}

export type Filter<Tint = Paint> = ColorFilter | BlurFilter<Tint>;

export const NO_FILTERS: readonly Filter[] = [];

const NO_BLUR = { deviationX: 0, deviationY: 0, x: 0, y: 0, color: solidPaint(Color.parse('#0000')) };
const CURRENT_COLOR = /\bcurrentcolor\b/gi;
const COLOR_START = /^(?!(?:calc|min|max|clamp|round|mod|rem|abs|hypot)\()[#a-z]/i;

function colorFilter(name: keyof typeof COLOR_FUNCTIONS, amount: number): ColorFilter {
  const [, least, greatest] = COLOR_FUNCTIONS[name];
  return { name, amount: Math.min(Math.max(amount, least), greatest) };
}

function isAtClose(scanner: Scanner): boolean {
  return scanner.text[scanner.skipSpace()] === ')';
}

function isAtColor(scanner: Scanner): boolean {
  return COLOR_START.test(scanner.text.slice(scanner.skipSpace()));
}

function readNotNegative(scanner: Scanner, read: (scanner: Scanner) => number): number {
  const start = scanner.skipSpace();
  const value = read(scanner);
  return value < 0 ? scanner.fail('Must not be negative', start) : value;
}

function readPixels(scanner: Scanner): number {
  const start = scanner.skipSpace();
  const { pixels, percent } = readLength(scanner);
  return percent === 0 ? pixels : scanner.fail('Expected a length, not a percentage', start);
}

/** None, one for both axes, or one for each. */
function readDeviations(scanner: Scanner): Pick<BlurFilter, 'deviationX' | 'deviationY'> {
  const readOr = (fallback: number) =>
    isAtClose(scanner) || isAtColor(scanner) ? fallback : readNotNegative(scanner, readPixels);
  const deviationX = readOr(0);
  return { deviationX, deviationY: readOr(deviationX) };
}

/** `source` is the scanner's text with `currentColor` still in it. */
function readShadow(scanner: Scanner, source: string): BlurFilter {
  const readTint = () => {
    if (!isAtColor(scanner)) return null;
    const start = scanner.offset;
    readColor(scanner);
    return color.parse(source.slice(start, scanner.offset));
  };
  const leadingTint = readTint();
  const lengths = { x: readPixels(scanner), y: readPixels(scanner), ...readDeviations(scanner) };
  return { name: 'drop-shadow', ...lengths, color: leadingTint ?? readTint() ?? color.parse('currentcolor') };
}

function readFunction(scanner: Scanner, source: string): Filter {
  const start = scanner.skipSpace();
  const name = scanner.word() as keyof typeof COLOR_FUNCTIONS | BlurFilter['name'];
  if (name !== 'blur' && name !== 'drop-shadow' && !lookUp(COLOR_FUNCTIONS, name))
    scanner.fail(name ? `Unknown filter function "${name}"` : 'Expected a filter function', start);
  scanner.expect('(');
  if (name === 'drop-shadow') return readShadow(scanner, source);
  if (name === 'blur') return { ...NO_BLUR, name, ...readDeviations(scanner) };
  if (name === 'hue-rotate') return colorFilter(name, isAtClose(scanner) ? 0 : readAngle(scanner));
  return colorFilter(name, isAtClose(scanner) ? 1 : readNotNegative(scanner, readNumberOrPercentage));
}

function parseFilters(source: string): readonly Filter[] {
  // A colour of the same length stands in, so that offsets stay true.
  return parseWhole(source.replace(CURRENT_COLOR, 'mediumorchid'), (scanner) => {
    if (scanner.acceptWord('none')) return NO_FILTERS;
    const filters = [];
    do {
      if (filters.length === MAX_FILTER_FUNCTIONS)
        scanner.fail(`Expected at most ${MAX_FILTER_FUNCTIONS} filter functions`);
      filters.push(readFunction(scanner, source));
      scanner.expect(')');
    } while (!scanner.atEnd);
    return filters;
  });
}

/** The same function, with the values that change nothing. */
function neutral(filter: Filter): Filter {
  if (!('amount' in filter)) return { ...filter, ...NO_BLUR };
  return { ...filter, amount: COLOR_FUNCTIONS[filter.name as keyof typeof COLOR_FUNCTIONS][0] };
}

function mixBlurs(from: BlurFilter, to: BlurFilter, progress: number): BlurFilter {
  const mixed = (key: 'x' | 'y' | 'deviationX' | 'deviationY') => mix(from[key], to[key], progress);
  const resolve = (current: SolidPaint) => {
    const [start, end] = [from, to].map((blur) => resolveCurrentColor(blur.color, current) as SolidPaint);
    return color.interpolate!(start, end, progress)!;
  };
  return {
    name: from.name,
    x: mixed('x'),
    y: mixed('y'),
    deviationX: Math.max(mixed('deviationX'), 0),
    deviationY: Math.max(mixed('deviationY'), 0),
    color: { kind: 'current', resolve },
  };
}

function mixFunctions(from: Filter, to: Filter, progress: number): Filter {
  if (!('amount' in from)) return mixBlurs(from, to as BlurFilter, progress);
  const amount = mix(from.amount, (to as ColorFilter).amount, progress);
  return colorFilter(from.name as keyof typeof COLOR_FUNCTIONS, amount);
}

export const filterList: ValueType<readonly Filter[], never> = {
  keywords: ['none'],
  parse: cached(parseFilters),
  interpolate(from, to, progress) {
    if (from.some(({ name }, index) => index < to.length && to[index].name !== name)) return undefined;
    return (from.length > to.length ? from : to).map((filter, index) =>
      mixFunctions(from[index] ?? neutral(filter), to[index] ?? neutral(filter), progress),
    );
  },
};
