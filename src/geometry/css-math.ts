// Numbers with units, and the CSS math functions over them.
import { RADIANS_PER_DEGREE, atan2Degrees, clamp, cosDegrees, sinDegrees } from './numbers.js';
import { lookUp, type Scanner } from './scanner.js';

/** How deep brackets and functions may nest in one value. */
export const MAX_NESTING = 32;

// Dimensions add when quantities multiply. They lie far enough apart not to meet.
export const NUMBER = 0;
export const LENGTH = 1;
export const ANGLE = 1e4;
export const PERCENTAGE = 1e8;

export interface Quantity {
  /** In pixels, degrees or percent, by the dimension. */
  readonly value: number;
  readonly dimension: number;
  /** A further share of a length that is not known yet. */
  readonly percent: number;
}

export interface MathContext {
  /** What 1% stands for. By default a percentage is a dimension of its own. */
  readonly onePercent?: Quantity;
  /** What 1em stands for, where there is a font. */
  readonly oneEm?: Quantity;
  /** Words that stand for numbers. */
  readonly variables?: Readonly<Record<string, number>>;
}

/** Each unit's dimension, and its size as a fraction, so that 2.54cm is exactly an inch. */
const UNITS: Record<string, [dimension: number, numerator: number, denominator?: number]> = {
  '': [NUMBER, 1],
  '%': [PERCENTAGE, 1],
  px: [LENGTH, 1],
  in: [LENGTH, 96],
  cm: [LENGTH, 96, 2.54],
  mm: [LENGTH, 96, 25.4],
  q: [LENGTH, 96, 101.6],
  pt: [LENGTH, 96, 72],
  pc: [LENGTH, 16],
  deg: [ANGLE, 1],
  grad: [ANGLE, 360, 400],
  rad: [ANGLE, 1, RADIANS_PER_DEGREE],
  turn: [ANGLE, 360],
};

const CONSTANTS = { pi: Math.PI, e: Math.E, infinity: Infinity, '-infinity': -Infinity, nan: NaN };

const ROUNDINGS = { nearest: Math.round, up: Math.ceil, down: Math.floor, 'to-zero': Math.trunc };

/** All arguments share one dimension. Where `takes` is left out, any will do; where `gives` is, it is kept. */
type MathFunction = [
  compute: (...values: number[]) => number,
  fewest: number,
  most: number,
  gives?: number,
  takes?: number,
];

const FUNCTIONS: Record<string, MathFunction> = {
  calc: [(value) => value, 1, 1],
  min: [Math.min, 1, 100],
  max: [Math.max, 1, 100],
  hypot: [Math.hypot, 1, 100],
  clamp: [(least, value, most) => clamp(value, least, most), 3, 3],
  round: [Math.round, 1, 2],
  mod: [(value, step) => value - step * Math.floor(value / step), 2, 2],
  rem: [(value, step) => value % step, 2, 2],
  abs: [Math.abs, 1, 1],
  sign: [Math.sign, 1, 1, NUMBER],
  sin: [sinDegrees, 1, 1, NUMBER, ANGLE],
  cos: [cosDegrees, 1, 1, NUMBER, ANGLE],
  tan: [(degrees) => sinDegrees(degrees) / cosDegrees(degrees), 1, 1, NUMBER, ANGLE],
  asin: [(value) => Math.asin(value) / RADIANS_PER_DEGREE, 1, 1, ANGLE, NUMBER],
  acos: [(value) => Math.acos(value) / RADIANS_PER_DEGREE, 1, 1, ANGLE, NUMBER],
  atan: [(value) => atan2Degrees(value, 1), 1, 1, ANGLE, NUMBER],
  atan2: [atan2Degrees, 2, 2, ANGLE],
  pow: [Math.pow, 2, 2, NUMBER, NUMBER],
  sqrt: [Math.sqrt, 1, 1, NUMBER, NUMBER],
  exp: [Math.exp, 1, 1, NUMBER, NUMBER],
  log: [(value, base = Math.E) => Math.log(value) / Math.log(base), 1, 2, NUMBER, NUMBER],
};

const DIGITS = /[+-]?(?:\d*\.\d+|\d+)(?:e[+-]?\d+)?/iy;
const UNIT = /%|[a-z]+/iy;
const MIXED_UNITS = 'These units do not go together';
const NEEDS_BASIS = 'A percentage can only be added or scaled here';

export function quantity(value: number, dimension = NUMBER, percent = 0): Quantity {
  return { value, dimension, percent };
}

/** Reads a number with any unit, or a math function. The result is finite. */
export function readQuantity(scanner: Scanner, context: MathContext = {}): Quantity {
  const start = scanner.skipSpace();
  const result = readTerm(scanner, context, 0);
  if (!Number.isFinite(result.value + result.percent)) scanner.fail('The number is not finite', start);
  return result;
}

