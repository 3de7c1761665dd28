import { isMultiple } from '../../style/font.js';
import { type LengthValue, resolveLength } from '../../style/numbers.js';
import type { Style } from '../computed-style.js';

/** Works out `em`, `%`, `bolder` and `lighter` where they are set, as CSS does, so that children inherit the result. */
export function resolveRelativeFont(style: Record<string, unknown>, parent: Style): void {
  const size = Math.max(resolveLength(style.fontSize as LengthValue, parent.fontSize), 0);
  style.fontSize = size;
  style.letterSpacing = resolveLength(style.letterSpacing as LengthValue, size);
  style.wordSpacing = resolveLength(style.wordSpacing as LengthValue, size);
  if (style.lineHeight && !isMultiple(style.lineHeight))
    style.lineHeight = Math.max(resolveLength(style.lineHeight as LengthValue, size), 0);

  const weight = parent.fontWeight;
  if (style.fontWeight === 'bolder') style.fontWeight = weight < 350 ? 400 : weight < 550 ? 700 : 900;
  if (style.fontWeight === 'lighter') style.fontWeight = weight < 550 ? 100 : weight < 750 ? 400 : 700;
}
