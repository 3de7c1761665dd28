import { Color, readColor } from '../geometry/color.js';
import { parseWhole, type Scanner } from '../geometry/scanner.js';
import type { ValueType } from './attribute.js';
import { type CssGradient, readGradient } from './gradient.js';
import { cached } from './parse-cache.js';
import { readReference, type Reference } from './reference.js';

export interface NoPaint {
  readonly kind: 'none';
}

export interface SolidPaint {
  readonly kind: 'solid';
  readonly color: Color;
  /** Red, green and blue as bytes, red lowest. */
  readonly rgb: number;
  readonly alpha: number;
}

/** A paint that mentions `currentColor`, and so is read again for each inherited colour. */
export interface CurrentColorPaint {
  readonly kind: 'current';
  readonly resolve: (color: SolidPaint) => Paint;
}

export interface ReferencePaint extends Reference {
  /** Drawn when the id names no paint. */
  readonly fallback: Paint;
}

/** In a marker, a paint of the shape that it is on. */
export interface ContextPaint {
  readonly kind: 'context';
  readonly part: 'fill' | 'stroke';
}

export type Paint = NoPaint | SolidPaint | CssGradient | ContextPaint | CurrentColorPaint | ReferencePaint;

export const NO_PAINT: NoPaint = { kind: 'none' };

const CURRENT_COLOR = /\bcurrentcolor\b/gi;

export function solidPaint(color: Color): SolidPaint {
  const byte = (channel: number) => Math.round(Math.min(Math.max(channel, 0), 1) * 255);
  const rgb = byte(color.red) | (byte(color.green) << 8) | (byte(color.blue) << 16);
  return { kind: 'solid', color, rgb, alpha: color.alpha };
}

export const BLACK = solidPaint(Color.parse('#000'));

function readPlainPaint(scanner: Scanner): Paint {
  if (scanner.acceptWord('none')) return NO_PAINT;
  const part = (['fill', 'stroke'] as const).find((name) => scanner.acceptWord(`context-${name}`));
  return part ? { kind: 'context', part } : (readGradient(scanner) ?? solidPaint(readColor(scanner)));
}

/** Reads the rest of the text, in which `currentColor` may stand wherever a colour can. */
function readPaintToEnd(scanner: Scanner): Paint {
  const { text, offset } = scanner;
  const rest = text.slice(offset);
  if (rest.search(CURRENT_COLOR) < 0) return readPlainPaint(scanner);

  // A stand-in of the same length finds any error now, at its true offset.
  parseWhole(' '.repeat(offset) + rest.replace(CURRENT_COLOR, 'transparent '), readPlainPaint);
  scanner.offset = text.length;
  if (rest.trim().toLowerCase() === 'currentcolor') return { kind: 'current', resolve: (color) => color };
  return {
    kind: 'current',
    resolve: ({ color }) => paint.parse(rest.replace(CURRENT_COLOR, color.toString())),
  };
}

function readPaint(scanner: Scanner): Paint {
  const reference = readReference(scanner);
  if (!reference) return readPaintToEnd(scanner);
  return { ...reference, fallback: scanner.atEnd ? NO_PAINT : readPaintToEnd(scanner) };
}

const acceptColor = (input: unknown) => (input instanceof Color ? solidPaint(input) : undefined);

function mixSolids(from: Paint, to: Paint, progress: number): SolidPaint | undefined {
  if (from.kind !== 'solid' || to.kind !== 'solid') return undefined;
  return solidPaint(from.color.interpolate(to.color, progress));
}

export const paint: ValueType<Paint, Color> = {
  keywords: ['none', 'currentColor', 'context-fill', 'context-stroke'],
  parse: cached((text) => parseWhole(text, readPaint)),
  accept: acceptColor,
  interpolate: mixSolids,
};

/** A paint that is one colour. */
export const color: ValueType<SolidPaint | CurrentColorPaint, Color> = {
  keywords: ['currentColor'],
  parse(text) {
    const parsed = paint.parse(text);
    const sample = resolveCurrentColor(parsed, BLACK);
    return sample.kind === 'solid'
      ? (parsed as SolidPaint | CurrentColorPaint)
      : solidPaint(Color.parse(text));
  },
  accept: acceptColor,
  interpolate: mixSolids,
};

export function resolveCurrentColor(paint: Paint, current: SolidPaint): Exclude<Paint, CurrentColorPaint> {
  return (paint.kind === 'current' ? paint.resolve(current) : paint) as Exclude<Paint, CurrentColorPaint>;
}
