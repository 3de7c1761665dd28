// Value types made of numbers: plain, angles, lengths and lists.
import {
  type Length,
  readAngle,
  readLength,
  readNumber,
  readNumberOrPercentage,
} from '../geometry/css-values.js';
import { clamp } from '../geometry/numbers.js';
import { MAX_COORDINATE } from '../geometry/path/verbs.js';
import { parseWhole, type Scanner } from '../geometry/scanner.js';
import type { ValueType } from './attribute.js';

/** Pixels, or pixels plus a percentage. */
export type LengthValue = number | Length;

const PLAIN_NUMBER = /^\s*[+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?\s*$/i;

/** The number that the text is, or NaN if it is anything more. */
export function plainNumber(text: string): number {
  return PLAIN_NUMBER.test(text) ? Number(text) : NaN;
}

export function mix(from: number, to: number, progress: number): number {
  return from + (to - from) * progress;
}

export function resolveLength(length: LengthValue, whole: number): number {
  return typeof length === 'number' ? length : length.pixels + (length.percent * whole) / 100;
}

export function checkFinite(value: unknown): number {
  if (typeof value === 'number' && Number.isFinite(value)) return value;
  throw new RangeError(`Expected a finite number, not ${String(value)}`);
}

const tooSmall = (least: number) => (least === 0 ? 'Must not be negative' : `Must be at least ${least}`);

function acceptNumber(least: number): (input: unknown) => number | undefined {
  return (input) => {
    if (typeof input !== 'number') return undefined;
    if (checkFinite(input) < least) throw new RangeError(tooSmall(least));
    return input;
  };
}

function numberType(read: (scanner: Scanner) => number, least = -Infinity): ValueType<number> {
  const readInRange = (scanner: Scanner) => {
    const start = scanner.skipSpace();
    const value = read(scanner);
    return value < least ? scanner.fail(tooSmall(least), start) : value;
  };
  return {
    parse: (text) => parseWhole(text, readInRange),
    accept: acceptNumber(least),
    interpolate: (from, to, progress) => Math.max(least, mix(from, to, progress)),
  };
}

export const numberFrom = (least: number): ValueType<number> => numberType(readNumber, least);
export const number = numberType(readNumber);

/** An absolute length that is not negative. */
export const pixelSize = numberType((scanner) => readLength(scanner, 0).pixels, 0);

/** In degrees. */
export const angle = numberType(readAngle);

const clampToUnit = (value: number) => clamp(value, 0, 1);

/** A number or percentage, kept between 0 and 1 as CSS keeps an opacity. */
export const fraction: ValueType<number> = {
  parse: (text) => clampToUnit(parseWhole(text, readNumberOrPercentage)),
  accept: (input) => (typeof input === 'number' ? clampToUnit(checkFinite(input)) : undefined),
  interpolate: (from, to, progress) => clampToUnit(mix(from, to, progress)),
};

export function readLengthValue(scanner: Scanner, least = -Infinity): LengthValue {
  const start = scanner.skipSpace();
  const length = readLength(scanner);
  const { pixels, percent } = length;
  if (Math.max(pixels, percent) <= 0 && pixels + percent < least) scanner.fail(tooSmall(least), start);
  return percent === 0 ? pixels : length;
}

export function mixLengths(from: LengthValue, to: LengthValue, progress: number): LengthValue {
  const pixels = mix(resolveLength(from, 0), resolveLength(to, 0), progress);
  const percentOf = (length: LengthValue) => (typeof length === 'number' ? 0 : length.percent);
  const percent = mix(percentOf(from), percentOf(to), progress);
  return percent === 0 ? pixels : { pixels, percent };
}

function lengthType(least: number): ValueType<LengthValue, number> {
  return {
    parse: (text) => parseWhole(text, (scanner) => readLengthValue(scanner, least)),
    accept: acceptNumber(least),
    interpolate(from, to, progress) {
      const mixed = mixLengths(from, to, progress);
      return typeof mixed === 'number' ? Math.max(least, mixed) : mixed;
    },
  };
}

export const length = lengthType(-Infinity);

/** A length that is not negative. */
export const size = lengthType(0);

/** Reads values to the end of the text, parted by commas or white space. A trailing comma is let pass. */
export function readList<Item>(
  scanner: Scanner,
  readItem: (scanner: Scanner) => Item,
  most = Infinity,
): Item[] {
  const items = [];
  do {
    items.push(readItem(scanner));
    scanner.accept(',');
  } while (!scanner.atEnd && items.length < most);
  return items;
}

export function isList(input: unknown): input is ArrayLike<unknown> {
  return Array.isArray(input) || (ArrayBuffer.isView(input) && 'length' in input);
}

/** One to `most` lengths that are not negative. */
export function sizeList(most = Infinity): ValueType<readonly LengthValue[], number | ArrayLike<number>> {
  const checkSize = (item: unknown) => size.accept!(checkFinite(item))!;
  return {
    parse: (text) =>
      parseWhole(text, (scanner) => readList(scanner, () => readLengthValue(scanner, 0), most)),
    accept(input) {
      if (typeof input === 'number') return [checkSize(input)];
      if (!isList(input)) return undefined;
      if (input.length > most) throw new RangeError(`Expected at most ${most} values`);
      return Array.from(input, checkSize);
    },
    interpolate: (from, to, progress) =>
      from.length === to.length
        ? from.map((item, index) => size.interpolate!(item, to[index], progress)!)
        : undefined,
  };
}

type Factors = readonly [x: number, y: number];
const bothFactors = (scale: number | Factors): Factors =>
  typeof scale === 'number' ? [scale, scale] : scale;

/** One factor, or one for each axis. */
export const scaleFactors: ValueType<number | Factors, number | readonly number[]> = {
  parse(text) {
    const [x, y] = parseWhole(text, (scanner) => readList(scanner, readNumberOrPercentage, 2));
    return y === undefined ? x : [x, y];
  },
  accept: (input) => (typeof input === 'number' ? checkFinite(input) : undefined),
  interpolate(from, to, progress) {
    const [[fromX, fromY], [toX, toY]] = [bothFactors(from), bothFactors(to)];
    return [mix(fromX, toX, progress), mix(fromY, toY, progress)];
  },
};

/** Keeps a number in the range of a 32-bit float, as browsers do, so that products and ratios of a few stay finite. */
export function withinFloatRange(value: number): number {
  return Math.fround(value) === 0 ? 0 : clamp(value, -MAX_COORDINATE, MAX_COORDINATE);
}
