import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

/** The site reads the manifest, and its benchmark the minified bundle. `npm install` has usually built both. */
export function buildIfMissing() {
  if (!existsSync('dist/custom-elements.json')) execSync('npm run --silent build', { stdio: 'inherit' });
}
