// Text stays text. Each run is written where it was laid out, since SVG does not wrap.
import type { TextRun, TextShape } from '../../../elements/drawn-scene.js';
import { splitAtCommas, unescape } from '../css/syntax.js';
import { draft, type Draft, type DraftAttributes } from '../draft.js';
import { rectAttributes } from './effects.js';
import { tidy, unless } from './markup.js';
import { strokeAndFill } from './paint.js';
import type { Place } from './place.js';

export function writeText(node: TextShape, place: Place): Draft[] {
  const { runs, style } = node;
  const glyphs = runs.filter(({ text }) => text);
  if (glyphs.length === 0 || !(node.fill || node.stroke)) return [];
  warnOfWebFont(style.fontFamily, place);
  if (node.stroke && (style.strokeAlign !== 'center' || style.trimStart !== 0 || style.trimEnd !== 1))
    place.output.warnings.add('The stroke of text is written whole and centred');

  const paint = {
    ...strokeAndFill(node, place),
    'stroke-width': node.stroke ? unless(1, node.strokeWidth) : undefined,
  };
  const isRightToLeft = style.direction === 'rtl';
  const attributes = {
    'font-family': style.fontFamily,
    'font-size': style.fontSize,
    'font-weight': unless(400, style.fontWeight),
    'font-style': unless('normal', style.fontStyle),
    'letter-spacing': unless(0, style.letterSpacing),
    direction: isRightToLeft ? 'rtl' : undefined,
    // A run's x is its left end.
    'text-anchor': isRightToLeft ? 'end' : undefined,
    'xml:space': glyphs.some(({ text }) => /^\s|\s$|\s\s/.test(text)) ? 'preserve' : undefined,
    ...paint,
  };
  const text =
    glyphs.length === 1
      ? { ...draft('text', { ...runAttributes(glyphs[0], place), ...attributes }), text: glyphs[0].text }
      : draft(
          'text',
          attributes,
          glyphs.map((run) => ({ ...draft('tspan', runAttributes(run, place)), text: run.text })),
        );
  return [...runs.filter((run) => !run.text).map((bar) => writeBar(bar, paint, place)), text];
}

function runAttributes({ x, y, angleDegrees, font }: TextRun, { toWritten }: Place): DraftAttributes {
  return {
    x: x + toWritten.e,
    y: y + toWritten.f,
    rotate: unless(0, angleDegrees),
    'word-spacing': unless(0, font.style.wordSpacing),
  };
}

/** An underline or the like. */
function writeBar({ x, y, angleDegrees, ink }: TextRun, paint: DraftAttributes, { toWritten }: Place): Draft {
  const [left, baseline] = [x + toWritten.e, y + toWritten.f];
  const box = rectAttributes(ink);
  const transform = angleDegrees
    ? `rotate(${[angleDegrees, left, baseline].map(tidy).join(' ')})`
    : undefined;
  return draft('rect', { ...box, x: left + box.x, y: baseline + box.y, transform, ...paint });
}

function warnOfWebFont(families: string, { output }: Place): void {
  output.once(document.fonts, families, () => {
    const named = splitAtCommas(families).map((family) => unescape(family).toLowerCase());
    document.fonts.forEach(({ family }) => {
      if (named.includes(unescape(family).toLowerCase()))
        output.warnings.add(`The web font ${family} is named but not embedded`);
    });
  });
}
