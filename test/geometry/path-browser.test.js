import { expect } from 'chai';
import { Path, PathMeasure } from 'shape-canvas/geometry';
import { parsePathData } from '../../src/geometry/path/parse.ts';
import '../support/firefox-skips.js';
import { iconSvg, loadIcons } from '../support/icons.js';
import { seededRandom } from '../support/random.js';
import { at, boxOf, expectBox, gap, pointWithin, randomPath, repeat } from './path-support.js';

const SVG = 'http://www.w3.org/2000/svg';

describe('Path beside the browser', () => {
  const svg = document.createElementNS(SVG, 'svg');
  let icons;

  before(async () => {
    document.body.append(svg);
    const sets = await Promise.all(['mdi', 'lucide'].map((set) => loadIcons(set, { sample: 200 })));
    icons = sets
      .flat()
      .flatMap((icon) => [...iconSvg(icon).querySelectorAll('path')].map((path) => path.getAttribute('d')));
    expect(icons.length).to.be.above(400);
  });
  after(() => svg.remove());

  function nativePath(data, stroke = {}) {
    const element = document.createElementNS(SVG, 'path');
    element.setAttribute('d', data);
    element.setAttribute('stroke', 'black');
    // The browser strokes to a fraction of a screen pixel, so magnifying makes it more exact.
    element.setAttribute('transform', 'scale(20)');
    for (const [field, value] of Object.entries(stroke)) element.setAttribute(`stroke-${field}`, value);
    svg.replaceChildren(element);
    return element;
  }

  /** The browser approximates curves, so it may differ from us only within `margin` of our edge. */
  function expectSameHits(points, ours, theirs, margin, label) {
    for (const point of points) {
      const expected = theirs(new DOMPoint(point.x, point.y));
      if (ours(point) === expected) continue;
      const around = Array.from({ length: 16 }, (_, step) => (step * Math.PI) / 8);
      const nearEdge = around.some(
        (angle) =>
          ours(at(point.x + margin * Math.cos(angle), point.y + margin * Math.sin(angle))) === expected,
      );
      expect(nearEdge, `${label} at ${point.x} ${point.y}`).to.equal(true);
    }
  }

  it('agrees with getBBox, getTotalLength and getPointAtLength on icons', () => {
    for (const data of icons) {
      const native = nativePath(data);
      const measure = new PathMeasure(Path.parse(data));
      const slack = 0.01 + measure.length * 0.001;
      expectBox(measure.path.bounds, boxOf(native.getBBox()), 0.01, data);
      expect(measure.length, data).to.be.closeTo(native.getTotalLength(), slack);
      for (const fraction of [0, 0.137, 0.618, 1]) {
        const expected = native.getPointAtLength(fraction * native.getTotalLength());
        // A small difference in length can put the point on the next contour.
        const { point, distance } = measure.path.closestPoint(expected);
        const apart = gap(measure.pointAt(fraction * measure.length).position, expected);
        const along = Math.abs(measure.distanceOf(point) - fraction * measure.length);
        expect(Math.min(apart, distance + along), data).to.be.below(slack + 0.02);
      }
    }
  });

  it('agrees with isPointInFill on icons', () => {
    const random = seededRandom(8);
    for (const data of icons) {
      const [native, path, rule] = [nativePath(data), Path.parse(data), random.pick(['nonzero', 'evenodd'])];
      native.setAttribute('fill-rule', rule);
      const points = repeat(30, () => pointWithin(random, 0, 24));
      expectSameHits(
        points,
        (point) => path.inFill(point, rule),
        (point) => native.isPointInFill(point),
        0.01,
        data,
      );
    }
  });

  function expectSameStroke(data, stroke, points, margin) {
    const [native, path] = [nativePath(data, stroke), Path.parse(data)];
    const label = `${data} ${JSON.stringify(stroke)}`;
    expectSameHits(
      points,
      (point) => path.inStroke(point, stroke),
      (point) => native.isPointInStroke(point),
      margin,
      label,
    );
  }

  const randomStyle = (random) => ({
    linecap: random.pick(['butt', 'round', 'square']),
    linejoin: random.pick(['miter', 'round', 'bevel']),
    miterlimit: random.pick([1, 4, 10]),
  });

  it('agrees with isPointInStroke on icons', () => {
    const random = seededRandom(9);
    for (const data of icons) {
      const stroke = { ...randomStyle(random), width: 1 };
      expectSameStroke(
        data,
        stroke,
        repeat(30, () => pointWithin(random, 0, 24)),
        0.15,
      );
    }
  });

  it('agrees with isPointInStroke on dashed polygons', () => {
    const random = seededRandom(10);
    for (let round = 0; round < 400; round++) {
      const path = randomPath(random, 'L');
      // Chromium drops most dashed contours of no length, though SVG caps them.
      if (
        String(path)
          .split(/(?=M)/)
          .some((contour) => !Path.parse(contour).length)
      )
        continue;
      const dasharray = random.pick([[], [25, 25], [30, 9, 4], [0.1, 25], [0, 25], [70, 0], [500, 5]]);
      const stroke = {
        ...randomStyle(random),
        width: 16,
        dasharray,
        dashoffset: random.pick([0, 0, 7, -31]),
      };
      expectSameStroke(
        String(path),
        stroke,
        repeat(80, () => pointWithin(random, -10, 110)),
        0.15,
      );
    }
  });

  it('draws as much of odd path data as the browser does', () => {
    for (const data of [
      'M1 1L5 5,',
      'M1 1,L5 5',
      'M1 1L5 5L,9 9',
      'M1 1L5 5 9. 9',
      'M1 1L5 5z 9 9',
      'M1 1L5 5zzl9 0',
      'M1 1L5 5 9 9e',
      'M1 1L5 5 1e39 0',
      'M1 1a-4-4 0 118 0',
    ]) {
      expectBox(parsePathData(data).path.bounds, boxOf(nativePath(data).getBBox()), 0.01, data);
    }
  });

  // `getBBox` counts it in Chromium 138, and no longer in 156.
  it('leaves a lone move out of the bounds', () => {
    for (const data of ['M1 1L5 5M20 20', 'M20 20M1 1L5 5'])
      expect(Path.parse(data).bounds).to.include({ x: 1, y: 1, width: 4, height: 4 });
  });

  it('gives Canvas 2D the same outline', () => {
    const context = new OffscreenCanvas(1, 1).getContext('2d');
    const outline = Path.parse('M0 0O50 100 100 0 3z').toPath2D();
    expect([74.9, 75.1].map((y) => context.isPointInPath(outline, 50, y))).to.deep.equal([true, false]);
  });
});
