// Every attribute of every element, found through the classes' declarations, with good values for each.
import * as library from 'shape-canvas';
import * as svgLibrary from 'shape-canvas/svg';
import { attributeName } from '../../../src/style/attribute.ts';

const imageUrl = (color) => {
  const canvas = Object.assign(document.createElement('canvas'), { width: 12, height: 8 });
  const context = Object.assign(canvas.getContext('2d'), { fillStyle: color });
  context.fillRect(0, 0, 7, 5);
  context.fillRect(7, 5, 5, 3);
  return canvas.toDataURL();
};

export const IMAGE_URLS = ['crimson', 'rgb(0 100 200 / 0.6)'].map(imageUrl);

const PLACES = '0 | 12 | -20 | 33.3 | 70.5 | 140 | 40% | calc(10% + 5px) | 0.5in';
const SIZES = '0 | 0.4 | 3 | 12 | 27.5 | 60 | 170 | 30%';
const SHARES = '0 | 0.3 | 75% | 1';
const ANGLES = '0 | 12 | -45 | 90 | 0.6turn | 200deg';
const COLORS = 'red | #08f | rgb(20, 160, 60) | hsl(40 90% 50% / 0.5) | currentColor | var(--accent, teal)';
const PAINTS = `${COLORS} | none | url(#linear) | url(#radial) gold | url(#pattern) | context-stroke |
  linear-gradient(30deg, red, blue 80%) | radial-gradient(circle at 20% 30%, currentColor, transparent) |
  conic-gradient(from 10deg, gold, purple)`;
const POSITIONS = 'center | centroid | south-east | top left | 10 20 | 25% 100% | right 5px bottom 2px';
const FLAT_TRANSFORMS = `none | translate(20 -10) | rotate(30) | scale(1.5, 0.6) | skewX(20deg) | scale(-1 1) |
  matrix(1 0.2 -0.3 1 15 5) | scale(0) | scale(6) translate(-30px, -20px)`;
const TRANSFORMS = `${FLAT_TRANSFORMS} | translate(50%, 10%) | rotateY(50deg) | rotateX(160deg) |
  perspective(200px) rotateY(35deg) | translateZ(40px) | perspective(60px) rotateX(70deg)`;
const PATHS = `M 10 10 L 90 20 L 40 80 Z | M 5 60 C 30 -20 70 120 120 30 | M 20 20 h 60 v 50 h -60 z m 15 10 h 20 v 20 h -20 z |
  M 30 50 A 30 20 15 1 1 80 60 Q 50 10 20 30 | M -300 40 L 400 -100 L 90 500 Z | M 10 40 H 150`;
const POINTS = '10,10 80,25 30,70 | 20 80 60 5 100 80 10 30 110 30 | 5,50 150,50 | 40,40';
const MARKERS = 'none | arrow | dot | bar | url(#marker)';
const VIEW_BOXES = '0 0 10 10 | -20 -10 200 90 | 10 10 80 120';
const COLOR_COLUMNS = 'red, green, blue, gold | 255 0 0 255 0 90 200 128 0 0 0 255';
const NUMBER_COLUMNS = '10 10 70 20 40 70 100 90 | 5,5 120,15 60,100 | 30 20 50 30 35 60 90 10 10 90 75 75';
const IN_BOX = '0 | 0.2 | 0.9 | 60% | 25';