function readTerm(scanner: Scanner, context: MathContext, depth: number): Quantity {
  const start = scanner.skipSpace();
  const digits = scanner.match(DIGITS);
  if (digits) return readUnit(scanner, context, Number(digits));
  if (depth > MAX_NESTING) scanner.fail(`Nested more than ${MAX_NESTING} deep`);

  const name = scanner.word();
  if (scanner.text[scanner.offset] === '(' && (name || depth > 0)) {
    return readCall(scanner, context, depth + 1, name || 'calc', start);
  }
  const value = lookUp({ ...(depth > 0 && CONSTANTS), ...context.variables }, name);
  return quantity(value ?? scanner.fail('Expected a number', start));
}

function readUnit(scanner: Scanner, { onePercent, oneEm }: MathContext, value: number): Quantity {
  const start = scanner.offset;
  const unit = scanner.match(UNIT).toLowerCase();
  if (unit === '%' && onePercent) return times(onePercent, value, onePercent.dimension);
  if (unit === 'em' && oneEm) return times(oneEm, value, LENGTH);
  const [dimension, numerator, denominator = 1] =
    lookUp(UNITS, unit) ?? scanner.fail(`Unsupported unit "${unit}"`, start);
  return quantity((value / denominator) * numerator, dimension);
}

function times({ value, percent }: Quantity, factor: number, dimension: number): Quantity {
  return quantity(value * factor, dimension, percent && percent * factor);
}

function readSum(scanner: Scanner, context: MathContext, depth: number): Quantity {
  let sum = readProduct(scanner, context, depth);
  for (;;) {
    const start = scanner.skipSpace();
    const sign = scanner.accept('+') ? 1 : scanner.accept('-') ? -1 : 0;
    if (!sign) return sum;
    if (!/^\s.\s/.test(scanner.text.slice(start - 1, start + 2)))
      scanner.fail('"+" and "-" need a space on both sides', start);
    const term = readProduct(scanner, context, depth);
    if (term.dimension !== sum.dimension) scanner.fail(MIXED_UNITS, start);
    sum = quantity(sum.value + sign * term.value, sum.dimension, sum.percent + sign * term.percent);
  }
}

function readProduct(scanner: Scanner, context: MathContext, depth: number): Quantity {
  let product = readTerm(scanner, context, depth);
  for (;;) {
    const start = scanner.skipSpace();
    const divides = scanner.accept('/');
    if (!divides && !scanner.accept('*')) return product;
    const term = readTerm(scanner, context, depth);
    if (term.percent && (divides || product.percent)) scanner.fail(NEEDS_BASIS, start);
    const dimension = product.dimension + (divides ? -term.dimension : term.dimension);
    if (divides)
      product = quantity(
        product.value / term.value,
        dimension,
        product.percent && product.percent / term.value,
      );
    else
      product = term.percent ? times(term, product.value, dimension) : times(product, term.value, dimension);
  }
}

function readCall(
  scanner: Scanner,
  context: MathContext,
  depth: number,
  name: string,
  start: number,
): Quantity {
  const [compute, fewest, most, gives, takes] =
    lookUp(FUNCTIONS, name) ?? scanner.fail(`Unknown function "${name}"`, start);
  scanner.expect('(');
  const rounding = name === 'round' && readRounding(scanner);
  const terms: Quantity[] = [];
  do {
    const term =
      name === 'clamp' && terms.length !== 1 && scanner.acceptWord('none')
        ? null
        : readSum(scanner, context, depth);
    terms.push(term ?? quantity(terms.length ? Infinity : -Infinity, NaN));
  } while (terms.length < most && scanner.accept(','));
  if (terms.length < (rounding && terms[0].dimension ? 2 : fewest)) scanner.expect(',');
  scanner.expect(')');
  if (name === 'calc') return terms[0];

  // The "none" of clamp() has no dimension, and a plain number in sin() and its like is in radians.
  const [dimension, ...others] = terms.map((term) => term.dimension).filter((each) => !Number.isNaN(each));
  const inRadians = takes === ANGLE && dimension === NUMBER;
  if (others.some((other) => other !== dimension) || (dimension !== (takes ?? dimension) && !inRadians))
    scanner.fail(MIXED_UNITS, start);

  const apply = rounding || compute;
  if (terms.every((term) => !term.percent)) {
    return quantity(
      apply(...terms.map(({ value }) => (inRadians ? value / RADIANS_PER_DEGREE : value))),
      gives ?? dimension,
    );
  }
  if (gives !== undefined || terms.some((term) => term.value)) scanner.fail(NEEDS_BASIS, start);
  return quantity(0, dimension, apply(...terms.map((term) => term.percent)));
}

/** Reads the strategy that may open `round()`, and returns the function that follows it. */
function readRounding(scanner: Scanner): (...values: number[]) => number {
  const strategy = Object.entries(ROUNDINGS).find(([word]) => scanner.acceptWord(word));
  if (strategy) scanner.expect(',');
  const round = strategy?.[1] ?? Math.round;
  return (value, step = 1) => round(value / Math.abs(step)) * Math.abs(step);
}
