import { expect } from 'chai';
import { canvasPicture, isBlank, pixelAt } from '../support/pictures.js';
import { expectLikeSvg, expectPicturesMatch } from '../support/scenes.js';
import { circle, drawn, expectNoTrail, grid, group, path, rect } from './support.js';

const WHITE = [255, 255, 255];
const BLACK = [0, 0, 0];
const STAR = 'M25 3l14 42l-36 -26h44l-36 26z';

const clip = (id, attributes, ...children) =>
  `<shape-clip id="${id}" ${attributes}>${children.join('')}</shape-clip>`;
const mask = (id, attributes, ...children) =>
  `<shape-mask id="${id}" ${attributes}>${children.join('')}</shape-mask>`;
const clipped = (id, ...content) =>
  clip(id, ...content) + rect(2, 2, 46, 46, `fill="teal" clip-path="url(#${id})"`);
const masked = (id, ...content) =>
  mask(id, ...content) + rect(6, 6, 38, 38, `fill="navy" mask="url(#${id})"`);

describe('opacity', () => {
  it('applies to a group or a shape as a whole', () =>
    expectLikeSvg(
      grid([
        group('opacity="0.4"', rect(5, 5, 30, 30, 'fill="red"'), rect(15, 15, 30, 30, 'fill="blue"')),
        path(STAR, 'fill="gold" stroke="navy" stroke-width="4" opacity="0.5"'),
        group(
          'opacity="0.7"',
          group('opacity="0.6"', circle(25, 25, 16, 'fill="red" stroke="blue" stroke-width="8"')),
        ),
        group('opacity="0.7"', path(STAR, 'fill="red" stroke="blue" stroke-width="4" opacity="0.6"')),
        group(
          'opacity="0.8"',
          rect(5, 5, 30, 30),
          group('opacity="0.5" fill="red"', circle(25, 25, 12), circle(35, 35, 12)),
        ),
        group('opacity="0"', rect(5, 5, 30, 30), rect(15, 15, 30, 30)),
      ]),
    ));

  it('gives the overlap of two rects the same alpha', async () => {
    const picture = await canvasPicture(
      await drawn(group('opacity="0.4"', rect(0, 0, 60, 60), rect(40, 40, 60, 60))),
    );
    expect([pixelAt(picture, 10, 10), pixelAt(picture, 50, 50)]).to.eql([
      [153, 153, 153],
      [153, 153, 153],
    ]);
  });

  it('needs no layer for a group with one simple child', async () => {
    const canvas = await drawn(rect(0, 0, 9, 9) + group('opacity="0.5"', group('opacity="0.5"', path(STAR))));
    expect(canvas.stats.drawCalls).to.equal(1);
  });

  it('draws layers that are nested too deep plain, and says so', async () => {
    const levels = `<shape-group opacity="0.999">${rect(0, 0, 5, 5)}`.repeat(110);
    const canvas = await drawn(levels + rect(20, 20, 10, 10));
    expect(canvas.errors[0].message).to.contain('more than 100 deep');
    expect(pixelAt(await canvasPicture(canvas), 25, 25)[0]).to.be.below(40);
  });
});

