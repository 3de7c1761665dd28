import { expect } from 'chai';
import { Matrix, Transform } from 'shape-canvas/geometry';
import '../support/firefox-skips.js';
import { expectSameMatrix } from '../support/numbers.js';
import { misspell, parseOrNull } from '../support/parse-errors.js';
import { seededRandom } from '../support/random.js';
import { transformWriter } from '../support/random-transforms.js';

// The browser keeps lengths in 32 bits, and prints computed matrices to six digits.
const BROWSER_PRECISION = 3e-5;
const BOX = { width: 240, height: 130 };

describe('Transform beside the browser', () => {
  let element;
  beforeEach(() => {
    element = document.body.appendChild(document.createElement('div'));
    element.style.cssText = `position: fixed; width: ${BOX.width}px; height: ${BOX.height}px`;
  });
  afterEach(() => element.remove());

  const computedMatrix = () => new DOMMatrix(getComputedStyle(element).transform);

  function pausedMatrix(from, to, t) {
    // A straight easing from t to t also reaches beyond 0 and 1.
    const animation = element.animate(
      { transform: [from, to] },
      { duration: 1000, easing: `linear(${t}, ${t})` },
    );
    animation.pause();
    const matrix = computedMatrix();
    animation.cancel();
    return matrix;
  }

  function expectAsAnimated(from, to, t) {
    const between = Transform.parse(from).interpolate(Transform.parse(to), t, BOX);
    const label = `${from} → ${to} at ${t}`;
    expectSameMatrix(between.toMatrix(BOX), pausedMatrix(from, to, t), BROWSER_PRECISION, label);
    expect(CSS.supports('transform', String(between)), String(between)).to.equal(true);
  }

  it('gives the matrix of DOMMatrix, and prints text that both read back', () => {
    const writer = transformWriter(seededRandom(1));
    for (let round = 0; round < 600; round++) {
      const text = writer.list();
      const transform = Transform.parse(text);
      expectSameMatrix(transform.toMatrix(), new DOMMatrix(text), BROWSER_PRECISION, text);
      expectSameMatrix(transform.toMatrix(), new DOMMatrix(String(transform)), BROWSER_PRECISION, text);
      expect(Transform.parse(String(transform)).steps, text).to.deep.equal(transform.steps);
    }
  });

  it('resolves percentages against the box, and inverts them', () => {
    const writer = transformWriter(seededRandom(2), { percentages: true });
    for (let round = 0; round < 400; round++) {
      const text = (element.style.transform = writer.list());
      const transform = Transform.parse(text);
      expectSameMatrix(transform.toMatrix(BOX), computedMatrix(), BROWSER_PRECISION, text);
      const undone = Transform.parse(`${text} ${transform.invert()}`);
      expectSameMatrix(undone.toMatrix(BOX), Matrix.identity, 1e-8, text);
    }
  });

  it('interpolates as a paused animation', () => {
    const random = seededRandom(3);
    // Two negative scales make a half turn, whose direction the browser leaves to rounding.
    const writer = transformWriter(random, { percentages: true, negativeScales: false });
    for (let round = 0; round < 800; round++) {
      expectAsAnimated(...writer.pair(), Number(random.between(-0.2, 1.2).toFixed(2)));
    }
  });

  for (const [from, to] of [
    ['none', 'rotate(720deg)'],
    ['rotate(0deg)', 'rotateX(400deg)'],
    ['rotate3d(1, 1, 0, 10deg)', 'rotate3d(2, 2, 0, 500deg)'],
    ['rotate3d(0, 0, 1, 30deg)', 'rotate3d(0, 0, -1, 300deg)'],
    ['rotate3d(0, 0, 0, 30deg)', 'rotateY(60deg)'],
    ['scale(0)', 'scale(2)'],
    ['scale(0)', 'rotate(45deg)'],
    ['translate(10px) scale(0)', 'translate(50px) rotate(45deg)'],
    ['matrix(1, 1, 1, 1, 0, 0)', 'matrix(2, 0, 0, 2, 5, 5)'],
    ['matrix(-1, 0, 0, 1, 0, 0)', 'matrix(1, 0, 0, -1, 0, 0)'],
    ['matrix(1, 0, 0, 1, 0, 0)', 'matrix(-1, 0, 0, -1, 0, 0)'],
    ['rotate(170deg) scale(1)', 'scale(1) rotate(-170deg)'],
    ['scale(1)', 'rotate(180deg)'],
    ['scale(1)', 'rotate(-180deg)'],
    ['scale(1)', 'rotateY(180deg)'],
    ['perspective(0)', 'perspective(100px)'],
    ['none', 'perspective(100px)'],
  ]) {
    it(`animates ${from} to ${to}`, () => {
      for (const t of [0, 0.3, 0.5, 0.8, 1]) expectAsAnimated(from, to, t);
    });
  }

  it('reads the unitless forms as an SVG element does', () => {
    const group = document.createElementNS('http://www.w3.org/2000/svg', 'g');
    for (const text of [
      'translate(10)',
      'translate(10-5)scale(.5.25)',
      'rotate(30 20 -10)',
      'rotate(30,20,-10), skewX(12) , skewY(-1e1)',
      ' matrix (1 2 3 4 5 6)\n\tscale ( 2 , 3 ) ',
    ]) {
      group.setAttribute('transform', text);
      const expected = DOMMatrix.fromMatrix(group.transform.baseVal.consolidate().matrix);
      expectSameMatrix(Transform.parse(text).toMatrix(), expected, BROWSER_PRECISION, text);
    }
  });

  it('takes a misspelt function only if CSS or SVG does', () => {
    const random = seededRandom(4);
    const group = document.createElementNS('http://www.w3.org/2000/svg', 'g');
    const samples = [
      'translate(10px, 5%)',
      'translate(10 20)',
      'rotate(45deg)',
      'rotate(4,5,6)',
      'scale(2, 50%)',
    ];
    samples.push(
      'translate3d(0, 1in, 2px)',
      'skewX(calc(1deg + 2rad * 3))',
      'perspective(10px)',
      'rotate3d(1,0,0,0)',
    );
    for (let round = 0; round < 2500; round++) {
      // CSS closes open brackets at the end of the text, which the last function here prevents.
      const text = `${misspell(random, random.pick(samples).slice(0, -1))}) scale(1)`;
      const isCss = CSS.supports('transform', text);
      if (!isCss && !parseOrNull(Transform, text)) continue;
      if (!isCss) group.setAttribute('transform', text);
      expect(isCss || group.transform.baseVal.length > 0, `the browser takes ${text}`).to.equal(true);
      expect(parseOrNull(Transform, text), text).to.be.instanceOf(Transform);
    }
  });
});
