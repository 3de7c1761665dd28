import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** The layers, top first, each with the layers below that it may import. */
const LAYERS = {
  'src/svg': ['elements', 'style', 'geometry'],
  elements: ['render', 'scene', 'style', 'geometry'],
  'src/render': ['shaders', 'scene', 'raster', 'style', 'geometry'],
  'src/scene': ['style', 'geometry'],
  'src/raster': ['geometry'],
  'src/style': ['geometry'],
  'src/geometry': [],
};
const LAYER_NAMES = ['svg', 'elements', 'render', 'shaders', 'scene', 'raster', 'style', 'geometry'];
const WITHOUT_DOM = ['src/scene', 'src/raster', 'src/style', 'src/geometry'];

function importDirection([folder, allowed]) {
  const forbidden = LAYER_NAMES.filter((name) => !allowed.includes(name) && !folder.endsWith(name));
  const pattern = {
    regex: `^(\\.\\./)+(src/)?(${forbidden.join('|')})/`,
    message: `${folder} may import only: ${allowed.join(', ') || 'itself'}.`,
  };
  return { files: [`${folder}/**`], rules: { 'no-restricted-imports': ['error', { patterns: [pattern] }] } };
}

export default typescript.config(
  { ignores: ['dist', 'out'] },
  js.configs.recommended,
  { files: ['**/*.{ts,tsx}'], extends: typescript.configs.recommended },
  {
    // An element's properties are defined from its attribute table, and typed by an interface of the same name.
    files: ['elements/**', 'src/svg/**'],
    rules: {
      '@typescript-eslint/no-unsafe-declaration-merging': 'off',
      '@typescript-eslint/no-empty-object-type': ['error', { allowInterfaces: 'with-single-extends' }],
    },
  },
  { files: ['**/*.{js,mjs}'], languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  { files: ['**/*.jsx'], languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } },
  { files: ['test/**/*.js'], languageOptions: { globals: globals.mocha } },
  ...Object.entries(LAYERS).map(importDirection),
  {
    files: WITHOUT_DOM.map((folder) => `${folder}/**`),
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'getComputedStyle', 'DOMMatrix'] },
  },
);
