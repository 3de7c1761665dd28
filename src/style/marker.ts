// The values of `marker-start`, `marker-mid` and `marker-end`, and of a marker's own attributes.
import { LINE_ENDS, type LineEnd } from '../geometry/path/line-ends.js';
import { parseWhole } from '../geometry/scanner.js';
import type { ValueType } from './attribute.js';
import { orWord, readKeyword } from './keywords.js';
import { angle, length } from './numbers.js';
import { readReference, type Reference } from './reference.js';

const readMarker = (text: string) =>
  parseWhole(text, (scanner) => readReference(scanner) ?? readKeyword(scanner, LINE_ENDS));

const lineEndOrReference: ValueType<LineEnd | Reference, never> = { keywords: LINE_ENDS, parse: readMarker };

export const marker = orWord(lineEndOrReference, 'none', null);

export const orientation = orWord(orWord(angle, 'auto-start-reverse', 'auto-start-reverse'), 'auto', 'auto');

/** A length, or a word for a share of the marker's view box. */
export function referencePoint(low: string, high: string) {
  return orWord(orWord(orWord(length, high, { share: 1 }), 'center', { share: 0.5 }), low, { share: 0 });
}
