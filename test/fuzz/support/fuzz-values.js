// Puts odd values into random properties, draws, takes them out again, and expects no trace.
import fc from 'fast-check';
import { KITS, partsOf } from './kits.js';
import { FINITE_ODD_NUMBERS, ODD_VALUES, withOddNumber } from './odd-values.js';
import { attributeEdits, attributesOf } from './random-edits.js';
import { findFailure } from './shrink-edits.js';
import { SpoiledScene } from './spoiled-scene.js';

const ROUNDS = 12;
const SPOILED_PER_ROUND = 5;

const oneOf = (values) => fc.constantFrom(...values);
const several = (arbitrary, count) => fc.array(arbitrary, { minLength: count, maxLength: count });

const oddValuesFor = ({ samples }) =>
  fc.oneof(
    oneOf(Object.keys(ODD_VALUES)),
    fc.tuple(oneOf(samples), fc.nat(20), oneOf(FINITE_ODD_NUMBERS)).map((parts) => withOddNumber(...parts)),
  );

const spoilings = ({ id, tag }) =>
  attributesOf(tag).chain((attribute) =>
    oddValuesFor(attribute).map((odd) => ['spoil', id, attribute.property, attribute.name, odd]),
  );

function casesOf(kits) {
  // The canvas's own values are those of every shape.
  const part = oneOf(partsOf(kits).filter(({ tag }) => tag !== 'div' && tag !== 'shape-canvas'));
  const round = fc
    .tuple(part.chain(attributeEdits), several(part.chain(spoilings), SPOILED_PER_ROUND))
    .map(([edit, spoiled]) => [edit, ...spoiled, ['witness'], ['mend']]);
  return several(round, ROUNDS).map((rounds) => ({ kits, edits: rounds.flat() }));
}

export function fuzzValues(seed) {
  const cases = fc.shuffledSubarray(Object.keys(KITS), { minLength: 1, maxLength: 4 }).chain(casesOf);
  return findFailure(fc.sample(cases, { seed, numRuns: 1, unbiased: true })[0], SpoiledScene);
}
