import { expect } from 'chai';
import { canvasPicture, isBlank, pixelAt, screenPicture, svgPicture } from '../support/pictures.js';
import { expectLikeSvg, expectPicturesMatch, mount, toSvg } from '../support/scenes.js';
import { circle, drawn, expectNoTrail, grid, group, path, rect } from './support.js';

const filtered = (filter, ...children) => group(`filter="${filter}"`, ...children);

async function expectPlainLikeSvg(markup, svg = toSvg(markup)) {
  const canvas = await drawn(markup);
  const reference = await svgPicture(svg, 200, 200);
  expect(isBlank(reference)).to.equal(false);
  await expectPicturesMatch(await canvasPicture(canvas), reference);
  expect(canvas.errors).to.eql([]);
}

describe('filter', () => {
  it('recolours as CSS does', () => {
    const swatch =
      rect(3, 3, 22, 44, 'fill="#e63"') +
      rect(25, 3, 22, 22, 'fill="#27c"') +
      rect(25, 25, 22, 22, 'fill="#3a48"');
    const filters = [
      ...[
        'brightness(1.6)',
        'contrast(40%)',
        'contrast(2)',
        'grayscale()',
        'grayscale(0.5)',
        'hue-rotate(0.3turn)',
      ],
      ...['invert(0.8)', 'opacity(0.4)', 'saturate(3)', 'SEPIA(200%)', 'sepia(0.4)', 'none'],
      ...[
        'brightness(3) brightness(0.4)',
        'invert(1)hue-rotate(-70deg)',
        'opacity(0.5) contrast(3) sepia(1)',
      ],
    ];
    return expectLikeSvg(grid(filters.map((filter) => filtered(filter, swatch))));
  });

  it('blurs and casts shadows in user space', () => {
    const tile = rect(13, 13, 22, 22, 'fill="tomato"');
    const filters = [
      ...[
        'blur(1px)',
        'blur(3px)',
        'blur(6px)',
        'blur()',
        'drop-shadow(5px 5px)',
        'drop-shadow(navy -4px 6px 2px)',
      ],
      ...['drop-shadow(0 0 5px rgb(0 0 255 / 0.6))', 'drop-shadow(4px 0 red) drop-shadow(0 4px 1px blue)'],
      ...['blur(2px) invert(1)', 'invert(1) drop-shadow(3pt 1mm 2px color-mix(in srgb, currentColor, red))'],
    ];
    const cells = filters.map((filter) => filtered(filter, tile));
    cells.push(
      group('filter="drop-shadow(6px 6px 2px)" opacity="0.5"', tile, circle(30, 30, 10, 'fill="#00f8"')),
      `<shape-clip id="c">${circle(25, 25, 16)}</shape-clip>${group('filter="blur(4px)" clip-path="url(#c)"', tile)}`,
      filtered('blur(1.5px)', filtered('drop-shadow(5px 5px 1px)', tile)),
      group('transform="translate(25 -5) skewX(-25) rotate(40)"', filtered('drop-shadow(6px 0 2px)', tile)),
    );
    return expectLikeSvg(group('color="green"', grid(cells)));
  });

  it('draws wide blurs, and shadows that reach in from outside the view', async () => {
    await expectPlainLikeSvg(
      filtered('blur(25px)', rect(40, 40, 100, 80), circle(215, 190, 40, 'fill="red"')),
    );
    await expectPlainLikeSvg(
      filtered('drop-shadow(20px 0 90px blue)', rect(-200, 20, 260, 160, 'fill="red"')),
    );
    await expectPlainLikeSvg(
      filtered('drop-shadow(1000px 0 3px blue)', circle(-950, 50, 30)) +
        filtered('drop-shadow(0 -150px 4px red)', path('M80 250l90 20l-70 70z')),
    );
  });

  it('takes a deviation for each axis, and works in linear RGB, as SVG primitives do', () => {
    const pair = rect(10, 10, 15, 30, 'fill="red"') + rect(25, 10, 15, 30, 'fill="lime"');
    const cases = [
      ['blur(5 0)', 'sRGB', '<feGaussianBlur stdDeviation="5 0"/>'],
      ['blur(1 4)', 'sRGB', '<feGaussianBlur stdDeviation="1 4"/>'],
      ['blur(4)', 'linearRGB', '<feGaussianBlur stdDeviation="4"/>'],
      [
        'drop-shadow(4 6 1 3 #48c)',
        'linearRGB',
        '<feDropShadow dx="4" dy="6" stdDeviation="1 3" flood-color="#48c"/>',
      ],
    ];
    const definitions = cases.map(
      ([, space, primitive], index) =>
        `<filter id="f${index}" x="-1" y="-1" width="3" height="3" color-interpolation-filters="${space}">${primitive}</filter>`,
    );
    const lowered = (cells) => group('transform="translate(0 75)"', grid(cells));
    return expectLikeSvg(
      lowered(
        cases.map(([filter, space]) =>
          group(`filter="${filter}" color-interpolation-filters="${space}"`, pair),
        ),
      ),
      {
        svg:
          definitions.join('') + toSvg(lowered(cases.map((_, index) => filtered(`url(#f${index})`, pair)))),
      },
    );
  });

  it('draws any radius', async () => {
    const canvas = await drawn(
      filtered('blur(1e30px)', rect(0, 0, 50, 50)) + filtered('blur(20000px)', rect(-1e6, -1e6, 1e6, 2e6)),
    );
    expect(pixelAt(await canvasPicture(canvas), 100, 100)[0]).to.be.closeTo(128, 4);
    expect(canvas.errors).to.eql([]);
  });

  it('leaves out far shadows past their limit, and says so', async () => {
    const far = await drawn(
      filtered('drop-shadow(300px 0) '.repeat(7), rect(-3000, 0, 3050, 2, 'fill="red"')),
    );
    expect(far.errors[0].message).to.contain('Only 5 far');
    expect(pixelAt(await canvasPicture(far), 20, 1)).to.eql([255, 0, 0]);
  });

  it('leaves no trail when a shape with a large shadow moves a little', async () => {
    for (const filter of ['drop-shadow(12px 9px 10px)', 'drop-shadow(300px 0 2px)', 'blur(70px)']) {
      const x = filter.includes('300') ? -220 : 60;
      const canvas = await drawn(rect(x, 60, 40, 40, `fill="red" filter="${filter}"`));
      canvas.firstElementChild.x += 3.3;
      await expectNoTrail(canvas);
      canvas.parentNode.remove();
    }
  });

  it('redraws only what an edit within, or above, a filtered group can reach', async () => {
    for (const transform of ['none', 'rotate(10) skewX(20)']) {
      const canvas = await drawn(
        group(
          `filter="drop-shadow(7px 5px 5px) blur(1px)" transform="${transform}"`,
          path('M-90 20L300 60L100 190z', 'fill="#0808"'),
          circle(60, 60, 6, 'id="within" fill="red"'),
        ) + rect(131, 121, 9, 9, 'id="above" fill="#00f4"'),
      );
      for (const id of ['#within', '#above']) {
        canvas.querySelector(id).x += 5;
        await canvas.whenDrawn();
        expect(canvas.stats.damagedPixels).to.be.within(1, (200 * 200) / 3);
        await expectNoTrail(canvas);
      }
      canvas.parentNode.remove();
    }
  });

  it('follows the inherited colour', async () => {
    const canvas = await drawn(group('color="red"', rect(0, 0, 20, 20, 'filter="drop-shadow(50px 0)"')));
    canvas.firstElementChild.color = 'blue';
    expect(pixelAt(await canvasPicture(canvas), 60, 10)).to.eql([0, 0, 255]);
  });

  it('animates between lists as CSS does', async () => {
    const canvas = await drawn(rect(60, 60, 60, 60, 'fill="gold" color="blue"'));
    const keyframes = { filter: ['drop-shadow(0 0 red)', 'drop-shadow(40px 20px 8px) invert(0.6)'] };
    const animation = canvas.firstElementChild.animate(keyframes, 1000);
    animation.pause();
    animation.currentTime = 500;
    const halfway = rect(
      60,
      60,
      60,
      60,
      'fill="gold" filter="drop-shadow(20px 10px 4px purple) invert(0.3)"',
    );
    await expectPicturesMatch(await canvasPicture(canvas), await svgPicture(toSvg(halfway), 200, 200));
  });

  it('names what is wrong, and draws unfiltered', async () => {
    const messages = {
      'blur(-1px)': 'Must not be negative',
      'blur(5%)': 'not a percentage',
      'invert(1) glow(2px)': 'Unknown filter function "glow"',
      'drop-shadow(1px)': 'Expected',
      ['invert(1) '.repeat(17)]: 'at most 16',
    };
    const canvas = await drawn(
      Object.keys(messages)
        .map((filter) => rect(0, 0, 9, 9, `filter="${filter}"`))
        .join(''),
    );
    Object.values(messages).forEach((message, index) =>
      expect(canvas.errors[index].message).to.contain(message),
    );
    expect(pixelAt(await canvasPicture(canvas), 4, 4)).to.eql([0, 0, 0]);
  });
});

