import { expect } from 'chai';
import { Matrix, Path, PathBuilder, Transform } from 'shape-canvas/geometry';
import { flatten } from '../../src/geometry/path/flatten.ts';
import { seededRandom } from '../support/random.js';
import { at, boxOf, expectBox, randomPath, samplePath } from './path-support.js';

const furthestFrom = (path, points) => Math.max(...points.map((point) => path.closestPoint(point).distance));

describe('Path', () => {
  it('answers with null, zero or nothing when it is empty', () => {
    const empty = Path.parse('');
    const nothing = [
      empty.bounds,
      empty.strokeBounds(),
      empty.startPoint,
      empty.endPoint,
      empty.closestPoint(at(0, 0)),
    ];
    expect(nothing).to.deep.equal([null, null, null, null, null]);
    expect([empty.isEmpty, empty.isClosed, empty.length]).to.deep.equal([true, false, 0]);
    expect([empty.inFill(at(0, 0)), empty.inStroke(at(0, 0))]).to.deep.equal([false, false]);
    expect([
      empty.segments().length,
      empty.triangulate().indices.length,
      String(empty.outline()),
    ]).to.deep.equal([0, 0, '']);
  });

  it('is closed only as a single closed contour', () => {
    const closed = ['M0 0h1v1z', 'M0 0h1v1L0 0', 'M0 0h1v1zM5 5h1v1z'].map(
      (data) => Path.parse(data).isClosed,
    );
    expect(closed).to.deep.equal([true, false, false]);
  });

  it('has tight bounds', () => {
    expectBox(Path.parse('M0 0C0 100 100 100 100 0').bounds, [0, 0, 100, 75]);
    expectBox(Path.parse('M0 0O50 100 100 0 3').bounds, [0, 0, 100, 75]);
    expect(boxOf(Path.parse('M3 4').bounds)).to.deep.equal([3, 4, 0, 0]);
  });

  it('fills by either rule, with the boundary inside', () => {
    const star = Path.parse('M60,0 95,108 3,41 117,41 25,108');
    expect([star.inFill(at(60, 60)), star.inFill(at(60, 60), 'evenodd')]).to.deep.equal([true, false]);
    const frame = Path.parse('M20 20v20h20V20zM0 0h60v60H0z');
    const probes = [at(30, 30), at(10, 20), at(60, 60), at(60, 0), at(61, 20), at(NaN, 1)];
    expect(probes.map((point) => frame.inFill(point))).to.deep.equal([false, true, true, true, false, false]);
    expect(Path.parse('M0 0L10 10').inFill(at(5, 5))).to.equal(false);
    expect(() => star.inFill(at(0, 0), 'odd')).to.throw(RangeError, /fill rule/);
  });

  it('tests the fill against the curve itself', () => {
    const circle = new PathBuilder().addCircle(at(0, 0), 5).toPath();
    expect([circle.inFill(at(3, 3.999999)), circle.inFill(at(3, 4.000001))]).to.deep.equal([true, false]);
  });

  it('lists its segments', () => {
    const path = Path.parse('M0 0L1 0O2 0 2 1 3Z');
    expect(path.segments()).to.deep.equal([
      { type: 'move', points: [at(0, 0)] },
      { type: 'line', points: [at(0, 0), at(1, 0)] },
      { type: 'conic', points: [at(1, 0), at(2, 0), at(2, 1)], weight: 3 },
      { type: 'close', points: [at(2, 1), at(0, 0)] },
    ]);
    const seen = [];
    expect(path.foreach(({ type }) => seen.push(type) < 2)).to.equal(false);
    expect(seen).to.deep.equal(['move', 'line']);
    expect(() => path.segments({ allow: ['arc'] })).to.throw(RangeError, /arc/);
    expect(() => path.segments({ tolerance: 0 })).to.throw(RangeError, /tolerance/);
  });

  for (const allow of [[], ['quad'], ['cubic'], ['conic']]) {
    it(`converts its curves to ${allow[0] ?? 'line'}s within tolerance`, () => {
      const random = seededRandom(4);
      for (let round = 0; round < 40; round++) {
        const path = randomPath(random);
        const tolerance = random.pick([1, 0.05]);
        const segments = path.segments({ allow, tolerance });
        expect(['move', 'line', 'close', ...allow]).to.include.members([
          ...new Set(segments.map(({ type }) => type)),
        ]);
        expect(furthestFrom(path, samplePath({ segments: () => segments }, 5)), String(path)).to.be.at.most(
          tolerance,
        );
      }
    });
  }

  it('transforms by a matrix, a DOMMatrix or a transform', () => {
    const path = Path.parse('M1 0O2 2 3 0 4C1 1 2 2 0 1Z');
    for (const by of [
      Matrix.from(2, 0, 0, 3, 1, 0),
      new DOMMatrix([2, 0, 0, 3, 1, 0]),
      Transform.parse('translate(1px) scale(2, 3)'),
    ]) {
      expect(String(path.transform(by))).to.equal('M3 0 O5 6 7 0 4 C3 3 5 6 1 3 Z');
    }
    expect(path.transform({ a: NaN, b: 0, c: 0, d: 1, e: 0, f: 0 })).to.equal(null);
  });

  it('follows perspective, up to the eye', () => {
    const path = Path.parse('M0 0C0 90 90 90 60 0A30 20 0 0 0 0 0Z');
    const matrix = Transform.parse('perspective(100px) rotateY(-50deg)').toMatrix();
    const projected = samplePath(path, 20).map((point) => matrix.transformPoint(point));
    expect(furthestFrom(path.transform(matrix), projected)).to.be.below(0.05);
    expect(Path.parse('M0 0h200').transform(matrix)).to.equal(null);
  });
});

describe('flatten', () => {
  it('stays small and exact in view at a zoom of a million', () => {
    const circle = new PathBuilder().addCircle(at(0, 0), 100).toPath();
    const builder = new PathBuilder();
    const zoom = { a: 1e6, b: 0, c: 0, d: 1e6, e: -6e7, f: -8e7 };
    flatten(circle, zoom, 0.1, builder, { left: -500, top: -500, right: 500, bottom: 500 });
    const flat = builder.toPath();
    expect(flat.segments().length).to.be.below(50);
    expect([flat.inFill(at(-0.1, -0.1)), flat.inFill(at(0.1, 0.1))]).to.deep.equal([true, false]);
  });
});
