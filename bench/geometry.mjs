// Times the path code in Node: beside other libraries on real icons, and against the size of a path.
import { build } from 'esbuild';
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { svgPathProperties } from 'svg-path-properties';
import svgpath from 'svgpath';
import { feature } from 'topojson-client';
import { iconPathData } from '../test/support/icons.js';
import { seededSample } from '../test/support/random.js';
import { iconSetFolder } from '../tools/icon-sets.mjs';

const ICON_COUNT = 6000;
const RUNS = 3;
/** Neither rival has bounds or a closest point. Their users sample the path, which is only approximate. */
const SAMPLES = 16;
const ICON_PROBE = { x: 7, y: 9 };
const MAP_PROBE = { x: 10, y: 50 };
const MAP_STROKE = { width: 0.2, linejoin: 'round' };
const MAP_TOLERANCE = 0.02;

const { Path, PathMeasure } = await importGeometry();
console.log(`Node ${process.version}, ${cpus()[0].model}. Milliseconds, the median of ${RUNS} runs.`);
console.log(`\n${ICON_COUNT} icons, each job starting from the path data:`);
console.table(timeIcons(readIcons()));
console.log('\nThe first rings of the 1:50m world map, by their number of segments:');
console.table(timeMap(readMapRings()));

function timeIcons(icons) {
  const timeAll = (job) => time(() => icons.map(job));
  const sampled = (data) => {
    const properties = new svgPathProperties(data);
    const step = properties.getTotalLength() / (SAMPLES - 1);
    return Array.from({ length: SAMPLES }, (_, index) => properties.getPointAtLength(index * step));
  };
  return {
    parse: {
      'shape-canvas': timeAll(Path.parse),
      svgpath: timeAll((data) => svgpath(data).abs().unshort().unarc()),
    },
    bounds: {
      'shape-canvas': timeAll((data) => Path.parse(data).bounds),
      svgpath: timeAll(controlPointBounds),
    },
    length: {
      'shape-canvas': timeAll((data) => new PathMeasure(Path.parse(data)).length),
      'svg-path-properties': timeAll((data) => new svgPathProperties(data).getTotalLength()),
    },
    'closest point': {
      'shape-canvas': timeAll((data) => Path.parse(data).closestPoint(ICON_PROBE)),
      'svg-path-properties': timeAll((data) =>
        Math.min(...sampled(data).map(({ x, y }) => Math.hypot(x - ICON_PROBE.x, y - ICON_PROBE.y))),
      ),
    },
  };
}

/** The cheapest bounds that svgpath can give: those of the control points, which are not tight. */
function controlPointBounds(data) {
  const low = [Infinity, Infinity];
  const high = [-Infinity, -Infinity];
  for (const segment of svgpath(data).abs().unshort().unarc().segments) {
    for (let index = 1; index < segment.length; index++) {
      const axis = segment[0] === 'V' ? 1 : (index - 1) % 2;
      low[axis] = Math.min(low[axis], segment[index]);
      high[axis] = Math.max(high[axis], segment[index]);
    }
  }
  return [low, high];
}

function timeMap(rings) {
  const jobs = {
    bounds: (path) => path.bounds,
    length: (path) => path.length,
    'closest point': (path) => path.closestPoint(MAP_PROBE),
    outline: (path) => path.outline(MAP_STROKE, MAP_TOLERANCE),
    triangulate: (path) => path.triangulate('evenodd'),
  };
  const table = {};
  // The whole map goes first, so that the engine is warm for the short runs.
  for (const limit of [Infinity, 10_000]) {
    const points = firstPoints(rings, limit);
    const data = points.map((ring) => `M${ring.join(' ')}z`).join('');
    const count = points.flat().length;
    (table.parse ??= {})[count] = time(() => Path.parse(data));
    for (const [name, job] of Object.entries(jobs))
      (table[name] ??= {})[count] = time(job, () => Path.parse(data));
  }
  return table;
}

function firstPoints(rings, limit) {
  const kept = [];
  for (const ring of rings) {
    if (limit > 0) kept.push(ring.slice(0, limit));
    limit -= ring.length;
  }
  return kept;
}

/** `prepare` makes a fresh input for each run, since a path caches its bounds and length. */
function time(job, prepare = () => undefined) {
  const times = Array.from({ length: RUNS }, () => {
    const input = prepare();
    const start = performance.now();
    job(input);
    return performance.now() - start;
  });
  return Number(times.sort((a, b) => a - b)[RUNS >> 1].toPrecision(2));
}

async function importGeometry() {
  const entry = fileURLToPath(new URL('../src/geometry/index.ts', import.meta.url));
  const { outputFiles } = await build({ entryPoints: [entry], bundle: true, format: 'esm', write: false });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}

function readIcons() {
  const folder = iconSetFolder('mdi');
  const files = seededSample(readdirSync(folder).sort(), ICON_COUNT, 1);
  return files.map((file) => iconPathData({ text: readFileSync(join(folder, file), 'utf8') }));
}

function readMapRings() {
  const world = createRequire(import.meta.url)('world-atlas/countries-50m.json');
  const { features } = feature(world, world.objects.countries);
  return features.flatMap(({ geometry: { type, coordinates } }) =>
    type === 'Polygon' ? coordinates : coordinates.flat(),
  );
}
