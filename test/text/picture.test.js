import { expect } from 'chai';
import 'shape-canvas';
import { atPixelRatio, nextFrame } from '../support/browser.js';
import { canvasPicture, cropPicture, pixelAt, screenPicture, svgPicture } from '../support/pictures.js';
import { mount } from '../support/scenes.js';
import { differingPixels, expectLikeBrowser, FONT, inHtml, inkDifferences, mountCanvas } from './support.js';

const FAMILY = '👨\u200d👩\u200d👧';
const SENTENCE = 'The quick brown fox jumps over the well-fed dog, and runs.';

const likeSvg = (attributes, text) => [
  `<shape-text anchor="baseline" transform-box="view-box" y="40" ${attributes}>${text}</shape-text>`,
  `<text y="40" ${attributes}>${text}</text>`,
];

/** The CSS properties go to the shape as attributes of the same names. */
function likeHtml(properties, text) {
  const entries = Object.entries(properties);
  const attributes = entries.map(([name, value]) => `${name}="${value}"`).join(' ');
  const style = entries.map(([name, value]) => `${name}: ${value}`).join('; ');
  return [`<shape-text ${attributes}>${text}</shape-text>`, inHtml(style, text)];
}

function likeTextPath(id, attributes, svgAttributes, offset, text) {
  const path = `id="${id}" d="M0 50Q100 -30 200 50" fill="none" transform="translate(5 10)"`;
  return [
    `<shape-text text-path="url(#${id})" ${attributes}>${text}</shape-text><shape-path ${path}></shape-path>`,
    `<path ${path}/><text ${svgAttributes}><textPath href="#${id}" startOffset="${offset}">${text}</textPath></text>`,
  ];
}

const gradient = (prefix, linear) =>
  `<${linear} id="warm"><${prefix}stop stop-color="red"></${prefix}stop>
   <${prefix}stop offset="1" stop-color="blue"></${prefix}stop></${linear}>`;

function withGradient([shapes, svg]) {
  return [gradient('shape-', 'shape-linear-gradient') + shapes, gradient('', 'linearGradient') + svg];
}

const ON_BASELINE = {
  small: likeSvg('font-size="9"', 'Small print, 0123456789'),
  ligatures: likeSvg('font-family="DejaVu Serif" font-size="24"', 'office AVATAR'),
  'bold italic': likeSvg('font-weight="bold" font-style="italic" x="0.4"', 'fjord Quay'),
  'light colour': likeSvg('fill="gold" font-size="12"', 'A light colour is thinner'),
  'mid colour': likeSvg('fill="teal" fill-opacity="0.7" font-size="12"', 'Teal, and translucent'),
  emoji: likeSvg('fill="crimson"', `Red 🍏 text ${FAMILY} 🇸🇪 ©`),
  'joined emoji': likeSvg('letter-spacing="6" font-size="30"', FAMILY),
  'two directions': likeSvg('fill="navy"', 'abc שלום 123 🍏 مرحبا def'),
  'right to left': likeSvg('direction="rtl" x="200"', 'שלום, abc!'),
  cjk: likeSvg('font-size="20"', '日本語の文 한국어'),
  spacing: likeSvg('letter-spacing="0.1em" word-spacing="9"', 'Set far apart'),
  rotated: likeSvg('transform="rotate(-12)"', 'Turned a little'),
  skewed: likeSvg('transform="matrix(-1.4 0.1 0.3 0.8 190 0)"', 'Mirrored'),
  'tiny, magnified': likeSvg('font-size="0.5" transform="translate(0 -1560) scale(40)"', 'Tiny font'),
  stroked: likeSvg('font-size="48" fill="gold" stroke="navy" stroke-width="3"', 'Wave'),
  halo: likeSvg(
    'font-size="30" stroke="pink" stroke-width="6" stroke-linejoin="round" paint-order="stroke"',
    'Halo',
  ),
  dashed: likeSvg(
    'font-size="60" fill="none" stroke="black" stroke-width="2" stroke-dasharray="6 3"',
    'Dash',
  ),
  'as a whole': likeSvg('font-size="40" fill="red" stroke="blue" stroke-width="4" opacity="0.4"', 'Half'),
  gradient: withGradient(likeSvg('font-size="36" fill="url(#warm)"', 'Warm 🍏 cold')),
  'gradient stroke': likeSvg('font-size="48" fill="none" stroke="url(#warm)" stroke-width="3"', 'Edge'),
  path: likeTextPath('arch', '', '', 0, 'AVATAR along an arch'),
  'path, centred': likeTextPath('middle', 'text-align="center"', 'text-anchor="middle"', '50%', 'At the top'),
  'path, cut off': likeTextPath('short', 'start-offset="150"', '', 150, 'Runs off the end'),
  'path, Arabic': likeTextPath('arabic', 'start-offset="30"', '', 30, 'مرحبا بالسلام 123 עולם'),
};