/** By attribute, or by the end of a tag and an attribute. One that takes only keywords needs none. */
const SAMPLES = {
  'x y cx cy x1 y1 x2 y2 offset-distance start-offset stroke-dashoffset': PLACES,
  'width height r rx ry inner-radius size': SIZES,
  'opacity fill-opacity stroke-opacity stop-opacity trim-start trim-end offset': SHARES,
  'rotation start-angle end-angle orient': ANGLES,
  'color stop-color tint': COLORS,
  'fill stroke': PAINTS,
  'anchor transform-origin perspective-origin object-position': POSITIONS,
  transform: TRANSFORMS,
  'gradientTransform patternTransform': FLAT_TRANSFORMS,
  d: PATHS,
  'offset-path text-path': `${PATHS} | url(#track) | url(#path)`,
  points: POINTS,
  'triangle:points': '10,10 80,25 30,70 | 100 5 150 90 20 60',
  'marker-start marker-mid marker-end': MARKERS,
  'viewBox crop': VIEW_BOXES,
  preserveAspectRatio: 'none | xMinYMax slice | xMaxYMid meet',
  'fills strokes colors': COLOR_COLUMNS,
  positions: NUMBER_COLUMNS,
  scales: '1 2 0.5 -1 | 3 0',
  rotations: '0 30 200 | 45',
  indices: '0 1 2 | 0 1 2 1 2 3',
  uvs: '0 0 1 0 0 1 1 1 | 0 0 2 0 0 2',
  count: '0 | 2 | 100',
  dimensions: '2 | 3',
  'stroke-width': '0 | 0.3 | 1 | 2.5 | 9 | 24 | 4%',
  'stroke-miterlimit': '1 | 2 | 10',
  'stroke-dasharray': 'none | 6 | 8 3 | 0, 7 | 10% 2 4',
  'paint-order': 'stroke | markers stroke | fill markers',
  'radius slice': '2 | 1 3 | 20 0 5 9',
  scale: '0 | 0.5 | 1.1 | -1 | 2 0.7 | 5',
  'offset-rotate': 'auto 30deg | 45deg | reverse',
  'z-index': '-1 | 0 | 1 | 2',
  'clip-path': 'url(#clip) | url(#box-clip)',
  mask: 'url(#mask)',
  href: '#linear | #radial | #pattern',
  filter: `blur(2px) | blur(9px) | drop-shadow(4px 6px 2px currentColor) | drop-shadow(-30px 10px red) |
    grayscale(1) | invert(80%) blur(1px) | hue-rotate(90deg) opacity(0.5)`,
  perspective: '80 | 400',
  'hidden fixed movable external-images': '',
  'min-zoom max-zoom': '0.5 | 4',
  'pan-zoom': 'drag | wheel keys',
  'hit-tolerance reach': '0 | 3 | 12',
  tolerance: '0.02 | 0.5',
  'markerWidth markerHeight': '2 | 5 | 14',
  'refX refY': '0 | 2 | 5',
  'font-family': 'serif | monospace | "Nobody Has This", sans-serif',
  'font-size': '7 | 15px | 34 | 1.5em',
  'font-weight': '300 | 700',
  'letter-spacing word-spacing': '-1 | 3px | 0.4em',
  'line-height': '0.6 | 2 | 30px',
  'text-decoration': 'underline overline',
  'max-lines': '1 | 2',
  'tab-stops': '40 right:120 | 25px',
  text: 'Fjord | two\nlines\tapart | Åg, a longer run of words | 😀 שלום',
  src: IMAGE_URLS.join('|'),
  shader: 'vec4 effect(vec2 position) { return source(position).gbra; }',
  uniforms: '{ "size": 5 } | { "spacing": 3, "strength": 0.8 }',
  'fx fy fr gradient:x1 gradient:y1 gradient:x2 gradient:y2 gradient:cx gradient:cy gradient:r': IN_BOX,
  'mask:x mask:y mask:width mask:height pattern:width pattern:height': IN_BOX,
  'canvas:width canvas:height': '90 | 131 | 160 | 200',
};

const samplesByName = new Map(
  Object.entries(SAMPLES).flatMap(([names, values]) =>
    names.split(' ').map((name) => [name, values.split('|').map((value) => value.trim())]),
  ),
);

function describeAttributes(tag, { attributes }) {
  return Object.entries(attributes).map(([property, declared]) => {
    const name = attributeName(property, declared);
    const given = samplesByName.get(`${tag.split('-').at(-1)}:${name}`) ?? samplesByName.get(name);
    const keywords = declared.type.keywords ?? [];
    return { tag, property, name, declared, samples: given ?? keywords, keywords };
  });
}

/** For each tag, its attributes as `{ tag, property, name, declared, samples, keywords }`. */
export const ATTRIBUTES_BY_TAG = new Map(
  Object.values({ ...library, ...svgLibrary })
    .filter((exported) => exported.declaration)
    .map((Class) => [customElements.getName(Class), Class.declaration])
    .map(([tag, declaration]) => [tag, describeAttributes(tag, declaration)]),
);

/** One entry for each declaration, however many elements share it. */
export const DISTINCT_ATTRIBUTES = [
  ...new Map([...ATTRIBUTES_BY_TAG.values()].flat().map((entry) => [entry.declared, entry])).values(),
];
