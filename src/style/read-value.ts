// From whatever a page wrote, in an attribute or a property, to a typed value.
import type { Attribute } from './attribute.js';
import { plainNumber } from './numbers.js';

const CSS_WIDE_KEYWORD = /^(?:(initial)|inherit|unset)?$/i;
/** Longer text was not typed by hand. */
const LONGEST_RETRIED = 10_000;

export function isUnset(input: unknown, { type }: Attribute): boolean {
  return input === null || input === undefined || (input === '' && !type.isFlag);
}

/** Gives `undefined` for what unsets the value, and throws for a bad one. */
export function readValue(input: unknown, attribute: Attribute): unknown {
  if (isUnset(input, attribute)) return undefined;
  if (typeof input === 'string') return readText(input, attribute);
  const accepted = attribute.type.accept?.(input);
  return accepted !== undefined ? accepted : readText(textOf(input), attribute);
}

function readText(text: string, { type, initial }: Attribute): unknown {
  if (type.isVerbatim || (type.isFlag && !(type.keywords && text.trim()))) return type.parse(text);
  const accepted = type.accept && !Number.isNaN(plainNumber(text)) ? acceptNumeric(text, type) : undefined;
  if (accepted !== undefined) return accepted;

  const keyword = CSS_WIDE_KEYWORD.exec(text.trim());
  if (keyword) return keyword[1] ? initial : undefined;
  const trimmed = text.trimEnd();
  const last = trimmed.at(-1);
  return type.parse(last === ',' || last === ';' ? trimmed.slice(0, -1) : text);
}

/** The quick way for the commonest text. A bad number is left to the parser, whose message has the offset. */
function acceptNumeric(text: string, type: Attribute['type']): unknown {
  try {
    return type.accept!(Number(text));
  } catch {
    return undefined;
  }
}

/** The message for a bad value. A comma may part two numbers, so it is blamed only if points would mend the text. */
export function causeOf(error: unknown, input: unknown, attribute: Attribute): string {
  const message = error instanceof Error ? error.message : 'Cannot take this object';
  if (typeof input !== 'string' || input.length > LONGEST_RETRIED || message.includes('decimal comma'))
    return message;
  try {
    readText(input.replace(/(?<=\d),(?=\d)/g, '.'), attribute);
    return input.includes(',') ? `${message} (if that is a decimal comma, write ".")` : message;
  } catch {
    return message;
  }
}

/** Numbers, arrays and objects that print themselves (a `DOMMatrix`, a `URL`) are read as their text. */
function textOf(input: unknown): string {
  const kind = typeof input;
  const printsItself = kind === 'object' && ![undefined, Object.prototype.toString].includes(input!.toString);
  if (kind === 'number' || printsItself) return String(input);
  throw new TypeError(`Cannot take ${kind === 'object' ? 'this object' : `a ${kind}`}`);
}

/** What a property reads back: what was set, with a plain numeric string as a number. */
export function readBack(input: unknown, { type }: Attribute): unknown {
  if (type.isFlag && input !== undefined) return readFlagBack(input, type);
  if (input === undefined) return type.isFlag ? false : null;
  const number = typeof input === 'string' && !type.isVerbatim ? plainNumber(input) : NaN;
  return Number.isFinite(number) ? number : input;
}

/** A flag that also takes words, such as `pan-zoom`, reads those back. */
function readFlagBack(input: unknown, type: Attribute['type']): unknown {
  if (typeof input !== 'string') return Boolean(input);
  return input === '' ? true : type.keywords ? input : type.parse(input);
}
