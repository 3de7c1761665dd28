// Sets text along a path, one character at a time.
import { Mapping } from '../../geometry/mapping.js';
import type { PathMeasure } from '../../geometry/path/measure.js';
import { type Font, measureRun, type TextRun } from './font.js';
import type { TextLayout } from './layout.js';
import { isColorGlyph, RIGHT_TO_LEFT } from './line.js';
import { graphemesOf } from './segments.js';

const JOINER = '\u200d';
const ARABIC_LETTER = /^(?=\p{L})[\u0622-\u06d3]/u;
/** Alef, dal, reh, waw and their kin never join the letter after them. */
const ENDS_A_JOIN =
  /[\u0622-\u0625\u0627\u0629\u062f-\u0632\u0648\u0671-\u0677\u0688-\u0699\u06c3-\u06cb\u06d2]/;
/** These two are one glyph. */
const LAM_ALEF = /^\u0644\p{M}*[\u0622\u0623\u0625\u0627]/u;

/** Bends a layout so that its first baseline follows the path, with the box's left edge at `start`. */
export function alongPath(layout: TextLayout, measure: PathMeasure, start: number): TextLayout {
  const firstBaseline = layout.lines[0].y;
  const bend = (glyph: TextRun): TextRun[] => {
    const middle = start + glyph.x + glyph.width / 2;
    // As in SVG, a character whose middle is off the path is left out.
    const point = middle >= 0 && middle <= measure.length && measure.pointAt(middle);
    if (!point) return [];
    const angleDegrees = point.rotation() ?? 0;
    const { e: x, f: y } = new Mapping()
      .setTranslation(point.position.x, point.position.y)
      .rotate(angleDegrees)
      .translate(-glyph.width / 2, glyph.y - firstBaseline);
    return [{ ...glyph, x, y, angleDegrees }];
  };
  const lines = layout.lines.map((line) => ({ ...line, runs: line.runs.flatMap(glyphsOf).flatMap(bend) }));
  return { ...layout, lines };
}

/** Each character as a run of its own, from left to right. */
function glyphsOf({ text, font, x, y }: TextRun): TextRun[] {
  const isMixed = font.style.direction === 'rtl' || RIGHT_TO_LEFT.test(text);
  const characters = isMixed ? inVisualOrder(joined(graphemesOf(text)), font) : graphemesOf(text);
  const glyphs = characters.map((character) => measureRun(font, character, 0, isColorGlyph(character, font)));
  return glyphs.map((glyph, index) => {
    const next = isMixed ? undefined : glyphs[index + 1];
    // Measuring each pair keeps the kerning.
    const width = next ? font.measure(glyph.text + next.text).width - next.width : glyph.width;
    x += width;
    return { ...glyph, x: x - width, y, width };
  });
}

/** Adds joiners, so that Arabic letters keep the forms that they have within their word. */
function joined(graphemes: string[]): string[] {
  const letters: string[] = [];
  for (const grapheme of graphemes) {
    const before = letters.at(-1)?.replace(JOINER, '') ?? '';
    const isLigature = !ENDS_A_JOIN.test(before) && LAM_ALEF.test(before + grapheme);
    const joins = ARABIC_LETTER.test(before) && !ENDS_A_JOIN.test(before) && ARABIC_LETTER.test(grapheme);
    if (joins) letters[letters.length - 1] += isLigature ? grapheme : JOINER;
    if (!isLigature) letters.push(joins ? JOINER + grapheme : grapheme);
  }
  // A joiner only joins within its direction, which it takes from the right-to-left marks around it.
  return letters.map((letter) =>
    ARABIC_LETTER.test(letter.replace(JOINER, '')) ? `\u200f${letter}\u200f` : letter,
  );
}

/** Reverses right-to-left stretches. It knows letters and numbers, but no explicit embeddings. */
function inVisualOrder(characters: string[], font: Font): string[] {
  const kinds = characters.map(kindOf).join('');
  const ordered = [...characters];
  const reverse = (start: number, length: number) => {
    const stretch = ordered.slice(start, start + length).reverse();
    stretch.forEach((character, index) => (ordered[start + index] = character));
  };
  const stretches = font.style.direction === 'rtl' ? /.+/g : /R[RN -]*[RN]/g;
  for (const outer of kinds.matchAll(stretches)) {
    // What runs left to right within it is reversed twice.
    for (const inner of outer[0].matchAll(/L(?:[LN -]*[LN])?|N+(?:-N+)*/g))
      reverse(outer.index + inner.index, inner[0].length);
    reverse(outer.index, outer[0].length);
  }
  return ordered;
}

/** N for a digit, R and L for letters by their direction, - for what may lie within a number, or else a space. */
function kindOf(character: string): string {
  if (/\p{N}/u.test(character)) return 'N';
  if (RIGHT_TO_LEFT.test(character)) return 'R';
  return /\p{L}/u.test(character) ? 'L' : /[.,:/-]/.test(character) ? '-' : ' ';
}
