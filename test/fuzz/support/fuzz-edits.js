import fc from 'fast-check';
import { editCases } from './random-edits.js';
import { findFailure } from './shrink-edits.js';

const EDITS_PER_CASE = 80;

export function fuzzEdits(seed) {
  const [editCase] = fc.sample(editCases(EDITS_PER_CASE), { seed, numRuns: 1, unbiased: true });
  return findFailure(editCase);
}
