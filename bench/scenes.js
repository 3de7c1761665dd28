// What the contestants draw. A scene has
//   kind:      rects, dots, paths, labels or sprites
//   count, positions (x, y pairs), fills (CSS colours), and what its kind needs
//   moving:    the range of indices whose positions change
//   camera:    the scene point at the top-left and the zoom, or null if it stays put
//   advance:   brings positions and camera to a frame; the same frame always gives the same picture
import { iconPathData, loadIcons } from '../test/support/icons.js';
import { seededRandom } from '../test/support/random.js';
import { CYCLE_FRAMES, DEEPEST_ZOOM, VIEW } from './workloads.js';

export const RECT = { size: 12, radius: 3, stroke: { color: '#000000', width: 1 } };
export const DOT_RADIUS = 2;
export const FONT = { family: 'sans-serif', size: 12 };
export const SPRITE_SIZE = 16;

const PALETTE = ['#d1495b', '#00798c', '#edae49', '#30638e', '#66a182', '#8d5a97', '#e4572e', '#4c6ef5'];
const GREATEST_SPEED = 2;
const PAN = { radius: 60, pixelsPerFrame: 1.5 };
const ICON_GRID = { count: 6000, columns: 100, across: 10, down: 12.4 };
const LABEL_GRID = { count: 5000, columns: 50, across: 20, down: 7.5 };
const SHEET_COLUMNS = 4;
const SMALL_CANVAS = { width: 96, height: 72 };
const STILL = { start: 0, end: 0 };

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const mixedFills = (count) => times(count, (index) => PALETTE[index % PALETTE.length]);

/** The RGBA bytes of the scene's fills. */
export function fillBytes({ fills }) {
  const bytes = new Uint8Array(fills.length * 4);
  const view = new DataView(bytes.buffer);
  fills.forEach((fill, index) => view.setUint32(index * 4, parseInt(`${fill.slice(1)}ff`, 16)));
  return bytes;
}

/** Scatters `count` things over the view. Those in `moving` bounce between its edges. */
function scatter(count, { moving = { start: 0, end: count }, view = VIEW } = {}) {
  const random = seededRandom(1);
  const sides = [view.width, view.height];
  const origins = Float32Array.from({ length: count * 2 }, (_, at) => random.between(0, sides[at % 2]));
  const speeds = origins.map(() => random.between(-GREATEST_SPEED, GREATEST_SPEED));
  const positions = origins.slice();
  const advance = (frame) => {
    for (let at = moving.start * 2; at < moving.end * 2; at++) {
      const side = sides[at & 1];
      const travelled = Math.abs(origins[at] + speeds[at] * frame);
      positions[at] = travelled < side ? travelled : Math.abs(2 * side - travelled);
    }
  };
  return { ...view, count, positions, fills: mixedFills(count), moving, camera: null, advance };
}

function grid({ count, columns, across, down }) {
  const positions = times(count, (index) => [(index % columns) * across, Math.floor(index / columns) * down]);
  return { ...VIEW, count, positions: Float32Array.from(positions.flat()), fills: mixedFills(count) };
}

function filmed(scene, cameraAt) {
  const camera = cameraAt(0);
  return { ...scene, moving: STILL, camera, advance: (frame) => Object.assign(camera, cameraAt(frame)) };
}

function pan(frame) {
  const radians = (frame * PAN.pixelsPerFrame) / PAN.radius;
  return { x: PAN.radius * Math.sin(radians), y: PAN.radius * (1 - Math.cos(radians)), zoom: 1 };
}

/** Zooms from 1 to 1.5 and back in each cycle. */
const panAndZoom = (frame) => ({
  ...pan(frame),
  zoom: 1.25 - 0.25 * Math.cos((2 * Math.PI * frame) / CYCLE_FRAMES),
});

/** Dives at the origin, by the same factor in each frame, and turns back after a cycle. */
function dive(frame) {
  const zoom = DEEPEST_ZOOM ** (1 - Math.abs(frame / CYCLE_FRAMES - 1));
  return { x: -VIEW.width / 2 / zoom, y: -VIEW.height / 2 / zoom, zoom };
}

const rects = (count, options) => ({ kind: 'rects', ...scatter(count, options) });
const edit = (count) => rects(count, { moving: { start: count / 2, end: count / 2 + 1 } });

/** Runs of one colour, so that Canvas 2D seldom changes its fill style. */
const dots = (count) => ({ kind: 'dots', ...scatter(count), fills: mixedFills(count).sort() });

