import { parseWhole, type Scanner } from '../geometry/scanner.js';
import type { ValueType } from './attribute.js';

/** A `url(#id)`. The element that holds it looks the id up, and gives the scene a copy with the `target`. */
export interface Reference {
  readonly kind: 'reference';
  readonly id: string;
  /** The scene node that the id names, if there is one. */
  readonly target?: object;
}

const URL_START = /url\(\s*/iy;
const LOCAL_ADDRESS = /"#[^"]*"|'#[^']*'|#[^\s)]*/y;

export function isReference(value: unknown): value is Reference {
  return (value as Reference | null)?.kind === 'reference';
}

/** Reads a `url(#id)`, or gives null if no `url(` stands here. */
export function readReference(scanner: Scanner): Reference | null {
  scanner.skipSpace();
  if (!scanner.match(URL_START)) return null;
  const address = scanner.match(LOCAL_ADDRESS) || scanner.fail('Expected "#" and the id of an element');
  scanner.expect(')');
  return { kind: 'reference', id: address[0] === '#' ? address.slice(1) : address.slice(2, -1) };
}

export const reference: ValueType<Reference, never> = {
  parse: (text) => parseWhole(text, (scanner) => readReference(scanner) ?? scanner.fail('Expected url(#id)')),
};

/** SVG's `href`: `#id`, without `url()` around it. */
export const address: ValueType<Reference, never> = {
  parse: (text) =>
    /^\s*#/.test(text) ? { kind: 'reference', id: text.trim().slice(1) } : reference.parse(text),
};
