// Value types for long arrays, which are kept without a copy so that the page can edit them in place.
// Their entries are not checked here: whoever reads one must expect NaN and worse.
import { Color, readColor } from '../geometry/color.js';
import { Scanner } from '../geometry/scanner.js';
import { PartialValue, type ValueType } from './attribute.js';
import { isList } from './numbers.js';
import { readNumbersInto } from './outlines.js';
import { solidPaint } from './paint.js';

export type NumberColumn = ArrayLike<number>;

/** Red, green, blue and alpha bytes for each entry, not premultiplied. */
export type ColorColumn = Uint8Array | Uint8ClampedArray;

export type ColorsInput = ArrayLike<number> | readonly (string | Color)[];

/** Runs `fill`. If it throws, what it has filled in so far is still drawn. */
function keepingPartial<Column>(
  fill: (numbers: number[]) => void,
  finish: (numbers: number[]) => Column,
): Column {
  const numbers: number[] = [];
  try {
    fill(numbers);
  } catch (error) {
    throw new PartialValue(finish(numbers), error as Error);
  }
  return finish(numbers);
}

function refuseBigInts(input: ArrayLike<unknown>): void {
  if (typeof input[0] === 'bigint') throw new TypeError('Expected numbers, not big integers');
}

export const numberColumn: ValueType<NumberColumn> = {
  parse: (text) =>
    keepingPartial(
      (numbers) => readNumbersInto(numbers, text),
      (numbers) => Float64Array.from(numbers),
    ),
  accept(input) {
    if (!isList(input)) return undefined;
    refuseBigInts(input);
    if (typeof input[0] === 'object') throw new TypeError('Expected a flat list of numbers');
    return input as NumberColumn;
  },
};

/** The four bytes of a colour. */
export function colorBytes(color: string | Color): number[] {
  const { rgb, alpha } = solidPaint(color instanceof Color ? color : Color.parse(color));
  return [rgb & 255, (rgb >> 8) & 255, rgb >> 16, Math.round(alpha * 255)];
}

function readColorsInto(bytes: number[], text: string): void {
  if (/^\s*[\d.+]/.test(text)) return readNumbersInto(bytes, text);
  for (const scanner = new Scanner(text); !scanner.atEnd; scanner.accept(',')) {
    bytes.push(...colorBytes(readColor(scanner)));
  }
}

/** A bad colour leaves its own entry transparent, and no other. */
function convertColors(colors: ArrayLike<unknown>): ColorColumn {
  const bytes = new Uint8ClampedArray(colors.length * 4);
  const known = new Map<unknown, number[]>();
  let firstError: Error | undefined;
  for (let index = 0; index < colors.length; index++) {
    const color = colors[index] as string | Color;
    try {
      if (!known.has(color)) known.set(color, colorBytes(color));
      bytes.set(known.get(color)!, index * 4);
    } catch (error) {
      known.set(color, []);
      firstError ??= new Error(`Colour ${index}: ${(error as Error).message}`);
    }
  }
  if (firstError) throw new PartialValue(bytes, firstError);
  return bytes;
}

export const colorColumn: ValueType<ColorColumn, ColorsInput> = {
  parse: (text) =>
    keepingPartial(
      (bytes) => readColorsInto(bytes, text),
      (bytes) => Uint8ClampedArray.from(bytes),
    ),
  accept(input) {
    if (!isList(input)) return undefined;
    refuseBigInts(input);
    if (ArrayBuffer.isView(input) && input.byteLength === input.length) return input as ColorColumn;
    return typeof input[0] === 'number'
      ? Uint8ClampedArray.from(input as NumberColumn)
      : convertColors(input);
  },
};
