import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';

const { name, exports } = JSON.parse(readFileSync('package.json', 'utf8'));

describe('the built package', () => {
  for (const [subpath, { types }] of Object.entries(exports).filter(([path]) => path !== './package.json')) {
    const entry = subpath.replace('.', name);
    it(`imports ${entry} in Node, and has its types`, async () => {
      assert.notDeepEqual(Object.keys(await import(entry)), []);
      assert.ok(existsSync(types), `${types} is missing`);
    });
  }
});
