import { expect } from 'chai';
import { Matrix, Rect, Transform } from 'shape-canvas/geometry';
import { expectNear, expectSameMatrix } from '../support/numbers.js';
import { itRefuses } from '../support/parse-errors.js';
import { seededRandom } from '../support/random.js';

const { identity, parse } = Transform;

describe('Transform', () => {
  it('keeps its steps as written, in pixels and degrees', () => {
    expect(parse('TRANSLATEX(1in) scale(50%) rotate(.25turn) translate(10%, 2px)').steps).to.deep.equal([
      { type: 'translateX', values: [96] },
      { type: 'scale', values: [0.5] },
      { type: 'rotate', values: [90] },
      { type: 'translate', values: ['10%', 2] },
    ]);
    expect([parse(''), parse(' None '), identity].map(String)).to.deep.equal(['none', 'none', 'none']);
  });

  it('is built step by step', () => {
    const flat = identity.translate({ x: 1, y: 2 }).rotate(3).scale(4).skew(5, 6).matrix([1, 2, 3, 4, 5, 6]);
    expect(String(flat)).to.equal(
      'translate(1px, 2px) rotate(3deg) scale(4, 4) skew(5deg, 6deg) matrix(1, 2, 3, 4, 5, 6)',
    );
    const deep = identity.perspective(9).translate(1, 2, 3).rotate3d(4, { x: 1, y: 0 }).scale3d(5, 6, 7);
    expect(String(deep)).to.equal(
      'perspective(9px) translate3d(1px, 2px, 3px) rotate3d(1, 0, 0, 4deg) scale3d(5, 6, 7)',
    );
    expect(flat.multiply(deep).equals(parse(`${flat} ${deep}`))).to.equal(true);
    expect(flat.transform(deep).equals(deep.transform(flat))).to.equal(false);
    expect(Transform.fromMatrix(deep.toMatrix()).toMatrix().equals(deep.toMatrix())).to.equal(true);
  });

  for (const [category, ...texts] of [
    ['identity', 'none', 'rotate(360) scale(1)'],
    ['2d-translate', 'translate(1)', 'translateY(50%)', 'translate3d(1px, 2px, 0)'],
    ['2d-affine', 'scale(-1, 2) translate(3)', 'matrix(2 0 0 2 1 1)'],
    ['2d', 'rotate(30)', 'skewX(10)'],
    ['3d', 'translateZ(1px)', 'rotateX(10deg)', 'scaleZ(2)'],
    ['any', 'perspective(100px)'],
  ]) {
    it(`puts ${texts.join(' and ')} in ${category}`, () => {
      for (const text of texts) expect(parse(text).category, text).to.equal(category);
    });
  }

  it('converts to the simpler forms that it fits', () => {
    const stretch = parse('scale(2, 3) translate(4, 5)');
    expect(stretch.to2d()).to.deep.equal({ a: 2, b: 0, c: 0, d: 3, e: 8, f: 15 });
    expect(stretch.toAffine()).to.deep.equal({ scaleX: 2, scaleY: 3, dx: 8, dy: 15 });
    expect(parse('translate(50%, 5px)').toTranslate({ width: 8, height: 8 })).to.deep.equal({ dx: 4, dy: 5 });
    const deep = parse('rotateX(1deg)');
    expect([
      stretch.toTranslate(),
      parse('rotate(1)').toAffine(),
      deep.to2d(),
      deep.to2dComponents(),
    ]).to.deep.equal([null, null, null, null]);
  });

  it('gives 2D components that rebuild it', () => {
    const random = seededRandom(1);
    const randomNumbers = () => Array.from({ length: 6 }, () => random.between(-3, 3));
    for (const numbers of [
      [0, 0, 1, 2, 3, 4],
      [1, 2, 2, 4, 0, 0],
      ...Array.from({ length: 200 }, randomNumbers),
    ]) {
      const { dx, dy, angle, scaleX, scaleY, skewX, skewY } = Transform.fromMatrix(numbers).to2dComponents();
      const rebuilt = identity.translate(dx, dy).rotate(angle).scale(scaleX, scaleY).skew(skewX, skewY);
      expectSameMatrix(rebuilt.toMatrix(), Matrix.from(numbers));
    }
  });

  it('maps points and bounds', () => {
    const transform = parse('rotate(90 10 0)');
    expect(transform.transformPoint({ x: 20, y: 0 })).to.deep.equal({ x: 10, y: 10, z: 0 });
    expectNear(transform.transformBounds({ x: 10, y: 0, width: 4, height: 2 }), new Rect(8, 0, 2, 4));
  });

  it('inverts step by step, unless singular', () => {
    expect(String(parse('translate(5%, 2px) scale(4) skewX(9)').invert())).to.equal(
      'skewX(-9deg) scale(0.25) translate(-5%, -2px)',
    );
    expect(parse('translate(1) scale(1, 0)').invert()).to.equal(null);
  });

  it('counts a percentage as 0 without a box, or where it has no value', () => {
    expect(parse('translate(calc(50% + 2px))').toMatrix().e).to.equal(2);
    expect(parse('translate(calc(1px * 1px / 50%))').toMatrix({ width: 0, height: 0 }).e).to.equal(0);
  });

  it('throws for numbers that make no step', () => {
    expect(() => identity.rotate(NaN)).to.throw(RangeError, 'rotate() needs finite numbers');
    expect(() => identity.perspective(-1)).to.throw(RangeError, 'negative');
    expect(() => identity.interpolate(identity, Infinity)).to.throw(RangeError, 'finite');
  });

  itRefuses(Transform, [
    ['spin(3deg)', 0, 'Unknown transform function "spin"'],
    ['constructor(1)', 0, 'Unknown transform function'],
    ['scale(2) none', 9, 'Unknown transform function'],
    ['none scale(2)', 5, 'Unexpected "s"'],
    ['scale(2),', 9, 'Expected a transform function'],
    ['scale(2', 7, 'Expected ")"'],
    ['scale()', 6, 'Expected a number'],
    ['scale(2px)', 6, 'without a unit'],
    ['rotate(3px)', 7, 'Expected an angle'],
    ['rotate (3deg)', 6, 'Expected "("'],
    ['rotate(1,5deg)', 8, 'decimal comma'],
    ['translate(−5px)', 10, 'typographic minus'],
    ['translate(1px 2px)', 14, 'Expected ","'],
    ['translate(2em)', 11, 'Unsupported unit "em"'],
    ['translateX(10)', 13, 'a unit such as "px"'],
    ['translateZ(10%)', 11, 'Expected a length'],
    ['translate3d(0, 0, 10%)', 18, 'Expected a length'],
    ['matrix(1, 2, 3)', 14, 'needs 6 arguments'],
    ['perspective(-1px)', 12, 'negative'],
    ['scale(1e999)', 6, 'not finite'],
    ['scale(1e200) scale(1e200)', 0, 'overflows'],
  ]);
});