const IN_A_BOX = {
  'top-left': likeHtml({ 'font-size': '48px' }, 'Top'),
  wrapped: likeHtml({ width: '180px' }, SENTENCE),
  centred: likeHtml({ width: '200px', 'text-align': 'center', 'line-height': '1.6' }, SENTENCE),
  right: likeHtml({ width: '150px', 'text-align': 'right', 'line-height': '17px' }, SENTENCE),
  justified: likeHtml({ width: '170px', 'text-align': 'justify' }, SENTENCE),
  'right to left': likeHtml(
    { width: '120px', direction: 'rtl', 'line-height': '20px' },
    'שלום עולם, זהו טקסט ארוך abc למדי.',
  ),
  cjk: likeHtml({ width: '150px', 'line-height': '24px' }, '吾輩は猫である。名前はまだ無い。どこで生れたか'),
  'long word': likeHtml({ width: '60px', 'text-align': 'center' }, 'a Supercalifragilistic b'),
  'broken word': likeHtml({ width: '70px', 'overflow-wrap': 'anywhere' }, 'a Supercalifragilistic b'),
  underline: likeHtml({ 'text-decoration': 'underline' }, 'Underlined words'),
  'large lines': likeHtml({ 'text-decoration': 'underline overline', 'font-size': '40px' }, 'Lines'),
  'line-through': likeHtml({ 'text-decoration': 'line-through', 'font-size': '24px' }, '- . - . -'),
  tabs: likeHtml({ 'white-space': 'pre' }, 'a\tb\tc\n  longer\td'),
  'pre-line': likeHtml({ 'white-space': 'pre-line' }, '  one   two\n\n   three  '),
  ellipsis: [
    `<shape-text width="200" max-lines="1" white-space="nowrap">${SENTENCE}</shape-text>`,
    inHtml('width: 200px; white-space: nowrap; overflow: hidden; text-overflow: ellipsis', SENTENCE),
  ],
};

const labels = (count, columns, step, attributes = '') =>
  Array.from({ length: count }, (_, index) => {
    const [x, y] = [(index % columns) * step, Math.floor(index / columns) * step * 0.4];
    return `<shape-text x="${x}" y="${y}" ${attributes}>No ${index}</shape-text>`;
  }).join('');

