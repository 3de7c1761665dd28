import { expect } from 'chai';
import { atPixelRatio } from '../support/browser.js';
import { mountCanvas, shape } from '../support/canvases.js';
import { expectNear } from '../support/numbers.js';
import { canvasPicture, isBlank, screenPicture } from '../support/pictures.js';
import { expectPicturesMatch, mount } from '../support/scenes.js';

const SIDE = 240;

// Each scene is written once, as boxes that know their shape markup and their CSS.
const card = (
  color,
  transform,
  { x = 70, y = 80, radius = 0, origin = '50% 50%', backface = 'visible' } = {},
) => ({
  shapes: shape(
    'rect',
    `x="${x}" y="${y}" width="100" height="80" rx="${radius}" fill="${color}" transform="${transform}"
    transform-origin="${origin}" backface-visibility="${backface}"`,
  ),
  html: `<div style="position: absolute; left: ${x}px; top: ${y}px; width: 100px; height: 80px; background: ${color};
    border-radius: ${radius}px; transform: ${transform}; transform-origin: ${origin}; backface-visibility: ${backface}"></div>`,
});

const group = ({ transform = 'none', perspective = 'none', eye = '120px 120px' }, ...children) => ({
  shapes: shape(
    'group',
    `transform="${transform}" transform-origin="120 120" perspective="${perspective}" perspective-origin="${eye}"`,
    children.map(({ shapes }) => shapes).join(''),
  ),
  html: `<div style="position: absolute; inset: 0; transform-style: preserve-3d; transform: ${transform};
    perspective: ${perspective}; perspective-origin: ${eye}">${children.map(({ html }) => html).join('')}</div>`,
});

const CUBE_FACES = [0, 90, 180, 270].map((degrees) =>
  card(`hsl(${degrees} 70% 50%)`, `rotateY(${degrees}deg) translateZ(50px)`, { backface: 'hidden' }),
);

const SCENES = {
  'a turn with no perspective': card('teal', 'rotate3d(1, 2, 0.5, 50deg)'),
  'perspective() in the transform': card('teal', 'perspective(200px) rotateY(50deg)', { radius: 20 }),
  'an origin with a depth': group(
    { perspective: '300px' },
    card('teal', 'rotateX(40deg)', { origin: '0% 100% -30px' }),
  ),
  'an eye off centre': group(
    { perspective: '200px', eye: '20px 40px' },
    card('teal', 'translateZ(-80px) rotateY(-30deg)'),
  ),
  'turns that compose through groups': group(
    { perspective: '300px' },
    group({ transform: 'rotateY(90deg)' }, card('teal', 'rotateY(-60deg) translateZ(20px)')),
  ),
  'nested perspective': group(
    { perspective: '400px' },
    group(
      { transform: 'rotateX(30deg)', perspective: '250px', eye: '60px 90px' },
      card('teal', 'rotateY(40deg)'),
    ),
  ),
  'a cube with hidden back faces': group(
    { perspective: '400px' },
    group({ transform: 'rotateX(-25deg) rotateY(35deg)' }, ...CUBE_FACES),
  ),
  'a mirror, which is not a back face': group(
    { perspective: '300px' },
    card('teal', 'scaleX(-1) rotateY(20deg)', { y: 20, backface: 'hidden' }),
    card('tomato', 'rotateY(160deg)', { y: 130, backface: 'hidden' }),
  ),
  'a back face that only the perspective shows': group(
    { perspective: '150px' },
    card('teal', 'rotateY(80deg)', { x: -10, backface: 'hidden' }),
    card('tomato', 'rotateY(80deg)', { x: 150, backface: 'hidden' }),
  ),
  'a floor that runs behind the eye': group(
    { perspective: '100px' },
    card('teal', 'rotateX(80deg) scaleY(4)', { y: 110 }),
  ),
  'a card wholly behind the eye': group(
    { perspective: '100px' },
    card('teal', 'translateZ(-50px)'),
    card('tomato', 'translateZ(150px)'),
  ),
};

async function expectLikeCss({ shapes, html }, canvasAttributes = '', style = '') {
  const canvas = mountCanvas(shapes, `width="${SIDE}" height="${SIDE}" ${canvasAttributes}`);
  const page = mount(
    `<div style="position: fixed; left: 300px; top: 0; width: ${SIDE}px; height: ${SIDE}px; overflow: hidden; ${style}">${html}</div>`,
  );
  const [ours, reference] = [await canvasPicture(canvas), await screenPicture(page)];
  expect(isBlank(reference)).to.equal(false);
  await expectPicturesMatch(ours, reference);
  page.remove();
  canvas.remove();
}

describe('3D, against the same boxes in CSS', () => {
  for (const [name, scene] of Object.entries(SCENES)) it(`draws ${name}`, () => expectLikeCss(scene));

  it('takes perspective from the canvas, about its centre', () =>
    expectLikeCss(
      card('teal', 'rotateY(50deg)', { x: 20, y: 30 }),
      'perspective="250"',
      'perspective: 250px',
    ));

  for (const transform of ['rotate(27deg)', 'scale(1.2, 0.7)', 'scaleX(-1)']) {
    it(`draws the cube under ${transform}`, () =>
      expectLikeCss(group({ transform }, SCENES['a cube with hidden back faces'])));
  }

  for (const pixelRatio of [1.5, 2]) {
    it(`draws nested perspective at pixel ratio ${pixelRatio}`, () =>
      atPixelRatio(pixelRatio, () => expectLikeCss(SCENES['nested perspective'])));
  }

  it('puts a stroke in perspective too', () => {
    const transform = 'perspective(200px) rotateY(45deg)';
    return expectLikeCss({
      shapes: shape(
        'circle',
        `x="120" y="120" r="60" fill="gold" stroke="navy" stroke-width="16" transform="${transform}"`,
      ),
      html: `<div style="margin: 52px; height: 104px; border: 16px solid navy; border-radius: 50%; background: gold; transform: ${transform}"></div>`,
    });
  });

  it('gives the world bounds that CSS gives, for a shape and for its group', () => {
    const { shapes, html } = SCENES['nested perspective'];
    const canvas = mountCanvas(shapes);
    const page = mount(
      `<div style="position: fixed; left: 0; top: 0; width: ${SIDE}px; height: ${SIDE}px">${html}</div>`,
    );
    const { x, y, width, height } = page.querySelector('div:empty').getBoundingClientRect();
    for (const element of canvas.querySelectorAll('*'))
      expectNear(element.worldBounds, { x, y, width, height }, 1e-4);
  });
});
