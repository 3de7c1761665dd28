import { expect } from 'chai';
import { Triangle } from 'shape-canvas/geometry';
import { expectNear } from '../support/numbers.js';
import { seededRandom } from '../support/random.js';

describe('Triangle', () => {
  const flat = new Triangle({ x: 0, y: 0 }, { x: 6, y: 0 }, { x: 0, y: 3 });

  it('measures itself in 3D', () => {
    const slanted = Triangle.fromFloat([2, 0, 0], [0, 2, 0], new Float32Array([0, 0, 2]));
    const third = Math.sqrt(1 / 3);
    expectNear(slanted, {
      area: 2 * Math.sqrt(3),
      midpoint: { x: 2 / 3, y: 2 / 3, z: 2 / 3 },
      plane: { normal: { x: third, y: third, z: third }, constant: -2 * third },
      boundingBox: { min: { x: 0, y: 0, z: 0 }, max: { x: 2, y: 2, z: 2 } },
    });
    expect(flat.normal).to.deep.equal({ x: 0, y: 0, z: 1 });
    expect(flat.points[1]).to.deep.equal({ x: 6, y: 0, z: 0 });
  });

  it('finds the weights that made a point: u towards c, v towards b', () => {
    const random = seededRandom(1);
    const randomPoint = () => ({
      x: random.between(-9, 9),
      y: random.between(-9, 9),
      z: random.between(-9, 9),
    });
    for (let round = 0; round < 300; round++) {
      const [a, b, c] = [randomPoint(), randomPoint(), randomPoint()];
      const [u, v] = [random.between(-0.3, 1), random.between(-0.3, 1)];
      const along = (axis) => (1 - u - v) * a[axis] + v * b[axis] + u * c[axis];
      const point = { x: along('x'), y: along('y'), z: along('z') };
      const triangle = new Triangle(a, b, c);
      expectNear(triangle.barycentric(point), { u, v });
      expect(triangle.containsPoint(point)).to.equal(u >= 0 && v >= 0 && u + v <= 1);
      expect(triangle.vertices.every((corner) => triangle.containsPoint(corner))).to.equal(true);
    }
  });

  it('contains its edges, and nothing off its plane', () => {
    expect(flat.containsPoint({ x: 3, y: 1.5 })).to.equal(true);
    expect(flat.containsPoint({ x: 1, y: 1, z: 0.1 })).to.equal(false);
  });

  it('interpolates texture coordinates, at the origin by default', () => {
    const corners = [
      { x: 0.5, y: 0.5 },
      { x: 1, y: 0.5 },
      { x: 0.5, y: 0 },
    ];
    expectNear(flat.uv({ x: 3, y: 0.75 }, ...corners), { x: 0.75, y: 0.375 });
    expectNear(flat.uv(null, ...corners), corners[0]);
  });

  it('compares corners in order', () => {
    expect(flat.equals(new Triangle(...flat.vertices))).to.equal(true);
    expect(flat.equals(new Triangle(flat.b, flat.c, flat.a))).to.equal(false);
  });

  it('has no answers when degenerate', () => {
    const point = { x: 0.1, y: 0.3 };
    for (const triangle of [
      Triangle.fromFloat([0.1, 0.3], [0.2, 0.6], [0.7, 2.1]),
      new Triangle(point, point, point),
    ]) {
      expectNear(triangle.area, 0);
      expect([
        triangle.normal,
        triangle.plane,
        triangle.barycentric(point),
        triangle.uv(point, point, point, point),
      ]).to.deep.equal([null, null, null, null]);
      expect(triangle.containsPoint(point)).to.equal(false);
    }
  });

  it('gives no NaN', () => {
    expect(flat.barycentric({ x: NaN, y: 0 })).to.equal(null);
    expect(() => new Triangle(flat.a, flat.b, { x: Infinity, y: 0 })).to.throw(RangeError, 'finite');
  });
});
