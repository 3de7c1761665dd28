// Serves the icon sets from npm, each as one JSON list. `test/support/icons.js` is the other end.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { seededSample } from '../test/support/random.js';

const FOLDERS = {
  mdi: '@mdi/svg/svg',
  lucide: 'lucide-static/icons',
  'simple-icons': 'simple-icons/icons',
  openmoji: 'openmoji/color/svg',
};

export const ICON_SETS = Object.keys(FOLDERS);

export const iconSetFolder = (set) =>
  fileURLToPath(new URL(`../node_modules/${FOLDERS[set]}`, import.meta.url));

export function readIcons(set, { sample = Infinity, seed = 1 } = {}) {
  const folder = iconSetFolder(set);
  const files = readdirSync(folder).filter((file) => file.endsWith('.svg'));
  return seededSample(files.sort(), sample, seed).map((file) => ({
    name: file.slice(0, -'.svg'.length),
    text: readFileSync(join(folder, file), 'utf8'),
  }));
}

/** Answers `/icon-sets/SET.json`, with the optional query `sample=N&seed=N`. */
export const iconSetsPlugin = {
  name: 'icon-sets',
  serve({ path, query }) {
    const set = ICON_SETS.find((name) => path === `/icon-sets/${name}.json`);
    if (!set) return undefined;
    const icons = readIcons(set, { sample: Number(query.sample ?? Infinity), seed: Number(query.seed ?? 1) });
    return { body: JSON.stringify(icons), type: 'json' };
  },
};