describe('the picture of text', () => {
  for (const ratio of [1, 1.5, 2]) {
    it(`is that of SVG text at ratio ${ratio}`, () =>
      atPixelRatio(ratio, () => expectLikeBrowser(`text like SVG at ${ratio}`, ON_BASELINE)));
  }

  it('is that of HTML in a box', () => expectLikeBrowser('text like HTML', IN_A_BOX));

  it('keeps an aligned stroke to its side of the glyph', async () => {
    const stem = (x, align) =>
      `<shape-text x="${x}" font-size="100" fill="red" stroke="blue" stroke-width="3" stroke-align="${align}">█</shape-text>`;
    const picture = await canvasPicture(mountCanvas(stem(20, 'inside') + stem(120, 'outside')));
    const [white, red, blue] = [
      [255, 255, 255],
      [255, 0, 0],
      [0, 0, 255],
    ];
    expect([18, 21, 118, 121].map((x) => pixelAt(picture, x, 60))).to.eql([white, blue, blue, red]);
  });

  it('stays sharp far zoomed in, and rasterises only what shows', async () => {
    const canvas = mountCanvas('<shape-text anchor="baseline" y="20">Sea and sky</shape-text>', 400, 300);
    // Each zoom looks at an edge that the one before showed, so that any font will do.
    let focus = { x: 12, y: 16 };
    for (const zoom of [30, 400, 5000]) {
      canvas.camera = { x: focus.x - 200 / zoom, y: focus.y - 150 / zoom, zoom };
      const { x, y } = canvas.camera;
      const ours = await canvasPicture(canvas);
      const edge = ours.data.slice(150 * 400 * 4).findIndex((value) => value > 0 && value < 255) >> 2;
      focus = { x: x + ((edge % 400) + 0.5) / zoom, y: y + (150.5 + Math.floor(edge / 400)) / zoom };
      const svg = `<text y="20" style="font: ${FONT}" transform="scale(${zoom}) translate(${-x} ${-y})"
                         text-rendering="geometricPrecision">Sea and sky</text>`;
      const blurred = ours.data.filter((value, at) => at % 4 === 0 && value > 0 && value < 255).length;
      expect(blurred, `edge pixels at ${zoom}`).to.be.within(100, 2500);
      if (zoom === 30) expect(inkDifferences(ours, await svgPicture(svg, 400, 300))).to.eql([]);
      expect(canvas.stats.uploadedBytes).to.be.below(4 * (400 + 512) * (300 + 512));
    }
  });

  it('is that of CSS in perspective', async () => {
    for (const turn of ['rotateY(40deg) rotateX(25deg)', 'rotateY(-40deg) rotateX(10deg)']) {
      const transform = `perspective(300px) ${turn}`;
      const canvas = mountCanvas(
        `<shape-text x="60" y="60" font-size="48" transform="${transform}" fill="linear-gradient(navy, navy)"
           >Nearer and farther away</shape-text>`,
        400,
        200,
      );
      const ours = await canvasPicture(canvas);
      canvas.remove();
      // Drawn twice as large and scaled down, since the browser's own layer is blurred where it is near.
      const css = mount(`<div style="width: 400px; height: 200px; overflow: hidden; position: relative">
        <div style="position: absolute; left: 60px; top: 60px; font: ${FONT}; font-size: 96px; color: navy;
          white-space: pre; transform-origin: 0 0; transform: ${transform} scale(0.5)">Nearer and farther away</div></div>`);
      const reference = await screenPicture(css);
      css.remove();
      expect(inkDifferences(ours, reference), turn).to.eql([]);
    }
  });

  it('shows no seams in perspective, also where it passes the eye', async () => {
    const canvas = mountCanvas(
      `<shape-text x="100" y="75" anchor="west" font-size="900" transform="perspective(200px) rotateY(-60deg)">█</shape-text>`,
    );
    const picture = await canvasPicture(canvas);
    expect(pixelAt(picture, 80, 75)).to.eql([255, 255, 255]);
    const { data } = cropPicture(picture, 110, 0, 190, 150);
    expect(data.filter((value, at) => at % 4 === 0 && value > 0)).to.have.length(0);
  });

  it('has the same pixels after a partial redraw as after a full one', async () => {
    const scene = (x, word) => `
      <shape-text x="5" y="5" font-size="200" fill="tan" rotation="7">Big</shape-text>
      <shape-text x="20" y="50" transform="perspective(200px) rotateY(30deg)">In perspective</shape-text>
      <shape-text x="${x}" y="40.3" font-style="italic" font-size="30" stroke="red" text-decoration="underline">${word}</shape-text>`;
    const canvas = mountCanvas(scene(30, 'fjord'));
    await canvas.whenDrawn();
    Object.assign(canvas.lastElementChild, { x: 47.3, textContent: 'jiffy' });
    const partial = await canvasPicture(canvas);
    expect(canvas.stats.damagedPixels).to.be.within(1, (300 * 150) / 2);
    expect(differingPixels(partial, await canvasPicture(mountCanvas(scene(47.3, 'jiffy'))))).to.equal(0);
  });

  it('shares one picture between equal labels, and recolours by tint', async () => {
    const copies = Array.from(
      { length: 20 },
      (_, row) => `<shape-text y="${row * 5}">Shared label</shape-text>`,
    );
    const canvas = mountCanvas(copies.join(''));
    await canvas.whenDrawn();
    const oneLabel = 4 * 90 * 14;
    expect(canvas.stats.uploadedBytes).to.be.within(oneLabel, 2 * oneLabel + 30_000);
    canvas.fill = 'navy';
    await canvas.whenDrawn();
    expect(canvas.stats.uploadedBytes).to.be.below(oneLabel);
  });

  it('takes few draw calls for 5,000 labels, and is exact once they rest', async () => {
    const group = (scale) =>
      `<shape-group scale="${scale}">${labels(5000, 60, 12, 'font-size="7"')}</shape-group>`;
    const canvas = mountCanvas(group(1), 780, 440);
    await canvas.whenDrawn();
    expect(canvas.stats.shapesDrawn).to.equal(5000);
    expect(canvas.stats.drawCalls).to.be.at.most(8);
    const firstBytes = canvas.stats.uploadedBytes;

    let leastBytes = Infinity;
    canvas.addEventListener('shape-frame', ({ detail }) => {
      leastBytes = Math.min(leastBytes, detail.stats.uploadedBytes);
    });
    for (const scale of [1.01, 1.02, 1.03]) {
      canvas.firstElementChild.scale = scale;
      await nextFrame();
    }
    expect(leastBytes, 'bytes of a moving frame').to.be.below(firstBytes / 4);
    const settled = await canvasPicture(canvas);
    expect(differingPixels(settled, await canvasPicture(mountCanvas(group(1.03), 780, 440)))).to.equal(0);
  });

  it('drops no label when the atlas is full', async () => {
    // Each is one dot, with room around it for a long miter: a large picture that is mostly empty.
    const places = Array.from({ length: 240 }, (_, index) => [
      120 + (index % 16) * 6,
      120 + (index >> 4) * 6,
    ]);
    const dots = places.map(
      ([x, y], index) => `<shape-text x="${x}" y="${y}" anchor="baseline" fill="none" stroke="black"
        stroke-width="3" stroke-miterlimit="${80 + index / 1000}">.</shape-text>`,
    );
    const canvas = mountCanvas(dots.join(''), 340, 340);
    const picture = await canvasPicture(canvas);
    expect(canvas.stats.uploadedBytes).to.be.above(48 * 2 ** 20);
    expect(places.filter(([x, y]) => pixelAt(picture, x + 2, y - 1)[0] > 64)).to.eql([]);
  });

  it('frees the atlas once the last text has left, and fills it again', async () => {
    const canvas = mountCanvas('<shape-text>Here and gone</shape-text>');
    const text = canvas.firstElementChild;
    const before = await canvasPicture(canvas);
    text.remove();
    await new Promise((resolve) => setTimeout(resolve, 1100));
    canvas.append(text);
    expect(differingPixels(await canvasPicture(canvas), before)).to.equal(0);
    expect(canvas.stats.uploadedBytes).to.be.above(4 * 100 * 14);
  });
});
