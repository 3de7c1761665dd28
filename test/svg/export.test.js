import { expect } from 'chai';
import { exportSvg, importSvg } from 'shape-canvas/svg';
import { canvasPicture, isBlank } from '../support/pictures.js';
import { expectPicturesMatch } from '../support/scenes.js';
import { DRAWINGS } from './drawings.js';
import { browserPicture, drawImported, mountCanvas, quartersUrl } from './support.js';

const shape = (kind, attributes, content = '') => `<shape-${kind} ${attributes}>${content}</shape-${kind}>`;
const SQUARE = 'width="60" height="60"';
const WAVE = 'fill="none" stroke-width="6"';

/** The browser's picture of the export, and the export imported again, must both be the canvas's. */
async function expectExportMatches(canvas, expectedWarnings = []) {
  const picture = await canvasPicture(canvas);
  const { text, warnings } = exportSvg(canvas);
  await expectPicturesMatch(picture, await browserPicture(text), 'the export');
  const again = await drawImported(text);
  await expectPicturesMatch(picture, again.picture, 'the export, imported again');
  expect(isBlank(picture)).to.equal(false);
  expect([...canvas.errors, ...again.problems]).to.eql([]);
  expect(warnings).to.have.length(expectedWarnings.length);
  expectedWarnings.forEach((word, index) => expect(warnings[index]).to.include(word));
}

const SCENES = {
  'anchors, placement and order': [
    shape(
      'rect',
      `x="50" y="50" ${SQUARE} radius="4 20" anchor="center" rotation="20" fill="teal" z-index="1"`,
    ),
    shape('circle', 'x="70" y="70" r="30" fill="orange" stroke="black" stroke-width="8" opacity="0.6"'),
    shape('arc', 'x="75%" y="50" r="40" inner-radius="20" end-angle="250" scale="1 0.8"'),
    shape('triangle', 'points="0 0 50 0 20 40" x="40" y="150" transform="skewX(20deg)" fill="red"'),
    shape(
      'ellipse',
      'rx="20" ry="8" offset-path="M100 180Q150 80 200 180" offset-distance="30%" fill="blue"',
    ),
    shape('rect', `${SQUARE} hidden`),
  ],
  'trims, aligned strokes, markers and points': [
    shape(
      'marker',
      'id="m" refX="2" refY="2" markerWidth="3" markerHeight="3" orient="auto"',
      shape('circle', 'x="2" y="2" r="2" fill="context-stroke"'),
    ),
    shape(
      'circle',
      'x="35" y="35" r="25" fill="gold" stroke="navy" stroke-width="6" trim-start="0.1" trim-end="0.7"',
    ),
    shape(
      'rect',
      'x="80" y="10" width="40" height="50" fill="gold" stroke="#00f8" stroke-width="8" stroke-align="inside"',
    ),
    shape(
      'polygon',
      'points="145 15 185 15 165 55" fill="gold" stroke="#f008" stroke-width="6" stroke-align="outside"',
    ),
    shape('path', `d="M20 110Q50 60 90 110" ${WAVE} stroke="#0808" marker-start="dot" marker-end="arrow"`),
    shape(
      'polyline',
      `points="110 110 140 80 180 110" ${WAVE} stroke="teal" marker-mid="url(#m)" marker-end="url(#m)"`,
    ),
    shape(
      'group',
      'transform="scale(2 1)"',
      shape('points', 'points="10 140 30 150 50 140" size="14" fill="red"') +
        shape(
          'line',
          'x1="10" y1="170" x2="80" y2="185" stroke="black" stroke-width="4" vector-effect="non-scaling-stroke" marker-end="arrow"',
        ),
    ),
  ],
  'CSS gradients and instances': [
    ...[
      'linear-gradient(30deg, red -20%, transparent, #00f8)',
      'repeating-linear-gradient(red 5px, blue 25px)',
      'radial-gradient(at 30% 40%, gold 20%, navy 130%)',
      'repeating-radial-gradient(circle, red 8px, gold 28px)',
      'linear-gradient(in oklch to right, red, blue)',
      'linear-gradient(red 50%, blue 50%)',
    ].map((fill, index) =>
      shape('rect', `x="${(index % 3) * 66}" y="${Math.floor(index / 3) * 66}" ${SQUARE} fill="${fill}"`),
    ),
    shape(
      'instances',
      'y="165" positions="30 0 100 0 170 0" scales="1 1.5 0.7" rotations="0 30 60" fills="red #0808 blue"',
      shape(
        'group',
        '',
        shape('rect', 'width="30" height="30" anchor="center"') + shape('circle', 'r="6" fill="white"'),
      ),
    ),
  ],
  images: [
    shape(
      'image',
      `src="${quartersUrl(80, 40)}" x="50" y="40" rotation="10" stroke="black" stroke-width="4"`,
    ),
    shape('image', `src="${quartersUrl(80, 40)}" x="150" y="40" ${SQUARE} fit="cover" tint="#8ff"`),
    shape(
      'image',
      `src="${quartersUrl()}" x="50" y="140" width="80" crop="10 5 20 10" image-rendering="pixelated"`,
    ),
    shape('image', `src="${quartersUrl(40, 40)}" x="150" y="140" width="80" height="60" slice="10"`),
  ],
  text: [
    shape(
      'text',
      'x="10" y="10" width="180" font-size="18" font-family="sans-serif" text-align="center"',
      'Fish &amp; chips &lt;b> that wrap onto more lines',
    ),
    shape(
      'text',
      'x="100" y="100" anchor="center" rotation="-10" font-size="24" font-weight="bold" fill="teal" text-decoration="underline"',
      'Turned',
    ),
    shape('text', 'text-path="M10 190Q100 110 190 190" font-size="20" text-align="center"', 'on a path'),
  ],
};