describe('clip-path', () => {
  it('keeps the geometry of the clip, as SVG does', () =>
    expectLikeSvg(
      grid([
        clipped('a', '', circle(25, 25, 20)),
        clipped('b', '', path(STAR, 'clip-rule="evenodd"')),
        clipped('c', 'clip-rule="evenodd"', path(STAR, 'fill-rule="nonzero"'), circle(25, 25, 4)),
        clipped(
          'd',
          '',
          path(STAR, 'fill="none" stroke="red" stroke-width="9" opacity="0.2" fill-rule="evenodd"'),
        ),
        clipped('e', 'clipPathUnits="objectBoundingBox"', circle(0.5, 0.5, 0.4)),
        clipped(
          'f',
          'clipPathUnits="objectBoundingBox" transform="translate(6 0)"',
          rect(0.1, 0.1, 0.5, 0.7),
        ),
        clipped('g', 'transform="rotate(20 25 25)"', rect(12, 12, 26, 26)),
        clipped('h', 'clip-path="url(#a)"', rect(0, 0, 30, 50)),
        clipped('i', '', rect(0, 20, 50, 30, 'clip-path="url(#b)"'), circle(10, 10, 6)),
        clipped(
          'j',
          '',
          circle(15, 15, 10, 'visibility="hidden"'),
          circle(35, 15, 10, 'hidden'),
          circle(25, 35, 10),
        ),
        clipped('k', ''),
        clipped('l', '', rect(10, 10, 20, 30)),
        clipped('m', '', rect(5, 10, 20.5, 30), rect(25.5, 10, 20, 30)),
        group(
          'clip-path="url(#a)"',
          rect(0, 0, 50, 25, 'fill="red"'),
          rect(0, 20, 50, 30, 'clip-path="url(#b)"'),
        ),
        circle(25, 25, 14, 'fill="gold" stroke="red" stroke-width="12" clip-path="url(#e)" opacity="0.6"'),
        rect(10, 10, 30, 30, 'clip-path="url(#missing)"'),
      ]),
    ));

  it('takes text as a clip', async () => {
    const FONT = 'font-size="90" font-weight="bold" font-family="sans-serif"';
    const text = (paint) => `<shape-text x="10" y="40" ${FONT} ${paint}>Ag</shape-text>`;
    const plain = await canvasPicture(await drawn(text('')));
    const canvas = await drawn(
      clip('t', '', text('fill="none" stroke="red"')) + rect(0, 0, 200, 200, 'clip-path="url(#t)"'),
    );
    expect(isBlank(plain)).to.equal(false);
    await expectPicturesMatch(await canvasPicture(canvas), plain);
  });

  it('needs no layer for a rect on whole pixels, or one that holds the content', async () => {
    const scene = (bounds) =>
      clip('c', '', bounds) + group('clip-path="url(#c)"', circle(50, 50, 20), circle(70, 50, 20));
    for (const bounds of [rect(40, 40, 30, 30), rect(10.5, 10.5, 150, 150, 'rx="12"')]) {
      const canvas = await drawn(scene(bounds));
      expect(canvas.stats.drawCalls).to.equal(1);
      canvas.remove();
    }
  });

  it('follows changes to the clip, and to the bounds of what it clips', async () => {
    const canvas = await drawn(
      group('clip-path="url(#c)"', rect(10, 10, 80, 80), rect(60, 60, 40, 40, 'id="far"')) +
        clip('c', 'clipPathUnits="objectBoundingBox"', circle(0.5, 0.5, 0.5, 'id="disc"')),
    );
    const colorAt = async (x, y) => pixelAt(await canvasPicture(canvas), x, y);
    expect(await colorAt(30, 30)).to.eql(BLACK);
    Object.assign(canvas.querySelector('#far'), { x: 150, y: 150 });
    await expectNoTrail(canvas);
    expect(await colorAt(30, 30)).to.eql(WHITE);
    canvas.querySelector('#disc').r = 0.65;
    await expectNoTrail(canvas);
    expect(await colorAt(30, 30)).to.eql(BLACK);
    canvas.querySelector('#c').remove();
    await expectNoTrail(canvas);
    expect(await colorAt(11, 11)).to.eql(BLACK);
  });

  it('limits picking, which a mask does not', async () => {
    const canvas = await drawn(
      clip('half', '', rect(0, 0, 50, 200)) +
        clip('c', 'clip-path="url(#half)"', circle(50, 50, 30, 'fill="none" pointer-events="none"')) +
        mask('m', '') +
        group('clip-path="url(#c)"', rect(10, 10, 90, 90)) +
        rect(120, 120, 50, 50, 'mask="url(#m)"'),
    );
    const isHit = ([x, y]) => canvas.pick(x, y) !== null;
    expect(
      [
        [40, 50],
        [60, 50],
        [15, 15],
        [140, 140],
      ].map(isHit),
    ).to.eql([true, false, false, true]);
  });

  it('ignores the reference that closes a cycle, and says so', async () => {
    const canvas = await drawn(clipped('c', '', circle(25, 25, 15, 'clip-path="url(#c)"')));
    const picture = await canvasPicture(canvas);
    expect([pixelAt(picture, 25, 25), pixelAt(picture, 12, 12)]).to.eql([[0, 128, 128], WHITE]);
    expect(canvas.errors.map(({ message }) => message)).to.eql(['Its content refers back to it']);
  });
});

