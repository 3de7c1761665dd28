import { positiveInteger, runCommand } from '../command.mjs';
import { serveProject } from '../server.mjs';
import { buildIfMissing } from './built.mjs';
import { storyIndexPlugin } from './story-index.mjs';

const help = `Usage: npm start [-- --port N]

Serves the stories on loopback, from the source, and reloads them when a file changes.

  --port N   the port; by default the first free one from 8000`;

await runCommand({ help, options: { port: { type: 'string' } } }, async (flags) => {
  const port = positiveInteger(flags, 'port');
  buildIfMissing();
  const { origin } = await serveProject({ plugins: [storyIndexPlugin], port, watch: true });
  console.log(`The stories are at ${origin}/`);
});