function pannedRects(inView, outside) {
  const scene = rects(inView + outside);
  for (let index = inView; index < scene.count; index++) {
    scene.positions[index * 2] += VIEW.width * (2 + (index % (outside / inView)));
  }
  return filmed(scene, pan);
}

async function icons() {
  const paths = (await loadIcons('mdi', { sample: ICON_GRID.count })).map(iconPathData);
  return filmed({ kind: 'paths', ...grid(ICON_GRID), paths, stroke: null }, panAndZoom);
}

/** The countries of world-atlas 50m, fitted to the view, or with a corner of Italy's coast at the origin. */
async function countries({ isCoastAtOrigin }) {
  const [{ geoNaturalEarth1, geoPath }, { feature }, response] = await Promise.all([
    import('d3-geo'),
    import('topojson-client'),
    fetch(new URL('../node_modules/world-atlas/countries-50m.json', import.meta.url)),
  ]);
  const atlas = await response.json();
  const world = feature(atlas, atlas.objects.countries);
  const projection = geoNaturalEarth1().fitSize([VIEW.width, VIEW.height], world);
  if (isCoastAtOrigin) {
    const italy = world.features.find(({ properties }) => properties.name === 'Italy');
    projection.center(italy.geometry.coordinates.at(-1)[0][0]).translate([0, 0]);
  }
  const paths = world.features.map((country) => geoPath(projection)(country));
  const count = paths.length;
  return {
    kind: 'paths',
    ...VIEW,
    count,
    positions: new Float32Array(count * 2),
    fills: mixedFills(count),
    paths,
  };
}

async function map() {
  const stroke = { color: '#222222', width: 1 };
  return filmed({ ...(await countries({ isCoastAtOrigin: false })), stroke }, panAndZoom);
}

async function deepZoom() {
  const coast = await countries({ isCoastAtOrigin: true });
  return filmed({ ...coast, stroke: null, checkedFrame: CYCLE_FRAMES }, dive);
}

function labels() {
  const random = seededRandom(1);
  const letter = () => random.pick('abcdefghijklmnopqrstuvwxyz');
  const texts = times(LABEL_GRID.count, (index) => `${letter().toUpperCase()}${letter()} ${index}`);
  return filmed({ kind: 'labels', ...grid(LABEL_GRID), texts }, panAndZoom);
}

/** `crops` holds the top-left corner of each sprite on the `sheet`, and `cropOf` says which one an item shows. */
async function sprites(count) {
  const crops = times(SHEET_COLUMNS ** 2, (index) => ({
    x: (index % SHEET_COLUMNS) * SPRITE_SIZE,
    y: Math.floor(index / SHEET_COLUMNS) * SPRITE_SIZE,
  }));
  const canvas = new OffscreenCanvas(SHEET_COLUMNS * SPRITE_SIZE, SHEET_COLUMNS * SPRITE_SIZE);
  const context = canvas.getContext('2d');
  crops.forEach(({ x, y }, index) => {
    context.fillStyle = PALETTE[index % PALETTE.length];
    context.beginPath();
    context.roundRect(x + 1, y + 1, SPRITE_SIZE - 2, SPRITE_SIZE - 2, index / 2);
    context.fill();
    context.clearRect(x + SPRITE_SIZE / 4, y + SPRITE_SIZE / 4, SPRITE_SIZE / 2, SPRITE_SIZE / 8);
  });
  const sheet = new Image();
  sheet.src = URL.createObjectURL(await canvas.convertToBlob());
  await sheet.decode();
  return { kind: 'sprites', ...scatter(count), sheet, crops, cropOf: (index) => index % crops.length };
}

/** One small canvas of moving rects, beside `stillCopies` that never change. */
const smallCanvases = (stillCopies) => ({ ...rects(40, { view: SMALL_CANVAS }), stillCopies });

export const SCENES = {
  move: () => rects(10_000),
  edit: () => edit(10_000),
  'edit-100k': () => edit(100_000),
  dots: () => dots(100_000),
  icons,
  map,
  labels,
  sprites: () => sprites(10_000),
  'move-100k': () => rects(100_000),
  pan: () => pannedRects(10_000, 0),
  'pan-outside': () => pannedRects(10_000, 90_000),
  'canvases-1': () => smallCanvases(0),
  'canvases-100': () => smallCanvases(99),
  'memory-10k': () => edit(10_000),
  'memory-100k': () => edit(100_000),
  'pick-1k': () => ({ ...edit(1000), isPicked: true }),
  'pick-100k': () => ({ ...edit(100_000), isPicked: true }),
  zoom: deepZoom,
};