describe('exportSvg', () => {
  for (const [name, shapes] of Object.entries(SCENES)) {
    it(`writes ${name}`, () => expectExportMatches(mountCanvas(shapes.join(''))));
  }

  for (const name of Object.keys(DRAWINGS).filter((name) => /gradients|clips|blurs|symbols/.test(name))) {
    it(`writes ${name}`, () => {
      const canvas = mountCanvas();
      canvas.append(importSvg(DRAWINGS[name]).content);
      return expectExportMatches(canvas);
    });
  }

  it('writes properties, the theme, the camera and what is fixed', () => {
    const legend = shape(
      'group',
      'fixed',
      shape('rect', 'x="15" y="15" width="20" height="10" fill="currentColor"'),
    );
    const canvas = mountCanvas(
      shape('circle', 'x="60" y="50" r="1" fill="var(--ink)"') + shape('group', 'x="5"', legend),
      'viewBox="10 10 100 80" preserveAspectRatio="xMinYMax" style="--ink: teal; color: red"',
    );
    canvas.firstElementChild.r = 15;
    canvas.camera = { x: 30, y: 25, zoom: 2 };
    return expectExportMatches(canvas);
  });

  it('writes a conic gradient as an image and 3D flat, and says so', () => {
    const conic = shape('circle', 'x="60" y="60" r="50" fill="conic-gradient(from 40deg, red, gold, red)"');
    const turned = shape(
      'group',
      'x="120" y="120" transform="rotateY(60deg)"',
      shape('rect', `${SQUARE} transform="rotateY(-40deg) rotateX(30deg)"`),
    );
    return expectExportMatches(mountCanvas(conic + turned), ['conic', '3D']);
  });

  it('warns of meshes and shaders', () => {
    const mesh = shape('mesh', 'positions="0 0 9 0 0 9" colors="red green blue"');
    const { warnings } = exportSvg(
      mountCanvas(mesh + mesh + shape('effect', 'preset="pixelate"', shape('rect', SQUARE))),
    );
    expect(warnings.map((warning) => /mesh|shader/.exec(warning)[0])).to.eql(['mesh', 'shader']);
  });

  it('is tidy, and keeps names and text as text', () => {
    const canvas = mountCanvas(
      shape('rect', `id="a" class="b" data-c="&quot;>" x="1" y="2" ${SQUARE}`) + shape('text', ''),
    );
    canvas.firstElementChild.title = '</title><script>';
    canvas.lastElementChild.text = ']]> &\0';
    const { text } = exportSvg(canvas);
    expect(text).to.include(
      '<rect id="a" class="b" data-c="&quot;&gt;" x="1" y="2" width="60" height="60" fill="#000000">',
    );
    const parsed = new DOMParser().parseFromString(text, 'image/svg+xml');
    expect([...parsed.querySelectorAll('title, text')].map(({ textContent }) => textContent)).to.eql([
      '</title><script>',
      ']]> &\uFFFD',
    ]);
  });
});
