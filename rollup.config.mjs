import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import esbuild from 'rollup-plugin-esbuild';
import { ENTRY_POINTS } from './tools/entry-points.mjs';
import { minifyShader, SHADER_FILE, shaderModule } from './tools/shaders.mjs';

const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const isDependency = (id) => Object.keys(dependencies).some((name) => `${id}/`.startsWith(`${name}/`));

const shaders = {
  name: 'shaders',
  transform: (source, id) =>
    SHADER_FILE.test(id) ? { code: shaderModule(minifyShader(source)), map: { mappings: '' } } : null,
};

const emptyDist = { name: 'empty-dist', buildStart: () => rmSync('dist', { recursive: true, force: true }) };

const modules = {
  input: Object.values(ENTRY_POINTS).filter(existsSync),
  external: isDependency,
  plugins: [emptyDist, shaders, esbuild()],
  output: { dir: 'dist', preserveModules: true, preserveModulesRoot: '.', sourcemap: true },
};

/** What Lit's browser build touches as it loads, so that the bundle imports in Node without Lit's larger shim. */
const NODE_STAND_INS = 'const { HTMLElement = class {}, document = { createTreeWalker() {} } } = globalThis;';

export const minifiedBundle = {
  input: ENTRY_POINTS['shape-canvas'],
  plugins: [shaders, esbuild(), nodeResolve({ browser: true })],
  output: { file: 'dist/shape-canvas.min.js', sourcemap: true, intro: NODE_STAND_INS, plugins: [terser()] },
};

export default [modules, minifiedBundle];
