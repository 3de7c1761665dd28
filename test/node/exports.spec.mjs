import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, posix } from 'node:path';
import { describe, it } from 'node:test';

const { name, exports, sideEffects } = JSON.parse(readFileSync('package.json', 'utf8'));

const builtFiles = (ending) =>
  readdirSync('dist', { recursive: true })
    .filter((file) => file.endsWith(ending))
    .map((file) => `dist/${file.replaceAll('\\', '/')}`);

describe('The built package', () => {
  for (const [subpath, { types, default: code }] of Object.entries(exports).filter(
    ([, { types }]) => types,
  )) {
    const entry = subpath.replace('.', name);
    it(`imports ${entry} in Node, and has its types`, async () => {
      const hasExports = Object.keys(await import(entry)).length > 0;
      assert.equal(hasExports, !code.endsWith('types-only.js'));
      assert.ok(existsSync(types), `${types} is missing`);
    });
  }

  it('exports the same from the minified bundle as from the main entry', async () => {
    const [minified, main] = await Promise.all([import(`${name}/dist/shape-canvas.min.js`), import(name)]);
    assert.deepEqual(Object.keys(minified), Object.keys(main));
  });

  it('declares the side effects of each module that is imported only for them', () => {
    const imported = builtFiles('.js').flatMap((file) =>
      [...readFileSync(file, 'utf8').matchAll(/^import '(\..*)';/gm)].map(
        ([, path]) => `./${posix.join(dirname(file), path)}`,
      ),
    );
    assert.ok(imported.includes('./dist/elements/define.js'));
    assert.deepEqual(
      imported.filter((file) => !sideEffects.includes(file)),
      [],
    );
  });

  it('has source maps that hold the TypeScript', () => {
    for (const file of ['dist/shape-canvas.min.js', 'dist/elements/shape-rect.js']) {
      assert.match(readFileSync(file, 'utf8'), /sourceMappingURL=.*\.map/);
      const { sources, sourcesContent } = JSON.parse(readFileSync(`${file}.map`, 'utf8'));
      const index = sources.findIndex((source) => source.endsWith('elements/shape-rect.ts'));
      assert.equal(sourcesContent[index], readFileSync('elements/shape-rect.ts', 'utf8'));
    }
  });

  it('has no `any` in its types', () => {
    const code = (file) => readFileSync(file, 'utf8').replace(/\/\*.*?\*\/|'[^'\n]*'|"[^"\n]*"/gs, '');
    assert.deepEqual(
      builtFiles('.d.ts').filter((file) => /\bany\b/.test(code(file))),
      [],
    );
  });
});
