import { expect } from 'chai';
import 'shape-canvas';
import { canvasPicture, cropPicture, pixelAt, screenPicture, svgPicture } from '../support/pictures.js';
import { expectLikeSvg, expectPicturesMatch, mount, toSvg } from '../support/scenes.js';
import { mountWithErrors } from './support.js';

const STOPS = `<shape-stop offset="10%" stop-color="red"></shape-stop>
  <shape-stop offset=".5" stop-color="gold" stop-opacity=".3"></shape-stop>
  <shape-stop offset=".9" stop-color="navy"></shape-stop>`;

const CSS_GRADIENTS = [
  'linear-gradient(red, blue)',
  'linear-gradient(to top right, red, white, blue)',
  'linear-gradient(to left, red -20%, lime, gold, blue 150%)',
  'LINEAR-GRADIENT(0.3turn, red 10px, 20%, blue calc(100% - 10px))',
  'linear-gradient(90deg, red, 85%, black, 0%, lime)',
  'linear-gradient(to right, red 0 30%, gold 20% 60%, teal 0)',
  'linear-gradient(red, transparent, #00f8)',
  'linear-gradient(in oklch longer hue 90deg, red, blue)',
  'linear-gradient(90deg in hsl, red, 30%, blue)',
  'linear-gradient(to right, oklch(70% 0.15 30), blue)',
  'linear-gradient(in srgb-linear, black, white)',
  'linear-gradient(currentColor, var(--accent), light-dark(gold, red))',
  'repeating-linear-gradient(30deg, red 5px, blue 15px, red 25px)',
  'repeating-linear-gradient(to right, black 0 7px, white 0 15px)',
  'radial-gradient(red, blue)',
  'radial-gradient(circle at 20% 30%, white, teal 60%, black)',
  'radial-gradient(closest-side at left 30px bottom 20px, red, gold, teal)',
  'radial-gradient(closest-corner circle at 30px 20px in lab, red, blue)',
  'radial-gradient(farthest-side at top, red -50%, blue)',
  'radial-gradient(40% 15px, red, gold 100%, teal 0)',
  'radial-gradient(25px at right, red, blue)',
  'radial-gradient(0px, red, teal)',
  'repeating-radial-gradient(circle at -10px 50%, red 4px, blue 12px, red 20px)',
  'conic-gradient(red, gold, teal, red)',
  'conic-gradient(from 40deg at 30% 60%, red 25%, blue 0.5turn, 300deg, white)',
  'conic-gradient(in hsl longer hue, red, red)',
  'repeating-conic-gradient(from -10deg, black, gold 30deg, black 60deg)',
  'linear-gradient(teal)',
];

