// Typed CSS values. A unit may be left out, as in SVG attributes; all results are finite.
import {
  ANGLE,
  LENGTH,
  NUMBER,
  PERCENTAGE,
  quantity,
  readQuantity,
  type MathContext,
  type Quantity,
} from './css-math.js';
import type { Scanner } from './scanner.js';

export { MAX_NESTING } from './css-math.js';

/** So many pixels plus so many percent (50 is half) of a length that is known later. */
export interface Length {
  readonly pixels: number;
  readonly percent: number;
}

export function readNumber(scanner: Scanner): number {
  return readTyped(scanner, NUMBER, 'a number without a unit').value;
}

/** A number, or a percentage as a share of `whole`: an opacity, a scale, a colour channel. */
export function readNumberOrPercentage(scanner: Scanner, whole = 1, context?: MathContext): number {
  const { value, dimension } = readTyped(scanner, PERCENTAGE, 'a number or a percentage', context);
  return dimension === NUMBER ? value : (value * whole) / 100;
}

/** In degrees. */
export function readAngle(scanner: Scanner, context?: MathContext): number {
  return readTyped(scanner, ANGLE, 'an angle', context).value;
}

/**
 * Given the `basis` that 100% stands for, the result is all pixels. Without it, a percentage cannot be
 * compared with pixels, as in `min(50%, 10px)`.
 */
export function readLength(scanner: Scanner, basis?: number): Length {
  const onePercent = basis === undefined ? quantity(0, LENGTH, 1) : quantity(basis / 100, LENGTH);
  const { value, percent } = readTyped(scanner, LENGTH, 'a length', { onePercent });
  return { pixels: value + 0, percent: percent + 0 };
}

function readTyped(scanner: Scanner, dimension: number, expected: string, context?: MathContext): Quantity {
  const start = scanner.skipSpace();
  const result = readQuantity(scanner, context);
  if (result.dimension !== NUMBER && result.dimension !== dimension)
    scanner.fail(`Expected ${expected}`, start);
  return result;
}
