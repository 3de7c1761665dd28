// Real icons for tests, fidelity runs, benchmarks and stories. `tools/icon-sets.mjs` is the other end.
import { seededSample } from './random.js';

const HERE = import.meta.url;

/** The side of the view box of every mdi and lucide icon. */
export const ICON_SIZE = 24;

const FILE_ATTRIBUTES = new Set(['xmlns', 'id', 'class', 'width', 'height', 'viewBox']);

/** The `{ name, text }` of each icon in `mdi`, `lucide`, `simple-icons` or `openmoji`, or of a seeded sample. */
export async function loadIcons(set, { sample = Infinity, seed = 1 } = {}) {
  const response = await fetch(new URL(`../../icon-sets/${set}.json?sample=${sample}&seed=${seed}`, HERE));
  if (!response.ok) throw new Error(`Could not load the icon set "${set}": HTTP ${response.status}`);
  const icons = await response.json();
  // A static host ignores the query, and sends the whole set.
  return icons.length > sample ? seededSample(icons, sample, seed) : icons;
}

/** The icon file's own `<svg>` element. */
export const iconSvg = ({ text }) => new DOMParser().parseFromString(text, 'image/svg+xml').documentElement;

/** The path data of an mdi or simple-icons icon, each of which is one filled path. */
export const iconPathData = ({ text }) => text.match(/<path d="([^"]+)"/)[1];

/** An mdi or lucide icon as a `<shape-group>` of shapes, made without the SVG importer. */
export function iconShapes(icon) {
  const svg = iconSvg(icon);
  const paint = [...svg.attributes].filter(({ name }) => !FILE_ATTRIBUTES.has(name));
  const group = createShape('group', paint);
  group.append(...[...svg.children].map((child) => createShape(child.localName, child.attributes)));
  return group;
}

function createShape(kind, attributes) {
  const shape = document.createElement(`shape-${kind}`);
  for (const { name, value } of attributes) shape.setAttribute(name, value);
  return shape;
}
