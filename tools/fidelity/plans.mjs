// What a run consists of. A plan names a suite's module and function in the page, its options, and its threshold.
import { readdirSync, statSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { seededSample } from '../../test/support/random.js';
import { ICON_SETS, iconSetFolder } from '../icon-sets.mjs';

const SIZES = [24, 128];
const ROTATIONS = [0, 27];

export function iconPlans(selection) {
  const plan = (set, size, degrees) => ({
    title: `${set} at ${size} px${degrees ? ', rotated' : ''}`,
    suite: ['icons.js', 'iconSuite'],
    options: { ...selection, set, size, degrees },
    leastShare: 0.99,
  });
  return ['mdi', 'lucide'].flatMap((set) =>
    SIZES.flatMap((size) => ROTATIONS.map((degrees) => plan(set, size, degrees))),
  );
}

export const randomPlan = (selection) => ({
  title: 'random scenes',
  suite: ['random.js', 'randomSuite'],
  options: selection,
  leastShare: 0.99,
});

export const roundTripPlan = (selection) => ({
  title: 'exported scenes',
  suite: ['round-trip.js', 'roundTripSuite'],
  options: selection,
  leastShare: 0.99,
});

/** `source` is a folder, or the name of an icon set. `paths` maps the URLs of the files to their places on disk. */
export function filePlan(source, { sample, seed, only }) {
  const isSet = ICON_SETS.includes(source);
  // npm runs scripts in the package's folder, and keeps the user's in INIT_CWD.
  const folder = isSet ? iconSetFolder(source) : resolve(process.env.INIT_CWD ?? '.', source);
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    throw new Error(`"${source}" is neither a folder nor one of ${ICON_SETS.join(', ')}.`);
  }
  const names = readdirSync(folder, { recursive: true }).filter(
    (name) => /\.svg$/i.test(name) && (!only || name.includes(only)),
  );
  const files = seededSample(names.sort(), sample, seed).map((name) => ({
    name,
    url: `/files/${crypto.randomUUID()}`,
  }));
  return {
    title: `${isSet ? source : basename(folder)} files`,
    suite: ['files.js', 'fileSuite'],
    options: { files },
    paths: files.map(({ name, url }) => [url, join(folder, name)]),
    ...(isSet ? { leastShare: 0.99, forbidsWarnings: true } : { leastShare: 0.95, missesNeedWarnings: true }),
  };
}
