import { expect } from 'chai';
import { MAX_NESTING, readAngle, readLength, readNumber } from '../../src/geometry/css-values.ts';
import { Scanner, parseWhole } from '../../src/geometry/scanner.ts';
import { itRefuses } from '../support/parse-errors.js';

describe('Scanner', () => {
  it('skips space and comments before every token', () => {
    const scanner = new Scanner(' /* a */ To\n/**/top-left , /* open');
    expect([scanner.acceptWord('t'), scanner.acceptWord('to'), scanner.acceptWord('top')]).to.deep.equal([
      false,
      true,
      false,
    ]);
    expect([scanner.word(), scanner.word(), scanner.atEnd]).to.deep.equal(['top-left', '', false]);
    expect([scanner.accept(';'), scanner.accept(','), scanner.atEnd]).to.deep.equal([false, true, true]);
  });
});

describe('CSS values', () => {
  const length = { parse: (text) => parseWhole(text, readLength) };

  it('reads units in any case, or none', () => {
    for (const text of ['96', '1IN', '2.54cm', '25.4mm', '101.6q', '72pt', '6pc', '+9.6e1px']) {
      expect(length.parse(text), text).to.deep.equal({ pixels: 96, percent: 0 });
    }
    for (const text of ['180', '180Deg', '200grad', '.5turn', `${Math.PI}rad`])
      expect(parseWhole(text, readAngle), text).to.equal(180);
    expect(parseWhole('calc(1 + 2 * (3 - 1in / 96px))', readNumber)).to.equal(5);
  });

  it('keeps percentages apart, or resolves them against a basis', () => {
    expect(length.parse('calc(2 * (50% - 3px) / 4)')).to.deep.equal({ pixels: -1.5, percent: 25 });
    expect(length.parse('max(10%, 20%)')).to.deep.equal({ pixels: 0, percent: 20 });
    expect(parseWhole('min(50%, 30px)', (scanner) => readLength(scanner, 40))).to.deep.equal({
      pixels: 20,
      percent: 0,
    });
  });

  it('nests up to the limit', () => {
    expect(length.parse(`${'calc('.repeat(MAX_NESTING)}7px${')'.repeat(MAX_NESTING)}`).pixels).to.equal(7);
  });

  itRefuses(length, [
    ['1,5', 1, 'decimal comma'],
    ['−1', 0, 'typographic minus'],
    ['1deg', 0, 'Expected a length'],
    ['pi', 0, 'Expected a number'],
    ['calc(1px + 1)', 9, 'do not go together'],
    ['calc(1px +1px)', 9, 'space on both sides'],
    ['calc(1px / 0)', 0, 'not finite'],
    ['calc(nan * 1px)', 0, 'not finite'],
    ['min(50%, 30px)', 0, 'only be added or scaled'],
    ['round(1.5px)', 11, 'Expected ","'],
    ['sqrt(4px)', 0, 'do not go together'],
    [`calc${'('.repeat(100_000)}`, 37, 'Nested more than 32 deep'],
  ]);
});
