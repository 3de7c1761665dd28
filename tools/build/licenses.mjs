import { readdirSync, readFileSync } from 'node:fs';

const PACKAGE_FOLDER = /^.*node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)/;

function notice([folder, name]) {
  const file = readdirSync(folder).find((each) => /^licen[sc]e/i.test(each));
  return `${name}\n\n${readFileSync(`${folder}/${file}`, 'utf8').trim()}\n`;
}

/** A Rollup plugin that writes out the licence of each package in the bundle. */
export const licenses = {
  name: 'licenses',
  generateBundle() {
    const matches = [...this.getModuleIds()].map((id) => id.match(PACKAGE_FOLDER)).filter(Boolean);
    const source = [...new Map(matches)].sort().map(notice).join('\n---\n\n');
    this.emitFile({ type: 'asset', fileName: 'THIRD-PARTY-LICENSES.txt', source });
  },
};
