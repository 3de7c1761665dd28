import { expect } from 'chai';
import 'shape-canvas';
import { canvasPicture, pixelAt, svgPicture } from '../support/pictures.js';
import { expectLikeSvg, expectPicturesMatch, mount, toSvg } from '../support/scenes.js';
import { mountWithErrors } from './support.js';

const element = (tag, attributes, content = '') => `<shape-${tag} ${attributes}>${content}</shape-${tag}>`;

async function expectCanvasLikeSvg(canvas, name) {
  const reference = await svgPicture(toSvg(canvas.innerHTML), canvas.width, canvas.height);
  await expectPicturesMatch(await canvasPicture(canvas), reference, name);
}

describe('patterns', () => {
  const MOTIF =
    element('rect', 'width="12" height="12" fill="teal"') +
    element('circle', 'x="16" y="16" r="7" fill="#f008"');
  const pattern = (id, attributes, content = MOTIF) =>
    element('pattern', `id="${id}" ${attributes}`, content);
  const USER_TILE = 'patternUnits="userSpaceOnUse" width="20" height="20"';
  const swatch = (index, paint) =>
    element(
      'rect',
      `x="${25 + (index % 3) * 52}" y="${25 + Math.floor(index / 3) * 52}" width="48" height="40" ${paint}`,
    );

  it('match SVG in every unit, with view box, transform, href and content that is patterned', () =>
    expectLikeSvg(
      [...'abcdefgh'].map((id, index) => swatch(index, `fill="url(#${id}) gold"`)).join('') +
        pattern('a', USER_TILE) +
        pattern('b', 'x=".1" width=".5" height="50%"') +
        pattern(
          'c',
          'width=".5" height=".5" patternContentUnits="objectBoundingBox" fill="navy"',
          element('circle', 'x=".2" y=".2" r=".2"'),
        ) +
        pattern('d', 'width=".5" height="1" viewBox="0 0 24 24" preserveAspectRatio="xMidYMax"') +
        pattern('e', 'href="#a" x="5" patternTransform="rotate(30) scale(1.2)"', '') +
        pattern(
          'f',
          'width="1" height="1" patternTransform="skewX(10)"',
          element('circle', 'x="24" y="20" r="18" fill="url(#a)"'),
        ) +
        pattern('g', 'width="0" height="1"') +
        pattern('h', USER_TILE, ''),
    ));

  it('paint the fill and the stroke of one shape, with more tiles than a batch has textures', () =>
    expectLikeSvg(
      [...'abcde']
        .map((id, index) => {
          const content = element('rect', `width="10" height="20" fill="hsl(${index * 70} 80% 40%)"`);
          const paint = `fill="url(#${id})" stroke="url(#${'cdeab'[index]})" stroke-width="8" stroke-opacity=".7"`;
          return pattern(id, `${USER_TILE} x="${index * 4}"`, content) + swatch(index * 2, paint);
        })
        .join('') +
        element('path', 'd="M30 100Q100 0 170 100" fill="none" stroke="url(#a)" stroke-width="12"'),
    ));

  it('follow edits, and reuse the tile of what only moved', async () => {
    const content = element('rect', 'width="10" height="15" fill="url(#g)"');
    const gradient = element('linear-gradient', 'id="g"', element('stop', 'stop-color="red"'));
    const canvas = mount(
      element(
        'canvas',
        'width="200" height="100"',
        swatch(0, 'fill="url(#a)"') + pattern('a', USER_TILE, content) + gradient,
      ),
    );
    const [shape, tile] = canvas.children;
    for (const edit of [
      () => {},
      () => tile.firstElementChild.setAttribute('width', '5'),
      () => canvas.querySelector('shape-stop').setAttribute('stop-color', 'blue'),
      () => tile.setAttribute('width', '12'),
      () => tile.insertAdjacentHTML('beforeend', MOTIF),
      () => shape.setAttribute('x', '43'),
    ]) {
      edit();
      await expectCanvasLikeSvg(canvas, `${edit}`);
    }
    expect(canvas.stats).to.include({ drawCalls: 1, shapesDrawn: 1 });
  });

  it('stay sharp when a tile is far larger than the picture, and steady far from the origin', async () => {
    const ground = element('rect', 'x="-50" y="-50" width="400000000" height="400" fill="url(#a)"');
    const content =
      element('rect', 'width="10" height="10"') + element('rect', 'x="10" y="10" width="10" height="10"');
    const canvas = mount(
      element('canvas', 'width="100" height="100"', ground + pattern('a', USER_TILE, content)),
    );
    const greys = async (camera, points) => {
      canvas.camera = camera;
      const picture = await canvasPicture(canvas);
      return points.map(([x, y]) => pixelAt(picture, x, y)[0]);
    };
    const around = (x, y) => [
      [x - 1, y - 1],
      [x, y - 1],
      [x - 1, y],
      [x, y],
    ];
    expect(await greys({ x: 19.95, y: 9.95, zoom: 1000 }, around(50, 50))).to.eql([255, 0, 0, 255]);
    expect(await greys({ x: 300_000_003, y: 0, zoom: 1 }, around(7, 10))).to.eql([0, 255, 255, 0]);
  });

  it('follow perspective', async () => {
    const content = element('rect', 'width="10" height="20"');
    const plane =
      'x="100" y="50" anchor="center" width="116" height="60" transform="perspective(150px) rotateY(40deg)"';
    const stripes = 'repeating-linear-gradient(to right, black 0 10px, white 0 20px)';
    const pictureOf = (fill) =>
      canvasPicture(
        mount(
          element(
            'canvas',
            'width="200" height="100"',
            element('rect', `${plane} fill="${fill}"`) + pattern('a', `${USER_TILE} x="2"`, content),
          ),
        ),
      );
    const [ours, reference] = [await pictureOf('url(#a)'), await pictureOf(stripes)];
    const row = (picture) => Array.from({ length: 200 }, (_, x) => pixelAt(picture, x, 50)[0]);
    const expected = row(reference);
    const isClearOfEdges = (x) => expected[x - 1] === expected[x] && expected[x] === expected[x + 1];
    const keep = (greys) => greys.filter((_, x) => isClearOfEdges(x));
    expect(keep(expected).filter((grey) => grey === 0)).to.have.length.above(25);
    expect(keep(row(ours))).to.eql(keep(expected));
  });

  it('report content that refers back to them, or to a chain without end', async () => {
    const uses = (id) => element('rect', `width="10" height="10" fill="url(#${id})"`);
    const chain = Array.from({ length: 3000 }, (_, index) =>
      pattern(`c${index}`, USER_TILE, uses(`c${index + 1}`)),
    );
    const { canvas, errors } = await mountWithErrors(
      swatch(0, 'fill="url(#a)"') +
        swatch(1, 'fill="url(#c0)"') +
        pattern('a', USER_TILE, MOTIF + uses('a')) +
        chain.join(''),
    );
    expect(errors).to.eql([
      'Its content refers back to it',
      'Its content refers to other content more than 32 deep or 2000 times',
    ]);
    expect(pixelAt(await canvasPicture(canvas), 45, 45)).to.eql([0, 128, 128]);
  });
});

