// Where text may be cut: between characters as a reader sees them, and where a line may break.

const segmenters: Partial<Record<'grapheme' | 'word', Intl.Segmenter>> = {};

function segment(text: string, granularity: 'grapheme' | 'word'): Intl.Segments {
  return (segmenters[granularity] ??= new Intl.Segmenter(undefined, { granularity })).segment(text);
}

export function graphemesOf(text: string): string[] {
  return Array.from(segment(text, 'grapheme'), (part) => part.segment);
}

/** Ideographs, kana, hangul, full-width forms and emoji: a line may break on either side of each. */
const WIDE = /[\u2e80-\ud7af\uf900-\ufaff\uff00-\uffef\p{sc=Han}\p{Emoji_Presentation}]/u;
/** Scripts without spaces, whose words only a dictionary can find: Thai, Lao, Myanmar and Khmer. */
const UNSPACED = /[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff]/;
const NEVER_FIRST = /^[\s\u200b\u2060\p{Pe}\p{Pf},.:;!?%…、。，．：；！？・々]/u;
const NEVER_LAST = /[\u00a0\u202f\u2060\p{Ps}\p{Pi}]/u;
const DASH = /[-‐–—?]/;

function mayBreakBetween(before: string, after: string): boolean {
  if (/[ \t\u200b\u3000]/.test(before)) return !/[ \t]/.test(after);
  if (NEVER_FIRST.test(after) || NEVER_LAST.test(before)) return false;
  return WIDE.test(before + after) || (DASH.test(before) && !DASH.test(after));
}

/** The offsets at which a line may end, in order. The last is the end of the text. */
export function lineBreaksOf(text: string): number[] {
  const words = UNSPACED.test(text) ? [...segment(text, 'word')] : [];
  const wordStarts = new Set(words.filter((word) => UNSPACED.test(word.segment)).map((word) => word.index));
  const breaks: number[] = [];
  let [offset, before, isWordStart] = [0, '', true];
  for (const after of graphemesOf(text)) {
    const isMinusSign = before === '-' && isWordStart && /\d/.test(after);
    if (before && !isMinusSign && (wordStarts.has(offset) || mayBreakBetween(before, after)))
      breaks.push(offset);
    isWordStart = !before.trim();
    offset += after.length;
    before = after;
  }
  return [...breaks, offset];
}
