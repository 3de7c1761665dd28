// Value types for the pointer.
import { parseWhole } from '../geometry/scanner.js';
import type { ValueType } from './attribute.js';
import { oneOf, readKeyword } from './keywords.js';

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