describe('3D and layers', () => {
  const BOX = 'position: absolute; left: 0; top: 0; transform-origin: 0 0';
  const TURN = 'translate(60px, 50px) rotateY(40deg)';

  async function expectLikeCss(attribute, value, childTransform) {
    const reference = mount(`
      <div style="position: relative; width: 200px; height: 200px; perspective: 300px; overflow: hidden">
        <div style="${BOX}; transform: ${TURN}; transform-style: preserve-3d; ${attribute}: ${value}">
          <div style="${BOX}; width: 100px; height: 100px; background: teal; transform: ${childTransform}"></div>
        </div>
      </div>`);
    const picture = await screenPicture(reference);
    const canvas = await drawn(
      group(
        `transform="${TURN}" ${attribute}="${value}"`,
        rect(0, 0, 100, 100, `fill="teal" transform="${childTransform}"`),
      ),
    );
    canvas.perspective = 300;
    await expectPicturesMatch(await canvasPicture(canvas), picture);
  }

  it('flattens what is within a layer', () =>
    expectLikeCss('opacity', 0.8, 'translateZ(60px) rotateY(-40deg)'));

  it('filters in the plane of a group in perspective', () =>
    expectLikeCss('filter', 'drop-shadow(16px 16px 4px red)', 'none'));
});
