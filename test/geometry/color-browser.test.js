import { expect } from 'chai';
import { Color } from 'shape-canvas/geometry';
import '../support/firefox-skips.js';
import { misspell, parseOrNull } from '../support/parse-errors.js';
import { seededRandom } from '../support/random.js';

const RGB_SPACES = [
  'srgb',
  'srgb-linear',
  'display-p3',
  'a98-rgb',
  'prophoto-rgb',
  'rec2020',
  'xyz',
  'xyz-d50',
  'xyz-d65',
];
const POLAR_SPACES = ['hsl', 'hwb', 'lch', 'oklch'];

function colorWriter(random) {
  const number = (low, high) => Number(random.between(low, high).toFixed(3));
  const percentage = (low = -5, high = 105) => `${number(low, high)}%`;
  const orNone = (text) => (random.chance(0.05) ? 'none' : text);
  const channel = (whole, low = -0.05) =>
    orNone(random.chance(0.5) ? percentage(100 * low) : number(low * whole, 1.05 * whole));
  const hue = () => random.pick([number(-400, 400), `${number(-7, 7)}rad`, `${number(0, 1)}turn`]);
  const alpha = () => (random.chance(0.5) ? '' : ` / ${channel(1, 0.1)}`);
  const hexDigit = () => random.pick('0123456789abcdefABCDEF');
  const forms = [
    () => `#${Array.from({ length: random.pick([3, 4, 6, 8]) }, hexDigit).join('')}`,
    () => `rgb(${number(-9, 270)}, ${number(-9, 270)},${number(-9, 270)})`,
    () => `RGBA(${percentage()}, ${percentage()}, ${percentage()}, ${number(0.1, 1.1)})`,
    () => `rgb(${channel(255)} ${channel(255)} ${channel(255)}${alpha()})`,
    () => `hsla(${hue()}, ${percentage()}, ${percentage()}, ${percentage(10)})`,
    () => `hsl(${orNone(hue())} ${orNone(percentage(0, 100))} ${orNone(number(0, 100))}${alpha()})`,
    () => `hwb(${orNone(hue())} ${channel(70, 0)} ${channel(70, 0)}${alpha()})`,
    () => `lab(${channel(100)} ${channel(80, -1)} ${channel(80, -1)}${alpha()})`,
    () => `lch(${channel(100)} ${channel(100)} ${orNone(hue())}${alpha()})`,
    () => `oklab(${channel(1)} ${channel(0.3, -1)} ${channel(0.3, -1)}${alpha()})`,
    () => `oklch(${channel(1)} ${channel(0.3)} ${orNone(hue())}${alpha()})`,
    () => `color(${random.pick(RGB_SPACES)} ${channel(1)} ${channel(1)} ${channel(1)}${alpha()})`,
  ];
  return () => random.pick(forms)();
}

/** Chromium drops the hue below an Oklch chroma of about 0.02, where CSS and `Color` keep it. */
function isNearlyGray(text) {
  const [, chroma] = String(Color.parse(`oklch(from ${text} l c h)`)).split(' ');
  return chroma < 0.021;
}

