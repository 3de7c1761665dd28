import { expect } from 'chai';
import 'shape-canvas';
import { canvasPicture, cropPicture, pixelAt, svgPicture } from '../support/pictures.js';
import { expectLikeSvg, expectPicturesMatch } from '../support/scenes.js';
import {
  add,
  channelRange,
  checkers,
  colorCount,
  cssBox,
  filled,
  fillRect,
  greatestDifference,
  htmlPicture,
  mountCanvas,
  painted,
  photo,
  QUARTER_COLORS,
  quarters,
  rgb,
} from './support.js';

const PHOTO = photo(60, 40).toDataURL();
const LARGE_PHOTO = photo(480, 320).toDataURL();
const SPRITES = quarters(64).toDataURL();
const DRAWING = `<circle cx="8" cy="8" r="6" fill="teal"/><path d="M1 15 8 2 15 13" fill="none" stroke="navy"/>`;
const SVG_FILE = `<svg xmlns="http://www.w3.org/2000/svg" width="16" height="16">${DRAWING}</svg>`;

const image = (src, attributes) =>
  `<shape-image src="${src}" anchor="north-west" ${attributes}></shape-image>`;
const box = (x, y, width, height) => `x="${x}" y="${y}" width="${width}" height="${height}"`;

describe('<shape-image>', () => {
  it('matches SVG at its own size, enlarged, reduced and translucent, and takes no stroke from a group', () => {
    const cases = [
      [PHOTO, box(20, 20, 60, 40)],
      [PHOTO, box(90.3, 15.6, 93, 75)],
      [LARGE_PHOTO, box(20, 70, 66, 44)],
      [PHOTO, `${box(50, 100, 120, 80)} opacity="0.5"`],
    ];
    const svg = cases.map(([src, place]) => `<image href="${src}" preserveAspectRatio="none" ${place}/>`);
    const shapes = cases.map(([src, place]) => image(src, place));
    return expectLikeSvg(`<shape-group stroke="red" stroke-width="5">${shapes.join('')}</shape-group>`, {
      svg: svg.join(''),
    });
  });

  it('paints in document order among shapes, in one draw call', async () => {
    const circle = (tag, x) => `<${tag} cx="${x}" cy="40" r="25" fill="purple"></${tag}>`;
    const triangle = (tag) => `<${tag} d="M40 10h30v60z" fill="aqua"></${tag}>`;
    const place = box(20, 20, 60, 40);
    const markup = circle('shape-circle', 25) + image(PHOTO, place) + triangle('shape-path');
    const canvas = mountCanvas(markup + circle('shape-circle', 85), 120, 80);
    const svg = `${circle('circle', 25)}<image href="${PHOTO}" ${place}/>${triangle('path')}${circle('circle', 85)}`;
    await expectPicturesMatch(await canvasPicture(canvas), await svgPicture(svg, 120, 80));
    expect(canvas.stats).to.include({ drawCalls: 1, shapesDrawn: 4 });
  });

  it('fits and positions as object-fit and object-position do', async () => {
    const cases = ['fill', 'contain', 'cover', 'none', 'scale-down'].flatMap((fit, column) =>
      [
        ['center', 72, 72],
        ['right bottom', 30, 72],
        ['25% 6px', 72, 24],
      ].map(([position, ...size], row) => ({ fit, position, place: [column * 80, row * 80, ...size] })),
    );
    const shapes = cases.map(({ fit, position, place }) =>
      image(PHOTO, `${box(...place)} fit="${fit}" object-position="${position}"`),
    );
    const html = cases.map(
      ({ fit, position, place }) =>
        `<img src="${PHOTO}" style="${cssBox(...place)}; object-fit: ${fit}; object-position: ${position}">`,
    );
    const ours = await canvasPicture(mountCanvas(shapes.join(''), 400, 200));
    await expectPicturesMatch(ours, await htmlPicture(html.join(''), 400, 200));
  });

  it('slices as border-image does, and shrinks corners that would overlap', async () => {
    const places = [
      [5, 5, 140, 90],
      [155, 5, 15, 90],
      [5, 105, 190, 50],
    ];
    const shapes = places.map((place) => image(PHOTO, `${box(...place)} slice="12 20 20% 10"`));
    const border = `border-image: url(${PHOTO}) 12 20 20% 10 fill / 12px 20px 8px 10px`;
    const html = places.map((place) => `<div style="${cssBox(...place)}; ${border}"></div>`);
    const ours = await canvasPicture(mountCanvas(shapes.join('')));
    await expectPicturesMatch(ours, await htmlPicture(`<img hidden src="${PHOTO}">${html.join('')}`, 200));
  });

  it('shows no seam between slices at any angle or offset', async () => {
    const canvas = mountCanvas('');
    const panel = add(canvas, 'image', { source: filled('black', 90), slice: 35, width: 130, height: 110 });
    Object.assign(panel, { y: 100.5, opacity: 0.5 });
    for (const [x, transform] of [
      [100.5, 'none'],
      [100.3, 'rotate(45deg)'],
      [100, 'perspective(300px) rotateY(20deg)'],
    ]) {
      Object.assign(panel, { x, transform });
      expect(colorCount(cropPicture(await canvasPicture(canvas), 64, 64, 72, 72)), transform).to.equal(1);
    }
  });

  it('lets no neighbour bleed into a crop, enlarged, reduced, turned or in perspective', async () => {
    const sheet = filled('red', 200);
    fillRect(sheet.getContext('2d'), 'blue', 37, 51, 90, 70);
    const canvas = mountCanvas('', 400);
    const looks = [
      { scale: 1.7 },
      { scale: 0.6 },
      { scale: 0.13 },
      { scale: 0.02 },
      { scale: '0.1 1', rotation: 30 },
    ];
    looks.push({ transform: 'perspective(150px) rotateX(75deg)' });
    looks.forEach((look, index) => {
      const place = { x: 80.3 + (index % 3) * 130, y: 100.6 + Math.floor(index / 3) * 200 };
      add(canvas, 'image', { source: sheet, crop: '37 51 90 70', ...place, ...look });
    });
    const picture = await canvasPicture(canvas);
    // Blue on white has equal red and green, and full blue.
    expect(picture.data.every((value, at) => at % 4 !== 2 || value >= 254)).to.equal(true);
    expect([pixelAt(picture, 340, 100), pixelAt(picture, 340, 300)]).to.deep.equal([
      rgb('#0000ff'),
      rgb('#0000ff'),
    ]);
  });

  it('averages fine detail when small, wherever it lies', async () => {
    const canvas = mountCanvas('', 100);
    const board = add(canvas, 'image', { source: checkers(512), x: 50, y: 50 });
    for (const look of [
      { width: 83 },
      { x: 50.37, width: 41, rotation: 11 },
      { width: 512, height: 47, rotation: 0, scale: '0.2 1' },
      { width: 90, height: 90, scale: 1, transform: 'perspective(200px) rotateX(60deg)' },
    ]) {
      Object.assign(board, look);
      const [least, greatest] = channelRange(cropPicture(await canvasPicture(canvas), 38, 38, 24, 24));
      expect(least, JSON.stringify(look)).to.be.at.least(123);
      expect(greatest, JSON.stringify(look)).to.be.at.most(132);
    }
  });

  it('keeps pixel art crisp, by an inherited image-rendering', async () => {
    const art = photo(12, 8).toDataURL();
    const places = [box(20, 20, 96, 64), box(70.5, 100.25, 102, 68)];
    const shapes = places.map((place) => image(art, place));
    const svg = places.map((place) => `<image href="${art}" ${place} style="image-rendering: pixelated"/>`);
    await expectLikeSvg(`<shape-group image-rendering="pixelated">${shapes.join('')}</shape-group>`, {
      svg: svg.join(''),
    });
  });

  it('draws an SVG file sharply at any size, from a blob too', async () => {
    const blobUrl = URL.createObjectURL(new Blob([SVG_FILE], { type: 'image/svg+xml' }));
    const dataUrl = `data:image/svg+xml,${encodeURIComponent(SVG_FILE)}`;
    const svg = `<g transform="translate(10.5 10) scale(7)">${DRAWING}</g><g transform="translate(90 90) scale(6)">${DRAWING}</g>`;
    await expectLikeSvg(image(blobUrl, box(10.5, 10, 112, 112)) + image(dataUrl, box(90, 90, 96, 96)), {
      svg,
    });

    const canvas = mountCanvas(image(dataUrl, ''));
    canvas.camera = { x: 12.2, y: 12.2, zoom: 2000 };
    const zoomed = `<g transform="scale(2000) translate(-12.2 -12.2)">${DRAWING}</g>`;
    await expectPicturesMatch(await canvasPicture(canvas), await svgPicture(zoomed, 200, 200));
  });

  it('matches CSS in perspective, also where it passes behind the eye', async () => {
    const transforms = [
      'perspective(300px) rotateY(50deg) rotateZ(10deg)',
      'perspective(50px) rotateX(65deg)',
    ];
    for (const transform of transforms) {
      const markup = `<shape-image src="${LARGE_PHOTO}" ${box(150, 100, 180, 120)} transform="${transform}"></shape-image>`;
      const img = `<img src="${LARGE_PHOTO}" style="${cssBox(60, 40, 180, 120)}; transform: ${transform}">`;
      const ours = await canvasPicture(mountCanvas(markup, 300, 200));
      await expectPicturesMatch(ours, await htmlPicture(img, 300, 200), transform);
    }
  });

  it('multiplies by its tint, and strokes its box when told to itself', async () => {
    const canvas = mountCanvas(
      image(SPRITES, 'crop="32 32 32 32" color="#80ff00" tint="currentColor"') +
        image(SPRITES, 'x="50" y="10" crop="0 0 32 32" stroke="black" stroke-width="8" opacity="0.5"'),
    );
    const svg = `<rect width="32" height="32" fill="#78c000"/>
      <rect ${box(50, 10, 32, 32)} fill="${QUARTER_COLORS[0]}" stroke="black" stroke-width="8" opacity="0.5"/>`;
    expect(greatestDifference(await canvasPicture(canvas), await svgPicture(svg, 200, 200))).to.be.at.most(2);
  });

  it('takes its size from the image or the crop, is anchored at its centre, and is picked by its box', async () => {
    const canvas = mountCanvas('');
    const shape = add(canvas, 'image', { src: PHOTO, x: 100, y: 50, fill: 'none' });
    await canvas.whenDrawn();
    const worldBox = () => ['x', 'y', 'width', 'height'].map((key) => shape.worldBounds[key]);
    expect(worldBox()).to.deep.equal([70, 30, 60, 40]);
    expect(canvas.pick(72, 33)).to.include({ shape, localX: 2, localY: 3 });
    expect(canvas.pick(68, 33)).to.equal(null);
    shape.width = '60%';
    expect(worldBox()).to.deep.equal([40, 10, 120, 80]);
    Object.assign(shape, { width: null, height: 40, crop: [0, 0, 10, 20], anchor: 'south-east' });
    expect(worldBox()).to.deep.equal([80, 10, 20, 40]);
  });

  it('draws an image past the texture limit, whole and in tiles without joints', async () => {
    const gl = document.createElement('canvas').getContext('webgl2');
    const width = gl.getParameter(gl.MAX_TEXTURE_SIZE) + 1000;
    const source = painted(width, 8, (context) => {
      fillRect(context, 'blue', 0, 0, width, 8);
      fillRect(context, 'red', 1024, 0, 1, 8);
      fillRect(context, 'lime', width - 500, 0, 500, 8);
    });
    const canvas = mountCanvas('', 200, 60);
    const strip = { source, anchor: 'north-west', height: 20 };
    add(canvas, 'image', { ...strip, width: 200 });
    add(canvas, 'image', { ...strip, y: 20, width, x: 550 - width });
    add(canvas, 'image', { ...strip, y: 40, width: width * 20, x: 100 - 1024.5 * 20, opacity: 0.5 });
    const picture = await canvasPicture(canvas);
    const colors = [
      pixelAt(picture, 100, 10),
      pixelAt(picture, 197, 10),
      pixelAt(picture, 49, 30),
      pixelAt(picture, 50, 30),
    ];
    expect(colors).to.deep.equal(['#0000ff', '#00ff00', '#0000ff', '#00ff00'].map(rgb));

    const ramp = `<linearGradient id="g"><stop stop-color="blue"/><stop offset="0.5" stop-color="red"/><stop offset="1" stop-color="blue"/></linearGradient>`;
    const svg = `${ramp}<g opacity="0.5"><rect width="200" height="20" fill="blue"/><rect ${box(80, 0, 40, 20)} fill="url(#g)"/></g>`;
    expect(
      greatestDifference(cropPicture(picture, 0, 40, 200, 20), await svgPicture(svg, 200, 20)),
    ).to.be.at.most(3);
    expect(canvas.errors).to.deep.equal([]);
  });

  it('draws 300 different small images in one draw call', async () => {
    const canvas = mountCanvas('');
    for (let index = 0; index < 300; index++) {
      const source = filled(`rgb(${index % 256} ${index >> 8} 9)`, 40);
      add(canvas, 'image', {
        source,
        x: (index % 20) * 10,
        y: Math.floor(index / 20) * 10,
        anchor: 'north-west',
      });
    }
    expect(pixelAt(await canvasPicture(canvas), 195, 145)).to.deep.equal([299 % 256, 1, 9]);
    expect(canvas.stats).to.include({ drawCalls: 1, shapesDrawn: 300 });
  });

  it('gives sprites the same pixels in a batch of their own as among shapes', async () => {
    const canvas = mountCanvas('');
    for (let index = 0; index < 40; index++) {
      const place = {
        x: 10 + index * 4.37,
        y: 20 + (index % 7) * 23.11,
        scale: [0.7 + index / 30, index % 2 ? 1 : -1.3],
      };
      add(canvas, 'image', { src: PHOTO, crop: [index, index / 2, 16, 16], tint: '#fedc', ...place });
    }
    // Only a large batch is worth a shader of its own.
    const enlarged = () => canvasPicture(canvas, { scale: 4 });
    const alone = await enlarged();
    add(canvas, 'rect', { width: 200, height: 200, fill: 'transparent', stroke: 'transparent' });
    expect(greatestDifference(alone, await enlarged())).to.equal(0);
  });

  it('can be the shape of <shape-instances>, as a mesh can', async () => {
    const canvas = mountCanvas('');
    const copies = (y) => add(canvas, 'instances', { positions: [20, y, 120, y] });
    add(copies(20), 'image', { src: SPRITES, crop: '0 0 32 32' });
    add(copies(100), 'mesh', {
      positions: '-20 -20 40 -20 -20 40',
      colors: Array(3).fill(QUARTER_COLORS[0]),
    });
    const picture = await canvasPicture(canvas);
    for (const x of [20, 120]) {
      for (const y of [20, 100]) expect(pixelAt(picture, x, y)).to.deep.equal(rgb(QUARTER_COLORS[0]));
    }
  });

  it('redraws a part with the same pixels as the whole', async () => {
    const looks = [
      'rotation="20"',
      'scale="0.4"',
      'slice="10" width="90.5"',
      'transform="perspective(90px) rotateY(40deg)"',
    ];
    const images = looks.map((look, index) =>
      image(PHOTO, `x="${40 + index * 20}" y="${30 + index * 25}" ${look}`),
    );
    const canvas = mountCanvas(images.join(''));
    const sprite = add(canvas, 'image', { src: SPRITES, width: 30, rotation: 40, opacity: 0.7 });
    for (let step = 0; step < 6; step++) {
      Object.assign(sprite, { x: 50.3 + step * 13, y: 40.1 + step * 17 });
      await canvas.whenDrawn();
    }
    expect(canvas.stats.damagedPixels).to.be.below(200 * 50);
    const partial = await canvasPicture(canvas);
    canvas.tolerance = 0.11;
    expect(greatestDifference(partial, await canvasPicture(canvas))).to.equal(0);
    expect(canvas.stats.damagedPixels).to.equal(200 * 200);
  });
});
