import { expect } from 'chai';
import { TabStops } from 'shape-canvas/geometry';
import { itRefuses } from '../support/parse-errors.js';

describe('TabStops', () => {
  const stops = TabStops.parse('100px, RIGHT:1in\ncenter:30 decimal:40.5px:44');

  it('reads alignments, units and decimal signs', () => {
    expect(stops.tabs).to.deep.equal([
      { alignment: 'left', position: 100, decimalPoint: null },
      { alignment: 'right', position: 96, decimalPoint: null },
      { alignment: 'center', position: 30, decimalPoint: null },
      { alignment: 'decimal', position: 40.5, decimalPoint: ',' },
    ]);
    const signs = TabStops.parse('decimal:1:٫ decimal:2:0 decimal:3:,,decimal:4');
    expect([0, 1, 2, 3, 4].map((index) => signs.decimalPoint(index))).to.deep.equal([
      '٫',
      null,
      ',',
      null,
      null,
    ]);
    expect(TabStops.parse(' ').size).to.equal(0);
  });

  it('prints text that parses back', () => {
    expect(String(stops)).to.equal('100px right:96px center:30px decimal:40.5px:44');
    expect(TabStops.parse(String(stops))).to.deep.equal(stops);
    expect(stops.equals(new TabStops(stops.tabs))).to.equal(true);
    expect(stops.equals(stops.sort())).to.equal(false);
  });

  it('sorts, resizes and sets, each into a new list', () => {
    expect(String(stops.sort())).to.equal('center:30px decimal:40.5px:44 right:96px 100px');
    expect(String(stops.resize(1).resize(2))).to.equal('100px 0px');
    expect(String(new TabStops(1).setTab(2, 'decimal', 7).setDecimalPoint(2, '.'))).to.equal(
      '0px 0px decimal:7px:46',
    );
    expect(stops.setTab(3, 'right', 9).tab(3)).to.deep.equal({
      alignment: 'right',
      position: 9,
      decimalPoint: null,
    });
    expect(stops).to.include({ size: 4, positionsInPixels: true });
    expect(stops.tab(4)).to.equal(null);
  });

  it('refuses stops that make no sense', () => {
    expect(() => stops.setTab(0, 'middle', 1)).to.throw(RangeError, 'Unknown alignment');
    expect(() => stops.setTab(0, 'left', NaN)).to.throw(RangeError, 'cannot be at NaN');
    expect(() => stops.setTab(-1, 'left', 1)).to.throw(RangeError, 'no tab stop -1');
    expect(() => stops.setDecimalPoint(3, 'ab')).to.throw(RangeError, 'one character');
    expect(() => stops.resize(Infinity)).to.throw(RangeError, 'not Infinity');
  });

  itRefuses(TabStops, [
    ['middle:10', 0, 'Expected a number'],
    ['right 10', 6, 'Expected ":"'],
    ['10 -5', 3, '0 or more'],
    ['50%', 0, 'no percentage'],
    ['10,', 3, 'Expected a number'],
    ['left:10:44', 7, 'Expected a number'],
    ['decimal:10:', 11, 'Expected a character'],
    ['decimal:10:9999999', 11, 'Expected a character'],
    ['1 '.repeat(10_001), 20_000, 'More than 10000'],
  ]);
});