describe('CSS gradients', () => {
  const THEME = 'color: purple; --accent: teal';
  const cell = (index) => [(index % 7) * 110 + 5, Math.floor(index / 7) * 70 + 5];

  it('each match the same background in CSS', async () => {
    const rects = CSS_GRADIENTS.map((fill, index) => {
      const [x, y] = cell(index);
      return `<shape-rect x="${x}" y="${y}" width="100" height="60" fill="${fill}"></shape-rect>`;
    });
    const ours = await canvasPicture(
      mount(`<shape-canvas width="770" height="280" style="${THEME}">${rects.join('')}</shape-canvas>`),
    );
    for (const [index, fill] of CSS_GRADIENTS.entries()) {
      const reference = await svgPicture(cssBox(`background: ${fill}; ${THEME}`, 0, 0, 100, 60), 100, 60);
      await expectPicturesMatch(cropPicture(ours, ...cell(index), 100, 60), reference, fill);
    }
  });

  it('lie over the box of a rect, a circle, a path, a segment and dots, under any transform', async () => {
    const [linear, conic] = ['linear-gradient(70deg, red, blue)', 'conic-gradient(red, gold, teal, red)'];
    const radial = 'radial-gradient(gold, green)';
    await expectLikeSvg(
      `<shape-rect x="30" y="30" width="60" height="40" fill="${linear}" fill-opacity=".6"></shape-rect>
       <shape-circle x="135" y="55" r="30" fill="${conic}"></shape-circle>
       <shape-path d="M30 100H100V150H30Z" fill="${radial}" opacity=".8"></shape-path>
       <shape-line x1="110" y1="120" x2="170" y2="120" stroke-width="20" stroke="${linear}"></shape-line>`,
      {
        svg:
          cssBox(`background: ${linear}; opacity: .6`, 30, 30, 60, 40) +
          cssBox(`background: ${conic}; border-radius: 50%`, 105, 25, 60, 60) +
          cssBox(`background: ${radial}; opacity: .8`, 30, 100, 70, 50) +
          cssBox(`background: ${linear}`, 110, 110, 60, 20),
      },
    );
  });

  it('span the disc of one point at any zoom, and the box of many', async () => {
    const fill = 'linear-gradient(to right, red 50%, blue 0)';
    const canvas = mount(`<shape-canvas width="200" height="100" viewBox="0 0 20 10" fill="${fill}">
      <shape-point x="3" y="3" size="30"></shape-point>
      <shape-points points="8,7 18,8" size="20"></shape-points></shape-canvas>`);
    const picture = await canvasPicture(canvas);
    const colors = [
      [27, 30],
      [33, 30],
      [85, 70],
      [175, 80],
    ].map(([x, y]) => pixelAt(picture, x, y).join());
    expect(colors).to.eql(['255,0,0', '0,0,255', '255,0,0', '0,0,255']);
  });

  it('follow perspective as CSS does', async () => {
    const fill = 'linear-gradient(to right, red, gold 50%, teal 50%, navy)';
    const transform = 'perspective(200px) rotateY(50deg) rotateX(20deg)';
    const canvas = mount(`<shape-canvas width="200" height="200">
      <shape-rect x="100" y="100" anchor="center" width="140" height="100" fill="${fill}" transform="${transform}"></shape-rect>
      </shape-canvas>`);
    const ours = await canvasPicture(canvas);
    canvas.remove();
    const page =
      mount(`<div style="position: fixed; top: 0; left: 0; width: 200px; height: 200px; background: white">
      <div style="margin: 50px 30px; height: 100px; background: ${fill}; transform: ${transform}"></div></div>`);
    await expectPicturesMatch(ours, await screenPicture(page));
  });

  it('name the cause and the offset of an error', async () => {
    const fills = [
      'linear-gradient(to middle, red)',
      'linear-gradient(red, 10%)',
      'radial-gradient(circle 10%, red)',
      'conic-gradient(red 5px)',
      `linear-gradient(${'red,'.repeat(1024)}red)`,
    ];
    const { errors } = await mountWithErrors(
      fills.map((fill) => `<shape-rect fill="${fill}"></shape-rect>`).join(''),
    );
    expect(errors).to.eql([
      'Expected left, right, top or bottom at offset 19',
      'Expected "," at offset 24',
      'Expected one length for a circle, or two for an ellipse at offset 16',
      'Expected an angle or a percentage at offset 19',
      'More than 1024 stops at offset 4115',
    ]);
  });

  it('take at most 4 draw calls for 10,000 mixed shapes that each have their own', async () => {
    const kinds = [
      'rect width="6" height="6"',
      'circle r="3"',
      'path d="M0 0H6V6H1Z"',
      'line x2="6" y2="5" stroke-width="2"',
    ];
    const shapes = Array.from({ length: 10_000 }, (_, index) => {
      const kind = kinds[index % 4];
      const color = `rgb(${index % 256} ${index >> 8} 0)`;
      const paint = `${['linear', 'radial', 'conic'][index % 3]}-gradient(${color} 90%, blue)`;
      const place = `x="${(index % 100) * 7}" y="${Math.floor(index / 100) * 7}"`;
      return `<shape-${kind} ${place} ${index % 4 === 3 ? 'stroke' : 'fill'}="${paint}"></shape-${kind.split(' ')[0]}>`;
    });
    const canvas = mount(`<shape-canvas width="700" height="700">${shapes.join('')}</shape-canvas>`);
    await canvas.whenDrawn();
    expect(canvas.stats.shapesDrawn).to.equal(10_000);
    expect(canvas.stats.drawCalls).to.be.at.most(4);
    expect(pixelAt(await canvasPicture(canvas), 96 * 7 + 3, 99 * 7 + 3)).to.eql([9996 % 256, 9996 >> 8, 0]);
  });
});

function cssBox(style, x, y, width, height) {
  const box = `<div xmlns="http://www.w3.org/1999/xhtml" style="height: 100%; ${style}"/>`;
  return `<foreignObject x="${x}" y="${y}" width="${width}" height="${height}">${box}</foreignObject>`;
}

