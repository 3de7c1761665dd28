// What the built package costs a page, minified and gzipped.
import { build } from 'esbuild';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { runCommand } from './command.mjs';

const help = `Usage: npm run size

Prints the sizes of the last build in KB of 1,000 bytes, and fails if one is above its ceiling.`;

/** What an app gets from esbuild, which shakes out less than Rollup does. */
async function bundled(contents) {
  const stdin = { contents, resolveDir: '.' };
  const { outputFiles } = await build({ stdin, bundle: true, minify: true, format: 'esm', write: false });
  return outputFiles[0].contents;
}

/** A target is the aim. A ceiling lies just over the present size, so that growth is a decision. */
const SUBJECTS = [
  {
    name: 'dist/shape-canvas.min.js',
    code: () => readFileSync('dist/shape-canvas.min.js'),
    target: 55,
    ceiling: 149,
  },
  {
    name: 'shape-canvas through esbuild',
    code: () => bundled("export * from 'shape-canvas'"),
    target: 55,
    ceiling: 154,
  },
  {
    name: 'shape-canvas/geometry',
    code: () => bundled("export * from 'shape-canvas/geometry'"),
    target: 20,
    ceiling: 38,
  },
  {
    name: 'Rect alone',
    code: () => bundled("export { Rect } from 'shape-canvas/geometry'"),
    target: 2,
    ceiling: 2,
  },
];

await runCommand({ help }, async () => {
  let fits = true;
  for (const { name, code, target, ceiling } of SUBJECTS) {
    const size = gzipSync(await code(), { level: 9 }).length / 1000;
    const verdict =
      size > ceiling ? 'ABOVE THE CEILING' : size > target ? 'misses the target' : 'meets the target';
    console.log(
      `${name.padEnd(30)} ${size.toFixed(1).padStart(6)} KB  ${verdict} (target ${target}, ceiling ${ceiling})`,
    );
    fits &&= size <= ceiling;
  }
  return fits;
});
