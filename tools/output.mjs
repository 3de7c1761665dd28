import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';

const LONGEST_NAME = 120;

/** Writes a base64 PNG as `out/FOLDER/NAME.png`, and gives that path. Any text will do as a name. */
export function savePng(folder, name, base64) {
  const path = `out/${folder}/${name.replace(/[^\w.]+/g, '-').slice(-LONGEST_NAME)}.png`;
  const file = fileURLToPath(new URL(`../${path}`, import.meta.url));
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, Buffer.from(base64, 'base64'));
  return path;
}
