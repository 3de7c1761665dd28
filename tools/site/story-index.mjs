// The module `virtual:stories`: a function that imports each story file, by the file's name.
import { readdirSync } from 'node:fs';

export const STORY_INDEX = 'virtual:stories';

export function storyIndex() {
  const files = readdirSync(new URL('../../stories', import.meta.url)).filter((file) =>
    file.endsWith('.stories.js'),
  );
  const entries = files.map(
    (file) => `${JSON.stringify(file)}: () => import(${JSON.stringify(`/stories/${file}`)})`,
  );
  return `export default { ${entries.join(', ')} };`;
}

const PATH = '/stories/index.js';

export const storyIndexPlugin = {
  name: 'story-index',
  resolveImport: ({ source }) => (source === STORY_INDEX ? PATH : undefined),
  serve: ({ path }) => (path === PATH ? storyIndex() : undefined),
};
