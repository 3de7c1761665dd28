import { readNumber } from '../geometry/css-values.js';
import { Mapping } from '../geometry/mapping.js';
import { Rect } from '../geometry/rect.js';
import { parseWhole, type Scanner } from '../geometry/scanner.js';
import type { ValueType } from './attribute.js';
import { readKeyword } from './keywords.js';
import { checkFinite, readList, withinFloatRange } from './numbers.js';

/** x, y, width and height. */
export type RectInput = Pick<Rect, 'x' | 'y' | 'width' | 'height'> | readonly number[];

function readViewBox(scanner: Scanner): Rect {
  const starts: number[] = [];
  const readNoted = () => {
    starts.push(scanner.skipSpace());
    return withinFloatRange(readNumber(scanner));
  };
  const [x, y, width, height] = readList(scanner, readNoted, 4);
  if (height === undefined) scanner.fail('Expected x, y, width and height');
  if (width < 0 || height < 0) scanner.fail('The size must not be negative', starts[width < 0 ? 2 : 3]);
  return new Rect(x, y, width, height);
}

export const viewBox: ValueType<Rect, RectInput> = {
  parse: (text) => parseWhole(text, readViewBox),
  accept(input) {
    if (!(typeof input === 'object' && input && 'width' in input)) return undefined;
    const { x, y, width, height } = input as Rect;
    return viewBox.parse([x, y, width, height].map(checkFinite).join(' '));
  },
  interpolate: (from, to, progress) => from.interpolate(to, progress),
};

/** SVG's `preserveAspectRatio`. The alignments run from 0 (min) to 1 (max). */
export interface AspectRatio {
  readonly scaling: 'none' | 'meet' | 'slice';
  readonly alignX: number;
  readonly alignY: number;
}

export const CENTERED: AspectRatio = { scaling: 'meet', alignX: 0.5, alignY: 0.5 };

const ALIGNMENTS = ['Min', 'Mid', 'Max'].flatMap((y) => ['Min', 'Mid', 'Max'].map((x) => `x${x}Y${y}`));

function readAspectRatio(scanner: Scanner): AspectRatio {
  scanner.acceptWord('defer');
  const index = ALIGNMENTS.indexOf(readKeyword(scanner, ['none', ...ALIGNMENTS]));
  const scaling = scanner.atEnd ? 'meet' : readKeyword(scanner, ['meet', 'slice'] as const);
  if (index < 0) return { ...CENTERED, scaling: 'none' };
  return { scaling, alignX: (index % 3) / 2, alignY: Math.floor(index / 3) / 2 };
}

export const aspectRatio: ValueType<AspectRatio, never> = {
  keywords: ['none', ...ALIGNMENTS],
  parse: (text) => parseWhole(text, readAspectRatio),
};

/** Maps a view box into a viewport whose corner is the origin. An empty view box shows nothing. */
export function fitViewBox(box: Rect | null, ratio: AspectRatio, width: number, height: number): Mapping {
  if (!box) return new Mapping();
  if (box.width === 0 || box.height === 0) return new Mapping().scale(0);
  let [scaleX, scaleY] = [width / box.width, height / box.height];
  if (ratio.scaling !== 'none')
    scaleX = scaleY = Math[ratio.scaling === 'meet' ? 'min' : 'max'](scaleX, scaleY);
  return new Mapping()
    .translate((width - box.width * scaleX) * ratio.alignX, (height - box.height * scaleY) * ratio.alignY)
    .scale(scaleX, scaleY)
    .translate(-box.x, -box.y);
}
