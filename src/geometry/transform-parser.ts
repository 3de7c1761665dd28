// The grammar of a transform list. Each function is written either as in CSS or as in SVG.
import { ANGLE, LENGTH, NUMBER, PERCENTAGE, quantity, readQuantity, type Quantity } from './css-math.js';
import { lookUp, type Scanner } from './scanner.js';
import {
  SIGNATURES,
  step,
  type StepValue,
  type TransformStep,
  type TransformStepType,
} from './transform-step.js';

/** The functions that SVG has, with how many plain numbers each may take. */
const SVG_COUNTS: Record<string, number[]> = {
  matrix: [6],
  translate: [1, 2],
  scale: [1, 2],
  rotate: [1, 3],
  skewX: [1],
  skewY: [1],
};

interface Argument extends Quantity {
  readonly text: string;
  /** Where the comma before it is, or should be. */
  readonly separatorOffset: number;
  readonly start: number;
}

export function readSteps(scanner: Scanner): TransformStep[] {
  const steps: TransformStep[] = [];
  if (scanner.atEnd || scanner.acceptWord('none')) return steps;
  do steps.push(...readFunction(scanner));
  while (scanner.accept(',') || !scanner.atEnd);
  return steps;
}

function readFunction(scanner: Scanner): TransformStep[] {
  const start = scanner.skipSpace();
  const name = scanner.word() || scanner.fail('Expected a transform function');
  const type = name.replace(/(?<=[ew])[xyz]$/, (axis) => axis.toUpperCase()) as TransformStepType;
  if (!lookUp(SIGNATURES, type)) scanner.fail(`Unknown transform function "${name}"`, start);
  const nameEnd = scanner.offset;
  scanner.expect('(');
  const isNone = type === 'perspective' && scanner.acceptWord('none');
  const written = isNone ? [] : readArguments(scanner, type);
  const end = scanner.skipSpace();
  scanner.expect(')');

  const isSvg = SVG_COUNTS[type]?.includes(written.length) && written.every(isPlainNumber);
  if (isSvg)
    return svgSteps(
      type,
      written.map(({ value }) => value),
    );
  if (scanner.text[nameEnd] !== '(') scanner.fail('Expected "("', nameEnd);
  return [step(type, isNone ? ['none'] : cssValues(scanner, type, written, end))];
}

function readArguments(scanner: Scanner, type: TransformStepType): Argument[] {
  // Any size will do to check a percentage: its text is kept, and read again when the box is known.
  const context = SIGNATURES[type].includes('o') ? { onePercent: quantity(1, LENGTH) } : {};
  const written: Argument[] = [];
  do {
    const separatorOffset = scanner.skipSpace();
    if (written.length > 0) scanner.accept(',');
    const start = scanner.skipSpace();
    const value = readQuantity(scanner, context);
    written.push({ ...value, text: scanner.text.slice(start, scanner.offset), separatorOffset, start });
  } while (!scanner.atEnd && scanner.text[scanner.offset] !== ')');
  return written;
}

function isPlainNumber({ text }: Argument): boolean {
  return /\d$/.test(text);
}

function svgSteps(type: TransformStepType, values: number[]): TransformStep[] {
  if (values.length !== 3) return [step(type, values)];
  const [degrees, x, y] = values;
  return [step('translate', [x, y]), step('rotate', [degrees]), step('translate', [-x, -y])];
}

function cssValues(scanner: Scanner, type: TransformStepType, written: Argument[], end: number): StepValue[] {
  const signature = SIGNATURES[type];
  const { length } = signature;
  if (written.length > length)
    scanner.fail(`Too many arguments for ${type}()`, written[length].separatorOffset);
  if (written.length < length && length > 2) scanner.fail(`${type}() needs ${length} arguments`, end);
  return written.map((argument, index) => {
    const { separatorOffset } = argument;
    if (index > 0 && scanner.text[separatorOffset] !== ',') scanner.fail('Expected ","', separatorOffset);
    return cssValue(scanner, signature[index], argument);
  });
}

function cssValue(scanner: Scanner, kind: string, argument: Argument): StepValue {
  const { value, dimension, text, start } = argument;
  if (kind === 'f' && dimension === PERCENTAGE) return value / 100;
  if (kind === 'f' || kind === 'n')
    return dimension === NUMBER ? value : scanner.fail('Expected a number without a unit', start);

  const [wanted, noun, unit] = kind === 'a' ? [ANGLE, 'an angle', 'deg'] : [LENGTH, 'a length', 'px'];
  if (isPlainNumber(argument))
    return value === 0 ? 0 : scanner.fail(`Expected a unit such as "${unit}"`, start + text.length);
  const hasPercentage = text.includes('%');
  if (dimension !== wanted || (hasPercentage && kind === 'l')) scanner.fail(`Expected ${noun}`, start);
  if (kind !== 'd') return hasPercentage && kind === 'o' ? text : value;
  if (text.startsWith('-') && value < 0) scanner.fail('A perspective cannot be negative', start);
  return Math.max(value, 0);
}
