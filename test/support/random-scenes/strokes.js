// Random strokes. Each gives attributes for the `shape` and for the `svg`, and `align` where SVG has no attribute.
import { tag } from './markup.js';

const inBoth = (attributes) => ({ shape: attributes, svg: attributes });

const dashes = (choose) =>
  inBoth({
    'stroke-dasharray': choose.list(1, 4, () => choose.number(3, 18)).join(' '),
    'stroke-dashoffset': choose.maybe(0.5, choose.number(-20, 20)),
  });

/** In SVG a trim is one dash, with a gap too long for a second one. */
function trim(choose) {
  const start = choose.number(0.05, 0.4);
  const end = choose.number(0.6, 0.95);
  return {
    shape: { 'trim-start': start, 'trim-end': end },
    svg: { pathLength: 1, 'stroke-dasharray': `${end - start} 2`, 'stroke-dashoffset': -start },
  };
}

function alignment(choose) {
  const align = choose.pick(['inside', 'outside']);
  return { shape: { 'stroke-align': align }, svg: {}, align };
}

function markers(choose, definitions) {
  const id = choose.id();
  const isInUserSpace = choose.chance(0.5);
  const side = isInUserSpace ? choose.number(8, 16) : choose.number(1.5, 3);
  const attributes = {
    id,
    viewBox: '0 0 10 10',
    refX: choose.integer(2, 8),
    refY: 5,
    markerWidth: side,
    markerHeight: side,
    markerUnits: isInUserSpace ? 'userSpaceOnUse' : undefined,
    orient: choose.pick(['auto', 'auto-start-reverse', '45', undefined]),
  };
  const head = { d: 'M1 1L9 5L1 9Z', fill: choose.color() };
  definitions.shape += tag('shape-marker', attributes, tag('shape-path', head));
  definitions.svg += tag('marker', attributes, tag('path', head));
  const url = `url(#${id})`;
  return inBoth({
    'marker-start': choose.maybe(0.6, url),
    'marker-mid': choose.maybe(0.6, url),
    'marker-end': url,
  });
}

/** At most one of these is used on a stroke: SVG has no equivalent for most pairs of them. */
const specialities = (outline) => ({
  'solid stroke': () => inBoth({}),
  'non-scaling-stroke': () => inBoth({ 'vector-effect': 'non-scaling-stroke' }),
  ...(outline.isOneRun && { dashes, trim }),
  ...(outline.isSimple && { 'stroke-align': alignment }),
  ...(outline.hasVertices && { markers }),
});

export function randomStroke(choose, outline, definitions) {
  const common = {
    'stroke-width': choose.uses('thin stroke', 0.1) ? choose.number(0.2, 1) : choose.number(1.5, 10),
    'stroke-opacity': choose.maybe(0.3, choose.number(0.3, 0.9)),
    'stroke-linecap': choose.pick([undefined, 'round', 'square']),
    'stroke-linejoin': choose.pick([undefined, 'round', 'bevel']),
    'stroke-miterlimit': choose.maybe(0.3, choose.number(1, 10)),
    'paint-order': choose.uses('paint-order', 0.2) ? 'stroke' : undefined,
  };
  const { shape, svg, align } = choose.oneOf(specialities(outline))(choose, definitions);
  return { shape: { ...common, ...shape }, svg: { ...common, ...svg }, align };
}

/** SVG for an aligned stroke: one twice as wide, with the half on the other side of the outline masked away. */
export function alignedStrokeSvg([name, geometry], paint, align, maskId) {
  const area = { x: -200, y: -200, width: 400, height: 400 };
  const [around, within] = align === 'inside' ? ['black', 'white'] : ['white', 'black'];
  const mask = tag(
    'mask',
    { id: maskId, maskUnits: 'userSpaceOnUse', ...area },
    tag('rect', { ...area, fill: around }) + tag(name, { ...geometry, fill: within }),
  );
  const fill = tag(name, { ...geometry, ...paint, stroke: 'none' });
  const doubled = { fill: 'none', 'stroke-width': 2 * paint['stroke-width'], mask: `url(#${maskId})` };
  const stroke = tag(name, { ...geometry, ...paint, ...doubled });
  return mask + (paint['paint-order'] === 'stroke' ? stroke + fill : fill + stroke);
}
