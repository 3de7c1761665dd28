import { expect } from 'chai';
import { Matrix, Rect } from 'shape-canvas/geometry';
import { expectNear, expectSameMatrix } from '../support/numbers.js';
import { seededRandom } from '../support/random.js';
import { transformWriter } from '../support/random-transforms.js';

const { identity } = Matrix;
const point = (x, y, z = 0) => ({ x, y, z });

/** Runs a check on many matrices, each beside the browser's. */
function forRandomMatrices(seed, check) {
  const random = seededRandom(seed);
  const writer = transformWriter(random);
  for (let round = 0; round < 100; round++) {
    const reference = new DOMMatrix(writer.list());
    // Some methods of DOMMatrix work in 32 bits.
    check(Matrix.from(reference), reference, () => Math.fround(random.between(-20, 20)));
  }
}

describe('Matrix', () => {
  const counting = Array.from({ length: 16 }, (_, index) => index + 1);

  it('lays out its numbers as DOMMatrix does', () => {
    const matrix = Matrix.from(counting);
    const numbers = Object.entries(new DOMMatrix(counting).toJSON()).filter(
      ([, value]) => typeof value === 'number',
    );
    expect(matrix).to.include(Object.fromEntries(numbers));
    expect(matrix).to.include({
      xScale: 1,
      yScale: 6,
      zScale: 11,
      xTranslation: 13,
      yTranslation: 14,
      zTranslation: 15,
    });
    expect(matrix.row(1)).to.deep.equal({ x: 5, y: 6, z: 7, w: 8 });
    expect([matrix.value(3, 0), matrix.value(0, 4), matrix.row(-1), matrix.to2d()]).to.deep.equal([
      13,
      null,
      null,
      null,
    ]);
    expect(matrix.transpose().row(0)).to.deep.equal({ x: 1, y: 5, z: 9, w: 13 });
    expect(matrix.normalize().m42).to.equal(14 / 16);
    expect(Matrix.fromVec4(...[0, 1, 2, 3].map((index) => matrix.row(index))).toArray()).to.deep.equal(
      counting,
    );
  });

  it('is made from lists and objects, which it copies', () => {
    const affine = { a: 1, b: 2, c: 3, d: 4, e: 5, f: 6 };
    for (const sources of [[affine], [new Float32Array([1, 2, 3, 4, 5, 6])], [1, 2, 3, 4, 5, 6]]) {
      expect(Matrix.from(...sources).to2d()).to.deep.equal(affine);
    }
    const list = [...counting];
    const matrix = Matrix.from(list);
    list[0] = matrix.toArray()[0] = 99;
    expect(matrix.m11).to.equal(1);
  });

  it('multiplies, inverts, prints and maps points as DOMMatrix does', () => {
    forRandomMatrices(1, (matrix, reference, number) => {
      const [x, y, z, angle] = [number(), number(), number(), 16 * number()];
      expectSameMatrix(matrix.translate(x, y, z).scale(y, z, x), reference.translate(x, y, z).scale(y, z, x));
      expectSameMatrix(matrix.rotate(angle, { x, y, z }), reference.rotateAxisAngle(x, y, z, angle));
      expectSameMatrix(
        matrix.rotateEuler({ x, y, z }).rotateZ(angle),
        reference.rotate(x, y, z).rotate(angle),
      );
      expectSameMatrix(matrix.skew(x).skew(0, y), reference.skewX(x).skewY(y));
      expectSameMatrix(matrix.perspective(64), reference.multiply(new DOMMatrix('perspective(64px)')));
      expectSameMatrix(matrix.invert(), reference.inverse(), 1e-6);
      expectSameMatrix(matrix.multiply(matrix.invert()), identity);
      expectSameMatrix(matrix, new DOMMatrix(String(matrix)), 3e-5);
      const image = reference.transformPoint({ x, y, z });
      expectNear(matrix.transformVec4({ x, y, z, w: 1 }), image.toJSON(), 1e-5);
      expectNear(
        matrix.transformPoint({ x, y, z }),
        point(image.x / image.w, image.y / image.w, image.z / image.w),
        1e-5,
      );
    });
  });

  it('is exact at quarter turns, and stays 2D under a turn about z', () => {
    expect(identity.rotate(-270).to2d()).to.deep.equal({ a: 0, b: 1, c: -1, d: 0, e: 0, f: 0 });
    expect(identity.rotate(33.3).is2d).to.equal(true);
    expect(identity.rotateY(360).isIdentity).to.equal(true);
    expect(identity.rotate(30, point(0, 0)).isIdentity).to.equal(true);
  });

  it('shears, mirrors and turns by a quaternion', () => {
    const sample = point(1, 10, 100);
    const images = [
      identity.skewXy(2),
      identity.skewXz(2),
      identity.skewYz(2),
      Matrix.flipX,
      Matrix.flipY,
      Matrix.flipZ,
    ].map((matrix) => Object.values(matrix.transformPoint(sample)).join(' '));
    expect(images).to.deep.equal([
      '21 10 100',
      '201 10 100',
      '1 210 100',
      '-1 10 100',
      '1 -10 100',
      '1 10 -100',
    ]);
    expectSameMatrix(identity.rotateQuaternion({ x: 3, y: 0, z: 0, w: 3 }), identity.rotateX(90));
  });

  it('comes apart and together again', () => {
    forRandomMatrices(2, (matrix) =>
      expectSameMatrix(Matrix.compose(matrix.decompose()), matrix.normalize()),
    );
    expectNear(identity.perspective(100).translate(1, 2).rotate(60).skewXy(0.5).scale(2, 3, 4).decompose(), {
      perspective: { ...point(0, 0, -0.01), w: 1 },
      translate: point(1, 2),
      rotate: { ...point(0, 0, 0.5), w: Math.sqrt(0.75) },
      shear: point(0.5, 0),
      scale: point(2, 3, 4),
    });
  });

  it('interpolates by parts, or jumps if it cannot', () => {
    const end = identity.translate(10).rotate(90).scale(3);
    expectSameMatrix(identity.interpolate(end, 0.5), identity.translate(5).rotate(45).scale(2));
    const flat = identity.scale(0, 1);
    expect(flat.interpolate(end, 0.49)).to.equal(flat);
    expect(flat.interpolate(end, 0.5)).to.equal(end);
  });

  it('compares exactly, or within a distance', () => {
    const nudged = identity.translate(1e-7);
    expect([nudged.equals(identity), nudged.near(identity), nudged.near(identity, 1e-8)]).to.deep.equal([
      false,
      true,
      false,
    ]);
  });

  it('gives null when singular, and throws for what is not finite', () => {
    const singular = Matrix.from([1, 2, 2, 4, 0, 0]);
    expect(singular).to.include({ isSingular: true, determinant: 0, isBackfaceVisible: false });
    expect(identity.scale(2, -3, 4)).to.include({ isSingular: false, determinant: -24 });
    const overflowed = identity.scale(1e200).scale(1e200);
    for (const matrix of [singular, overflowed, Matrix.from(Array(16).fill(0))]) {
      expect([
        matrix.invert(),
        matrix.decompose(),
        matrix.orthonormalized(),
        matrix.untransformPoint(point(1, 1)),
      ]).to.deep.equal([null, null, null, null]);
    }
    expect(overflowed.transformBounds(new Rect(0, 0, 1, 1))).to.equal(null);
    expect(identity.transformPoint(point(NaN, 0))).to.equal(null);
    expect(() => Matrix.from([1, 2, 3])).to.throw(RangeError, '6 or 16');
    for (const method of ['translate', 'scale', 'rotate', 'skew', 'perspective']) {
      expect(() => identity[method](NaN), method).to.throw(RangeError, 'finite');
    }
    expect(() => Matrix.ortho(1, 1, 0, 1, 0, 1)).to.throw(RangeError, 'finite');
  });
});

