import { MAX_NESTING } from '../limits.js';
import { findOutside } from './syntax.js';

const CALL = /(?<![\w-])(var|light-dark)\(/i;

/** A value that grows past this is invalid, as CSS allows. Properties that each repeat the next would run away. */
const LONGEST_VALUE = 10_000;

export function needsSubstitution(value: string): boolean {
  return value.includes('(') && CALL.test(value);
}

/**
 * Replaces each `var()` by the file's own custom property and each `light-dark()` by its light colour, so that no
 * value reads anything from the page. Gives `undefined` if a property is missing and has no fallback.
 */
export function substitute(
  value: string,
  variable: (name: string) => string | undefined,
  depth = 0,
): string | undefined {
  let done = '';
  for (let call; (call = CALL.exec(value));) {
    if (depth > MAX_NESTING || done.length + value.length > LONGEST_VALUE) return undefined;
    const start = call.index + call[0].length;
    const end = findOutside(value, ')', start);
    const firstEnd = findOutside(value, ',)', start);
    const first = value.slice(start, firstEnd).trim();
    const inner = (text: string) => substitute(text.trim(), variable, depth + 1);
    const replacement =
      call[1].toLowerCase() === 'var'
        ? (variable(first) ?? (firstEnd < end ? inner(value.slice(firstEnd + 1, end)) : undefined))
        : inner(first);
    if (replacement === undefined) return undefined;
    done += value.slice(0, call.index) + replacement;
    value = value.slice(end + 1);
  }
  // Pieces can join into a new call.
  return needsSubstitution(done + value) ? undefined : done + value;
}
