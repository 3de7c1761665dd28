// Each limit of docs/limits.md, really passed: the answer comes within a second, and other shapes are still drawn.
import { expect } from 'chai';
import { importSvg, SvgError } from 'shape-canvas/svg';
import { Path } from 'shape-canvas';
import { shape } from '../support/canvases.js';
import { canvasPicture, pixelAt } from '../support/pictures.js';
import { mount } from '../support/scenes.js';
import { drawPromptly, element, expectPrompt, nested, repeat, scribble } from './support.js';

const square = (attributes) => shape('rect', `width="90" height="90" ${attributes}`);
const tile = (id, content) =>
  shape('pattern', `id="${id}" width="20" height="20" patternUnits="userSpaceOnUse"`, content);

async function gzip(bytes) {
  const packed = new Response(bytes).body.pipeThrough(new CompressionStream('gzip'));
  return new Uint8Array(await new Response(packed).arrayBuffer());
}

const PAST_LIMITS = {
  'path segments': [/4000000 path segments/, () => element('path', { d: `M0 0${'h1'.repeat(4_000_001)}` })],
  'a path coordinate': [/too large|range/i, shape('path', 'd="M0 0L1e39 9"')],
  dashes: [/250000 dashes/, shape('path', 'd="M0 0L600 400" stroke="red" stroke-dasharray="0.000001"')],
  'dashes measured on screen': [
    /250000 dashes/,
    shape(
      'line',
      'x2="1" y2="1" scale="1e5" stroke="red" stroke-dasharray="0.001" vector-effect="non-scaling-stroke"',
    ),
  ],
  'nested wrappers': [/nested more than 512/, () => nested(1500, () => document.createElement('span'))],
  'edges of one stroke': [
    /edges/,
    () =>
      element('polyline', {
        points: scribble(100_000),
        fill: 'none',
        stroke: 'red',
        strokeWidth: 1e6,
        strokeLinejoin: 'round',
      }),
  ],
  'nested groups': [/nested more than 512/, () => nested(1500, () => element('group'))],
  'nested layers': [
    /nested more than 100/,
    () => nested(120, () => element('group', { filter: 'invert(1)' })),
  ],
  'nested calc()': [/32 deep/, square(`x="${'calc('.repeat(50_000)}1${')'.repeat(50_000)}"`)],
  'nested colours': [/32 deep/, square(`fill="${'color-mix(in srgb, red, '.repeat(5000)}"`)],
  'nested var()': [/32 deep/, square(`fill="${'var(--no, '.repeat(5000)}"`)],
  'system colours': [/64 system/, square(`fill="linear-gradient(${'Canvas, '.repeat(70)}red)"`)],
  copies: [
    /first 4194304 copies/,
    () => nested(1, () => element('instances', { positions: new Float32Array(9e6).fill(-500) })),
  ],
  'copies of copies': [
    /copies/,
    () => nested(4, () => element('instances', { positions: new Float32Array(6000).fill(1) })),
  ],
  'filter functions': [/16/, square(`filter="${'blur(1px) '.repeat(17)}"`)],
  'far shadows': [
    /5 far/,
    square(`filter="${'drop-shadow(300px 0 red) drop-shadow(-300px 0 red) '.repeat(4)}"`),
  ],
  'gradient stops': [/1024/, square(`fill="linear-gradient(${'red, '.repeat(2000)}blue)"`)],
  'stop elements': [
    /1024 stops/,
    shape('linear-gradient', 'id="g"', shape('stop').repeat(1100)) + square('fill="url(#g)"'),
  ],
  'a chain of href': [
    /more than 32/,
    repeat(3000, (at) => shape('linear-gradient', `id="g${at}" href="#g${at + 1}"`)) +
      square('fill="url(#g0)"'),
  ],
  'a chain of clips': [
    /32 deep/,
    repeat(3000, (at) => shape('clip', `id="c${at}"`, square(`clip-path="url(#c${at + 1})"`))) +
      square('clip-path="url(#c0)"'),
  ],
  'markers that each hold many of the next': [
    /2000 times/,
    repeat(9, (at) =>
      shape(
        'marker',
        `id="m${at}" overflow="visible"`,
        shape('path', `d="M0 0${'l1 1'.repeat(9)}" marker-mid="url(#m${at + 1})"`),
      ),
    ) + shape('line', 'x2="9" marker-end="url(#m0)"'),
  ],
  'a circle of href': [
    /circle/,
    shape('pattern', 'id="a" href="#b"') + shape('pattern', 'id="b" href="#a"') + square('fill="url(#a)"'),
  ],
  'a circle of patterns': [
    /refers back/,
    tile('a', square('fill="url(#b)"')) + tile('b', square('fill="url(#a)"')) + square('fill="url(#a)"'),
  ],
  'a mask that masks itself': [
    /refers back/,
    shape('mask', 'id="m"', square('mask="url(#m)"')) + square('mask="url(#m)"'),
  ],
  'text length': [/30000/, () => element('text', { text: 'many words '.repeat(500_000), width: 500 })],
  'tab stops': [/10000 tab stops/, shape('text', `tab-stops="${'9 '.repeat(20_000)}"`)],
  'mesh vertices': [
    /4000000/,
    () => element('mesh', { positions: new Float32Array(9e6), indices: [0, 1, 2] }),
  ],
  'vertices of a mesh without indices': [/10000/, () => element('mesh', { positions: scribble(11_000) })],
};