/** Chromium 138 lets the first comma of `rgb(1, 2, 3)` be left out, which CSS does not. */
function isColor(text) {
  const [, beforeComma] = text.match(/^(?:rgb|hsl)a?\(([^,]*),/) ?? [];
  const valueCount = beforeComma?.match(/\d*\.?\d+(e[+-]?\d+)?/g)?.length ?? 1;
  return CSS.supports('color', text) && valueCount === 1;
}

describe('Color beside the browser', () => {
  const probe = document.createElement('div');
  before(() => document.body.append(probe));
  after(() => probe.remove());

  /** The browser's own conversion to sRGB, unrounded, and then clipped. */
  function browserChannels(text) {
    probe.style.color = '';
    probe.style.color = `color(from ${text} srgb calc(r) calc(g) calc(b) / calc(alpha))`;
    expect(probe.style.color, `the browser takes ${text}`).to.not.equal('');
    const [red, green, blue, alpha = 1] = getComputedStyle(probe)
      .color.match(/-?[\d.]+(e[+-]\d+)?/g)
      .map(Number);
    return [red, green, blue, alpha].map((value) => Math.max(0, Math.min(value, 1)));
  }

  function expectAsBrowser(text, color = Color.parse(text), levels = 1) {
    const expected = browserChannels(text);
    [color.red, color.green, color.blue, color.alpha].forEach((value, index) => {
      expect(value, `${text}, channel ${index}`).to.be.closeTo(expected[index], levels / 255);
    });
  }

  it('reads every form, and prints text that both read back', () => {
    const writeColor = colorWriter(seededRandom(1));
    for (let round = 0; round < 1200; round++) {
      const text = writeColor();
      const color = Color.parse(text);
      expectAsBrowser(text);
      expectAsBrowser(String(color), color);
      expect({ ...Color.parse(String(color)) }, text).to.deep.equal({ ...color });
    }
  });

  it('knows the names', async () => {
    const source = await (await fetch('/src/geometry/color-names.ts')).text();
    const names = source.match(/[a-z]+(?=#[\da-f])/g);
    const spellings = new Set([...names, ...names.map((name) => name.replace('gray', 'grey'))]);
    expect(spellings.size, 'the 148 of CSS, and transparent').to.equal(149);
    for (const name of spellings) expectAsBrowser(name.toUpperCase(), undefined, 0.01);
  });

  it('clips colours outside sRGB as a canvas draws them', () => {
    const context = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
    for (const text of [
      'color(display-p3 0 1 0)',
      'oklch(0.7 0.4 30)',
      'lab(60 -120 90)',
      'oklch(1 0.3 200)',
      'lch(0 90 300)',
    ]) {
      context.fillStyle = text;
      context.fillRect(0, 0, 1, 1);
      const { red, green, blue } = Color.parse(text);
      const pixel = context.getImageData(0, 0, 1, 1).data;
      [red, green, blue].forEach((value, index) => expect(255 * value, text).to.be.closeTo(pixel[index], 1));
    }
  });

  it('mixes as color-mix() does, in every space and by every hue method', () => {
    const random = seededRandom(2);
    const writeColor = colorWriter(random);
    for (let round = 0; round < 500; round++) {
      const space = random.pick([...RGB_SPACES, ...POLAR_SPACES, ...POLAR_SPACES, 'lab', 'oklab']);
      const hue = POLAR_SPACES.includes(space)
        ? random.pick(['shorter', 'longer', 'increasing', 'decreasing'])
        : undefined;
      const [from, to, percent] = [writeColor(), writeColor(), random.integer(0, 100)];
      if (hue && [from, to].some(isNearlyGray)) continue;
      const text = `color-mix(in ${space}${hue ? ` ${hue} hue` : ''}, ${from}, ${to} ${percent}%)`;
      expectAsBrowser(text);
      expect(
        Color.parse(from)
          .interpolate(Color.parse(to), percent / 100, space, hue)
          .equals(Color.parse(text)),
        text,
      ).to.equal(true);
    }
  });

  for (const text of [
    'color-mix(in srgb, 20% red, blue 20%)',
    'color-mix(in srgb, red 90%, blue 60%)',
    'color-mix(in srgb, red calc(10% * 3), transparent)',
    'color-mix(in oklch, white, blue)',
    'color-mix(in lch, gray, color-mix(in hsl, black, lime))',
    'color-mix(in hsl longer hue, red, red)',
    'color-mix(in hwb, hsl(none 80% 40%), gold)',
    'rgb(from tomato b calc(g / 2) r / calc(alpha - 0.25))',
    'hsl(from #3698 calc(h + 180) s l)',
    'oklch(from teal calc(l * 1.2) c h)',
    'color(from peru xyz-d50 x z y)',
    'hsl(0, 150%, 40%)',
    'hwb(30 120% 40%)',
    'rgb(calc(255 * sin(30deg)) round(up, 101, 50) mod(-20, 255))',
    'rgb(calc(100 * log(8, 2) / 3) hypot(30, 40) calc(pow(2, 7) + sign(-3px) * sqrt(exp(4))))',
    'hsl(calc(atan2(1px, -1px) + asin(1) - acos(0.5) + atan(1)) calc(tan(pi / 4) * 80%) abs(rem(-140%, 100%)))',
    'rgb(/* red */ 1e2 +20 .5e2)',
  ]) {
    it(`reads ${text}`, () => expectAsBrowser(text));
  }

  // Versions of Chromium differ on these, so each is held to a plain form of what the current one reads.
  for (const [text, plain] of Object.entries({
    'hsl(30 -50% 40%)': 'hsl(30 0% 40%)',
    'hwb(30 -20% 40%)': 'hwb(30 0% 40%)',
    'hwb(30 20% -40%)': 'hwb(30 20% 0%)',
    'rgb(clamp(none, 300, 90) clamp(40, 10, none) max(1, 80, 3))': 'rgb(90 40 80)',
  })) {
    it(`reads ${text}`, () => expectAsBrowser(plain, Color.parse(text)));
  }

  it('takes a misspelt colour only if the browser does', () => {
    const random = seededRandom(3);
    const samples = [
      'rgb(10, 20, 30)',
      'rgba(1%, 2%, 3%, 0.5)',
      'rgb(10 20 none / 50%)',
      'hsl(10deg, 20%, 30%)',
    ];
    samples.push('lch(10 20 30)', 'color(srgb 1 0 0)', 'color-mix(in hsl longer hue, #abc 10%, #aabbccdd)');
    for (let round = 0; round < 2500; round++) {
      const text = `${misspell(random, random.pick(samples).slice(0, -1))})`;
      expect(parseOrNull(Color, text) !== null, text).to.equal(isColor(text));
    }
  });
});
