import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';

const LONGEST_NAME = 120;

/** Writes `out/FOLDER/NAME`, and gives that path. Any text will do as a name. */
export function saveOutput(folder, name, content) {
  const path = `out/${folder}/${name.replace(/[^\w.]+/g, '-').slice(-LONGEST_NAME)}`;
  const file = fileURLToPath(new URL(`../${path}`, import.meta.url));
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, content);
  return path;
}

export const savePng = (folder, name, base64) =>
  saveOutput(folder, `${name}.png`, Buffer.from(base64, 'base64'));
