// Random paints. Each gives the value of `fill` or `stroke` for the `shape` and for the `svg`, and adds what it
// refers to to `definitions`. The SVG element is in the shape's own coordinates, `shift` away from user space.
import { tag } from './markup.js';
import { centerOf } from './placement.js';

const inBoth = (value) => ({ shape: value, svg: value });

const SOLID_PAINTS = {
  colour: (choose) => inBoth(choose.color()),
  'translucent colour': (choose) =>
    inBoth(`rgb(${choose.integer(0, 255)} 60 140 / ${choose.number(0.3, 0.9)})`),
  currentColor: () => inBoth('currentColor'),
  'var()': (choose) => inBoth(`var(--not-defined, ${choose.color()})`),
};

/** Defines a paint server in both markups. `content` takes the prefix of the tags. */
function define(choose, target, { tags, attributes, transform, content }) {
  const { definitions, shift } = target;
  const id = choose.id();
  const toUserSpace = transform.isInUserSpace ? `translate(${-shift.x} ${-shift.y})` : '';
  const svgTransform = `${toUserSpace} ${transform.value ?? ''}`.trim() || undefined;
  definitions.shape += tag(
    tags.shape,
    { id, ...attributes, [transform.name]: transform.value },
    content('shape-'),
  );
  definitions.svg += tag(tags.svg, { id, ...attributes, [transform.name]: svgTransform }, content(''));
  return inBoth(`url(#${id})`);
}

const gradientElement = (kind, randomGeometry) => (choose, target) => {
  const isInUserSpace = choose.uses('user-space gradient', 0.4);
  const { bounds, shift } = target;
  const side = Math.max(bounds.width, bounds.height);
  const space = isInUserSpace
    ? { x: bounds.x + shift.x, y: bounds.y + shift.y, side }
    : { x: 0, y: 0, side: 1 };
  const units = {
    x: (fraction) => (space.x + fraction * space.side).toFixed(3),
    y: (fraction) => (space.y + fraction * space.side).toFixed(3),
    length: (fraction) => (fraction * space.side).toFixed(3),
  };
  const stops = choose.list(2, 4, (index) => ({
    offset: choose.number(index / 4, index / 4 + 0.2),
    'stop-color': choose.color(),
    'stop-opacity': choose.maybe(0.2, choose.number(0.2, 0.9)),
  }));
  const turn = `rotate(${choose.integer(0, 359)} ${units.x(0.5)} ${units.y(0.5)})`;
  return define(choose, target, {
    tags: { shape: `shape-${kind}-gradient`, svg: `${kind}Gradient` },
    attributes: {
      ...randomGeometry(choose, units),
      gradientUnits: isInUserSpace ? 'userSpaceOnUse' : undefined,
      spreadMethod: choose.oneOf({ pad: undefined, reflect: 'reflect', repeat: 'repeat' }),
    },
    transform: { name: 'gradientTransform', value: choose.maybe(0.3, turn), isInUserSpace },
    content: (prefix) => stops.map((stop) => tag(`${prefix}stop`, stop)).join(''),
  });
};

const linearGeometry = (choose, { x, y }) => ({
  x1: x(choose.number(0, 0.3)),
  y1: y(choose.number(0, 1)),
  x2: x(choose.number(0.6, 1)),
  y2: y(choose.number(0, 1)),
});

const radialGeometry = (choose, { x, y, length }) => ({
  cx: x(choose.number(0.4, 0.6)),
  cy: y(choose.number(0.4, 0.6)),
  r: length(choose.number(0.35, 0.7)),
  fx: choose.maybe(0.4, x(choose.number(0.4, 0.6))),
  fr: choose.maybe(0.2, length(0.08)),
});

function pattern(choose, target) {
  const side = choose.integer(14, 28);
  const square = { width: side / 2, height: side, fill: choose.color() };
  const disc = { cx: side / 2, cy: side / 2, r: side / 3, fill: choose.color() };
  const turn = choose.maybe(0.3, `rotate(${choose.integer(0, 90)})`);
  return define(choose, target, {
    tags: { shape: 'shape-pattern', svg: 'pattern' },
    attributes: { x: choose.integer(0, 9), width: side, height: side, patternUnits: 'userSpaceOnUse' },
    transform: { name: 'patternTransform', value: turn, isInUserSpace: true },
    content: (prefix) => tag(`${prefix}rect`, square) + tag(`${prefix}circle`, disc),
  });
}

/** The stops are opaque, since CSS mixes premultiplied colours and SVG does not. */
const cssGradient =
  (kind, randomGeometry) =>
  (choose, { bounds, definitions }) => {
    const isRepeating = choose.uses('repeating CSS gradient', 0.3);
    const period = isRepeating ? choose.number(0.3, 0.6) : 1;
    const colors = choose.list(2, 3, choose.color);
    const offset = (index) => index / (colors.length - 1);
    const { css, attributes } = randomGeometry(choose, bounds, period);
    const id = choose.id();
    definitions.svg += tag(
      `${kind}Gradient`,
      { id, ...attributes, gradientUnits: 'userSpaceOnUse', spreadMethod: isRepeating ? 'repeat' : 'pad' },
      colors.map((color, index) => tag('stop', { offset: offset(index), 'stop-color': color })).join(''),
    );
    const stops = colors.map((color, index) => `${color} ${(offset(index) * period * 100).toFixed(1)}%`);
    const name = `${isRepeating ? 'repeating-' : ''}${kind}-gradient`;
    return { shape: `${name}(${css}, ${stops.join(', ')})`, svg: `url(#${id})` };
  };

/** CSS's gradient line: through the middle, and just long enough for the corners to get the end colours. */
function cssLinearGeometry(choose, bounds, period) {
  const degrees = choose.integer(0, 359);
  const across = Math.sin((degrees * Math.PI) / 180);
  const down = -Math.cos((degrees * Math.PI) / 180);
  const length = Math.abs(bounds.width * across) + Math.abs(bounds.height * down);
  const center = centerOf(bounds);
  const x1 = center.x - (across * length) / 2;
  const y1 = center.y - (down * length) / 2;
  const attributes = { x1, y1, x2: x1 + across * length * period, y2: y1 + down * length * period };
  return { css: `${degrees}deg`, attributes };
}

function cssRadialGeometry(choose, bounds, period) {
  const { x, y } = centerOf(bounds);
  const toCorner = Math.hypot(bounds.width, bounds.height) / 2;
  const [css, rx, ry] = choose.pick([
    ['circle', toCorner, toCorner],
    ['closest-side', bounds.width / 2, bounds.height / 2],
    ['ellipse', bounds.width / Math.SQRT2, bounds.height / Math.SQRT2],
  ]);
  const gradientTransform = `translate(${x} ${y}) scale(${rx} ${ry})`;
  return { css, attributes: { cx: 0, cy: 0, r: period, gradientTransform } };
}

const PAINT_SERVERS = {
  'linear gradient': gradientElement('linear', linearGeometry),
  'radial gradient': gradientElement('radial', radialGeometry),
  'CSS linear gradient': cssGradient('linear', cssLinearGeometry),
  'CSS radial gradient': cssGradient('radial', cssRadialGeometry),
  pattern,
};

/** `target` has the shape's `bounds` and `shift`, and the scene's `definitions`. */
export const randomPaint = (choose, target) =>
  choose.oneOf(choose.chance(0.6) ? SOLID_PAINTS : PAINT_SERVERS)(choose, target);
