import { resolve } from 'node:path';
import { build } from 'vite';
import { runCommand } from '../command.mjs';
import { ENTRY_POINTS } from '../entry-points.mjs';
import { ICON_SETS, readIcons } from '../icon-sets.mjs';
import { shaderPlugin } from '../shaders.mjs';
import { buildIfMissing } from './built.mjs';
import { STORY_INDEX, storyIndex } from './story-index.mjs';

const OUTPUT = 'out/site';

const help = `Usage: npm run build:site

Builds the stories into ${OUTPUT}, as static files that can be served from any folder of any host.`;

const sources = {
  name: 'sources',
  enforce: 'pre',
  resolveId: (id) => (id === STORY_INDEX ? `\0${id}` : ENTRY_POINTS[id] && resolve(ENTRY_POINTS[id])),
  load: (id) => (id === `\0${STORY_INDEX}` ? storyIndex() : undefined),
};

/** Writes the icon sets that the code names. */
const iconSets = {
  name: 'icon-sets',
  generateBundle(_options, bundle) {
    const chunks = Object.values(bundle).filter(({ code }) => code);
    const isNamed = (set) => chunks.some(({ code }) => new RegExp(`['"\`]${set}['"\`]`).test(code));
    for (const set of ICON_SETS.filter(isNamed))
      this.emitFile({
        type: 'asset',
        fileName: `icon-sets/${set}.json`,
        source: JSON.stringify(readIcons(set)),
      });
  },
};

await runCommand({ help }, async () => {
  buildIfMissing();
  await build({
    configFile: false,
    base: './',
    logLevel: 'warn',
    plugins: [sources, shaderPlugin, iconSets],
    build: {
      outDir: OUTPUT,
      // As deep as `test/support/icons.js`, which finds the icon sets from its own address.
      assetsDir: 'assets/built',
      target: 'es2022',
      chunkSizeWarningLimit: Infinity,
      // Older targets would get `light-dark()` rewritten, and stories read those colours.
      cssMinify: false,
      rolldownOptions: {
        input: ['index.html', 'bench/index.html', 'bench/stage.html'],
        // Only `npm run bench` checks screenshots, with the tests' tools.
        external: /picture-check/,
      },
    },
  });
  console.log(`The site is in ${OUTPUT}/`);
});
