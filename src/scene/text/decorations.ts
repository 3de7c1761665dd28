import { Rect } from '../../geometry/rect.js';
import type { Decoration } from '../../style/font.js';
import type { Font, TextRun } from './font.js';

type Stretch = Pick<TextRun, 'x' | 'y' | 'width'> & { readonly angleDegrees?: number };

/** A bar along a stretch of baseline. Canvas 2D does not tell where a font wants it, so it lies where CSS has it. */
export function decorate(stretch: Stretch, decoration: Decoration, font: Font): TextRun {
  const { unit, ascent } = font;
  const idealPixels = font.style.fontSize / unit / 10;
  const thickness = Math.max(Math.floor(idealPixels), 1) * unit;
  const top = {
    underline: Math.ceil(idealPixels / 2) * unit,
    overline: -ascent - thickness,
    'line-through': -Math.round(ascent / unit / 3 + idealPixels / 2) * unit,
  }[decoration];
  const { x, y, width, angleDegrees = 0 } = stretch;
  return {
    text: '',
    font,
    x,
    y,
    width,
    angleDegrees,
    ink: new Rect(0, top, width, thickness),
    hasColor: false,
  };
}
