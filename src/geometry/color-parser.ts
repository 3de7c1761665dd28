// The grammar of CSS colours.
import { hexOfColorName } from './color-names.js';
import { SPACES, normalHue, type ColorSpace } from './color-spaces.js';
import {
  HUE_METHODS,
  legacyColor,
  mixColors,
  resolvedIn,
  type ColorValue,
  type HueMethod,
} from './color-value.js';
import { MAX_NESTING, NUMBER, PERCENTAGE, readQuantity } from './css-math.js';
import { readAngle, readNumberOrPercentage } from './css-values.js';
import { clamp } from './numbers.js';
import { lookUp, type Scanner } from './scanner.js';

export interface ColorInterpolation {
  readonly space: ColorSpace;
  readonly hue: HueMethod;
}

/** For each colour function but `color()`, what 100% is in each channel. A hue takes no percentage. */
export const COLOR_FUNCTIONS: Readonly<Record<string, readonly number[]>> = {
  rgb: [255, 255, 255],
  hsl: [0, 100, 100],
  hwb: [0, 100, 100],
  lab: [100, 125, 125],
  lch: [100, 150, 0],
  oklab: [1, 0.4, 0.4],
  oklch: [1, 0.4, 0],
};

const HASH = /#\w*/y;
const OPENING = /\(/y;

export function readColorValue(scanner: Scanner, depth = 0): ColorValue {
  const start = scanner.skipSpace();
  if (depth > MAX_NESTING) scanner.fail(`Nested more than ${MAX_NESTING} deep`);
  const hash = scanner.match(HASH);
  if (hash)
    return colorOfHex(hash.slice(1)) ?? scanner.fail('Expected 3, 4, 6 or 8 hexadecimal digits', start);

  const word = scanner.word() || scanner.fail('Expected a colour');
  if (!scanner.match(OPENING))
    return colorOfHex(hexOfColorName(word) ?? '') ?? scanner.fail(`Unknown colour "${word}"`, start);

  const name = word.replace(/^(rgb|hsl)a$/, '$1');
  const isMix = name === 'color-mix';
  if (!isMix && name !== 'color' && !lookUp(COLOR_FUNCTIONS, name))
    scanner.fail(`Unknown colour function "${word}"`, start);
  const color = isMix ? readMix(scanner, depth + 1) : readComponents(scanner, name, depth + 1);
  scanner.expect(')');
  return color;
}

/** Reads `in oklch longer hue` and the like, or returns `null` if no `in` stands here. */
export function readColorInterpolation(scanner: Scanner): ColorInterpolation | null {
  if (!scanner.acceptWord('in')) return null;
  const space = readSpace(scanner, false);
  const hue = SPACES[space].letters.includes('h') && HUE_METHODS.find((method) => scanner.acceptWord(method));
  if (hue && !scanner.acceptWord('hue')) scanner.fail('Expected "hue"');
  return { space, hue: hue || 'shorter' };
}

function colorOfHex(digits: string): ColorValue | null {
  if (!/^([\da-f]{3,4}){1,2}$/i.test(digits) || digits.length === 7) return null;
  const pairs = (digits.length < 6 ? digits.replace(/./g, '$&$&') : digits).padEnd(8, 'f');
  return legacyColor(pairs.match(/../g)!.map((pair) => parseInt(pair, 16) / 255));
}

function readSpace(scanner: Scanner, isInColorFunction: boolean): ColorSpace {
  const start = scanner.skipSpace();
  const name = scanner.word();
  if (!lookUp(SPACES, name) || (isInColorFunction && COLOR_FUNCTIONS[name]))
    scanner.fail(`Unknown colour space "${name}"`, start);
  return name as ColorSpace;
}

function readComponents(scanner: Scanner, name: string, depth: number): ColorValue {
  const origin = scanner.acceptWord('from') ? readColorValue(scanner, depth) : null;
  const space = name === 'color' ? readSpace(scanner, true) : name === 'rgb' ? 'srgb' : (name as ColorSpace);
  const scales = name === 'rgb' ? [255, 255, 255, 1] : [1, 1, 1, 1];
  const wholes = [...(COLOR_FUNCTIONS[name] ?? [1, 1, 1]), 1];
  const names = [...SPACES[space].letters, 'alpha'];
  const inherited = origin ? resolvedIn(space, origin) : [];
  const variables = Object.fromEntries(
    inherited.map((value, index) => [names[index], value * scales[index]]),
  );

  const readComponent = (index: number) => {
    if (scanner.acceptWord('none')) return NaN;
    if (names[index] === 'h') return normalHue(readAngle(scanner, { variables }));
    return readNumberOrPercentage(scanner, wholes[index], { variables }) / scales[index];
  };
  const start = scanner.skipSpace();
  const components = [readComponent(0)];
  const hasCommas = !origin && (name === 'rgb' || name === 'hsl') && scanner.accept(',');
  if (hasCommas) checkCommaForm(scanner, name, start);
  components.push(readComponent(1));
  if (hasCommas) scanner.expect(',');
  components.push(readComponent(2));
  components.push(scanner.accept(hasCommas ? ',' : '/') ? readComponent(3) : (inherited[3] ?? 1));
  if (hasCommas && components.some(Number.isNaN)) scanner.fail('"none" does not go with commas', start);

  const isLegacy = !origin && /^(rgb|hsl|hwb)$/.test(name);
  if (isLegacy && name === 'rgb') return legacyColor(components);
  const limited = components.map((value, index) => {
    const letter = names[index];
    const hasMost = letter === 'alpha' || letter === 'l' || letter === 's';
    const hasLeast = hasMost || name === 'hwb' || letter === 'c';
    return clamp(value, hasLeast ? 0 : -Infinity, hasMost ? wholes[index] : Infinity);
  });
  return { space, components: limited, isLegacy };
}

/** With commas, `rgb()` takes all numbers or all percentages, and `hsl()` two percentages. Consumes nothing. */
function checkCommaForm(scanner: Scanner, name: string, start: number): void {
  const resume = scanner.offset;
  scanner.offset = start;
  const [first, second, third] = [0, 1, 2].map((index) => {
    if (index > 0) scanner.expect(',');
    return readQuantity(scanner).dimension;
  });
  const wanted = name === 'rgb' ? first : PERCENTAGE;
  if (second !== wanted || third !== wanted)
    scanner.fail(`Expected ${wanted === NUMBER ? 'numbers' : 'percentages'} between these commas`, resume);
  scanner.offset = resume;
}

function readMix(scanner: Scanner, depth: number): ColorValue {
  const method = readColorInterpolation(scanner);
  if (method) scanner.expect(',');
  const { space, hue } = method ?? { space: 'oklab', hue: 'shorter' };
  const [first, firstShare] = readMixItem(scanner, depth);
  scanner.expect(',');
  const [second, secondShare] = readMixItem(scanner, depth);

  const from = firstShare ?? 1 - (secondShare ?? 0.5);
  const total = from + (secondShare ?? 1 - from);
  const { components } = mixColors(first, second, total ? 1 - from / total : 0.5, space, hue);
  // Shares that add up to less than the whole leave the rest transparent.
  return { space, components: [...components.slice(0, 3), components[3] * Math.min(total, 1)] };
}

function readMixItem(scanner: Scanner, depth: number): [color: ColorValue, share: number | null] {
  const share = readShare(scanner);
  return [readColorValue(scanner, depth), share ?? readShare(scanner)];
}

/** Looks ahead for a number, or a function that is no colour. */
const SHARE_START = /(?=[\d.+-]|(?!color|rgb|hsl|hwb|(ok)?l(ab|ch))\w+\()./iy;

function readShare(scanner: Scanner): number | null {
  const start = scanner.skipSpace();
  const opening = scanner.match(SHARE_START);
  if (!opening) return null;
  scanner.offset = start;
  const { value, dimension } = readQuantity(scanner);
  const isComputed = /[a-z]/i.test(opening);
  if (dimension !== PERCENTAGE || (!isComputed && (value < 0 || value > 100)))
    scanner.fail('Expected a percentage from 0% to 100%', start);
  return clamp(value / 100, 0, 1);
}
