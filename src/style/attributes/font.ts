import { inherited } from '../attribute.js';
import { fontFamily, fontSize, fontStyle, fontWeight, lineHeight, spacing, textDecoration } from '../font.js';
import { oneOf } from '../keywords.js';

/** The attributes that text inherits from groups and from the canvas. */
export const FONT_ATTRIBUTES = {
  /** A list of CSS font families. By default, those of the canvas. */
  fontFamily: inherited(fontFamily, 'serif'),
  /** The size of the font; `em` and `%` are of the inherited size. By default, that of the canvas. */
  fontSize: inherited(fontSize, 16),
  /** A weight from 1 to 1000, or a CSS keyword. By default, that of the canvas. */
  fontWeight: inherited(fontWeight, 400),
  /** Upright, italic or oblique. By default, as the canvas. */
  fontStyle: inherited(fontStyle, 'normal'),
  /** Space added after each character. */
  letterSpacing: inherited(spacing, 0),
  /** Space added between words. */
  wordSpacing: inherited(spacing, 0),
  /** The distance between baselines. As in CSS, a number without a unit multiplies the font size. */
  lineHeight: inherited(lineHeight),
  /** Where lines lie within the text box, or along `text-path`. */
  textAlign: inherited(oneOf('start', 'end', 'left', 'right', 'center', 'justify'), 'start'),
  /** Lines under, over or through the text. */
  textDecoration: inherited(textDecoration),
  /** The side on which lines start. By default, as the canvas. */
  direction: inherited(oneOf('ltr', 'rtl'), 'ltr'),
  /** As in CSS. `auto` keeps `text` as it is, and takes the indentation out of content. */
  whiteSpace: inherited(oneOf('auto', 'normal', 'nowrap', 'pre', 'pre-wrap', 'pre-line'), 'auto'),
};
