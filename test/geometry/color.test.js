import { expect } from 'chai';
import { Color } from 'shape-canvas/geometry';
import { itRefuses } from '../support/parse-errors.js';

describe('Color', () => {
  const red = Color.parse('red');

  it('is made from channels, which it clamps', () => {
    expect({ ...Color.fromRgba(2, 0.5, -1, 0.25) }).to.deep.equal({
      red: 1,
      green: 0.5,
      blue: 0,
      alpha: 0.25,
    });
    expect(String(Color.fromHsla(-240, 1, 0.5, 0.5))).to.equal('rgba(0, 255, 0, 0.5)');
    expect(Color.fromHsl(0, 3, 0.5).equals(red)).to.equal(true);
    expect(Color.fromRgba(1, 0, 0, 0.99).equals(red)).to.equal(false);
  });

  it('prints legacy colours as rgb(), and others as written', () => {
    const texts = [
      '#F63',
      'hwb(0 20% 0%)',
      'rgb(none 51 0 / none)',
      'OKLCH(50% 0.1 1turn)',
      'color(xyz 2 0 0 / 50%)',
    ];
    expect(texts.map((text) => String(Color.parse(text)))).to.deep.equal([
      'rgb(255, 102, 51)',
      'rgb(255, 51, 51)',
      'rgb(none 51 0 / none)',
      'oklch(0.5 0.1 0)',
      'color(xyz 2 0 0 / 0.5)',
    ]);
  });

  it('interpolates in premultiplied sRGB by default, and stays in range beyond the ends', () => {
    expect(String(red.interpolate(Color.parse('transparent'), 0.5))).to.equal('rgba(255, 0, 0, 0.5)');
    expect(String(red.interpolate(Color.parse('blue'), 0.2))).to.equal('rgb(204, 0, 51)');
    expect(String(red.interpolate(Color.parse('blue'), 1.5))).to.equal('rgb(0, 0, 255)');
  });

  it('has a linear form of Display P3', () => {
    const linear = Color.parse(`color(display-p3-linear ${((0.6 + 0.055) / 1.055) ** 2.4} 1 1)`);
    expect(linear.equals(Color.parse('color(display-p3 0.6 1 1)'))).to.equal(true);
  });

  it('gives no NaN for huge channels', () => {
    for (const text of [
      'lab(50 1e308 -1e308)',
      'color-mix(in lab, lab(50 1e308 0), lab(50 -1e308 0))',
      'color-mix(in hsl, oklch(1 1e200 0), red)',
      'rgb(from lab(9 1e300 0) 0 0 0)',
    ]) {
      const color = Color.parse(text);
      for (const value of Object.values(color)) expect(value, text).to.be.within(0, 1);
      expect(Color.parse(String(color)).equals(color), text).to.equal(true);
    }
  });

  it('throws for arguments that make no colour', () => {
    expect(() => Color.fromRgba(NaN, 0, 0)).to.throw(RangeError, 'finite');
    expect(() => Color.fromHsla(Infinity, 0, 0)).to.throw(RangeError, 'finite');
    expect(() => red.interpolate(red, 0.5, 'cmyk')).to.throw(RangeError, 'Unknown colour space');
    expect(() => red.interpolate(red, 0.5, 'hsl', 'left')).to.throw(RangeError, 'Unknown hue method');
  });

  itRefuses(Color, [
    ['', 0, 'Expected a colour'],
    [' tomatoe', 1, 'Unknown colour "tomatoe"'],
    ['currentColor', 0, 'Unknown colour'],
    ['red blue', 4, 'Unexpected "b"'],
    ['#12345', 0, 'hexadecimal digits'],
    ['#1234567', 0, 'hexadecimal digits'],
    ['cmyk(0 0 0 0)', 0, 'Unknown colour function'],
    ['color(lab 0 0 0)', 6, 'Unknown colour space'],
    ['rgb(1, 2%, 3)', 6, 'Expected numbers'],
    ['rgb(1 2)', 7, 'Expected a number'],
    ['rgb(1 2 3 / 0,5)', 13, 'decimal comma'],
    ['hsl(–20 50% 50%)', 4, 'typographic minus'],
    ['color-mix(in srgb, red 101%, blue)', 23, 'from 0% to 100%'],
    ['color-mix('.repeat(5000), 330, 'Nested more than 32 deep'],
  ]);
});