describe('mask', () => {
  const WHITE_FILL = 'fill="white"';
  const ALL = rect(-50, -50, 150, 150, WHITE_FILL);

  it('lets through what SVG does', () =>
    expectLikeSvg(
      `<shape-linear-gradient id="fade"><shape-stop stop-color="white"></shape-stop>
         <shape-stop offset="1" stop-color="white" stop-opacity="0"></shape-stop></shape-linear-gradient>` +
        grid([
          masked('a', '', circle(25, 25, 20, WHITE_FILL), circle(25, 25, 8)),
          masked(
            'b',
            '',
            rect(0, 0, 20, 50, 'fill="red"'),
            rect(20, 0, 10, 50, 'fill="lime"'),
            rect(30, 0, 20, 50, 'fill="#88f8"'),
          ),
          masked(
            'c',
            'mask-type="alpha"',
            circle(25, 25, 20, 'fill-opacity="0.5" stroke="blue" stroke-width="6"'),
          ),
          masked('d', '', rect(0, 0, 50, 50, 'fill="url(#fade)"')),
          masked('e', 'x="0.25" y="10%" width="0.5" height="60%"', ALL),
          masked('f', 'maskUnits="userSpaceOnUse" x="10" y="20" width="10%" height="15"', ALL),
          masked('g', 'maskContentUnits="objectBoundingBox" fill="white"', circle(0.5, 0.5, 0.4)),
          masked('h', '', rect(0, 0, 50, 50, `${WHITE_FILL} mask="url(#a)" opacity="0.6"`)),
          mask('i', '', ALL) +
            rect(15, 15, 20, 20, 'fill="gold" stroke="red" stroke-width="16" mask="url(#i)"'),
          masked('j', 'width="0"', ALL),
          masked('k', ''),
          masked('l', '', circle(25, 25, 12, `${WHITE_FILL} filter="blur(3px)"`)),
          clip('star', '', path(STAR)) +
            group(
              'mask="url(#d)" clip-path="url(#star)" opacity="0.8"',
              rect(0, 0, 50, 30),
              rect(0, 20, 50, 30, 'fill="red"'),
            ),
          group('mask="url(#a)"', rect(0, 0, 50, 50, 'mask="url(#a)"')),
          rect(10, 10, 30, 30, 'mask="url(#star)"'),
        ]),
    ));

  it('follows a change to its content', async () => {
    const canvas = await drawn(masked('m', '', circle(15, 15, 8, WHITE_FILL)));
    canvas.querySelector('shape-circle').x = 35;
    await expectNoTrail(canvas);
    const picture = await canvasPicture(canvas);
    expect([pixelAt(picture, 15, 15), pixelAt(picture, 35, 15)]).to.eql([WHITE, [0, 0, 128]]);
  });
});

describe('mix-blend-mode', () => {
  const MODES =
    `multiply screen overlay darken lighten color-dodge color-burn hard-light soft-light difference
    exclusion hue saturation color luminosity plus-lighter`.split(/\s+/);
  const backdrop =
    rect(0, 5, 50, 12, 'fill="#e83"') +
    rect(0, 17, 50, 12, 'fill="#14a"') +
    rect(0, 29, 50, 12, 'fill="#2c68"');
  const stripes =
    rect(5, 0, 14, 48, 'fill="#3bd"') +
    rect(19, 0, 14, 48, 'fill="#a15"') +
    rect(33, 0, 14, 48, 'fill="#ff09"');

  it('has every mode', () =>
    expectLikeSvg(grid(MODES.map((mode) => backdrop + group(`mix-blend-mode="${mode}"`, stripes)))));

  it('sees as far back as the nearest isolating group', () => {
    const blended = circle(25, 25, 20, 'fill="#fc0" mix-blend-mode="difference"');
    const groups = [
      '',
      'isolation="isolate"',
      'opacity="0.9"',
      'clip-path="url(#all)"',
      'filter="invert(1)"',
      'mix-blend-mode="multiply"',
    ];
    return expectLikeSvg(
      clip('all', '', rect(-9, -9, 70, 70)) +
        grid(
          groups.flatMap((outer) => [
            backdrop + group(outer, blended),
            backdrop + group(outer, rect(20, 0, 10, 50, 'fill="red"'), group('', blended)),
          ]),
        ),
    );
  });

  it('blends again where the backdrop changes', async () => {
    const canvas = await drawn(
      rect(20, 120, 30, 30, 'fill="red"') + circle(70, 130, 50, 'fill="gold" mix-blend-mode="difference"'),
    );
    canvas.firstElementChild.x = 40;
    await expectNoTrail(canvas);
    expect(pixelAt(await canvasPicture(canvas), 60, 130)).to.eql([0, 215, 0]);
  });
});
