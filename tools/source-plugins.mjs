// Dev-server plugins that serve the TypeScript source under the package's own import names.
import { esbuildPlugin } from '@web/dev-server-esbuild';
import { fileURLToPath } from 'node:url';
import { ENTRY_POINTS } from './entry-points.mjs';
import { SHADER_FILE, shaderModule } from './shaders.mjs';

export function sourcePlugins() {
  return [
    {
      name: 'entry-points',
      resolveImport: ({ source }) => (source in ENTRY_POINTS ? `/${ENTRY_POINTS[source]}` : undefined),
    },
    {
      name: 'shaders',
      resolveMimeType: ({ path }) => (SHADER_FILE.test(path) ? 'js' : undefined),
      transform: ({ path, body }) => (SHADER_FILE.test(path) ? shaderModule(body) : undefined),
    },
    esbuildPlugin({
      ts: true,
      target: 'es2022',
      tsconfig: fileURLToPath(new URL('../tsconfig.json', import.meta.url)),
    }),
  ];
}
