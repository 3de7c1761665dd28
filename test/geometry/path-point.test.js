import { expect } from 'chai';
import { Path, PathBuilder, PathMeasure } from 'shape-canvas/geometry';
import { seededRandom } from '../support/random.js';
import { at, expectPoint, gap, pointWithin, randomPath, samplePath } from './path-support.js';

const DIRECTIONS = ['from-start', 'to-start', 'to-end', 'from-end'];
const pointAt = (data, distance) => new PathMeasure(Path.parse(data)).pointAt(distance);
const rotations = (point) => DIRECTIONS.map((direction) => point.rotation(direction));

describe('PathPoint', () => {
  it('has four directions at a corner', () => {
    const corner = pointAt('M0 0h10h0v10', 10);
    expect(rotations(corner)).to.deep.equal([0, 180, 90, -90]);
    expect(corner.tangent()).to.deep.equal(at(0, 1));
  });

  it('looks across a seam, but not past an open end', () => {
    const square = Path.parse('M0 0h10v10h-10v-10z');
    expect(rotations(square.startPoint)).to.deep.equal([-90, 90, 0, 180]);
    expect(rotations(square.endPoint)).to.deep.equal([-90, 90, 0, 180]);
    expect(rotations(Path.parse('M0 0v5M0 0h10').startPoint)).to.deep.equal([90, -90, 90, -90]);
  });

  it('finds the tangent where a control point lies on its end', () => {
    expect(Path.parse('M0 0C0 0 5 5 10 0').startPoint.rotation()).to.be.closeTo(45, 1e-9);
    expect(Path.parse('M0 0C0 9 0 9 0 9').endPoint.rotation()).to.equal(90);
    expect(Path.parse('M3 3z').startPoint.tangent()).to.deep.equal(at(0, 0));
  });

  it('gives curvature and its centre', () => {
    const ellipse = new PathBuilder().addEllipse(at(0, 0), 4, 2).toPath();
    expect(ellipse.startPoint.curvature().value).to.be.closeTo(1, 1e-12);
    expectPoint(ellipse.startPoint.curvature().center, 3, 0);
    const onArc = pointAt('M0 0A5 5 0 0 0 10 0', 3).curvature();
    expect(onArc.value).to.be.closeTo(0.2, 1e-12);
    expectPoint(onArc.center, 5, 0);
    expect(Path.parse('M0 0C1 0 2 1 3 3').startPoint.curvature().value).to.be.closeTo(2 / 3, 1e-12);
    expect(Path.parse('M3 3z').startPoint.curvature()).to.deep.equal({ value: Infinity, center: at(3, 3) });
  });

  it('has two curvatures where a line meets an arc', () => {
    const joint = pointAt('M0 0h10a2 2 0 0 1 2 2', 10);
    expect(joint.curvature('from-start')).to.deep.equal({ value: 0, center: null });
    expect(joint.curvature('to-end').value).to.be.closeTo(0.5, 1e-12);
    expect(() => joint.curvature('up')).to.throw(RangeError, /direction/);
  });

  it('orders points, with the two ends of a loop apart', () => {
    const path = Path.parse('M0 0h10v10z');
    const corner = new PathMeasure(path).pointAt(10);
    expect([path.startPoint, corner, path.endPoint].map((point) => point.compare(corner))).to.deep.equal([
      -1, 0, 1,
    ]);
    expect(corner.equals(path.closestPoint(at(12, -2)).point)).to.equal(true);
    expect(path.startPoint.equals(path.endPoint)).to.equal(false);
  });
});

describe('PathMeasure', () => {
  it('clamps distances, and skips the gaps between contours', () => {
    const measure = new PathMeasure(Path.parse('M0 0h10M50 50v10'));
    expect(measure.length).to.equal(20);
    const positions = [-1, 10, 12, Infinity].map((distance) => measure.pointAt(distance).position);
    expect(positions).to.deep.equal([at(0, 0), at(10, 0), at(50, 52), at(50, 60)]);
    expect(measure.pointAt(NaN)).to.equal(null);
    expect(new PathMeasure(Path.parse('')).pointAt(0)).to.equal(null);
    expect(pointAt('M4 4z', 1).position).to.deep.equal(at(4, 4));
  });

  it('measures cusps and extreme conics', () => {
    expect(Path.parse('M0 0C1 1 0 1 1 0').length).to.be.closeTo(2 * Math.SQRT2 - 1, 1e-9);
    expect(Path.parse('M0 0O3 4 6 0 1e30').length).to.be.closeTo(10, 1e-6);
    expect(Path.parse('M0 0O3 4 6 0 1e-30').length).to.be.closeTo(6, 1e-6);
  });

  it('turns distances into points and back', () => {
    const random = seededRandom(2);
    for (let round = 0; round < 500; round++) {
      const measure = new PathMeasure(randomPath(random));
      const distance = random.between(0, measure.length);
      expect(measure.pointAt(distance).distance(measure), String(measure.path)).to.be.closeTo(distance, 1e-5);
      expect(measure.distanceOf(measure.path.endPoint)).to.equal(measure.length);
    }
  });
});

describe('Path.closestPoint', () => {
  it('honours the threshold', () => {
    const path = Path.parse('M0 0h10');
    const { point, distance } = path.closestPoint(at(4, 3), 3);
    expect([point.position, distance]).to.deep.equal([at(4, 0), 3]);
    expect(path.closestPoint(at(4, 3), 2.9)).to.equal(null);
    expect(path.closestPoint(at(NaN, 3))).to.equal(null);
    expect(path.closestPoint(at(Infinity, 3))).to.equal(null);
  });

  it('finds the tip of a cusp, and an answer from the centre of a circle', () => {
    expectPoint(Path.parse('M0 0C100 100 0 100 100 0').closestPoint(at(50, 90)).point.position, 50, 75);
    expect(new PathBuilder().addCircle(at(0, 0), 5).toPath().closestPoint(at(0, 0)).distance).to.be.closeTo(
      5,
      1e-12,
    );
  });

  it('is never beaten by dense sampling', () => {
    const random = seededRandom(3);
    for (let round = 0; round < 150; round++) {
      const path = randomPath(random);
      const samples = samplePath(path, 200);
      for (let probe = 0; probe < 20; probe++) {
        const target = probe % 4 ? pointWithin(random, -20, 120) : random.pick(samples);
        const { point, distance } = path.closestPoint(target);
        expect(distance, String(path)).to.be.at.most(
          Math.min(...samples.map((sample) => gap(sample, target))) + 1e-6,
        );
        expect(gap(point.position, target)).to.be.closeTo(distance, 1e-9);
      }
    }
  });
});
