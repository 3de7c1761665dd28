// Random placement. Each gives the shape's `attributes`, the `matrix` that they make, and the
// `shift` from the shape's own coordinates to SVG's user space.

export const ANCHOR_FRACTIONS = {
  center: [0.5, 0.5],
  north: [0.5, 0],
  'north-east': [1, 0],
  east: [1, 0.5],
  'south-east': [1, 1],
  south: [0.5, 1],
  'south-west': [0, 1],
  west: [0, 0.5],
  'north-west': [0, 0],
  'top right': [1, 0],
  '25% 75%': [0.25, 0.75],
};

const translation = ({ x, y }) => new DOMMatrix().translate(x, y);
const negated = ({ x, y }) => ({ x: -x, y: -y });
const about = (pivot, matrix) =>
  translation(pivot)
    .multiply(matrix)
    .multiply(translation(negated(pivot)));

export const centerOf = ({ x, y, width, height }) => ({ x: x + width / 2, y: y + height / 2 });

/** A list of CSS transform functions that keeps a shape near its place and size. */
export function randomTransform(choose) {
  const steps = {
    'rotate()': () => `rotate(${choose.number(-180, 180)}deg)`,
    'scale()': () => `scale(${choose.number(0.5, 1.4)}, ${choose.number(0.5, 1.4)})`,
    'skew()': () => `skewX(${choose.number(-35, 35)}deg)`,
    'translate()': () => `translate(${choose.number(-9, 9)}px, ${choose.number(-9, 9)}px)`,
    mirror: () => 'scale(-1, 1)',
  };
  return choose.list(1, 2, () => choose.oneOf(steps)()).join(' ');
}

/** A place inside the bounds, as it is written and as a point. */
function randomPosition(choose, { x, y, width, height }) {
  if (choose.chance(0.2)) {
    const point = { x: choose.number(x, x + width), y: choose.number(y, y + height) };
    return { text: `${point.x} ${point.y}`, point };
  }
  const text = choose.pick(Object.keys(ANCHOR_FRACTIONS));
  const [across, down] = ANCHOR_FRACTIONS[text];
  return { text, point: { x: x + across * width, y: y + down * height } };
}

function randomAnchor(choose, outline) {
  if (outline.centroid && choose.uses('centroid', 0.1)) return { text: 'centroid', point: outline.centroid };
  return choose.uses('anchor', 0.4) ? randomPosition(choose, outline.bounds) : { point: outline.anchor };
}

function randomMotion(choose) {
  const rotation = choose.uses('rotation', 0.3) ? choose.number(-180, 180) : undefined;
  const scale = choose.uses('scale', 0.2) ? choose.list(1, 2, () => choose.number(0.6, 1.3)) : undefined;
  const transform = choose.chance(0.4) ? randomTransform(choose) : undefined;
  return {
    attributes: { rotation, scale: scale?.join(' '), transform },
    matrix: new DOMMatrix()
      .rotate(rotation ?? 0)
      .scale(...(scale ?? [1]))
      .multiply(new DOMMatrix(transform)),
  };
}

function alongOffsetPath(choose, anchor, middle) {
  const radius = choose.number(8, 20);
  const percent = choose.integer(0, 100);
  const degrees = (percent / 100) * 180;
  const halfCircle = `M${middle.x + radius} ${middle.y}a${radius} ${radius} 0 0 1 ${-2 * radius} 0`;
  const turn = choose.pick(['auto', 'reverse', '30deg']);
  const heading = { auto: degrees + 90, reverse: degrees + 270, '30deg': 30 }[turn];
  const shift = negated(anchor.point);
  const onPath = translation(middle).rotate(degrees).translate(radius, 0);
  return {
    attributes: {
      anchor: anchor.text,
      x: 0,
      y: 0,
      'offset-path': `path('${halfCircle}')`,
      'offset-distance': `${percent}%`,
      'offset-rotate': turn,
    },
    matrix: onPath.rotate(heading - degrees).multiply(translation(shift)),
    shift,
  };
}

/** Places an outline so that it lies about `middle`. */
export function randomPlacement(choose, outline, middle) {
  const anchor = randomAnchor(choose, outline);
  if (choose.uses('offset-path', 0.05)) return alongOffsetPath(choose, anchor, middle);

  const center = centerOf(outline.bounds);
  const x = Number((middle.x - center.x + anchor.point.x).toFixed(2));
  const y = Number((middle.y - center.y + anchor.point.y).toFixed(2));
  const shift = { x: x - anchor.point.x, y: y - anchor.point.y };
  const motion = randomMotion(choose);
  const attributes = { anchor: anchor.text, x, y, ...motion.attributes };

  if (choose.uses('transform-box', 0.1)) {
    Object.assign(attributes, { 'transform-box': 'view-box', 'transform-origin': `${middle.x} ${middle.y}` });
    return { attributes, matrix: about(middle, motion.matrix).multiply(translation(shift)), shift };
  }
  const hasOrigin = choose.uses('transform-origin', 0.3);
  if (hasOrigin) attributes['transform-origin'] = 'center';
  const matrix = translation(shift).multiply(about(hasOrigin ? center : anchor.point, motion.matrix));
  return { attributes, matrix, shift };
}

/** SVG's `transform` attribute for a 2D matrix. */
export const svgTransform = ({ a, b, c, d, e, f }) => `matrix(${[a, b, c, d, e, f].join(' ')})`;