describe('Matrix as a basis and an origin', () => {
  const frame = identity.translate(5, 0).rotate(90);

  it('is made of its columns', () => {
    const columns = [point(0, 1), point(-1, 0), point(0, 0, 1), point(5, 0)];
    expect([...frame.basis, frame.origin]).to.deep.equal(columns);
    expect(Matrix.fromBasisOrigin(...columns).equals(frame)).to.equal(true);
    expect(frame.transformVec3(point(2, 0))).to.deep.equal(point(0, 2));
    expect(frame.xformInv(point(5, 2))).to.deep.equal(point(2, 0));
  });

  it('moves in its own frame or its parent’s', () => {
    expect(frame.translate(point(1, 0)).origin).to.deep.equal(point(5, 1));
    expect(frame.translated(point(1, 0)).origin).to.deep.equal(point(6, 0));
    expect(frame.rotated(point(0, 0, 1), 90).origin).to.deep.equal(point(0, 5));
    expect(frame.scaled({ x: 2, y: 3 }).equals([0, 3, -2, 0, 10, 0])).to.equal(true);
  });

  it('squares up its axes', () => {
    const sheared = frame.skewXy(1).scale(2, -3);
    expectSameMatrix(sheared.orthogonalized(), frame.scale(2, -3));
    expectSameMatrix(sheared.orthonormalized(), frame.scale(1, -1));
  });

  it('points −z at a target', () => {
    const camera = Matrix.lookAt(point(1, 2, 3), point(1, 6, 6), point(1, 0));
    expectNear(camera.transformPoint(point(0, 1, -5)), point(2, 6, 6));
    expectNear(camera.determinant, 1);
    expect(frame.lookingAt(frame.origin)).to.equal(null);
  });
});

