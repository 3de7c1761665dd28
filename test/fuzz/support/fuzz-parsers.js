// Whatever the text, a parser gives a value of finite numbers or an error that says where it stopped.
import fc from 'fast-check';
import { Color, ParseError, Path, TabStops, Transform } from 'shape-canvas';
import { importSvg, SvgError } from 'shape-canvas/svg';
import { PartialValue } from '../../../src/style/attribute.ts';
import { readValue } from '../../../src/style/read-value.ts';
import { damagedTexts } from './damaged-text.js';
import { DISTINCT_ATTRIBUTES } from './samples.js';
import { SVG_FILES, SVG_TOKENS } from './svg-files.js';

const TEXTS_PER_PARSER = 150;

const samplesOf = (name) => DISTINCT_ATTRIBUTES.find((attribute) => attribute.name === name).samples;

const MORE_SAMPLES = {
  color: [
    'color-mix(in oklch longer hue, red 20%, lab(50 20 -30))',
    'rgb(from hwb(20 10% 5%) calc(r * 2) g b / 50%)',
    'color(display-p3 1 0.5 none)',
    'oklch(70% 0.1 200deg)',
  ],
  fill: ['repeating-linear-gradient(to top right in hsl, red 0 10px, 30%, blue 2cm)'],
  x: ['clamp(1px, pow(2, 3) * 1px, round(up, 10px, 3px))', 'calc(sin(30deg) * 1in / 2)'],
  transform: ['matrix3d(1,0,0,0,0,1,0,0,0,0,1,0.01,5,6,7,1) rotate3d(1, 2, 3, 1rad) rotate(10 5 5)'],
  d: ['M1 1s2 3 4 5t6 7O1 2 3 4 0.5a1 1 0 00.5.5'],
};

function expectFinite(value, seen = new Set()) {
  if (typeof value === 'number' && !Number.isFinite(value)) throw new Error(`The value holds ${value}`);
  if (typeof value !== 'object' || value === null || seen.has(value)) return;
  seen.add(value);
  for (const part of value instanceof Map ? value.values() : Object.values(value)) expectFinite(part, seen);
}

function checkAttribute({ declared }, text) {
  try {
    expectFinite(readValue(text, declared));
  } catch (error) {
    if (error instanceof PartialValue) return expectFinite(error.value);
    if (!(error instanceof ParseError && error.offset >= 0 && error.offset <= text.length)) throw error;
  }
}

/** What parses must print as text that parses too. */
function checkGeometry(Type, text) {
  let value;
  try {
    value = Type.parse(text);
  } catch (error) {
    if (error instanceof ParseError && error.offset >= 0 && error.offset <= text.length) return;
    throw error;
  }
  expectFinite(value);
  Type.parse(value.toString());
}

function checkSvg(text) {
  try {
    const { content, viewBox, width, height } = importSvg(text);
    expectFinite([viewBox, width, height]);
    if (![...content.querySelectorAll('*')].every(({ localName }) => localName.startsWith('shape-')))
      throw new Error('It made an element that is not a shape');
  } catch (error) {
    if (!(error instanceof SvgError)) throw error;
  }
}

const goodTexts = (name, samples = samplesOf(name)) => [...samples, ...(MORE_SAMPLES[name] ?? [])];

/** `uniforms` is JSON, which the browser parses. */
const attributesByType = new Map(
  DISTINCT_ATTRIBUTES.filter(({ name, samples }) => name !== 'uniforms' && samples.length > 0)
    .reverse()
    .map((attribute) => [attribute.declared.type, attribute]),
);

/** By name: the texts to try, and a check that throws if the parser mishandles one. */
export const PARSERS = Object.fromEntries([
  ...[...attributesByType.values()].map((attribute) => [
    `${attribute.tag} ${attribute.name}`,
    {
      texts: damagedTexts(goodTexts(attribute.name, attribute.samples)),
      check: (text) => checkAttribute(attribute, text),
    },
  ]),
  ...[
    ['Path', Path, 'd'],
    ['Transform', Transform, 'transform'],
    ['Color', Color, 'color'],
    ['TabStops', TabStops, 'tab-stops'],
  ].map(([name, Type, attribute]) => [
    name,
    { texts: damagedTexts(goodTexts(attribute)), check: (text) => checkGeometry(Type, text) },
  ]),
  ['importSvg', { texts: damagedTexts(SVG_FILES, SVG_TOKENS), check: checkSvg }],
]);

/** Gives null, or `{ message }` with the shrunk failure of each parser that has one. */
export function fuzzParsers(seed) {
  const failures = Object.entries(PARSERS).flatMap(([name, { texts, check }]) => {
    const { failed, counterexample, errorInstance } = fc.check(fc.property(texts, check), {
      seed,
      numRuns: TEXTS_PER_PARSER,
    });
    return failed ? `${name}: ${JSON.stringify(counterexample[0])}: ${errorInstance}` : [];
  });
  return failures.length > 0 ? { message: failures.join('\n') } : null;
}
