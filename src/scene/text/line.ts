// Sets one line: its tab stops, and the runs between them.
import { firstIndex } from '../../geometry/path/search.js';
import type { TabStop, TabStops } from '../../geometry/tab-stops.js';
import { type Font, measureRun, type TextRun } from './font.js';
import { graphemesOf } from './segments.js';

const SPACES_PER_TAB = 8;
const PICTOGRAPH = /[\p{Extended_Pictographic}\p{Regional_Indicator}\u20e3]/u;
export const RIGHT_TO_LEFT = /[\u0590-\u08ff\u200f\u202b\u202e\u2067\ufb1d-\ufdff\ufe70-\ufefc]/;

/** One run for each stretch between tabs, placed from the start of the line. */
export function setCells(line: string, font: Font, stops: TabStops | null): TextRun[] {
  let end = 0;
  return line.split('\t').map((text, index) => {
    const run = measureRun(font, text, 0);
    const stop = index > 0 && nextStop(end, stops?.tabs ?? [], font);
    const x = stop ? Math.max(stop.position - widthBeforeStop(run, stop), end) : 0;
    end = x + run.width;
    return x ? { ...run, x } : run;
  });
}

export function endOf(cells: TextRun[]): number {
  const { x, width } = cells.at(-1)!;
  return x + width;
}

/** Past the last stop, they go on at the distance between the last two. */
function nextStop(x: number, stops: readonly TabStop[], font: Font): TabStop {
  const given = stops[firstIndex(stops.length, (index) => stops[index].position > x)];
  if (given) return given;
  const last = stops.at(-1)?.position ?? 0;
  const step = last - (stops.at(-2)?.position ?? 0) || SPACES_PER_TAB * font.measure(' ').width;
  const position = step > 0 ? last + (Math.floor((x - last) / step) + 1) * step : x;
  return { alignment: 'left', position, decimalPoint: null };
}

function widthBeforeStop({ text, font, width }: TextRun, { alignment, decimalPoint }: TabStop): number {
  if (alignment !== 'decimal') return alignment === 'left' ? 0 : alignment === 'right' ? width : width / 2;
  const [whole] = text.split(decimalPoint ?? (0.5).toLocaleString()[1]);
  const wholeWidth = font.measure(whole).width;
  // Digits run left to right in any line.
  return font.style.direction === 'rtl' ? width - wholeWidth : wholeWidth;
}

export function isColorGlyph(character: string, font: Font): boolean {
  return font.hasColor(PICTOGRAPH.test(character) ? character : undefined);
}

/** Gives emoji runs of their own, so that the letters around them can take any paint. */
export function splitAtEmoji(run: TextRun): TextRun[] {
  const { text, font } = run;
  if (!PICTOGRAPH.test(text)) return [run];
  const parts: { text: string; hasColor: boolean }[] = [];
  for (const character of graphemesOf(text)) {
    const hasColor = isColorGlyph(character, font);
    if (parts.at(-1)?.hasColor === hasColor) parts.at(-1)!.text += character;
    else parts.push({ text: character, hasColor });
  }
  // Only the browser knows the order of text in two directions, so that stays whole.
  if (parts.length === 1 || font.style.direction === 'rtl' || RIGHT_TO_LEFT.test(text))
    return [{ ...run, hasColor: parts.some((part) => part.hasColor) }];

  let { x } = run;
  return parts.map((part) => {
    const piece = measureRun(font, part.text, x, part.hasColor);
    x += piece.width;
    return piece;
  });
}
