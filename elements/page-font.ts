import type { Style } from '../src/scene/computed-style.js';
import { attributeName } from '../src/style/attribute.js';
import { FONT_ATTRIBUTES } from '../src/style/attributes/font.js';
import type { Theme } from './theme.js';

/** What SVG text takes from the page. */
const FROM_PAGE = [
  'fontFamily',
  'fontSize',
  'fontWeight',
  'fontStyle',
  'letterSpacing',
  'wordSpacing',
  'direction',
] as const;

/** The canvas's CSS font, which is the default for its text. */
export function pageFont(theme: Theme): Partial<Style> {
  const font: Record<string, unknown> = {};
  for (const name of FROM_PAGE) {
    try {
      const value = FONT_ATTRIBUTES[name].type.parse(theme.value(attributeName(name)));
      if (typeof value !== 'object') font[name] = value;
    } catch {
      // Outside a document there are no computed values, and the attribute's own default holds.
    }
  }
  return font;
}
