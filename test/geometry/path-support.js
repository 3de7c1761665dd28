import { expect } from 'chai';
import { Path } from 'shape-canvas/geometry';

export const at = (x, y) => ({ x, y });
export const gap = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

export function expectPoint(point, x, y, tolerance = 1e-9) {
  expect(gap(point, at(x, y)), `${point.x} ${point.y} against ${x} ${y}`).to.be.at.most(tolerance);
}

export const boxOf = ({ x, y, width, height }) => [x, y, width, height];

export function expectBox(rect, expected, tolerance = 1e-9, label = '') {
  boxOf(rect).forEach((value, index) => expect(value, label).to.be.closeTo(expected[index], tolerance));
}

export const pointWithin = (random, low, high) => at(random.between(low, high), random.between(low, high));

/** Every kind of segment, within 0 to 100. A coarse grid gives repeated points, cusps and straight curves. */
export function randomPath(random, commands = 'LLQCCOA') {
  const grid = random.pick([50, 25, 0.01]);
  const point = () => `${random.integer(0, 100 / grid) * grid} ${random.integer(0, 100 / grid) * grid}`;
  const flag = () => random.integer(0, 1);
  const parts = {
    L: point,
    Q: () => `${point()} ${point()}`,
    C: () => `${point()} ${point()} ${point()}`,
    O: () => `${point()} ${point()} ${random.pick([0.05, 0.5, 0.9, 2, 30])}`,
    A: () =>
      `${random.integer(20, 50)} ${random.integer(20, 50)} ${random.integer(0, 90)} ${flag()} ${flag()} ${point()}`,
  };
  const segment = (command = random.pick(commands)) => command + parts[command]();
  const contour = () =>
    `M${point()}${repeat(random.integer(1, 4), segment).join('')}${random.pick(['', 'Z'])}`;
  return Path.parse(repeat(random.integer(1, 2), contour).join(''));
}

export const repeat = (count, make) => Array.from({ length: count }, () => make());

/** Points on every segment, from the Bézier formulas themselves and so independent of the library's. */
export function samplePath(path, perSegment) {
  return path.segments().flatMap(({ points, weight = 1 }) =>
    Array.from({ length: perSegment + 1 }, (_, step) => {
      const t = step / perSegment;
      let row = points.map(({ x, y }, index) => [x, y, 1].map((value) => value * (index === 1 ? weight : 1)));
      while (row.length > 1)
        row = row
          .slice(1)
          .map((next, index) => next.map((value, axis) => value * t + row[index][axis] * (1 - t)));
      const [x, y, w] = row[0];
      return at(x / w, y / w);
    }),
  );
}

/** The signed area of each triangle. */
export function triangleAreas({ vertices, indices }) {
  const corner = (index) => at(vertices[2 * indices[index]], vertices[2 * indices[index] + 1]);
  return Array.from({ length: indices.length / 3 }, (_, triangle) => {
    const [a, b, c] = [0, 1, 2].map((offset) => corner(3 * triangle + offset));
    return ((b.x - a.x) * (c.y - a.y) - (c.x - a.x) * (b.y - a.y)) / 2;
  });
}

export const filledArea = (path, rule, tolerance) =>
  triangleAreas(path.triangulate(rule, tolerance)).reduce((sum, area) => sum + Math.abs(area), 0);
