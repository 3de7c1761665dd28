import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { readFileSync, rmSync } from 'node:fs';
import esbuild from 'rollup-plugin-esbuild';
import { licenses } from './tools/build/licenses.mjs';
import { ENTRY_POINTS } from './tools/entry-points.mjs';
import { shaderPlugin } from './tools/shaders.mjs';

const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

/** The used parts of gl-matrix are copied in, since esbuild would give an app all of it. */
const EXTERNAL = Object.keys(dependencies).filter((name) => name !== 'gl-matrix');

const sourcePlugins = () => [shaderPlugin, esbuild({ target: 'es2022' }), nodeResolve({ browser: true })];

/** Classes that make one another, such as a path and its builder, import one another. */
const onwarn = (warning, warn) => warning.code === 'CIRCULAR_DEPENDENCY' || warn(warning);

const aroundModules = {
  name: 'around-modules',
  buildStart: () => rmSync('dist', { recursive: true, force: true }),
  async writeBundle() {
    // Loaded only now: the type checker is slow to start, and the generator reads the modules just written.
    (await import('./tools/build/declarations.mjs')).writeDeclarations();
    await import('./tools/generate/main.mjs');
  },
};

const modules = {
  input: Object.values(ENTRY_POINTS),
  external: (id) => EXTERNAL.some((name) => `${id}/`.startsWith(`${name}/`)),
  plugins: [aroundModules, ...sourcePlugins()],
  preserveSymlinks: true,
  onwarn,
  output: {
    dir: 'dist',
    preserveModules: true,
    preserveModulesRoot: '.',
    // npm leaves folders named node_modules out of a package.
    entryFileNames: ({ name }) => `${name.replace('node_modules', 'vendor')}.js`,
    sourcemap: true,
  },
};

/** What Lit's browser build touches as it loads, so that the bundle imports in Node without Lit's larger shim. */
const NODE_STAND_INS = 'const { HTMLElement = class {}, document = { createTreeWalker() {} } } = globalThis;';

// Property names stay: shortening those that are provably private saves under 2% once gzipped.
const minify = terser({
  ecma: 2022,
  format: {
    comments: false,
    preamble: '/*! shape-canvas, MIT. For what it bundles, see THIRD-PARTY-LICENSES.txt. */',
  },
});

export const minifiedBundle = {
  input: ENTRY_POINTS['shape-canvas'],
  plugins: [...sourcePlugins(), licenses],
  onwarn,
  output: { file: 'dist/shape-canvas.min.js', sourcemap: true, intro: NODE_STAND_INS, plugins: [minify] },
};

export default [modules, minifiedBundle];
