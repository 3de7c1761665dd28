// The package as a user gets it: packed or fetched with git, and installed outside the checkout.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { build, createServer, preview } from 'vite';
import { launchBrowser } from '../../tools/browser.mjs';
import { colorsAt, eventually } from '../frameworks/app-page.mjs';

const scratch = mkdtempSync(join(tmpdir(), 'shape-canvas-'));
const browser = await launchBrowser();

function run(cwd, command, ...args) {
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, encoding: 'utf8' });
  assert.equal(status, 0, `${command} ${args.join(' ')}\n${error ?? stdout + stderr}`);
  return stdout;
}

const tool = (name) => resolve('node_modules/.bin', name);

function pack() {
  const name = run('.', 'npm', 'pack', '--silent', '--pack-destination', scratch).trim().split('\n').at(-1);
  return join(scratch, name);
}

/** A repository of the files as they are now, committed or not. */
function gitUrl() {
  const folder = join(scratch, 'repository');
  const listed = execFileSync('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard']);
  for (const file of String(listed).split('\0').filter(existsSync)) cpSync(file, join(folder, file));
  run(folder, 'git', 'init');
  run(folder, 'git', 'add', '.');
  run(folder, 'git', '-c', 'user.name=test', '-c', 'user.email=', 'commit', '--no-gpg-sign', '-m', 'Test');
  return `git+${pathToFileURL(folder)}`;
}

function install(app, source) {
  cpSync('test/package/consumer', app, { recursive: true });
  writeFileSync(join(app, 'package.json'), '{ "private": true, "type": "module" }');
  run(app, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', source);
}

async function expectDrawing(server, path = '') {
  const page = await browser.newPage();
  try {
    await page.goto(server.resolvedUrls.local[0] + path);
    await eventually(
      () =>
        page.evaluate(colorsAt, [
          [25, 25],
          [75, 25],
          [52, 48],
        ]),
      ['red', 'blue', 'none'],
    );
  } finally {
    await page.close();
    await server.close();
  }
}

function works(root) {
  const loopback = { host: '127.0.0.1' };
  const vite = { root, configFile: false, logLevel: 'error', server: loopback, preview: loopback };

  it('draws in a built Vite app', async () => {
    await build(vite);
    await expectDrawing(await preview(vite));
  });

  it("draws under Vite's dev server", async () => expectDrawing(await (await createServer(vite)).listen()));

  it('draws from a plain script tag', async () =>
    expectDrawing(await preview({ ...vite, build: { outDir: '.' } }), 'plain.html'));

  it('imports every entry in Node', () => {
    const entries = ['', '/elements', '/geometry', '/svg', '/dist/shape-canvas.min.js', '/react'];
    const script = entries.map((entry) => `import 'shape-canvas${entry}';`).join('');
    run(root, process.execPath, '--input-type=module', '--eval', script);
  });
}

describe('The package', () => {
  after(async () => {
    await browser.close();
    rmSync(scratch, { recursive: true });
  });

  describe('from npm pack', () => {
    const app = join(scratch, 'packed');
    const STRICT = ['--noEmit', '--strict', '--exactOptionalPropertyTypes', '--target', 'es2022'];
    let tarball;
    before(() => install(app, (tarball = pack())));
    works(app);

    it('satisfies publint', () => run('.', tool('publint'), 'run', '--strict', tarball));
    it('satisfies attw', () => run('.', tool('attw'), '--profile', 'esm-only', tarball));

    it('has whole types for a strict consumer', () =>
      run(app, tool('tsc'), ...STRICT, '--module', 'nodenext', 'core.ts'));

    it('has types for React, Preact, Vue and Svelte', () => {
      mkdirSync(join(app, 'node_modules/@types'), { recursive: true });
      for (const name of ['@types/react', 'preact', 'vue', 'svelte'])
        symlinkSync(resolve('node_modules', name), join(app, 'node_modules', name));
      const flags = [...STRICT, '--module', 'preserve', '--jsx', 'react-jsx'];
      run(app, tool('tsc'), ...flags, 'react.tsx', 'preact.tsx', 'templates.ts');
    });
  });

  describe('from a git URL', () => {
    const app = join(scratch, 'fetched');
    before(() => install(app, gitUrl()));
    works(app);
  });
});
