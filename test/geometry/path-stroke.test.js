import { expect } from 'chai';
import { Path, PathBuilder } from 'shape-canvas/geometry';
import { exceedsDashLimit, resolveStroke, strokePath } from '../../src/geometry/path/stroke.ts';
import { seededRandom } from '../support/random.js';
import { at, expectBox, filledArea, pointWithin, randomPath } from './path-support.js';

const ROUND = { linecap: 'round', linejoin: 'round' };
const strokeArea = (data, stroke) => filledArea(Path.parse(data).outline(stroke));

function outlineInView(path, stroke, tolerance, visible) {
  const builder = new PathBuilder();
  strokePath(path, resolveStroke(stroke), tolerance, builder, visible);
  return builder.toPath();
}

describe('stroking', () => {
  const SQUARE = 'M0 0h10v10h-10z';
  const AREAS = [
    ['butt caps', 'M0 0h10', {}, 20],
    ['square caps', 'M0 0h10', { linecap: 'square' }, 24],
    ['round caps', 'M0 0h10', ROUND, 20 + Math.PI],
    ['miters', SQUARE, {}, 80],
    ['miters over the limit', SQUARE, { miterlimit: 1.4 }, 78],
    ['bevels', SQUARE, { linejoin: 'bevel' }, 78],
    ['round joins', SQUARE, ROUND, 76 + Math.PI],
    ['one clean miter at a repeated point', 'M0,0 40,0 40,0 40,40', { width: 8 }, 640],
    ['a loop narrower than its stroke', SQUARE, { width: 18 }, 28 * 28],
    ['a round dot', 'M5 5z', ROUND, Math.PI],
    ['a square dot', 'M5 5h0', { linecap: 'square' }, 4],
    ['nothing for a butt dot', 'M5 5h0', {}, 0],
    ['nothing for a lone move', 'M5 5', ROUND, 0],
    ['nothing at zero width', SQUARE, { width: 0 }, 0],
    ['an odd dash list', 'M0 0h20', { dasharray: [3, 1, 2] }, 22],
    ['a negative dash offset', 'M0 0h10', { dasharray: [4, 4], dashoffset: -3 }, 8],
    ['dashes afresh on each contour', 'M0 0h5M0 9h5', { dasharray: [4, 4] }, 16],
    ['dots for dashes of no length', 'M0 0h10', { ...ROUND, dasharray: [0, 4] }, 3 * Math.PI],
    ['a joined dash across the seam', SQUARE, { dasharray: [6, 34], dashoffset: 3 }, 12],
    ['two caps on a dash as long as its loop', SQUARE, { dasharray: [50, 1] }, 79],
    ['a round join where the path turns right back', 'M10 0H0h5', { linejoin: 'round' }, 20 + Math.PI / 2],
    ['solid when the dashes sum to zero', 'M0 0h10', { dasharray: [0, 0] }, 20],
  ];
  for (const [name, data, stroke, area] of AREAS) {
    it(`draws ${name}`, () => expect(strokeArea(data, { width: 2, ...stroke })).to.be.closeTo(area, 0.005));
  }

  it('keeps the caps of empty dashes upright', () => {
    const outline = Path.parse('M0 0L3 3').outline({ width: 2, linecap: 'square', dasharray: [0, 9] });
    expectBox(outline.bounds, [-1, -1, 2, 2]);
  });

  it('ends square to the true tangent, however coarse the tolerance', () => {
    expect(Path.parse('M10 0A10 10 0 0 1 0 10').outline({ width: 8 }, 1).bounds.topLeft).to.deep.equal(
      at(0, 0),
    );
  });

  it('covers exactly what is within half its width, when round', () => {
    const random = seededRandom(5);
    for (let round = 0; round < 250; round++) {
      const path = randomPath(random);
      const stroke = { ...ROUND, width: random.pick([2, 20, 150]) };
      const outline = path.outline(stroke, 0.05);
      for (let probe = 0; probe < 40; probe++) {
        const point = pointWithin(random, -stroke.width / 2, 100 + stroke.width / 2);
        const depth = stroke.width / 2 - path.closestPoint(point).distance;
        if (Math.abs(depth) < 0.1) continue;
        const label = `${path} at ${point.x} ${point.y}, ${stroke.width} wide`;
        expect([outline.inFill(point), path.inStroke(point, stroke)], label).to.deep.equal([
          depth > 0,
          depth > 0,
        ]);
      }
    }
  });

  it('is the same inside a view as without one, and within its bounds', () => {
    const random = seededRandom(6);
    for (let round = 0; round < 250; round++) {
      const path = randomPath(random);
      const stroke = {
        width: random.pick([4, 16]),
        linecap: random.pick(['butt', 'round', 'square']),
        linejoin: random.pick(['miter', 'round', 'bevel']),
        dasharray: random.pick([[], [], [17, 6], [0, 21], [43]]),
        dashoffset: random.between(-30, 30),
      };
      const whole = path.outline(stroke, 0.002);
      const { x, y } = random.pick([path.startPoint.position, pointWithin(random, 0, 100)]);
      const part = outlineInView(path, stroke, 0.002, {
        left: x - 9,
        top: y - 9,
        right: x + 9,
        bottom: y + 9,
      });
      const label = `${path} ${JSON.stringify(stroke)}`;
      for (let probe = 0; probe < 20; probe++) {
        const point = at(x + random.between(-9, 9), y + random.between(-9, 9));
        if (part.inFill(point) !== whole.inFill(point))
          expect(whole.closestPoint(point).distance, label).to.be.below(0.005);
      }
      if (whole.bounds)
        expect(path.strokeBounds(stroke).inset(-0.002).containsRect(whole.bounds), label).to.equal(true);
    }
  });

  it('rounds a cusp whatever its joins are', () => {
    const cusp = Path.parse('M0 0C100 100 0 100 100 0');
    const hits = [79.9, 80.1].map((y) => cusp.inStroke(at(50, y), { width: 10, linejoin: 'bevel' }));
    expect(hits).to.deep.equal([true, false]);
  });

  it('bounds a miter closely', () => {
    expectBox(Path.parse('M0 0h10v10').strokeBounds({ width: 2 }), [0, -1, 11, 11]);
    expect(Path.parse('M0 -5L12 0L0 5').strokeBounds({ width: 10 }).right).to.be.closeTo(25, 1e-9);
  });

  it('writes one vertex a side at nearly straight joins', () => {
    const outline = Path.parse('M0 0l10 .1 10-.1 10 .1').outline({ width: 2, linejoin: 'round' }, 0.1);
    expect(outline.segments().filter(({ type }) => type !== 'close')).to.have.length(8);
  });

  it('dashes only what is in view', () => {
    const view = { left: 1000, top: -5, right: 1010, bottom: 5 };
    const outline = outlineInView(Path.parse('M0 0h400000'), { dasharray: [1, 1] }, 0.1, view);
    expect(outline.segments().length).to.be.below(200);
    expect([outline.inFill(at(1004.5, 0)), outline.inFill(at(1005.5, 0))]).to.deep.equal([true, false]);
  });

  it('is solid past the limit on dashes', () => {
    const path = Path.parse('M0 0h1000');
    expect(
      [1e-6, 1].map((dash) => exceedsDashLimit(path, resolveStroke({ dasharray: [dash] }))),
    ).to.deep.equal([true, false]);
    expect(path.outline({ dasharray: [1e-6] }).equals(path.outline())).to.equal(true);
  });

  it('gives finite outlines of bounded size at any scale', () => {
    for (const data of [
      'M0 0C1e30 1e30 0 1e30 1e30 0',
      'M0 0C1e-30 1e-30 0 1e-30 1e-30 0',
      'M3e8 0c1e-7 1e-7 0 1e-7 1e-7 0',
      'M0 0O5 9 9 0 1e30',
      'M0 0h9h-9z',
    ]) {
      for (const width of [1e-30, 1, 1e30]) {
        const { coords } = Path.parse(data).outline({ ...ROUND, width });
        expect(coords.length, `${data}, ${width} wide`).to.be.within(6, 1e6);
        expect(coords.every(Number.isFinite)).to.equal(true);
      }
    }
  });

  it('names the field of a bad stroke', () => {
    for (const stroke of [
      { width: -1 },
      { width: NaN },
      { linecap: 'flat' },
      { linejoin: 'arcs' },
      { dasharray: [1, -1] },
      { dashoffset: Infinity },
    ]) {
      expect(() => Path.parse('M0 0h1').outline(stroke)).to.throw(RangeError, Object.keys(stroke)[0]);
    }
  });
});
