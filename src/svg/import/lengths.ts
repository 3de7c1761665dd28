import { readLength } from '../../geometry/css-values.js';
import { ParseError } from '../../geometry/parse-error.js';
import { parseWhole } from '../../geometry/scanner.js';
import { plainNumber, withinFloatRange } from '../../style/numbers.js';

/** What percentages are of. */
export interface Viewport {
  readonly width: number;
  readonly height: number;
}

export type Axis = 'width' | 'height' | 'diagonal';

const RELATIVE_LENGTH = /(?<![\w#.])((?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)(r?em|ex|ch|vw|vh|vmin|vmax)\b/gi;

export function sizeAlong({ width, height }: Viewport, axis: Axis): number {
  if (axis === 'diagonal') return Math.hypot(width, height) / Math.SQRT2;
  return axis === 'width' ? width : height;
}

/** Width over height. What has no area counts as square. */
export const aspectOf = ({ width, height }: Viewport): number => (width && height ? width / height : 1);

/** Replaces each length that depends on a font or on the file's size by pixels. */
export function withAbsoluteUnits(value: string, sizeOfUnit: (unit: string) => number): string {
  return value.replace(RELATIVE_LENGTH, (_, count: string, unit: string) => {
    return `${withinFloatRange(withinFloatRange(Number(count)) * sizeOfUnit(unit.toLowerCase()))}px`;
  });
}

/** In pixels, or `undefined` if the text is no absolute length or percentage. 100% is `whole`. */
export function parseLength(text: string, whole: number): number | undefined {
  const plain = plainNumber(text);
  if (Number.isFinite(plain)) return withinFloatRange(plain);
  return attempt(() => parseWhole(text, (scanner) => withinFloatRange(readLength(scanner, whole).pixels)));
}

/** Gives `undefined` for text that does not parse. */
export function attempt<Value>(parse: () => Value): Value | undefined {
  try {
    return parse();
  } catch (error) {
    if (error instanceof ParseError) return undefined;
    throw error;
  }
}

export const splitList = (text: string): string[] => text.split(/[\s,]+/).filter(Boolean);
