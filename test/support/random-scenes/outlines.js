// Random geometry, in a shape's own coordinates. Each outline has
//   shape, svg:  [tag, attributes] of the shape element and of the SVG element with the same outline
//   anchor:      the default anchor; `centroid` too where it has only one meaning
//   isSimple:    closed and not crossing itself, so that a stroke can be aligned
//   isOneRun:    one subpath with a defined start, so that it can be dashed and trimmed
//   hasVertices: placed by its vertices, which can carry markers
import { pairs } from './markup.js';

const ORIGIN = { x: 0, y: 0 };
const REACH = 42;

const mean = (points) => ({
  x: points.reduce((sum, { x }) => sum + x, 0) / points.length,
  y: points.reduce((sum, { y }) => sum + y, 0) / points.length,
});

function onCircle(radius, degrees) {
  const radians = (degrees * Math.PI) / 180;
  return `${radius * Math.cos(radians)} ${radius * Math.sin(radians)}`;
}

const sameInBoth = (name, attributes) => ({ shape: [`shape-${name}`, attributes], svg: [name, attributes] });
const convex = (centroid) => ({ anchor: ORIGIN, centroid, isSimple: true, isOneRun: true });
const throughVertices = (points) => ({ anchor: points[0], isOneRun: true, hasVertices: true });
const vertices = (choose, fewest, most) => choose.list(fewest, most, () => choose.point(-REACH, REACH));

function rect(choose) {
  const { x: width, y: height } = choose.point(20, 80);
  const corners = {
    rx: choose.maybe(0.6, choose.number(1, 30)),
    ry: choose.maybe(0.3, choose.number(1, 30)),
  };
  return { ...sameInBoth('rect', { width, height, ...corners }), ...convex({ x: width / 2, y: height / 2 }) };
}

function rectWithRadii(choose) {
  const { x: width, y: height } = choose.point(40, 80);
  const radii = choose.list(1, 4, () => choose.number(1, 19));
  const [topLeft, topRight = topLeft, bottomRight = topLeft, bottomLeft = topRight] = radii;
  const corner = (radius, x, y) => `A${radius} ${radius} 0 0 1 ${x} ${y}`;
  const d = [
    `M${topLeft} 0H${width - topRight}${corner(topRight, width, topRight)}`,
    `V${height - bottomRight}${corner(bottomRight, width - bottomRight, height)}`,
    `H${bottomLeft}${corner(bottomLeft, 0, height - bottomLeft)}`,
    `V${topLeft}${corner(topLeft, topLeft, 0)}Z`,
  ].join('');
  return {
    shape: ['shape-rect', { width, height, radius: radii.join(' ') }],
    svg: ['path', { d }],
    ...convex({ x: width / 2, y: height / 2 }),
  };
}

const circle = (choose) => ({ ...sameInBoth('circle', { r: choose.number(12, REACH) }), ...convex(ORIGIN) });

function ellipse(choose) {
  const { x: rx, y: ry } = choose.point(12, REACH);
  return { ...sameInBoth('ellipse', { rx, ry }), ...convex(ORIGIN) };
}

function sweep(choose) {
  const r = choose.number(24, REACH);
  const start = choose.integer(0, 359);
  const end = start + choose.integer(30, 330);
  const large = Number(end - start > 180);
  return {
    attributes: { r, 'start-angle': start, 'end-angle': end },
    outer: `M${onCircle(r, start)}A${r} ${r} 0 ${large} 1 ${onCircle(r, end)}`,
    back: (inner) => `L${onCircle(inner, end)}A${inner} ${inner} 0 ${large} 0 ${onCircle(inner, start)}Z`,
  };
}

function arc(choose) {
  const { attributes, outer } = sweep(choose);
  return {
    shape: ['shape-arc', attributes],
    svg: ['path', { d: outer }],
    anchor: ORIGIN,
    isOneRun: true,
    isNeverFilled: true,
  };
}

function ringSector(choose) {
  const { attributes, outer, back } = sweep(choose);
  const inner = choose.number(6, 18);
  return {
    shape: ['shape-arc', { ...attributes, 'inner-radius': inner }],
    svg: ['path', { d: outer + back(inner) }],
    anchor: ORIGIN,
    isSimple: true,
  };
}

function line(choose) {
  const ends = vertices(choose, 2, 2);
  const [{ x: x1, y: y1 }, { x: x2, y: y2 }] = ends;
  return {
    ...sameInBoth('line', { x1, y1, x2, y2 }),
    ...throughVertices(ends),
    centroid: mean(ends),
    isNeverFilled: true,
  };
}

function polyline(choose) {
  const points = vertices(choose, 3, 6);
  return {
    ...sameInBoth('polyline', { points: pairs(points) }),
    ...throughVertices(points),
    centroid: mean(points),
  };
}

function polygon(choose) {
  const points = vertices(choose, 4, 7);
  return { ...sameInBoth('polygon', { points: pairs(points) }), ...throughVertices(points) };
}

function triangle(choose) {
  const points = vertices(choose, 3, 3);
  return {
    shape: ['shape-triangle', { points: pairs(points) }],
    svg: ['polygon', { points: pairs(points) }],
    ...throughVertices(points),
    anchor: mean(points),
    centroid: mean(points),
    isSimple: true,
  };
}

function path(choose) {
  const to = (count) => pairs(vertices(choose, count, count));
  const flag = () => choose.integer(0, 1);
  const segments = [
    () => `L${to(1)}`,
    () => `Q${to(2)}`,
    () => `C${to(3)}`,
    () => `S${to(2)}`,
    () => `A${pairs([choose.point(20, REACH)])} ${choose.integer(0, 180)} ${flag()} ${flag()} ${to(1)}`,
  ];
  const subpath = () => `M${to(1)}${choose.list(2, 3, () => choose.pick(segments)()).join('')}`;
  const subpaths = choose.list(1, 2, () => subpath() + choose.pick(['', 'Z']));
  if (choose.uses('zero-length subpath', 0.15)) subpaths.push(`M${to(1)}Z`);
  return {
    ...sameInBoth('path', { d: subpaths.join('') }),
    anchor: ORIGIN,
    isOneRun: subpaths.length === 1,
    hasVertices: true,
  };
}

const OUTLINES = {
  rect,
  'corner radii': rectWithRadii,
  circle,
  ellipse,
  arc,
  'ring sector': ringSector,
  line,
  polyline,
  polygon,
  triangle,
  path,
};

export function randomOutline(choose) {
  const outline = choose.oneOf(OUTLINES)(choose);
  return { ...outline, bounds: measure(outline.svg) };
}

/** The browser's tight bounds, so that the reference owes nothing to the code under test. */
function measure([name, attributes]) {
  const create = (localName) => document.createElementNS('http://www.w3.org/2000/svg', localName);
  const svg = document.body.appendChild(create('svg'));
  const element = svg.appendChild(create(name));
  for (const [key, value] of Object.entries(attributes)) {
    if (value !== undefined) element.setAttribute(key, value);
  }
  const bounds = element.getBBox();
  svg.remove();
  return bounds;
}
