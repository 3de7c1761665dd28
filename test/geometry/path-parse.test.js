import { expect } from 'chai';
import { MAX_PATH_SEGMENTS, ParseError, Path } from 'shape-canvas/geometry';
import { parsePathData } from '../../src/geometry/path/parse.ts';
import { seededRandom } from '../support/random.js';
import { expectBox, randomPath } from './path-support.js';

describe('Path.parse', () => {
  const READINGS = {
    '': '',
    ' \n\t': '',
    'M5 5l4e1-2e-1.5.5': 'M5 5 L45 4.8 L45.5 5.3',
    'm1 2 3 4 5 6': 'M1 2 L4 6 L9 12',
    'M1,2,H+5,V6h-1v-1,': 'M1 2 L5 2 L5 6 L4 6 L4 5',
    'M1 1h4zl0 4zm1 1': 'M1 1 L5 1 Z M1 1 L1 5 Z M2 2',
    'M0 0c1 2 3 2 4 0s3-2 4 0': 'M0 0 C1 2 3 2 4 0 C5 -2 7 -2 8 0',
    'M0 0q1 2 2 0t2 0 2 0': 'M0 0 Q1 2 2 0 Q3 -2 4 0 Q5 2 6 0',
    'M0 0Q1 2 2 0S3 1 4 0T6 0': 'M0 0 Q1 2 2 0 C2 0 3 1 4 0 Q4 0 6 0',
    'M1 1o1 0 1 1 .5O3 3 4 2 2': 'M1 1 O2 1 2 2 0.5 O3 3 4 2 2',
    'M0 0a0 5 0 014 4': 'M0 0 L4 4',
    'M1E2 0.12345678901234567890': 'M100 0.12345678901234568',
  };
  for (const [text, expected] of Object.entries(READINGS)) {
    it(`reads ${JSON.stringify(text)}`, () => expect(String(Path.parse(text))).to.equal(expected));
  }

  const ERRORS = [
    ['L1 1', 0, /"M" or "m"/, ''],
    ['M0 0L1 1L2', 10, /a number but found the end/, 'M0 0 L1 1'],
    ['M0 0L1 1X', 8, /a path command but found "X"/, 'M0 0 L1 1'],
    ['M0 0h1z5', 7, /a path command/, 'M0 0 L1 0 Z'],
    ['M0 0L1,,1', 7, /a number/, 'M0 0'],
    ['M0 0L1. 1', 5, /a number/, 'M0 0'],
    ['M0 0LNaN 1', 5, /a number/, 'M0 0'],
    ['M0 0L1e999 1', 5, /out of range/, 'M0 0'],
    ['M0 0L−1 1', 5, /typographic minus/, 'M0 0'],
    ['M0 0A1 1 0 2 0 1 1', 11, /arc flag/, 'M0 0'],
    ['M0 0O1 1 2 0 0', 13, /weight/, 'M0 0'],
  ];
  for (const [text, offset, message, kept] of ERRORS) {
    it(`rejects ${text}, keeping what came before`, () => {
      expect(() => Path.parse(text))
        .to.throw(ParseError, message)
        .with.property('offset', offset);
      expect(String(parsePathData(text).path)).to.equal(kept);
    });
  }

  it('grows radii that are too small, and survives enormous ones', () => {
    expectBox(Path.parse('M0 0A1 2 0 0 1 10 0').bounds, [0, -10, 10, 10]);
    expectBox(Path.parse('M0 0A1e30 1e30 0 0 1 10 0').bounds, [0, 0, 10, 0]);
  });

  it('stops at the limit on segments', () => {
    const { path, error } = parsePathData(`M0 0h${'1 '.repeat(MAX_PATH_SEGMENTS)}`);
    expect(error.message).to.match(/More than \d+ path segments/);
    expect(path.bounds.width).to.equal(MAX_PATH_SEGMENTS - 1);
  });

  it('reads back what toString writes', () => {
    const random = seededRandom(1);
    for (let round = 0; round < 300; round++) {
      const path = randomPath(random);
      expect(Path.parse(String(path)).equals(path), String(path)).to.equal(true);
    }
    expect(Path.parse('M0 0h1').equals(Path.parse('M0 0h2'))).to.equal(false);
  });
});