describe('marker elements', () => {
  const FLAG = element('path', 'd="M0 0L10 5L0 10Z" fill="tomato"');
  const marker = (id, attributes, content = FLAG) => element('marker', `id="${id}" ${attributes}`, content);
  const everywhere = (id) => `marker-start="url(#${id})" marker-mid="url(#${id})" marker-end="url(#${id})"`;
  const FITTED = 'viewBox="0 0 10 10" refX="5" refY="5" markerWidth="5" markerHeight="5"';

  it('match SVG in orientation, units, view box and clipping', () =>
    expectLikeSvg(
      marker('a', `${FITTED} orient="auto-start-reverse"`) +
        marker(
          'b',
          'markerUnits="userSpaceOnUse" markerWidth="14" markerHeight="12" refY="4" orient="0.1turn"',
          element('circle', 'x="4" y="4" r="12" fill="teal"'),
        ) +
        marker(
          'c',
          'overflow="visible" orient="auto" fill="navy"',
          element('rect', 'x="-1" y="-3" width="2" height="6"'),
        ) +
        marker(
          'd',
          'viewBox="0 0 10 10" markerWidth="6" preserveAspectRatio="xMinYMax slice" refX="2" refY="8"',
        ) +
        marker('e', 'markerWidth="0"') +
        element(
          'group',
          'fill="none" stroke="black" stroke-width="3"',
          element('polyline', `points="35,50 70,30 110,50 160,35" ${everywhere('a')}`) +
            element('line', `x1="35" y1="75" x2="150" y2="80" ${everywhere('b')}`) +
            element(
              'path',
              `d="M35 120C50 90 70 90 90 120A20 20 0 0 0 130 120Z M150 110l10 20" ${everywhere('c')}`,
            ) +
            element('polygon', `points="40,150 90,165 50,170" ${everywhere('d')} stroke="none"`) +
            element('line', `x1="110" y1="160" x2="160" y2="160" ${everywhere('e')}`) +
            element('group', everywhere('a'), element('rect', 'x="120" y="140" width="20" height="10"')),
        ),
    ));

  it('turn as in SVG where a path doubles back', () =>
    expectLikeSvg(
      marker('a', `${FITTED} orient="auto"`) +
        element('path', `d="M40 60H160Z M100 100V160Z" stroke="black" stroke-width="6" ${everywhere('a')}`),
    ));

  it('match SVG in context paints, paint order, opacity and on a non-scaling stroke', () =>
    expectLikeSvg(
      marker(
        'a',
        FITTED,
        element('circle', 'x="5" y="5" r="4" fill="context-stroke" stroke="context-fill" stroke-width="1.5"'),
      ) +
        marker('b', FITTED) +
        element(
          'linear-gradient',
          'id="g"',
          element('stop', 'stop-color="red"') + element('stop', 'offset="1" stop-color="blue"'),
        ) +
        element(
          'group',
          `fill="gold" stroke="teal" stroke-width="5" ${everywhere('a')}`,
          element('polyline', 'points="35,60 60,30 85,60" stroke="url(#g)"') +
            element('polyline', `points="115,60 140,30 165,60" paint-order="markers" ${everywhere('b')}`) +
            element(
              'polyline',
              `points="35,115 60,85 85,115" paint-order="fill markers" ${everywhere('b')}`,
            ) +
            element('polyline', 'points="115,115 140,85 165,115" opacity=".5"') +
            element('path', 'd="M20 75h25l20 5" transform="scale(2)" vector-effect="non-scaling-stroke"'),
        ),
    ));

  it('leave nothing behind when they or their shape change', async () => {
    const line = element(
      'line',
      `x1="50" y1="50" x2="120" y2="50" stroke="black" stroke-width="8" marker-end="url(#a)"`,
    );
    const canvas = mount(element('canvas', 'width="200" height="100"', line + marker('a', FITTED)));
    const [shape, head] = canvas.children;
    for (const edit of [
      () => {},
      () => shape.setAttribute('x2', '100'),
      () => head.setAttribute('refX', '-10'),
      () => head.firstElementChild.setAttribute('d', 'M0 0h4v10z'),
      () => head.remove(),
    ]) {
      edit();
      await expectCanvasLikeSvg(canvas, `${edit}`);
    }
    expect(canvas.stats.damagedPixels).to.be.below(200 * 100);
  });

  it('take no marker from the canvas, and report content that multiplies without end', async () => {
    const zigzag = (id) => element('polyline', `points="${'0,0 1,1 '.repeat(6)}" ${everywhere(id)}`);
    const levels = Array.from({ length: 12 }, (_, level) =>
      marker(`m${level}`, 'overflow="visible"', zigzag(`m${level + 1}`)),
    );
    const inherited = await mountWithErrors(
      marker('a', FITTED) + element('line', 'x2="20"'),
      everywhere('a'),
    );
    expect(inherited.errors).to.eql([]);
    const { errors } = await mountWithErrors(
      element('line', 'x2="20" marker-end="url(#m0)"') + levels.join(''),
    );
    expect(errors).to.eql(['Its content refers to other content more than 32 deep or 2000 times']);
  });
});