describe('Matrix under perspective', () => {
  const card = new Rect(-50, -50, 100, 100);
  const tilted = identity.perspective(200).rotateY(60);

  it('projects a volume onto the unit cube', () => {
    expectNear(Matrix.ortho(0, 40, 0, 30, 1, 9).transformPoint(point(0, 0, -9)), point(-1, 1, 1));
    expectNear(Matrix.frustum(-1, 3, -2, 1, 2, 8).transformPoint(point(12, -8, -8)), point(1, -1, 1));
    const lens = Matrix.perspective(90, 2, 1, 10);
    expectSameMatrix(lens, Matrix.frustum(-2, 2, -1, 1, 1, 10));
    expectNear(lens.unprojectPoint3d(identity.translate(0, 0, -5), point(1, 1, -1)), point(2, 1, 4));
  });

  it('finds the point of the plane that is seen at a place', () => {
    forRandomMatrices(3, (matrix, _, number) => {
      const source = point(number(), number());
      const seen = matrix.transformPoint(source);
      expectNear(matrix.untransformPoint(seen, card), source, 1e-7);
      expectNear(matrix.invert().projectPoint(seen), source, 1e-7);
      expect(matrix.untransformPoint(seen, card.offset(100, 0))).to.equal(null);
    });
  });

  it('finds none edge on, or beyond the horizon', () => {
    expect(identity.rotateY(90).untransformPoint(point(0, 0))).to.equal(null);
    expect(identity.rotateY(90).projectPoint(point(0, 0))).to.equal(null);
    expect(tilted.untransformPoint(point(500, 0))).to.equal(null);
    expect(identity.perspective(100).transformPoint(point(1, 1, 100))).to.equal(null);
  });

  it('maps and projects rects', () => {
    const turned = identity.rotateY(60);
    expectNear(turned.transformRect(card)[1], point(25, -50, -25 * Math.sqrt(3)));
    expectNear(turned.projectRect(card)[1], point(100, -50));
    expectNear(turned.projectRectBounds(card), new Rect(-100, -50, 200, 100));
    expectNear(turned.untransformBounds(card, new Rect(0, 0, 500, 10)), new Rect(0, 0, 100, 10));
    expect(turned.untransformBounds(card, card.offset(500, 0))).to.equal(null);
    expectNear(tilted.transformBounds(card), Rect.fromPoints(tilted.transformRect(card)));
  });

  it('bounds only what lies in front of the eye', () => {
    const bounds = tilted.transformBounds(new Rect(-1000, 0, 1000, 10));
    expectNear(bounds, { right: 0, top: 0 }, 1e-6);
    expect(bounds.left).to.be.below(-1e6);
    expect(tilted.transformBounds(card.offset(-1000, 0))).to.equal(null);
  });

  it('knows when its back shows', () => {
    const matrices = [
      tilted,
      identity.rotateX(120),
      Matrix.flipX,
      identity.perspective(100).translate(-200).rotateY(-60),
    ];
    expect(matrices.map((matrix) => matrix.isBackfaceVisible)).to.deep.equal([false, true, false, true]);
  });

  it('maps boxes, spheres and rays', () => {
    const matrix = identity.translate(1).rotate(90).scale(2, 3, 1);
    expectNear(matrix.transformBox({ min: point(0, 0), max: point(1, 1, 1) }), {
      min: point(-2, 0),
      max: point(1, 2, 1),
    });
    expectNear(matrix.transformSphere({ center: point(1, 0), radius: 2 }), {
      center: point(1, 2),
      radius: 6,
    });
    const goldenRatio = (1 + Math.sqrt(5)) / 2;
    expect(identity.skewXy(1).transformSphere({ center: point(0, 0), radius: 1 }).radius).to.be.within(
      goldenRatio,
      2,
    );

    const { origin, direction } = tilted.transformRay({ origin: point(10, 20), direction: point(3, 1, 2) });
    const further = tilted.transformPoint(point(13, 21, 2));
    const distance = Math.hypot(further.x - origin.x, further.y - origin.y, further.z - origin.z);
    for (const axis of 'xyz') expectNear(origin[axis] + distance * direction[axis], further[axis]);
    expect(identity.scale(0).transformRay({ origin, direction: point(1, 0) })).to.equal(null);
  });
});
