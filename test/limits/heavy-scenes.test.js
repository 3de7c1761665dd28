// What could freeze a page but is within the limits: it is drawn promptly, with no error, and whole.
import { expect } from 'chai';
import { shape } from '../support/canvases.js';
import { canvasPicture, pixelAt, svgPicture } from '../support/pictures.js';
import { expectPicturesMatch, mount } from '../support/scenes.js';
import { drawPromptly, element, nested, repeat, scribble } from './support.js';

const RED = [255, 0, 0];
const red = (kind, attributes) => shape(kind, `fill="red" ${attributes}`);
const stroked = (kind, attributes) => shape(kind, `fill="none" stroke="red" ${attributes}`);
const CURVE = 'd="M0 0C900 0 -300 400 600 400"';
const redSquare = () => element('rect', { width: 90, height: 90, fill: 'red' });

/** Each paints the pixel at 50, 50 red. */
const HEAVY = {
  'a scribble of 100,000 points, stroked': [
    () => element('polyline', { points: scribble(100_000), fill: 'none', stroke: 'red', strokeWidth: 2 }),
  ],
  'the same, filled and with round joins': [
    () =>
      element('polygon', {
        points: scribble(100_000),
        stroke: 'red',
        strokeWidth: 9,
        strokeLinejoin: 'round',
        anchor: 'centroid',
      }),
  ],
  '25,000 dashes with round caps': [
    stroked('path', `${CURVE} stroke-width="200" stroke-dasharray="0.02" stroke-linecap="round"`),
  ],
  'a stroke 1e9 wide': [stroked('path', `${CURVE} stroke-width="1e9" stroke-linecap="round"`)],
  'a stroke 1e30 wide': [stroked('circle', 'r="9" stroke-width="1e30"')],
  'a radius of 1e9': [red('circle', 'x="1e9" y="50" r="1000000010"')],
  'a radius of 1e30': [red('ellipse', 'rx="1e30" ry="1e29"')],
  'coordinates of 1e30': [red('path', 'd="M-1e30 -1e30Q1e30 -1e30 1e30 1e30L-1e30 1e30Z"')],
  'a zoom of 1e9 on a dashed curve': [
    stroked('path', `${CURVE} stroke-dasharray="9 1" stroke-linecap="round"`),
    { zoom: 1e9 },
  ],
  'the finest tolerance in perspective': [
    red('circle', 'r="1e6" stroke="red" transform="perspective(300px) rotateX(60deg)"'),
  ],
  'a blur of 100,000 pixels': [
    red('rect', 'x="-5e6" y="-5e6" width="1e7" height="1e7" filter="blur(100000px)"'),
  ],
  'a pattern far finer than a pixel': [
    shape('pattern', 'id="p" width="1e-5" height="1e-5"', red('rect', 'width="9" height="9"')) +
      shape('rect', 'width="90" height="90" fill="url(#p)"'),
  ],
  'a letter a million pixels high': [shape('text', 'fill="red" font-size="1e6" anchor="center" text="█"')],
  'groups 500 deep': [
    () => nested(500, () => element('group', { anchor: 'center', opacity: 1 }), redSquare()),
  ],
  'wrappers 500 deep': [() => nested(500, () => document.createElement('span'), redSquare())],
  'shapes that follow one another in a circle': [
    red('rect', 'id="a" x="-200" y="-200" width="900" height="900" offset-path="url(#b)" offset-rotate="0"') +
      red('rect', 'id="b" width="90" height="90" offset-path="url(#a)"'),
  ],
  'a transform of 100,000 functions': [
    red('rect', `width="90" height="90" transform="${'rotate(90) '.repeat(100_000)}"`),
  ],
  'values with a million spaces in them': [
    red(
      'rect',
      `width="90${' '.repeat(1e6)};" height="${' '.repeat(1e6)}90px" stroke-dasharray="1,${' '.repeat(1e6)}2,"`,
    ),
  ],
};

describe('a heavy scene', () => {
  for (const [name, [content, camera]] of Object.entries(HEAVY)) {
    it(`is drawn with ${name}`, async () => {
      const { canvas, messages } = await drawPromptly(content, camera);
      expect(messages).to.deep.equal([]);
      expect(pixelAt(await canvasPicture(canvas), 50, 50)).to.deep.equal(RED);
    });
  }

  const unpaintedCount = ({ data }) => data.filter((value, at) => at % 4 === 1 && value !== 0).length;

  it('matches SVG where a path has too many edges to sort', async () => {
    // Each band is gone round 4,000 times, every time a little differently.
    const lap = (at) =>
      `M${(at % 3) * 170 + (at % 97) / 50} ${at % 5}l90 380h${40 + (at % 13) / 9}l-60 -380z`;
    const markup = `d="${repeat(12_000, lap)}" fill="red"`;
    const { canvas } = await drawPromptly(shape('path', markup));
    const reference = await svgPicture(`<path ${markup}/><path d="M0 0h9v9H0z" fill="blue"/>`, 600, 400);
    await expectPicturesMatch(await canvasPicture(canvas), reference);
  });

  it('keeps the dashes of a non-scaling stroke at any zoom', async () => {
    const dashes = 'stroke-width="4" stroke-dasharray="10" vector-effect="non-scaling-stroke"';
    const { canvas } = await drawPromptly(stroked('line', `y1="5e-5" x2="600" y2="5e-5" ${dashes}`), {
      zoom: 1e6,
    });
    const picture = await canvasPicture(canvas);
    expect([45, 55].map((x) => pixelAt(picture, x, 50))).to.deep.equal([RED, [255, 255, 255]]);
  });

  it('is complete when its coverage is larger than the atlas', async () => {
    // Each has a pixel of its own, and a bitmap of 93 × 93 that it shares with no other: 20 MB in all.
    const [columns, rows] = [50, 50];
    const speck = (index) => `M${index % columns} ${Math.floor(index / columns)}h1v1h-1z`;
    const paths = repeat(columns * rows, (index) =>
      red('path', `d="${speck(index)}M-40 -40h1v1zM52 52h1v1z"`),
    );
    const canvas = mount(shape('canvas', `width="${columns}" height="${rows}"`, paths));
    expect(unpaintedCount(await canvasPicture(canvas))).to.equal(0);
    expect(canvas.stats.uploadedBytes).to.be.above(16 * 2 ** 20);
    expect(canvas.stats.drawCalls).to.be.above(1);
  });

  it('is complete with more primitives than one batch holds', async () => {
    const side = 400;
    const positions = Float32Array.from({ length: side * side * 2 }, (_, at) =>
      at % 2 ? Math.floor(at / 2 / side) : (at / 2) % side,
    );
    const canvas = mount(
      shape(
        'canvas',
        `width="${side}" height="${side}"`,
        shape('instances', '', red('path', 'd="M0 0h1v1h-1z"')),
      ),
    );
    canvas.firstElementChild.positions = positions;
    expect(unpaintedCount(await canvasPicture(canvas))).to.equal(0);
    expect(canvas.stats.drawCalls).to.be.above(1);
  });
});
