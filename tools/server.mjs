import { startDevServer } from '@web/dev-server';
import { fileURLToPath } from 'node:url';
import { iconSetsPlugin } from './icon-sets.mjs';
import { sourcePlugins } from './source-plugins.mjs';

/** Serves the checkout on loopback. Gives its `origin` and a `stop` function. */
export async function serveProject({ plugins = [], middleware = [], port, watch = false } = {}) {
  const server = await startDevServer({
    config: {
      rootDir: fileURLToPath(new URL('..', import.meta.url)),
      hostname: '127.0.0.1',
      port,
      watch,
      clearTerminalOnReload: false,
      nodeResolve: true,
      preserveSymlinks: true,
      plugins: [...plugins, iconSetsPlugin, ...sourcePlugins()],
      middleware,
    },
    readCliArgs: false,
    readFileConfig: false,
    logStartMessage: false,
  });
  return { origin: `http://127.0.0.1:${server.config.port}`, stop: () => server.stop() };
}
