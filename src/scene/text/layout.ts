// Stacks and aligns lines in the text box.
import { Rect } from '../../geometry/rect.js';
import type { ValuesOf } from '../../style/attribute.js';
import type { TEXT_ATTRIBUTES } from '../../style/attributes/text.js';
import { isMultiple } from '../../style/font.js';
import type { Style } from '../computed-style.js';
import type { Font, FontFinder, TextRun } from './font.js';
import { endOf, setCells, splitAtEmoji } from './line.js';
import { collapseWhiteSpace } from './white-space.js';
import { wrap } from './wrap.js';

export type TextValues = ValuesOf<typeof TEXT_ATTRIBUTES>;

export interface TextLine {
  readonly text: string;
  /** Its left end and its baseline in the text box. */
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly runs: readonly TextRun[];
}

export interface TextLayout {
  readonly font: Font;
  readonly box: Rect;
  readonly lines: readonly TextLine[];
}

/** Browsers lay out in steps of this, and let a line pass that is one step too wide. */
const FIT_TOLERANCE = 1 / 64;

export function layOut(
  source: string,
  width: number | null,
  values: TextValues,
  style: Style,
  findFont: FontFinder,
): TextLayout {
  const { tabStops, maxLines } = values;
  const font = findFont(style);
  const mode = style.whiteSpace === 'auto' && values.text !== null ? 'pre-wrap' : style.whiteSpace;
  const text = collapseWhiteSpace(source, mode, tabStops !== null);
  const widthOf = (line: string) => endOf(setCells(line, font, tabStops));
  const wrapped = wrap(text, {
    fits: width === null ? null : (line) => widthOf(line) <= width + FIT_TOLERANCE * font.unit,
    wraps: mode !== 'pre' && mode !== 'nowrap',
    breaksWords: values.overflowWrap !== 'normal',
    maxLines,
  });

  const cellsByLine = wrapped.map(({ text, isFull }) => {
    const gaps = isFull && style.textAlign === 'justify' && !text.includes('\t') && text.match(/[ \u00a0]/g);
    if (!gaps) return setCells(text, font, tabStops);
    const wordSpacing = style.wordSpacing + Math.max(width! - widthOf(text), 0) / gaps.length;
    return setCells(text, findFont({ ...style, wordSpacing }), tabStops);
  });
  const boxWidth = width ?? cellsByLine.reduce((widest, cells) => Math.max(widest, endOf(cells)), 0);
  const lineHeight = lineHeightOf(style, font);
  // Browsers round the space above a line down.
  const halfLeading =
    Math.floor((lineHeight - font.ascent - font.descent) / 2 / font.unit + 1e-6) * font.unit;
  const lines = cellsByLine.map((cells, index) => ({
    text: wrapped[index].text,
    ...alignLine(cells, boxWidth, index * lineHeight + halfLeading + font.ascent, style),
  }));
  return { font, lines, box: new Rect(0, 0, boxWidth, lines.length * lineHeight) };
}

/** How much of the spare width goes on the left of a line. */
export function alignmentShare({ textAlign, direction }: Style): number {
  if (textAlign === 'center') return 0.5;
  if (textAlign === 'left' || textAlign === 'right') return +(textAlign === 'right');
  return +((textAlign === 'end') !== (direction === 'rtl'));
}

function lineHeightOf({ lineHeight, fontSize }: Style, font: Font): number {
  return isMultiple(lineHeight) ? lineHeight.times * fontSize : (lineHeight ?? font.lineHeight);
}

function alignLine(cells: TextRun[], boxWidth: number, y: number, style: Style): Omit<TextLine, 'text'> {
  const isRightToLeft = style.direction === 'rtl';
  const width = endOf(cells);
  // A line that is too wide overflows at its end, however it is aligned.
  const x = (boxWidth - width) * (width > boxWidth ? +isRightToLeft : alignmentShare(style));
  const runs = cells
    .filter((cell) => cell.text)
    .flatMap(splitAtEmoji)
    .map((run) => ({ ...run, x: x + (isRightToLeft ? width - run.x - run.width : run.x), y }));
  return { x, y, width, runs };
}
