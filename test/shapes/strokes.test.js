import { expect } from 'chai';
import { mountCanvas, record, shape } from '../support/canvases.js';
import { canvasPicture, pixelAt } from '../support/pictures.js';
import { expectLikeSvg, toSvg } from '../support/scenes.js';

const SIZE = { width: 280, height: 280 };

/** One of each kind that has a stroke. `svg` stands in where SVG has no such element. */
const CLOSED = [
  { kind: 'rect', geometry: 'x="30" y="30" width="50" height="44"' },
  { kind: 'rect', geometry: 'x="112" y="30" width="56" height="44" rx="12"' },
  { kind: 'circle', geometry: 'cx="222" cy="54" r="26"' },
  { kind: 'ellipse', geometry: 'cx="56" cy="136" rx="30" ry="20"' },
  { kind: 'polygon', geometry: 'points="112,112 168,118 150,138 164,164 116,158"' },
  { kind: 'triangle', geometry: 'points="196,162 222,114 250,158"' },
];
const OPEN = [
  { kind: 'line', geometry: 'x1="24" y1="196" x2="60" y2="250"' },
  { kind: 'polyline', geometry: 'points="72,200 104,204 84,244 122,236"' },
  { kind: 'path', geometry: 'd="M136 244c0-60 20-40 40-40l-6 40"' },
  {
    kind: 'arc',
    geometry: 'x="224" y="224" r="26" end-angle="270"',
    svg: 'd="M250 224A26 26 0 1 1 224 198" fill="none"',
  },
];

const markupOf = ({ kind, geometry }, more = '') => shape(kind, `${geometry} ${more}`);
const svgOf = (sample, more = '') =>
  sample.svg ? `<path ${sample.svg} ${more}/>` : toSvg(markupOf(sample, more));

/** Holds every kind of shape, with these attributes on each, to SVG's with `svgOfOne`. */
function expectAllLikeSvg(attributes, { svgOfOne = (sample) => svgOf(sample, attributes), ...options } = {}) {
  const samples = [...CLOSED, ...OPEN];
  const paint = 'fill="gold" stroke="navy" stroke-width="6"';
  return expectLikeSvg(
    shape('group', paint, samples.map((sample) => markupOf(sample, attributes)).join('')),
    {
      svg: `<g ${paint}>${samples.map(svgOfOne).join('')}</g>`,
      ...SIZE,
      ...options,
    },
  );
}

describe('strokes on every shape', () => {
  const LIKE_SVG = {
    'round caps and joins': 'stroke-width="10" stroke-linecap="round" stroke-linejoin="round"',
    'square caps and bevels': 'stroke-width="10" stroke-linecap="square" stroke-linejoin="bevel"',
    'a low miter limit': 'stroke-width="10" stroke-miterlimit="1.3"',
    'dashes with an offset': 'stroke-dasharray="18 7 5" stroke-dashoffset="-6"',
    'square dots from dashes of no length': 'stroke-dasharray="0 17" stroke-linecap="square"',
    'the stroke painted first': 'stroke-width="12" paint-order="stroke" fill-opacity="0.7"',
    'a non-scaling stroke': 'vector-effect="non-scaling-stroke" stroke-dasharray="25 9"',
    'one alpha in a stroke wider than the shape':
      'stroke-width="46" stroke-opacity="0.4" stroke-linejoin="round"',
  };
  for (const [name, attributes] of Object.entries(LIKE_SVG))
    it(`draws ${name}`, () => expectAllLikeSvg(attributes));

  it('draws hairlines', () => expectAllLikeSvg('stroke-width="0.4" fill-opacity="0"', { hairlines: true }));

  for (const align of ['inside', 'outside']) {
    it(`aligns the stroke ${align} closed outlines, and centres it on open ones`, () => {
      const [kept, cut] = align === 'inside' ? ['white', 'black'] : ['black', 'white'];
      const masked = (sample, index) =>
        `<mask id="side${index}" maskUnits="userSpaceOnUse" stroke="none">
          <rect width="280" height="280" fill="${cut}"/>${svgOf(sample, `fill="${kept}"`)}
        </mask>${svgOf(sample, `fill="none" stroke-width="12" mask="url(#side${index})"`)}`;
      return expectAllLikeSvg(`stroke-align="${align}" fill="none"`, {
        svgOfOne: (sample, index) =>
          CLOSED.includes(sample) ? masked(sample, index) : svgOf(sample, 'fill-opacity="0"'),
      });
    });
  }

  it('trims the stroke, and leaves the fill', () =>
    expectAllLikeSvg('trim-start="0.15" trim-end="70%" stroke-linecap="round"', {
      svgOfOne: (sample) =>
        svgOf(
          sample,
          'pathLength="100" stroke-dasharray="55 200" stroke-dashoffset="-15" stroke-linecap="round"',
        ),
    }));
});

