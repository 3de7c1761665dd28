// A few fixed seeds of each fuzzer. `npm run fuzz` tries many more.
import { expect } from 'chai';
import { savePng } from '../support/browser.js';
import { fuzzEdits } from './support/fuzz-edits.js';
import { fuzzParsers } from './support/fuzz-parsers.js';
import { fuzzValues } from './support/fuzz-values.js';

const RUNS = [
  ['random edits give the picture of a fresh scene', fuzzEdits, [1, 2, 3, 6, 9]],
  ['odd values harm no other shape, and leave no trace', fuzzValues, [1, 2, 3, 10_004]],
  ['every parser takes or refuses damaged text', fuzzParsers, [1]],
];

for (const [title, fuzz, seeds] of RUNS) {
  describe(title, () => {
    for (const seed of seeds) {
      it(`with seed ${seed}`, async () => {
        const failure = await fuzz(seed);
        if (failure?.sheet) await savePng(`${title} ${seed}`, failure.sheet);
        expect(failure?.message ?? '').to.equal('');
      });
    }
  });
}
