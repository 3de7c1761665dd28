import { expect } from 'chai';
import 'shape-canvas';
import { devtools, nextFrame } from '../support/browser.js';
import { mountWithErrors } from './support.js';
import { canvasPicture, pixelAt, screenPicture } from '../support/pictures.js';
import { mount } from '../support/scenes.js';

const [RED, BLUE, LIME] = ['255,0,0', '0,0,255', '0,255,0'];
const SWATCH = 10;

const swatches = (fills) =>
  fills
    .map(
      (fill, index) =>
        `<shape-rect x="${index * SWATCH}" width="${SWATCH}" height="10" fill="${fill}"></shape-rect>`,
    )
    .join('');

const colorsOf = (picture, count) =>
  Array.from({ length: count }, (_, index) => pixelAt(picture, (index + 0.5) * SWATCH, 5).join());

async function frames(count) {
  for (let frame = 0; frame < count; frame++) await nextFrame();
}

describe('a change of theme', () => {
  const FILLS = [
    'currentColor',
    'var(--accent)',
    'linear-gradient(var(--missing, var(--accent)), currentColor)',
    'url(#variable)',
    'url(#current)',
    'url(#hidden)',
    'light-dark(red, blue)',
    'var(--pair)',
  ];

  async function themedPage(css) {
    const gradient = (id, color) =>
      `<shape-linear-gradient id="${id}"><shape-stop stop-color="${color}"></shape-stop></shape-linear-gradient>`;
    const page = mount(`<div id="page">
      <style>#page { color: red; --accent: red; --pair: light-dark(red, blue) } ${css}</style>
      <p><shape-canvas width="100" height="10">${swatches(FILLS)}</shape-canvas></p>
      ${gradient('variable', 'var(--accent)')}${gradient('current', 'currentColor')}
      <shape-canvas hidden>${gradient('hidden', 'currentColor')}</shape-canvas></div>`);
    const canvas = page.querySelector('shape-canvas');
    await canvas.whenDrawn();
    // A screenshot asks nothing of the canvas, so it shows only what the canvas noticed by itself.
    const shown = async () => {
      await frames(4);
      return colorsOf(await screenPicture(canvas), FILLS.length);
    };
    return { page, canvas, shown };
  }
  const all = (color) => FILLS.map(() => color);
  const DARK = '{ color: blue; --accent: blue; color-scheme: dark }';

  it('by a class or an attribute recolours shapes, and definitions outside the canvas or in a hidden one', async () => {
    const { page, shown } = await themedPage(`#page.dark, #page[data-dark] ${DARK}`);
    expect(await shown()).to.eql(all(RED));
    page.className = 'dark';
    expect(await shown()).to.eql(all(BLUE));
    page.className = '';
    expect(await shown()).to.eql(all(RED));
    page.dataset.dark = '';
    expect(await shown()).to.eql(all(BLUE));
  });

  it('by a media query does too', async () => {
    const { shown } = await themedPage(`@media (prefers-color-scheme: dark) { #page ${DARK} }`);
    const prefer = (value) =>
      devtools('Emulation.setEmulatedMedia', { features: [{ name: 'prefers-color-scheme', value }] });
    await prefer('dark');
    const colors = await shown().finally(() => prefer(''));
    expect(colors).to.eql(all(BLUE));
  });

  for (const [how, css] of Object.entries({
    transition: '#page { transition: color 100s 10s linear } #page.dark { color: blue }',
    animation:
      '@keyframes fade { to { color: blue } } #page.dark { animation: fade 100s 10s linear forwards }',
  })) {
    it(`follows a delayed ${how} on the page to its end`, async () => {
      const { page, shown } = await themedPage(css);
      page.className = 'dark';
      const [animation] = page.getAnimations();
      expect((await shown())[0]).to.equal(RED);
      animation.currentTime = 50_000;
      const [red, , blue] = (await shown())[0].split(',').map(Number);
      expect(red).to.be.within(100, 160);
      expect(red + blue).to.be.closeTo(255, 1);
      animation.finish();
      expect((await shown())[0]).to.equal(BLUE);
    });
  }

  it('is noticed when it came while the canvas was not rendered', async () => {
    const { page, shown } = await themedPage(`#page.dark ${DARK}`);
    page.hidden = true;
    await frames(2);
    page.className = 'dark';
    await frames(2);
    page.hidden = false;
    expect(await shown()).to.eql(all(BLUE));
  });

  it('is not polled for', async () => {
    const { page, shown } = await themedPage(`#page.dark ${DARK}`);
    page.className = 'dark';
    await shown();
    await frames(8);
    const originals = { getComputedStyle, requestAnimationFrame, setTimeout };
    const calls = [];
    for (const [name, original] of Object.entries(originals)) {
      window[name] = (...parameters) => calls.push(name) && original.apply(window, parameters);
    }
    await new Promise((resolve) => originals.setTimeout.call(window, resolve, 150));
    Object.assign(window, originals);
    expect(calls).to.eql([]);
  });
});

describe('a colour', () => {
  it('is whatever the browser takes, in either colour scheme', async () => {
    const colors = [
      'CanvasText',
      'linktext',
      'ButtonFace',
      'color-mix(in srgb, Canvas 50%, red)',
      'rgb(from Highlight b g r / 1)',
      'oklch(from currentColor l c calc(h + 90))',
      'light-dark(Mark, GrayText)',
    ];
    const fills = [...colors, 'linear-gradient(Field, Field)'];
    const boxes = fills.map((fill) => `<i style="width: ${SWATCH}px; background: ${fill}"></i>`).join('');
    const page = mount(`<div style="color: teal"><div style="display: flex; height: 10px">${boxes}</div>
      <shape-canvas width="100" height="10">${swatches(fills)}</shape-canvas></div>`);
    for (const scheme of ['light', 'dark']) {
      page.style.colorScheme = scheme;
      const ours = colorsOf(await canvasPicture(page.lastElementChild), fills.length);
      const reference = colorsOf(await screenPicture(page.firstElementChild), fills.length);
      ours.forEach((color, index) =>
        color.split(',').forEach((channel, at) => {
          expect(+channel, `${fills[index]}, ${scheme}`).to.be.closeTo(+reference[index].split(',')[at], 1);
        }),
      );
    }
  });

  it('survives variables that form a cycle, name themselves in a string or blow up', async () => {
    const doubling = Array.from(
      { length: 17 },
      (_, level) => `--d${level + 1}: var(--d${level}) var(--d${level})`,
    );
    const style = `--a: var(--b); --b: var(--a); --quoted: 'var(--quoted)'; --d0: red; ${doubling.join(';')}`;
    const fills = [
      'var(--a, blue)',
      'var(--a)',
      'var(--quoted)',
      'var(--d17) '.repeat(1000),
      'var(--no, '.repeat(5000),
      'linear-gradient(revert, red)',
    ];
    const { canvas, errors } = await mountWithErrors(swatches(fills), `fill="lime" style="${style}"`);
    expect(colorsOf(await canvasPicture(canvas), fills.length)).to.eql([BLUE, LIME, LIME, LIME, LIME, LIME]);
    expect(errors).to.have.members([
      'Expected a colour at offset 0',
      'Variables add more than 1000000 characters',
      'Nested more than 32 deep',
      'Unknown colour "revert" at offset 16',
    ]);
  });
});
