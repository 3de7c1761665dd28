// Seeded random scenes (shape × stroke × paint × transform), each written twice: as shapes, and as SVG that is
// worked out with none of the package's code.
import { createChooser } from './chooser.js';
import { pairs, tag } from './markup.js';
import { randomOutline } from './outlines.js';
import { randomPaint } from './paints.js';
import { randomPlacement, randomTransform, svgTransform } from './placement.js';
import { alignedStrokeSvg, randomStroke } from './strokes.js';

const SIZE = 128;
const NO_PAINT = { shape: 'none', svg: 'none' };
const NO_STROKE = { shape: {}, svg: {} };

/**
 * Gives the content of a `<shape-canvas>` (`shapes`) and of an `<svg>` (`svg`), their `width` and `height`, the
 * names of the `features` used, and whether a stroke is one pixel wide or less (`hairlines`).
 */
export function randomScene(seed) {
  const choose = createChooser(seed);
  const transform = choose.uses('group transform', 0.3) ? aboutMiddle(randomTransform(choose)) : undefined;
  const scene = { matrix: new DOMMatrix(transform), definitions: { shape: '', svg: '' }, hairlines: false };
  const items = choose.list(1, 3, (index) => stacked(choose, randomItem(choose, scene), index > 0));
  const inPaintOrder = items.toSorted((first, second) => first.zIndex - second.zIndex);
  const inherited = {
    color: choose.color(),
    'fill-rule': choose.uses('evenodd', 0.4) ? 'evenodd' : undefined,
  };
  const shapes = items.map((item) => item.shape).join('');
  const svg = inPaintOrder.map((item) => item.svg).join('');
  return {
    shapes: scene.definitions.shape + tag('shape-group', { ...inherited, transform }, shapes),
    svg: scene.definitions.svg + tag('g', { ...inherited, transform: svgTransform(scene.matrix) }, svg),
    width: SIZE,
    height: SIZE,
    features: [...choose.features],
    hairlines: scene.hairlines,
  };
}

const aboutMiddle = (transform) =>
  `translate(${SIZE / 2}px, ${SIZE / 2}px) ${transform} translate(${-SIZE / 2}px, ${-SIZE / 2}px)`;

/** An item has the `[tag, attributes, content]` of its `shape`, and its `svg` markup. */
function randomItem(choose, scene) {
  if (choose.chance(0.06)) return randomPoints(choose);
  return choose.uses('instances', 0.08) ? randomInstances(choose) : randomShape(choose, scene);
}

/** The first item is never hidden, so that there is something to compare. */
function stacked(choose, { shape: [name, attributes, content], svg }, mayHide) {
  const zIndex = choose.uses('z-index', 0.15) ? choose.integer(-2, 2) : undefined;
  const isHidden = mayHide && choose.uses('hidden', 0.08);
  const hiding = isHidden ? choose.pick([{ hidden: '' }, { visibility: 'hidden' }]) : {};
  return {
    shape: tag(name, { ...attributes, ...hiding, 'z-index': zIndex }, content),
    svg: isHidden ? '' : svg,
    zIndex: zIndex ?? 0,
  };
}

function randomShape(choose, scene) {
  const { definitions } = scene;
  const outline = randomOutline(choose);
  const { attributes, matrix, shift } = randomPlacement(choose, outline, choose.point(48, SIZE - 48));
  const target = { bounds: outline.bounds, shift, definitions };
  const isStroked = outline.isNeverFilled || choose.chance(0.7);
  const isFilled = !outline.isNeverFilled && (!isStroked || choose.chance(0.7));
  const fill = isFilled ? randomPaint(choose, target) : NO_PAINT;
  const strokePaint = isStroked ? randomPaint(choose, target) : NO_PAINT;
  const stroke = isStroked ? randomStroke(choose, outline, definitions) : NO_STROKE;
  const fillOpacity = choose.maybe(0.25, choose.number(0.3, 0.9));
  const paintFor = (side) => ({
    fill: fill[side],
    'fill-opacity': fillOpacity,
    stroke: strokePaint[side],
    ...stroke[side],
  });
  scene.hairlines ||= isStroked && isHairline(stroke.svg, scene.matrix.multiply(matrix));

  const svg = stroke.align
    ? alignedStrokeSvg(outline.svg, paintFor('svg'), stroke.align, choose.id())
    : tag(outline.svg[0], { ...outline.svg[1], ...paintFor('svg') });
  return {
    shape: [outline.shape[0], { ...outline.shape[1], ...attributes, ...paintFor('shape') }],
    svg: tag('g', { transform: svgTransform(matrix) }, svg),
  };
}

function isHairline(stroke, { a, b, c, d }) {
  const scale = stroke['vector-effect'] ? 1 : Math.max(Math.hypot(a, b), Math.hypot(c, d));
  return stroke['stroke-width'] * scale <= 1;
}

/** A point keeps its size under any transform, as the round cap of a non-scaling stroke does. */
function randomPoints(choose) {
  const isSingle = choose.oneOf({ point: true, points: false });
  const points = choose.list(1, isSingle ? 1 : 8, () => choose.point(20, SIZE - 20));
  const paint = { size: choose.number(3, 16), fill: choose.color() };
  const dots = {
    d: points.map(({ x, y }) => `M${x} ${y}h0`).join(''),
    stroke: paint.fill,
    'stroke-width': paint.size,
    'stroke-linecap': 'round',
    'vector-effect': 'non-scaling-stroke',
  };
  return {
    shape: isSingle
      ? ['shape-point', { ...points[0], ...paint }]
      : ['shape-points', { points: pairs(points), ...paint }],
    svg: tag('path', dots),
  };
}

function randomInstances(choose) {
  const { shape, svg, isNeverFilled } = randomOutline(choose);
  const hexColor = () => `#${choose.integer(0x100, 0xbff).toString(16)}${choose.pick(['f', 'f', '9'])}`;
  const copies = choose.list(2, 5, () => ({
    position: pairs([choose.point(24, SIZE - 24)]),
    rotation: choose.integer(0, 359),
    scale: choose.number(0.3, 0.6),
    fill: hexColor(),
    stroke: hexColor(),
  }));
  const column = (name) => [`${name}s`, copies.map((copy) => copy[name]).join(' ')];
  const columns = Object.fromEntries(Object.keys(copies[0]).map(column));
  const paint = { stroke: 'black', 'stroke-width': choose.number(8, 12) };
  const svgCopy = ({ position, rotation, scale, fill, stroke }) => {
    const transform = `translate(${position}) rotate(${rotation}) scale(${scale})`;
    return tag(svg[0], { ...svg[1], ...paint, fill: isNeverFilled ? 'none' : fill, stroke, transform });
  };
  return {
    shape: ['shape-instances', columns, tag(shape[0], { ...shape[1], ...paint })],
    svg: copies.map(svgCopy).join(''),
  };
}