describe('strokes', () => {
  it('caps subpaths of no length', () => {
    const column = (cap, x) =>
      shape(
        'group',
        `stroke-linecap="${cap}"`,
        shape('path', `d="M${x} 30zM${x} 60h0M${x} 90"`) +
          shape('line', `x1="${x}" y1="120" x2="${x}" y2="120"`) +
          shape('polyline', `points="${x},150 ${x},150"`) +
          shape('path', `d="M${x} 180h0" stroke-dasharray="5 5"`),
      );
    return expectLikeSvg(
      shape(
        'group',
        'stroke="navy" stroke-width="18"',
        column('butt', 50) + column('round', 100) + column('square', 150),
      ),
    );
  });

  it('strokes points in CSS pixels', () =>
    expectLikeSvg(
      shape(
        'point',
        'x="100" y="100" size="60" fill="gold" stroke="navy" stroke-width="8" stroke-align="outside"',
      ),
      {
        svg: [
          ['navy', 76],
          ['gold', 60],
        ]
          .map(
            ([color, size]) =>
              `<path d="M100 100h0.001" stroke="${color}" stroke-width="${size}" stroke-linecap="round" vector-effect="non-scaling-stroke"/>`,
          )
          .join(''),
      },
    ));

  for (const width of [0.1, 0.3, 0.8]) {
    it(`gives a line ${width} wide the same ink all along`, async () => {
      const lines = shape('line', 'y1="10" x2="100" y2="17"') + shape('path', 'd="M0 40L50 43.5L100 47"');
      const canvas = mountCanvas(
        lines,
        `width="100" height="60" fill="none" stroke="black" stroke-width="${width}"`,
      );
      const picture = await canvasPicture(canvas);
      for (const top of [0, 30]) {
        for (let x = 2; x < 98; x++) {
          let ink = 0;
          for (let y = top; y < top + 30; y++) ink += 1 - pixelAt(picture, x, y)[0] / 255;
          expect(ink, `column ${x} below ${top}`).to.be.closeTo(width, width * 0.15);
        }
      }
    });
  }

  it('never darkens where a translucent stroke crosses itself', async () => {
    const knot =
      'd="M10 10L90 90V10L10 90C10 0 90 0 50 90M0 50h100" fill="none" stroke="#00000080" stroke-width="9"';
    const { data } = await canvasPicture(mountCanvas(shape('path', knot)));
    expect(data.reduce((darkest, value) => Math.min(darkest, value))).to.be.within(126, 128);
  });

  it('covers the canvas with a stroke of any width', async () => {
    const rect = 'x="40" y="40" width="20" height="20" rx="3" fill="none" stroke="black" stroke-width="1e30"';
    const { data } = await canvasPicture(mountCanvas(shape('rect', rect)));
    expect(data.every((value, at) => value === (at % 4 === 3 ? 255 : 0))).to.equal(true);
  });

  it('draws solid, and says so, when there are too many dashes', async () => {
    const canvas = mountCanvas(
      shape('line', 'y1="5" x2="100" y2="5" stroke="black" stroke-width="4" stroke-dasharray="1e-5"'),
    );
    const errors = record(canvas, 'shape-error');
    expect(pixelAt(await canvasPicture(canvas), 50, 5)).to.deep.equal([0, 0, 0]);
    expect(errors.map(({ attribute }) => attribute)).to.deep.equal(['stroke-dasharray']);
  });
});
