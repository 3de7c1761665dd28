// Value types for the pointer and its gestures.
import { parseWhole } from '../geometry/scanner.js';
import type { ValueType } from './attribute.js';
import { oneOf, readKeyword } from './keywords.js';
import { readList } from './numbers.js';

export const pointerEvents = oneOf(
  'auto',
  'none',
  'visiblePainted',
  'visibleFill',
  'visibleStroke',
  'visible',
  'painted',
  'fill',
  'stroke',
  'all',
  'bounding-box',
);

const CURSORS = [
  ...`auto default none context-menu help pointer progress wait cell crosshair text vertical-text alias copy move
    no-drop not-allowed grab grabbing all-scroll zoom-in zoom-out`.split(/\s+/),
  ...'n e s w ne nw se sw ew ns nesw nwse col row'.split(' ').map((side) => `${side}-resize`),
];

/** Kept as text for the browser, which reads any images before the last comma. */
export const cursor: ValueType<string> = {
  keywords: CURSORS,
  parse(text) {
    const keywordStart = text.lastIndexOf(',') + 1;
    parseWhole(text.slice(keywordStart).padStart(text.length), (scanner) => readKeyword(scanner, CURSORS));
    return text.trim();
  },
};

const GESTURES = ['drag', 'wheel', 'pinch', 'keys', 'ctrl-wheel'] as const;
export type Gesture = (typeof GESTURES)[number];

export const NO_GESTURES: readonly Gesture[] = [];
const USUAL_GESTURES: readonly Gesture[] = ['drag', 'wheel', 'pinch', 'keys'];

/** A flag that may also list what it turns on. */
export const gestures: ValueType<readonly Gesture[], boolean> = {
  isFlag: true,
  keywords: GESTURES,
  parse(text) {
    if (/^(true)?$/i.test(text.trim())) return USUAL_GESTURES;
    if (/^\s*(false|none)\s*$/i.test(text)) return NO_GESTURES;
    return parseWhole(text, (scanner) => readList(scanner, () => readKeyword(scanner, GESTURES)));
  },
  accept: (input) => (typeof input === 'boolean' ? (input ? USUAL_GESTURES : NO_GESTURES) : undefined),
};