describe('past a limit', () => {
  for (const [name, [message, content]] of Object.entries(PAST_LIMITS)) {
    it(`reports ${name}`, async () => {
      const { canvas, messages } = await drawPromptly(content);
      expect(messages.join('\n')).to.match(message).and.not.include('Drawing failed');
      expect(pixelAt(await canvasPicture(canvas), 4, 4)).to.deep.equal([0, 0, 255]);
    });
  }

  it('reports a canvas that is too large, and draws it coarser', async () => {
    const canvas = mount(shape('canvas', 'width="10000000" height="5000"', square()));
    const reported = new Promise((resolve) =>
      canvas.addEventListener('shape-error', (event) =>
        resolve(event.preventDefault() ?? event.detail.message),
      ),
    );
    await expectPrompt(() => canvas.whenDrawn());
    expect(await reported).to.include('too large');
    expect((await canvasPicture(canvas)).width).to.equal(16_384);
  });

  it('rejects an export that is too large', async () => {
    const canvas = mount(shape('canvas', '', square()));
    for (const scale of [55, 1e9, Infinity]) {
      const error = await expectPrompt(() => canvas.toBlob({ scale }).catch((error) => error));
      expect(error.message).to.include('past the limit');
    }
  });

  it('refuses to triangulate a scribble', () => {
    const path = Path.parse(`M${scribble(100_000).join(' ')}`);
    return expectPrompt(() => expect(() => path.triangulate()).to.throw(RangeError, 'crossings'));
  });

  const svg = (content, prologue = '') =>
    `${prologue}<svg xmlns="http://www.w3.org/2000/svg">${content}</svg>`;
  const tenfold = (levels, leaf) =>
    svg(
      repeat(levels, (at) => `<g id="g${at}">${`<use href="#g${at + 1}"/>`.repeat(10)}</g>`) +
        `<g id="g${levels}">${leaf}</g>`,
    );
  const REFUSED_FILES = {
    'a small file that unpacks to a huge one': [/bytes|MiB|MB/, () => gzip(new Uint8Array(130 * 2 ** 20))],
    'nested elements': [/500/, () => svg('<g>'.repeat(50_000) + '</g>'.repeat(50_000))],
    'entities that each repeat the next': [
      /entit/i,
      () =>
        svg(
          '<text>&e0;</text>',
          `<!DOCTYPE svg [${repeat(12, (at) => `<!ENTITY e${at} "${`&e${at + 1};`.repeat(10)}">`)}<!ENTITY e12 "ha">]>`,
        ),
    ],
    'elements that each use the next tenfold': [
      /elements/,
      () => tenfold(12, '<rect width="1" height="1"/>'),
    ],
    'copies of a long path': [/characters/, () => tenfold(4, `<path d="M0 0${'h1'.repeat(50_000)}"/>`)],
    'selectors that backtrack': [
      /10000000 steps/,
      () => svg(`<style>a ${'g '.repeat(20)}{ fill: red }</style>${'<g>'.repeat(60)}${'</g>'.repeat(60)}`),
    ],
  };
  for (const [name, [message, makeFile]] of Object.entries(REFUSED_FILES)) {
    it(`refuses to import ${name}`, async () => {
      const file = await makeFile();
      return expectPrompt(() => expect(() => importSvg(file)).to.throw(SvgError, message));
    });
  }
});