describe('built-in markers', () => {
  const arrow = (x, y, degrees) =>
    `<path d="M0 0L-24 12V-12Z" stroke="none" transform="translate(${x} ${y}) rotate(${degrees})"/>`;

  it('are one translucent figure with the stroke, and no cap pokes through an arrow', () =>
    expectLikeSvg(
      element(
        'group',
        'stroke="navy" stroke-width="6" stroke-opacity=".5" fill="none"',
        element(
          'line',
          'x1="30" y1="40" x2="170" y2="40" stroke-linecap="square" marker-start="arrow" marker-end="arrow"',
        ) +
          element(
            'polyline',
            'points="40,80 100,80 160,80" marker-start="bar" marker-mid="arrow" marker-end="DOT"',
          ) +
          element(
            'path',
            'd="M30 120H130V220" trim-start=".1" trim-end=".75" marker-start="dot" marker-end="arrow"',
          ),
      ),
      {
        svg: `<g opacity=".5" fill="navy" stroke="navy" stroke-width="6">
          <path fill="none" d="M50 40H150M40 80H160M50 120H130V150M40 68v24"/>
          ${arrow(30, 40, 180)}${arrow(170, 40, 0)}${arrow(112, 80, 0)}${arrow(130, 170, 90)}
          <g stroke="none"><circle cx="160" cy="80" r="9"/><circle cx="50" cy="120" r="9"/></g></g>`,
      },
    ));

  it('join closed and curved strokes whichever way they run', async () => {
    const outlines = ['M20 20H60V60Z', 'M80 20V60H120Z', 'M140 20q40 0 40 40', 'M240 20q-40 0-40 40'];
    const paths = outlines.map((d) => element('path', `d="${d}"`)).join('');
    const circle = element('circle', 'x="280" y="40" r="20" marker-start="dot"');
    const style = 'fill="none" stroke="black" stroke-width="8" stroke-opacity=".6" marker-start="dot"';
    const picture = await canvasPicture(
      mount(element('canvas', `width="320" height="80" ${style}`, paths + circle)),
    );
    const overlaps = [
      [26, 20],
      [80, 26],
      [146, 20],
      [234, 20],
      [300, 46],
    ];
    const beside = [
      [20, 12],
      [80, 12],
      [140, 12],
      [240, 12],
      [308, 40],
    ];
    expect([...overlaps, ...beside].map(([x, y]) => pixelAt(picture, x, y)[0])).to.eql(Array(10).fill(102));
  });

  it('keep dashes in place, their size on a non-scaling stroke, and their turn in the paint order', async () => {
    const shapes =
      element('line', 'x1="10" y1="20" x2="190" y2="20" stroke-dasharray="30 10" marker-start="arrow"') +
      element(
        'path',
        'd="M-5 5H-45" transform="scale(-4 12)" vector-effect="non-scaling-stroke" stroke-opacity=".5" marker-end="arrow"',
      ) +
      element(
        'polygon',
        'points="30,100 100,100 100,140" fill="gold" paint-order="markers" marker-mid="dot"',
      ) +
      element('line', 'x1="150" y1="120" x2="160" y2="120" marker-end="arrow"') +
      element('line', 'x1="150" y1="90" x2="160" y2="90" stroke="none" marker-end="arrow"');
    const canvas = mount(
      element('canvas', 'width="200" height="160" stroke="navy" stroke-width="6" fill="none"', shapes),
    );
    const reference = `<g fill="navy" stroke="navy" stroke-width="6">
      <path d="M30 20H40M50 20H80M90 20h30M130 20h30M170 20h20"/>${arrow(10, 20, 180)}
      <g opacity=".5"><path d="M20 60H160"/>${arrow(180, 60, 0)}</g>
      <g stroke="none"><circle cx="100" cy="100" r="9"/><circle cx="100" cy="140" r="9"/></g>
      <polygon points="30,100 100,100 100,140" fill="gold"/>${arrow(160, 120, 0)}</g>`;
    await expectPicturesMatch(await canvasPicture(canvas), await svgPicture(reference, 200, 160));
  });
});
