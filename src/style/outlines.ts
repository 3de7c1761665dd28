// Value types that describe an outline: path data and lists of points.
import { readAngle } from '../geometry/css-values.js';
import { ParseError } from '../geometry/parse-error.js';
import { interpolatePaths } from '../geometry/path/interpolate.js';
import { parsePathData } from '../geometry/path/parse.js';
import { Path } from '../geometry/path/path.js';
import { inRange } from '../geometry/path/verbs.js';
import type { Point } from '../geometry/point.js';
import { parseWhole, Scanner } from '../geometry/scanner.js';
import { PartialValue, type ValueType } from './attribute.js';
import { orWord } from './keywords.js';
import { checkFinite, isList, mix } from './numbers.js';
import { cached } from './parse-cache.js';
import { reference, type Reference } from './reference.js';

/** CSS's `path("…")` around path data. Group 1 is what stands before the data. */
const PATH_FUNCTION = /^(\s*path\(\s*["'])([^"']*)["']\s*\)\s*$/i;

function parsePath(text: string): Path {
  const wrapped = PATH_FUNCTION.exec(text);
  const { path, error } = parsePathData(wrapped ? ' '.repeat(wrapped[1].length) + wrapped[2] : text);
  if (error) throw new PartialValue(path, error);
  return path;
}

export const pathData = orWord<Path, Path, null>(
  {
    parse: cached(parsePath),
    accept: (input) => (input instanceof Path ? input : undefined),
    interpolate: (from, to, progress) => interpolatePaths(from, to, progress) ?? undefined,
  },
  'none',
  null,
);

/** Path data, or the `url(#id)` of a shape whose outline is meant. */
export const pathOrReference: ValueType<Path | Reference | null, Path> = {
  keywords: pathData.keywords,
  parse: (text) => (/^\s*url\(/i.test(text) ? reference : pathData).parse(text),
  accept: pathData.accept,
};

const SVG_NUMBER = /[+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?/iy;

/** Reads numbers to the end of the text into `numbers`, which keeps those before an error. */
export function readNumbersInto(numbers: number[], text: string): void {
  const scanner = new Scanner(text);
  while (!scanner.atEnd) {
    const start = scanner.offset;
    const value = Number(scanner.match(SVG_NUMBER) || scanner.fail('Expected a number'));
    numbers.push(inRange(value) ? value : scanner.fail('The number is too large', start));
    scanner.accept(',');
  }
}

/** Collects x, y pairs. As in SVG, those before an error are kept. */
function collectPairs(collect: (numbers: number[]) => void, describeOddCount: () => Error): Float64Array {
  const numbers: number[] = [];
  try {
    collect(numbers);
    if (numbers.length % 2 === 1) throw describeOddCount();
  } catch (error) {
    throw new PartialValue(Float64Array.from(numbers.slice(0, numbers.length & ~1)), error as Error);
  }
  return Float64Array.from(numbers);
}

function checkCoordinate(input: unknown): number {
  const value = checkFinite(input);
  if (inRange(value)) return value;
  throw new RangeError(`The number ${value} is too large`);
}

function copyPointsInto(numbers: number[], items: ArrayLike<unknown>): void {
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    if (typeof item !== 'object' || item === null) numbers.push(checkCoordinate(item));
    else if (isList(item)) numbers.push(checkCoordinate(item[0]), checkCoordinate(item[1]));
    else numbers.push(checkCoordinate((item as Point).x), checkCoordinate((item as Point).y));
  }
}

const MISSING_Y = 'Expected a y after the last x';

export type PointsInput = ArrayLike<number> | readonly Point[] | readonly (readonly number[])[];

/** x, y, x, y … */
export const points: ValueType<Float64Array, PointsInput> = {
  parse: (text) =>
    collectPairs(
      (numbers) => readNumbersInto(numbers, text),
      () => new ParseError(MISSING_Y, text.length),
    ),
  accept: (input) =>
    isList(input)
      ? collectPairs(
          (numbers) => copyPointsInto(numbers, input),
          () => new RangeError(MISSING_Y),
        )
      : undefined,
  interpolate: (from, to, progress) =>
    from.length === to.length ? from.map((value, index) => mix(value, to[index], progress)) : undefined,
};

function threePoints(pairs: Float64Array, describe: (cause: string) => Error): Float64Array {
  if (pairs.length === 6) return pairs;
  throw new PartialValue(pairs, describe(`Expected 3 points, not ${pairs.length / 2}`));
}

export const trianglePoints: typeof points = {
  ...points,
  parse: (text) => threePoints(points.parse(text), (cause) => new ParseError(cause, text.length)),
  accept: (input) => (isList(input) ? threePoints(points.accept!(input)!, RangeError) : undefined),
};

/** How a shape turns on its `offset-path`. */
export interface OffsetRotation {
  readonly followsPath: boolean;
  readonly degrees: number;
}

function readOffsetRotation(scanner: Scanner): OffsetRotation {
  const readDirection = () => (scanner.acceptWord('auto') ? 0 : scanner.acceptWord('reverse') ? 180 : null);
  const leading = readDirection();
  const degrees = leading !== null && scanner.atEnd ? 0 : readAngle(scanner);
  const direction = leading ?? readDirection();
  return { followsPath: direction !== null, degrees: degrees + (direction ?? 0) };
}

export const offsetRotation: ValueType<OffsetRotation, number> = {
  keywords: ['auto', 'reverse'],
  parse: (text) => parseWhole(text, readOffsetRotation),
  interpolate: (from, to, progress) =>
    from.followsPath === to.followsPath
      ? { ...to, degrees: mix(from.degrees, to.degrees, progress) }
      : undefined,
};
