import { expect } from 'chai';
import { Matrix, Path, PathBuilder } from 'shape-canvas/geometry';
import { iconPathData, loadIcons } from '../support/icons.js';
import { seededRandom } from '../support/random.js';
import { at, filledArea, repeat, triangleAreas } from './path-support.js';

const RULES = ['nonzero', 'evenodd'];
const polygon = (points) => Path.parse(`M${points.map(({ x, y }) => `${x} ${y}`).join(' ')}z`);

/** The filled area by another method: between the heights of vertices and crossings, it is all trapezoids. */
function areaBySlabs(path, rule) {
  const edges = path
    .segments()
    .map(({ points }) => points)
    .filter((points) => points.length === 2);
  const heights = edges.flatMap(([a, b]) => [
    a.y,
    ...edges.map(([c, d]) => {
      const side = ({ x, y }) => (x - c.x) * (d.y - c.y) - (y - c.y) * (d.x - c.x);
      return side(a) * side(b) < 0 ? a.y + ((b.y - a.y) * side(a)) / (side(a) - side(b)) : a.y;
    }),
  ]);
  const levels = [...new Set(heights)].sort((a, b) => a - b);
  return levels
    .slice(1)
    .reduce(
      (area, level, index) =>
        area + (level - levels[index]) * filledWidth(edges, (level + levels[index]) / 2, rule),
      0,
    );
}

function filledWidth(edges, y, rule) {
  const crossings = edges
    .filter(([a, b]) => a.y < y !== b.y < y)
    .map(([a, b]) => ({ x: a.x + ((b.x - a.x) * (y - a.y)) / (b.y - a.y), sign: a.y < y ? 1 : -1 }))
    .sort((a, b) => a.x - b.x);
  let winding = 0;
  let width = 0;
  crossings.forEach(({ x, sign }, index) => {
    if (rule === 'nonzero' ? winding : winding % 2) width += x - crossings[index - 1].x;
    winding += sign;
  });
  return width;
}

describe('Path.triangulate', () => {
  const AREAS = [
    ['a hole that comes first', 'M20 20v20h20V20zM0 0h60v60H0z', 3200, 3200],
    ['an inner ring that turns the same way', 'M0 0h6v6H0zM2 2h2v2H2z', 36, 32],
    ['holes that touch each other and the rim', 'M0 0h6v6H0zM0 3l2 1 1-1-1-1zM3 3l1 1 2-1-2-1z', 30, 30],
    ['rings that share part of an edge', 'M0 0h4v4H0zM4 1h2v2H4z', 20, 20],
    ['the same ring twice', 'M0 0h4v4H0zM0 0h4v4H0z', 16, 0],
    ['a bow tie', 'M0 0l4 4V0L0 4', 8, 8],
    ['repeated points and a spike', 'M0 0h0h4h5h-5v4v0H0z', 16, 16],
    ['a line and a point', 'M0 0h9M3 3z', 0, 0],
  ];
  for (const [name, data, ...areas] of AREAS) {
    it(`covers ${name}, at any rotation`, () => {
      for (const degrees of [0, 17, 45, 90, 200]) {
        const path = Path.parse(data).transform(Matrix.identity.rotate(degrees));
        RULES.forEach((rule, index) =>
          expect(filledArea(path, rule), rule).to.be.closeTo(areas[index], 1e-5),
        );
      }
    });
  }

  it('covers tangles whose edges overlap, touch and all but coincide', () => {
    const random = seededRandom(7);
    for (let round = 0; round < 400; round++) {
      const grid = random.pick([2, 3, 5, 1000]);
      const jitter = random.pick([0, 3e-8, 2e-7]);
      const coordinate = () => random.integer(0, grid) / grid + random.between(0, jitter);
      const ring = () => polygon(repeat(random.integer(3, 12), () => at(coordinate(), coordinate())));
      const turn = Matrix.identity.rotate(random.pick([0, random.between(0, 360)]));
      const path = Path.parse(repeat(random.integer(1, 4), ring).join('')).transform(turn);
      const rule = random.pick(RULES);
      expect(filledArea(path, rule), `${path} ${rule}`).to.be.closeTo(areaBySlabs(path, rule), 1e-6);
    }
  });

  it('keeps the area of real icons under rotation', async () => {
    for (const icon of await loadIcons('mdi', { sample: 60 })) {
      const path = Path.parse(iconPathData(icon));
      const turned = path.transform(Matrix.identity.rotate(33));
      for (const rule of RULES)
        expect(filledArea(turned, rule), icon.name).to.be.closeTo(filledArea(path, rule), 0.1);
    }
  });

  it('cuts a long simple polygon into n − 2 clockwise triangles', () => {
    const count = 3000;
    const points = Array.from({ length: count }, (_, index) => {
      const angle = (2 * Math.PI * index) / count;
      return at((9 + Math.sin(index) / 2) * Math.cos(angle), 90 * Math.sin(angle));
    });
    const shoelace = points.reduce(
      (sum, { x, y }, index) => sum + (points.at(index - 1).x * y - x * points.at(index - 1).y) / 2,
      0,
    );
    const areas = triangleAreas(polygon(points).triangulate());
    expect(areas).to.have.length(count - 2);
    expect(Math.min(...areas)).to.be.above(-1e-6);
    expect(areas.reduce((sum, area) => sum + Math.abs(area))).to.be.closeTo(shoelace, 1e-4);
  });

  it('flattens curves to the tolerance', () => {
    const circle = new PathBuilder().addCircle(at(3e8, 0), 10).toPath();
    expect(filledArea(circle, 'nonzero', 1e-5)).to.be.closeTo(100 * Math.PI, 1e-3);
  });
});
