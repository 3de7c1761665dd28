import { expect } from 'chai';
import { Matrix, Pose } from 'shape-canvas/geometry';
import { expectNear, expectSameMatrix } from '../support/numbers.js';
import { seededRandom } from '../support/random.js';

describe('Pose', () => {
  const random = seededRandom(1);
  const randomVector = () => ({
    x: random.between(-3, 3),
    y: random.between(-3, 3),
    z: random.between(-3, 3),
  });
  const randomPose = (scale) =>
    new Pose(randomVector(), { ...randomVector(), w: random.between(-3, 3) }, scale);

  it('scales, then turns, then moves', () => {
    const pose = new Pose({ position: { x: 1, y: 2, z: 3 }, scale: { x: 2, y: 3 } }).rotate(40, {
      x: 1,
      y: 2,
      z: 2,
    });
    expectSameMatrix(
      pose.toMatrix(),
      new DOMMatrix().translate(1, 2, 3).rotateAxisAngle(1, 2, 2, 40).scale(2, 3),
    );
    expect(Pose.identity.toMatrix().isIdentity).to.equal(true);
  });

  it('composes, inverts and comes back from its matrix', () => {
    for (let round = 0; round < 200; round++) {
      const parent = randomPose(random.between(0.2, 3) * random.pick([1, -1]));
      const child = randomPose(randomVector());
      expectSameMatrix(parent.multiply(child).toMatrix(), parent.toMatrix().multiply(child.toMatrix()));
      expect(parent.multiply(parent.invert()).equals(Pose.identity)).to.equal(true);
      expect(Pose.fromMatrix(child.toMatrix()).equals(child)).to.equal(true);
      expect(parent.equals(child)).to.equal(false);
    }
  });

  it('is null where the answer is no pose', () => {
    const stretched = new Pose({ scale: { x: 2, y: 1 } });
    expectNear(stretched.multiply(Pose.identity.rotate(90)).scale, { x: 1, y: 2, z: 1 });
    expect(stretched.multiply(Pose.identity.rotate(30))).to.equal(null);
    expect(stretched.rotate(30).invert()).to.equal(null);
    expect(new Pose({ scale: 0 }).invert()).to.equal(null);
    expect(Pose.fromMatrix(Matrix.identity.perspective(500))).to.equal(null);
    expect(Pose.identity.lookingAt({ x: 0, y: 5 })).to.equal(null);
  });

  it('looks at a target, and keeps its place and size', () => {
    const pose = new Pose({ position: { x: 1, y: 1 }, scale: 2 }).lookingAt({ x: 9, y: 1 });
    expectNear(pose, {
      forward: { x: 1, y: 0, z: 0 },
      up: { x: 0, y: 1, z: 0 },
      right: { x: 0, y: 0, z: 1 },
    });
    expectNear(pose.transformPoint({ x: 0, y: 0, z: -4 }), { x: 9, y: 1, z: 0 });
  });

  it('interpolates the short way round', () => {
    const from = Pose.identity.rotate(10);
    const to = new Pose({ position: { x: 8, y: 0 }, scale: 5 }).rotate(330);
    expectSameMatrix(
      from.interpolate(to, 0.75).toMatrix(),
      new DOMMatrix().translate(6).rotate(-20).scale3d(4),
    );
  });

  it('refuses what is not finite, or no rotation', () => {
    expect(() => new Pose({ x: NaN, y: 0 })).to.throw(RangeError, 'finite');
    expect(() => new Pose({ orientation: { x: 0, y: 0, z: 0, w: 0 } })).to.throw(RangeError, 'length zero');
    expect(() => Pose.identity.interpolate(Pose.identity, NaN)).to.throw(RangeError, 'finite');
  });
});
