// Places the runs of a <text>, as SVG's text layout does.
import { type Font, measureText, xHeightOf } from './font.js';
import { parseLength } from './lengths.js';
import { type Run, runsOf, type Span } from './text-runs.js';

/** Where a run is drawn. On a path, `x` is along it and `y` away from it. */
export interface Placed {
  readonly run: Run;
  font: Font;
  x: number;
  y: number;
  /** How far along the run `x` lies, from 0 at its start to 1 at its end. */
  share: number;
  /** By `textLength`: the factor on its width, and the spacing after its last character that does not count. */
  stretch: number;
  slack: number;
  /** The `<textPath>` that it is in. */
  readonly path: Span | null;
}

const ANCHOR_SHARES: Record<string, number> = { start: 0, middle: 0.5, end: 1 };
/** Where browsers put the hanging baseline of a font that names none, as a share of the ascent. */
const HANGING_SHARE = 0.8;

export function layOutText(root: Span): Map<Run, Placed> {
  const runs = runsOf(root).filter(({ text }) => text);
  const placed = new Map(runs.map((run) => [run, unplaced(run)]));
  applyTextLengths(root, placed);

  const pen = { x: 0, y: 0 };
  let path: Span | null = null;
  for (const chunk of chunksOf([...placed.values()])) {
    if (chunk[0].path !== path && chunk[0].path) pen.x = pen.y = 0;
    if (path && !chunk[0].path)
      root.item.warn('Text after a <textPath> does not start at the end of the path');
    ({ path } = chunk[0]);
    placeChunk(chunk, pen);
  }
  return placed;
}

export function widthOf({ run, font, stretch, slack }: Placed): number {
  return measureText(run.text, font).width * stretch - slack;
}

function unplaced(run: Run): Placed {
  let path: Span | null = run.span;
  while (path && !path.item.element.is('textPath')) path = path.parent;
  return { run, font: run.span.item.style.font, x: 0, y: 0, share: 0, stretch: 1, slack: 0, path };
}

/** Each absolute position starts a chunk, which is anchored as a whole. */
function chunksOf(runs: Placed[]): Placed[][] {
  const chunks: Placed[][] = [];
  runs.forEach((each, index) => {
    const { x, y } = each.run.given;
    const isStart = index === 0 || x !== undefined || y !== undefined || each.path !== runs[index - 1].path;
    if (isStart) chunks.push([]);
    chunks.at(-1)!.push(each);
  });
  return chunks;
}

function placeChunk(chunk: Placed[], pen: { x: number; y: number }): void {
  const [first] = chunk;
  const { style } = first.run.span.item;
  const forward = style.keyword('direction') === 'rtl' ? -1 : 1;
  pen.x = first.run.given.x ?? pen.x;
  if (!first.path) pen.y = first.run.given.y ?? pen.y;
  for (const each of chunk) {
    each.x = pen.x += each.run.given.dx ?? 0;
    each.y = (pen.y += each.run.given.dy ?? 0) + baselineOffset(each);
    pen.x += forward * widthOf(each);
  }

  const share = ANCHOR_SHARES[style.keyword('text-anchor')];
  // A lone run is anchored by the shape itself, so that it stays aligned when its text or font changes.
  if (chunk.length === 1 && !first.slack && !first.run.given.rotate) first.share = share;
  else {
    const shift = (pen.x - first.x) * share;
    for (const each of chunk) each.x -= shift;
  }
}

function applyTextLengths(span: Span, placed: Map<Run, Placed>): void {
  for (const part of span.parts) if ('parts' in part) applyTextLengths(part, placed);
  const wanted = span.item.size('textLength', 'width');
  const runs = wanted ? runsOf(span).flatMap((run) => placed.get(run) ?? []) : [];
  if (runs.length === 0) return;

  const width = runs.reduce((sum, each) => sum + widthOf(each), 0);
  const gapCount = runs.reduce((count, { run }) => count + [...run.text].length, -1);
  if (span.item.attribute('lengthAdjust') === 'spacingAndGlyphs') {
    if (width > 0) for (const each of runs) each.stretch *= wanted! / width;
  } else if (gapCount > 0) {
    const extra = (wanted! - width) / gapCount;
    for (const each of runs)
      each.font = { ...each.font, 'letter-spacing': (each.font['letter-spacing'] ?? 0) + extra };
    runs.at(-1)!.slack += extra;
  }
}

/** How far below the given y a run's alphabetic baseline lies. */
function baselineOffset({ run, font }: Placed): number {
  const { style } = run.span.item;
  const aligned = style.keyword('alignment-baseline');
  let offset = offsetOfBaseline(
    /^(auto|baseline)$/.test(aligned) ? style.keyword('dominant-baseline') : aligned,
    font,
  );
  for (let { span } = run; span.parent; span = span.parent) offset -= baselineShift(span);
  return offset;
}

function offsetOfBaseline(name: string, font: Font): number {
  if (name === 'auto' || name === 'alphabetic') return 0;
  if (name === 'middle') return xHeightOf(font) / 2;
  const { ascent, descent } = measureText('x', font);
  if (name === 'central') return (ascent - descent) / 2;
  if (name === 'hanging') return ascent * HANGING_SHARE;
  if (name === 'mathematical') return ascent / 2;
  if (name.endsWith('before-edge')) return ascent;
  return name.endsWith('after-edge') || name === 'ideographic' ? -descent : 0;
}

function baselineShift({ item: { style } }: Span): number {
  const shift = style.keyword('baseline-shift');
  if (shift === 'baseline') return 0;
  if (shift !== 'sub' && shift !== 'super') return parseLength(shift, style.fontSize) ?? 0;
  const { ascent, descent } = measureText('x', style.font);
  return ((shift === 'sub' ? -1 : 1) * (ascent + descent)) / 2;
}