describe('gradient elements', () => {
  const linear = (id, attributes, stops = STOPS) =>
    `<shape-linear-gradient id="${id}" ${attributes}>${stops}</shape-linear-gradient>`;
  const radial = (id, attributes, stops = STOPS) =>
    `<shape-radial-gradient id="${id}" ${attributes}>${stops}</shape-radial-gradient>`;
  const swatches = (...fills) =>
    fills
      .map((fill, index) => {
        const place = `x="${25 + (index % 3) * 52}" y="${25 + Math.floor(index / 3) * 52}"`;
        return `<shape-rect ${place} width="48" height="40" fill="${fill}"></shape-rect>`;
      })
      .join('');
  const urls = (ids) => [...ids].map((id) => `url(#${id})`);

  it('match SVG along a line: units, spread, transform, href and odd stops', () =>
    expectLikeSvg(
      swatches(...urls('abcdefgh'), 'url(#missing) teal') +
        linear('a', '') +
        linear('b', 'x1=".3" x2="60%" y2=".2" spreadMethod="reflect"') +
        linear('c', 'href="#b" spreadMethod="repeat" y2="0"', '') +
        linear('d', 'gradientUnits="userSpaceOnUse" x1="10%" x2="80" y2="20"') +
        linear('e', 'gradientTransform="rotate(40 .5 .5) skewX(20)"') +
        linear('f', 'x2="0"') +
        linear('g', '', '') +
        linear(
          'h',
          'color="green"',
          `<shape-stop offset=".6" stop-color="currentColor"></shape-stop><shape-stop offset=".2" stop-color="#f008"></shape-stop>
           <shape-stop offset="2"></shape-stop>`,
        ),
    ));

  it('match SVG between circles: focal points inside, on and outside the edge', () =>
    expectLikeSvg(
      swatches(...urls('abcdefghi')) +
        radial('a', '') +
        radial('b', 'fx=".3" fy=".3" fr=".1"') +
        radial('c', 'r=".3" fx=".6" spreadMethod="reflect"') +
        radial('d', 'r=".25" fx=".1" fr=".05"') +
        radial(
          'e',
          'gradientUnits="userSpaceOnUse" cx="100" cy="100" r="12%" gradientTransform="rotate(10) scale(1.1 .8)"',
        ) +
        radial('f', 'r="0"') +
        radial('g', 'href="#line" cx=".2"', '') +
        radial('h', 'fx="0"') +
        radial('i', 'r=".2" fr=".5"') +
        linear('line', 'color-interpolation="sRGB"'),
    ));

  it('paint strokes of every kind, and fall back on a box of no height', () =>
    expectLikeSvg(
      `${linear('a', 'y2="1"')}${radial('b', 'gradientUnits="userSpaceOnUse" r="70"')}
       ${linear('c', 'color-interpolation="linearRGB"', '<shape-stop stop-color="red"></shape-stop><shape-stop offset="1" stop-color="lime"></shape-stop>')}
       <shape-group stroke="url(#a)" fill="url(#b)" stroke-width="10">
         <shape-rect x="35" y="35" width="50" height="40" rx="10" stroke-opacity=".7"></shape-rect>
         <shape-circle x="135" y="55" r="24" opacity=".6" paint-order="stroke"></shape-circle>
         <shape-path d="M35 150Q60 60 100 140" stroke-dasharray="20 6" fill="url(#c)"></shape-path>
         <shape-line x1="115" y1="100" x2="165" y2="125" stroke-linecap="round"></shape-line>
         <shape-line x1="115" y1="145" x2="165" y2="145" stroke="url(#a) green"></shape-line>
         <shape-line x1="40" y1="165" x2="165" y2="165" stroke="url(#b)"></shape-line>
       </shape-group>`,
    ));

  it('follow every edit, from another canvas and from outside any', async () => {
    const page = mount(`<div>
      <shape-canvas width="200" height="100">${swatches(...urls('abc'))}${linear('a', 'href="#b"', '')}</shape-canvas>
      <shape-canvas hidden>${linear('b', 'href="#c"', '')}</shape-canvas>
      ${radial('c', 'gradientUnits="userSpaceOnUse" cx="150" r="120"')}</div>`);
    const canvas = page.firstElementChild;
    const [a, b, c] = [...'abc'].map((id) => page.querySelector(`#${id}`));
    const edits = [
      () => {},
      () => c.firstElementChild.setAttribute('stop-color', 'lime'),
      () => c.lastElementChild.remove(),
      () => b.setAttribute('x2', '40%'),
      () => canvas.firstElementChild.setAttribute('x', '2'),
      () => (a.innerHTML = STOPS),
      () => c.setAttribute('id', 'other'),
      () => b.setAttribute('href', '#other'),
      () => a.remove(),
    ];
    for (const edit of edits) {
      edit();
      const markup = [...page.children]
        .map((child) => (child === c ? c.outerHTML : child.innerHTML))
        .join('');
      await expectPicturesMatch(
        await canvasPicture(canvas),
        await svgPicture(toSvg(markup), 200, 100),
        `${edit}`,
      );
    }
  });

  it('are not searched for by each shape of a tree that is built outside the document', async () => {
    const canvas = document.createElement('shape-canvas');
    let searchCount = 0;
    canvas.querySelectorAll = (selector) =>
      ++searchCount && Element.prototype.querySelectorAll.call(canvas, selector);
    canvas.innerHTML = swatches(...urls('aaa')) + linear('a', 'x2="0"');
    expect(searchCount).to.equal(0);
    mount('<div></div>').append(canvas);
    expect(pixelAt(await canvasPicture(canvas), 30, 30)).to.eql([0, 0, 128]);
  });

  it('report an href that leads in a circle or too far', async () => {
    const circle = linear('a', 'href="#b"') + linear('b', 'href="#a"');
    const chain = Array.from({ length: 5000 }, (_, index) =>
      linear(`c${index}`, `href="#c${index + 1}"`, ''),
    );
    const { canvas, errors } = await mountWithErrors(
      swatches('url(#a)', 'url(#c0)') + circle + chain.join(''),
    );
    expect(errors).to.eql(['It leads round in a circle', 'It leads through more than 32 others']);
    const { frameCount } = canvas;
    canvas.lastElementChild.x2 = 0.5;
    await canvas.whenDrawn();
    expect(canvas.frameCount).to.equal(frameCount + 1);
  });
});
