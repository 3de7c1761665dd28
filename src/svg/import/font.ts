// Measures text with a `<shape-text>` of its own, so that runs are placed by the widths that they are drawn at.
import type { ShapeTextElement } from '../../../elements/shape-text.js';

/** The attributes that decide how wide a `<shape-text>` is. */
export interface Font {
  readonly 'font-family': string;
  readonly 'font-size': number;
  readonly 'font-weight': number;
  readonly 'font-style': string;
  readonly 'letter-spacing'?: number;
  readonly 'word-spacing'?: number;
}

export interface TextMeasure {
  readonly width: number;
  readonly ascent: number;
  readonly descent: number;
}

/** Ink is measured in whole pixels, so at a large size. */
const X_HEIGHT_FONT_SIZE = 1000;

let ruler: ShapeTextElement | undefined;

function layOut(text: string, font: Font): ShapeTextElement['layout'] {
  ruler ??= Object.assign(document.createElement('shape-text'), { whiteSpace: 'pre', lineHeight: 1 });
  for (const [name, value] of Object.entries({ 'letter-spacing': 0, 'word-spacing': 0, ...font }))
    ruler.setAttribute(name, String(value ?? 0));
  ruler.text = text;
  return ruler.layout;
}

export function measureText(text: string, font: Font): TextMeasure {
  const layout = layOut(text, font);
  return {
    width: layout?.box.width ?? 0,
    ascent: layout?.font.ascent ?? 0,
    descent: layout?.font.descent ?? 0,
  };
}

export function xHeightOf(font: Font): number {
  const { ink } = layOut('x', { ...font, 'font-size': X_HEIGHT_FONT_SIZE })!.font.measure('x');
  return (-ink.top / X_HEIGHT_FONT_SIZE) * font['font-size'];
}
