import { expect } from 'chai';
import { Path } from 'shape-canvas/geometry';
import { areaCentroid } from '../../src/geometry/path/centroid.ts';
import { interpolatePaths } from '../../src/geometry/path/interpolate.ts';
import { markerVertices } from '../../src/geometry/path/markers.ts';
import { toSvgPathData } from '../../src/geometry/path/svg-path-data.ts';
import { trimPath } from '../../src/geometry/path/trim.ts';
import { expectPoint } from './path-support.js';

describe('trimPath', () => {
  const trimmed = (data, start, end) => String(trimPath(Path.parse(data), start, end));

  it('keeps a stretch of the length, or nothing', () => {
    expect(trimmed('M0 0h10v10', 0.25, 0.75)).to.equal('M5 0 L10 0 L10 5');
    expect(trimmed('M0 0h10v10', -1, 0.5)).to.equal('M0 0 L10 0');
    expect([trimmed('M0 0h10', 0.5, 0.5), trimmed('M0 0h10', 0.7, 0.2), trimmed('', 0, 0.5)]).to.deep.equal([
      '',
      '',
      '',
    ]);
  });

  it('leaves whole contours closed, and opens cut ones', () => {
    const squares = 'M0 0h2v2H0zM5 0h2v2H5z';
    expect(trimmed(squares, 0, 0.75)).to.equal('M0 0 L2 0 L2 2 L0 2 Z M5 0 L7 0 L7 2');
    expect(trimmed(squares, 0.25, 1)).to.equal('M2 2 L0 2 L0 0 M5 0 L7 0 L7 2 L5 2 Z');
  });

  it('leaves no dot of a contour that it only touches', () => {
    expect(trimmed('M0 0h2M5 0h2', 0.5, 1)).to.equal('M5 0 L7 0');
  });
});

describe('areaCentroid', () => {
  it('is the centre of what is filled', () => {
    expectPoint(areaCentroid(Path.parse('M0 0h9v3z')), 6, 1);
    expectPoint(areaCentroid(Path.parse('M0 0l4 4V0L0 4')), 2, 2);
    expectPoint(areaCentroid(Path.parse('M-3 0a3 3 0 0 0 6 0')), 0, 4 / Math.PI, 1e-4);
    const nested = Path.parse('M0 0h4v4H0zM0 0h2v4H0z');
    expectPoint(areaCentroid(nested), 2, 2);
    expectPoint(areaCentroid(nested, 'evenodd'), 3, 2);
  });

  it('is null without an area', () => {
    for (const data of ['', 'M1 1z', 'M0 0L.1 .3 .7 2.1z'])
      expect(areaCentroid(Path.parse(data))).to.equal(null);
  });
});

describe('markerVertices', () => {
  const markers = (data) =>
    markerVertices(Path.parse(data)).map(({ x, y, angleDegrees }) => [x, y, Math.round(angleDegrees) + 0]);

  it('bisects corners, the seam included', () => {
    expect(markers('M0 0h4v4')).to.deep.equal([
      [0, 0, 0],
      [4, 0, 45],
      [4, 4, 90],
    ]);
    expect(markers('M0 0h4v4H0z')).to.deep.equal([
      [0, 0, -45],
      [4, 0, 45],
      [4, 4, 135],
      [0, 4, -135],
      [0, 0, -45],
    ]);
  });

  it('leaves out the splits within an arc, and implied moves', () => {
    expect(markers('M0 0a2 2 0 0 1 4 0')).to.deep.equal([
      [0, 0, -90],
      [4, 0, 90],
    ]);
    expect(markers('M0 0h4v4zv9')).to.have.length(5);
  });
});

describe('interpolatePaths', () => {
  it('blends paths with the same verbs, keeping weights positive', () => {
    const [a, b, other] = ['M0 0O2 2 4 0 4', 'M2 0O4 6 8 0 1', 'M0 0h4'].map(Path.parse);
    expect(String(interpolatePaths(a, b, 0.5))).to.equal('M1 0 O3 4 6 0 2');
    expect(String(interpolatePaths(a, b, 2))).to.equal('M4 0 O6 10 12 0 0.25');
    expect([interpolatePaths(a, other, 0.5), interpolatePaths(a, b, NaN)]).to.deep.equal([null, null]);
  });
});

describe('toSvgPathData', () => {
  it('writes conics as cubics, and the rest as it is', () => {
    const data = toSvgPathData(Path.parse('M0 0Q5 5 10 0a5 5 0 0 1 10 0'));
    expect(data).to.match(/^M0 0 Q5 5 10 0( C[-\d.e ]+)+$/);
    expect(Path.parse(data).closestPoint({ x: 18, y: -4 }).distance).to.be.below(0.002);
  });
});
