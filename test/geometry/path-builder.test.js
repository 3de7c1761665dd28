import { expect } from 'chai';
import { Path, PathBuilder, PathMeasure, Rect } from 'shape-canvas/geometry';
import { at, expectBox, expectPoint } from './path-support.js';

const QUARTER = Math.SQRT1_2;
const builder = () => new PathBuilder();
const expectData = (built, data) => expect(String(built.toPath())).to.equal(data);

describe('PathBuilder', () => {
  it('starts at the origin, and resets when it gives its path', () => {
    const pen = builder().lineTo(3, 4);
    expect(pen.currentPoint).to.deep.equal(at(3, 4));
    expectData(pen, 'M0 0 L3 4');
    expect(pen.currentPoint).to.deep.equal(at(0, 0));
    expect(pen.toPath().isEmpty).to.equal(true);
  });

  it('keeps a lone move, and goes on from the start after a close', () => {
    expectData(
      builder().moveTo(1, 1).moveTo(2, 2).lineTo(5, 2).close().relLineTo(0, 1),
      'M1 1 M2 2 L5 2 Z M2 2 L2 3',
    );
  });

  it('has a relative form of every command', () => {
    const start = () => builder().moveTo(10, 20);
    const pairs = [
      [start().relMoveTo(1, 2), start().moveTo(11, 22)],
      [start().relLineTo(1, 2), start().lineTo(11, 22)],
      [start().relQuadTo(1, 2, 3, 0), start().quadTo(11, 22, 13, 20)],
      [start().relConicTo(1, 2, 3, 0, 4), start().conicTo(11, 22, 13, 20, 4)],
      [start().relCubicTo(1, 2, 2, -3, 3, 0), start().cubicTo(11, 22, 12, 17, 13, 20)],
      [start().relArcTo(2, 0, 2, 3), start().arcTo(12, 20, 12, 23)],
      [start().relSvgArcTo(3, 2, 9, true, false, 2, 1), start().svgArcTo(3, 2, 9, true, false, 12, 21)],
      [start().relHtmlArcTo(9, 0, 9, 9, 2), start().htmlArcTo(19, 20, 19, 29, 2)],
    ];
    for (const [relative, absolute] of pairs) expectData(relative, String(absolute.toPath()));
  });

  it('lowers the degree of curves where that changes nothing', () => {
    expectData(builder().conicTo(1, 1, 2, 0, 1), 'M0 0 Q1 1 2 0');
    expectData(builder().cubicTo(2, 2, 4, 2, 6, 0), 'M0 0 Q3 3 6 0');
    expectData(builder().quadTo(1, 1, 3, 3).cubicTo(4, 3, 5, 3, 9, 3), 'M0 0 L3 3 L9 3');
    expectData(builder().quadTo(5, 0, 3, 0), 'M0 0 Q5 0 3 0');
  });

  it('draws the three kinds of arc', () => {
    expectData(builder().arcTo(10, 0, 10, 5), `M0 0 O10 0 10 5 ${QUARTER}`);
    expect(builder().svgArcTo(10, 10, 0, true, true, 10, 10).toPath().length).to.be.closeTo(
      15 * Math.PI,
      1e-9,
    );
    const rounded = builder().htmlArcTo(10, 0, 10, 10, 4);
    expectPoint(rounded.currentPoint, 10, 4);
    expect(rounded.toPath().length).to.be.closeTo(6 + 2 * Math.PI, 1e-9);
    expectPoint(
      builder().htmlArcTo(10, 0, 0, -10, 1).toPath().endPoint.curvature().center,
      9 - Math.SQRT2,
      -1,
    );
    expectData(builder().htmlArcTo(5, 0, 9, 0, 2).htmlArcTo(5, 5, 9, 5, 0), 'M0 0 L5 0 L5 5');
  });

  it('adds rects clockwise, and leaves the current point alone', () => {
    const pen = builder()
      .moveTo(7, 7)
      .lineTo(8, 8)
      .addRect(new Rect(1, 2, 3, 4))
      .lineTo(9, 9);
    expectData(pen, 'M7 7 L8 8 M1 2 L4 2 L4 6 L1 6 Z M8 8 L9 9');
    expectData(builder().addRect(new Rect(1, 2, 3, 0)), 'M1 2 L4 2 L1 2 Z');
    expectData(builder().addRect(new Rect(1, 2, 0, 0)), 'M1 2 Z');
  });

  it('adds rounded rects with elliptical corners, shrunk to fit', () => {
    expectData(
      builder().addRoundedRect(new Rect(0, 0, 20, 10), [at(4, 2), 0, 3, at(0, 5)]),
      `M4 0 L20 0 L20 7 O20 10 17 10 ${QUARTER} L0 10 L0 2 O0 0 4 0 ${QUARTER} Z`,
    );
    const pill = builder()
      .addRoundedRect(new Rect(0, 0, 30, 10), 99)
      .toPath();
    expect(pill.length).to.be.closeTo(40 + 10 * Math.PI, 1e-9);
  });

  it('adds circles and ellipses clockwise from their right', () => {
    const circle = builder().addCircle(at(5, 5), 2).toPath();
    expect(circle.length).to.be.closeTo(4 * Math.PI, 1e-9);
    expectPoint(circle.startPoint.position, 7, 5);
    expect(circle.startPoint.rotation()).to.equal(90);
    expectBox(builder().addEllipse(at(0, 0), 4, 1).toPath().bounds, [-4, -1, 8, 2]);
    expectData(builder().addCircle(at(1, 2), 0), 'M1 2 Z');
  });

  it('adds paths forwards and backwards', () => {
    const data = 'M0 0 L4 0 L4 4 Z M9 9 M1 1 C2 2 3 5 4 1 O5 5 6 1 2';
    expectData(builder().addPath(Path.parse(data)), data);
    expectData(
      builder().addReversePath(Path.parse(data)),
      'M6 1 O5 5 4 1 2 C3 5 2 2 1 1 M9 9 M0 0 L4 4 L4 0 Z',
    );
  });

  describe('addSegment', () => {
    const between = (data, from, to) => {
      const measure = new PathMeasure(Path.parse(data));
      return builder().addSegment(measure.path, measure.pointAt(from), measure.pointAt(to));
    };

    it('cuts across corners and contours', () => {
      expectData(between('M0 0h10v10h-10z', 5, 15), 'M5 0 L10 0 L10 5');
      expectData(between('M0 0h10M0 5h10', 5, 15), 'M5 0 L10 0 M0 5 L5 5');
    });

    it('wraps round, in one piece only on a closed path', () => {
      expectData(between('M0 0h10v10h-10z', 35, 5), 'M0 5 L0 0 L5 0');
      expectData(between('M0 0h10v10h-10z', 5, 5), 'M5 0 L10 0 L10 10 L0 10 L0 0 L5 0');
      expectData(between('M0 0h10v10', 15, 5), 'M10 5 L10 10 M0 0 L5 0');
    });

    it('keeps the shape of the curves that it cuts', () => {
      for (const data of [
        'M0 0C0 90 90-50 60 40',
        'M0 0Q50 90 90 0',
        'M0 0O50 90 90 0 4',
        'M0 0A40 20 30 1 1 9 9',
      ]) {
        const part = new PathMeasure(between(data, 20, 70).toPath());
        const { x, y } = new PathMeasure(Path.parse(data)).pointAt(33).position;
        expect(part.length).to.be.closeTo(50, 1e-6);
        expectPoint(part.pointAt(13).position, x, y, 1e-6);
      }
    });

    it('refuses a point of another path', () => {
      const [path, other] = ['M0 0h1', 'M0 0h2'].map(Path.parse);
      expect(() => builder().addSegment(path, path.startPoint, other.endPoint)).to.throw(
        RangeError,
        /another path/,
      );
    });
  });

  it('refuses bad numbers, and keeps what it had', () => {
    const pen = builder().lineTo(1, 1);
    expect(() => pen.lineTo(NaN, 0)).to.throw(RangeError, /lineTo.*NaN/);
    expect(() => pen.cubicTo(0, 0, Infinity, 0, 1, 1)).to.throw(RangeError, /cubicTo.*Infinity/);
    expect(() => pen.conicTo(1, 0, 2, 2, 0)).to.throw(RangeError, /weight/);
    expect(() => pen.addCircle(at(0, 0), -1)).to.throw(RangeError, /negative radius/);
    expect(() => pen.addRoundedRect(new Rect(0, 0, 1, 1), [])).to.throw(RangeError, /1 to 4 radii/);
    expectData(pen, 'M0 0 L1 1');
  });
});
