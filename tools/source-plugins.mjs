// Dev-server plugins that serve the TypeScript source under the package's own import names.
import { esbuildPlugin } from '@web/dev-server-esbuild';
import { fileURLToPath } from 'node:url';

const ENTRY_POINTS = {
  'shape-canvas': '/src/index.ts',
  'shape-canvas/elements': '/elements/index.ts',
  'shape-canvas/geometry': '/src/geometry/index.ts',
  'shape-canvas/svg': '/src/svg/index.ts',
};

export const SHADER_FILE = /\.(vert|frag|glsl)$/;

export function sourcePlugins() {
  return [
    { name: 'entry-points', resolveImport: ({ source }) => ENTRY_POINTS[source] },
    {
      name: 'shaders',
      resolveMimeType: ({ path }) => (SHADER_FILE.test(path) ? 'js' : undefined),
      transform: ({ path, body }) =>
        SHADER_FILE.test(path) ? `export default ${JSON.stringify(body)};` : undefined,
    },
    esbuildPlugin({
      ts: true,
      target: 'es2022',
      tsconfig: fileURLToPath(new URL('../tsconfig.json', import.meta.url)),
    }),
  ];
}
