// Puts the page's theme into a value's text: `var()`, `light-dark()`, and colours that only the browser knows.
import { MAX_NESTING } from '../src/geometry/css-math.js';
import { ParseError } from '../src/geometry/parse-error.js';
import type { Attribute } from '../src/style/attribute.js';
import { color, paint } from '../src/style/paint.js';
import { readValue } from '../src/style/read-value.js';
import type { Theme } from './theme.js';

/** Variables may add this many characters to one value. A few that each repeat another can fill the memory. */
export const MAX_SUBSTITUTED_LENGTH = 1_000_000;

/** One value may hold this many colours that are left to the browser. Each has the value parsed again. */
export const MAX_BROWSER_COLORS = 64;

/** Such a colour may hold this many functions. Chromium takes exponential time to refuse nested ones. */
export const MAX_BROWSER_FUNCTIONS = 12;

const THEME_CALL = /(?<![\w-])(var|light-dark)\(/i;
/** The browser has put variables into one another already, so any `var(` left in one is within a string. */
const LIGHT_DARK_CALL = /(?<![\w-])(light-dark)\(/i;

/** As `readValue`. `useTheme` is called only if the value depends on the theme, and gives null outside a canvas. */
export function readThemed(text: string, attribute: Attribute, useTheme: () => Theme | null): unknown {
  let themed = text.includes('(') && THEME_CALL.test(text) ? substitute(text, useTheme(), THEME_CALL) : text;
  for (let count = 0; count <= MAX_BROWSER_COLORS; count++) {
    try {
      return readValue(themed, attribute);
    } catch (error) {
      const mended = error instanceof ParseError && withBrowserColor(themed!, error, attribute, useTheme);
      if (!mended || mended === themed) throw error;
      themed = mended;
    }
  }
  throw new RangeError(`More than ${MAX_BROWSER_COLORS} system colours`);
}

/** Gives null if a variable has no value: CSS then unsets the property. */
function substitute(text: string, theme: Theme | null, calls: RegExp, depth = 0): string | null {
  if (depth > MAX_NESTING) throw new RangeError(`Nested more than ${MAX_NESTING} deep`);
  const longest = text.length + MAX_SUBSTITUTED_LENGTH;
  let done = '';
  for (let call; (call = calls.exec(text));) {
    const { first, rest, end } = splitArguments(text, call.index + call[0].length);
    const isVariable = call[1].toLowerCase() === 'var';
    if (!isVariable && rest === null) throw new SyntaxError('light-dark() takes two values');
    const variable = isVariable && theme?.variable(first.trim());
    const chosen = variable || (isVariable || theme?.isDark ? rest : first);
    const value = chosen && substitute(chosen, theme, variable ? LIGHT_DARK_CALL : calls, depth + 1);
    if (value === null) return null;
    done += text.slice(0, call.index) + value;
    text = text.slice(end);
    if (done.length > longest)
      throw new RangeError(`Variables add more than ${MAX_SUBSTITUTED_LENGTH} characters`);
  }
  return done + text;
}

/** Splits a call's arguments at the first comma, and finds its end. As in CSS, the text's end closes it. */
function splitArguments(text: string, start: number): { first: string; rest: string | null; end: number } {
  let [depth, comma, at] = [0, -1, start];
  for (; at < text.length && (depth > 0 || text[at] !== ')'); at++) {
    if (text[at] === '(') depth++;
    else if (text[at] === ')') depth--;
    else if (text[at] === ',' && depth === 0 && comma < 0) comma = at;
  }
  return {
    first: text.slice(start, comma < 0 ? at : comma),
    rest: comma < 0 ? null : text.slice(comma + 1, at),
    end: at + 1,
  };
}

/** Has the browser compute the colour that the parser stopped at, or else the whole value. */
function withBrowserColor(
  text: string,
  { message, offset }: ParseError,
  { type }: Attribute,
  useTheme: () => Theme | null,
): string | null {
  const computed = (given: string) => useTheme()?.computeColor(given) ?? 'transparent';
  const name = message.startsWith('Unknown colour') && /^[\w-]+\(?/.exec(text.slice(offset))?.[0];
  if (name) {
    const end = name.endsWith('(') ? splitArguments(text, offset + name.length).end : offset + name.length;
    const unknown = text.slice(offset, end);
    if (isColor(unknown)) return text.slice(0, offset) + computed(unknown) + text.slice(end);
  }
  return (type === paint || type === color) && isColor(text) ? computed(text) : null;
}

/** The property also takes `revert` and its like, which cannot be mixed. */
function isColor(text: string): boolean {
  if (text.split('(', MAX_BROWSER_FUNCTIONS + 2).length > MAX_BROWSER_FUNCTIONS + 1) return false;
  return CSS.supports('color', text) && CSS.supports('color', `color-mix(in srgb, ${text}, red)`);
}
