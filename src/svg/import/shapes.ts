import { ParseError } from '../../geometry/parse-error.js';
import type { Curve } from '../../geometry/path/curve.js';
import type { Path } from '../../geometry/path/path.js';
import { PartialValue } from '../../style/attribute.js';
import { numberFrom } from '../../style/numbers.js';
import { pathData, points } from '../../style/outlines.js';
import { draft, type Draft, type DraftAttributes } from '../draft.js';
import { createElement } from './elements.js';
import type { Item } from './item.js';
import { splitList } from './lengths.js';
import { present } from './presentation.js';

/** A hook is a control point within this share of the chord from its end, and more than 10° off the chord. */
const HOOK_SHARE = 3e-3;
const HOOK_COSINE = 0.985;

const vertices = (item: Item) => ({ points: validPoints(item) });

const GEOMETRY: Record<string, (item: Item) => DraftAttributes> = {
  rect: (item) => ({
    x: item.length('x', 'width'),
    y: item.length('y', 'height'),
    width: item.size('width', 'width'),
    height: item.size('height', 'height'),
    ...radii(item),
  }),
  circle: (item) => ({ ...center(item), r: item.size('r', 'diagonal') }),
  ellipse: (item) => ({ ...center(item), ...radii(item) }),
  line: (item) => ({
    x1: item.length('x1', 'width'),
    y1: item.length('y1', 'height'),
    x2: item.length('x2', 'width'),
    y2: item.length('y2', 'height'),
  }),
  polyline: vertices,
  polygon: vertices,
  path: (item) => ({ d: validPathData(item) }),
};

export const SHAPES = Object.keys(GEOMETRY);

const center = (item: Item) => ({ cx: item.length('cx', 'width'), cy: item.length('cy', 'height') });
const radii = (item: Item) => ({ rx: item.size('rx', 'width'), ry: item.size('ry', 'height') });

export function convertShape(item: Item): Draft | null {
  if (/^(crispedges|optimizespeed)$/.test(item.style.keyword('shape-rendering')))
    item.warn('shape-rendering is left out: edges are always antialiased');
  const shape = geometryOf(item);
  warnOfHookedEnds(item, shape);
  const dashes = dashesByPathLength(item, shape);
  const presented = present(item, shape);
  Object.assign(shape.attributes, dashes);
  return presented;
}

/** The outline of a shape in its parent's user space, before its transform. */
export function outlineOf(item: Item): Path {
  const shape = createElement(geometryOf(item));
  return shape.path.transform(shape.worldMatrix)!;
}

function geometryOf(item: Item): Draft {
  const { name } = item.element;
  return draft(`shape-${name}`, GEOMETRY[name](item));
}

/** As in SVG, what stands before an error is kept. */
function validPathData(item: Item): string | undefined {
  const written = item.style.own.get('d') ?? item.attribute('d');
  if (!written) return undefined;
  // Conics are an addition of shapes, and an error in a file.
  const conic = /^none$/i.test(written) ? -1 : written.search(/o/i);
  const text = conic < 0 ? written : `${written.slice(0, conic)}?`;
  return keepUpToError<Path>(item, 'path data', () => (pathData.parse(text), text), String);
}

function validPoints(item: Item): string | undefined {
  const text = item.attribute('points');
  return (
    text &&
    keepUpToError<Float64Array>(
      item,
      'points',
      () => (points.parse(text), text),
      (kept) => kept.join(' '),
    )
  );
}

function keepUpToError<Value>(
  item: Item,
  what: string,
  check: () => string,
  print: (kept: Value) => string,
): string {
  try {
    return check();
  } catch (error) {
    if (!(error instanceof PartialValue || error instanceof ParseError)) throw error;
    item.warn(`The ${what} of <${item.element.name}> is drawn up to an error: ${error.message}`, what);
    return error instanceof PartialValue ? print(error.value) : '';
  }
}

/** Browsers draw a curve that is all but a line as lines, and its caps then face wherever rounding leaves them. */
function warnOfHookedEnds(item: Item, { attributes: { d } }: Draft): void {
  const { style } = item;
  if (!d || style.keyword('stroke') === 'none' || style.keyword('stroke-linecap') === 'round') return;
  const path = pathData.parse(String(d));
  if (!path || path.isClosed || path.verbs.length < 2) return;
  if ([1, path.verbs.length - 1].some((index) => isHookedLine(path.curveAt(index))))
    item.warn(
      'A stroke ends in a curve that is all but a line, so its cap may face another way than in a browser',
    );
}

function isHookedLine({ x0, y0, x1, y1, x2, y2, x3, y3 }: Curve): boolean {
  const [chordX, chordY] = [x3 - x0, y3 - y0];
  const chord = Math.hypot(chordX, chordY);
  const arms = [
    [x1 - x0, y1 - y0],
    [x3 - x2, y3 - y2],
  ];
  return (
    arms.every(([x, y]) => Math.hypot(x, y) < chord * HOOK_SHARE) &&
    arms.some(([x, y]) => x * chordX + y * chordY < Math.hypot(x, y) * chord * HOOK_COSINE)
  );
}

/** Shapes have no `pathLength`, so the dashes that it rescales are written out. */
function dashesByPathLength(item: Item, shape: Draft): DraftAttributes {
  const declared = item.parsed('pathLength', numberFrom(0));
  const dashes = declared === undefined ? 'none' : item.style.keyword('stroke-dasharray');
  if (dashes === 'none') return {};
  // A length of 0 makes the first dash endless.
  if (declared === 0) return { 'stroke-dasharray': 'none' };
  const scale = createElement(shape).path.length / declared!;
  const scaled = (text: string) => (item.measure(text, 'diagonal') ?? 0) * scale;
  return {
    'stroke-dasharray': splitList(dashes).map(scaled).join(' '),
    'stroke-dashoffset': scaled(item.style.keyword('stroke-dashoffset')),
  };
}
