import { expect } from 'chai';
import 'shape-canvas';
import { MAX_POLYGON_VERTICES } from '../../src/scene/mesh-outline.ts';
import { canvasPicture, cropPicture, isBlank, pixelAt, svgPicture } from '../support/pictures.js';
import { expectLikeSvg, expectPicturesMatch } from '../support/scenes.js';
import {
  add,
  callsOf,
  channelRange,
  checkers,
  colorCount,
  cssBox,
  greatestDifference,
  htmlPicture,
  loseContext,
  mountCanvas,
  photo,
  QUARTER_COLORS,
  quarters,
  rgb,
} from './support.js';

const PHOTO = photo(120, 80).toDataURL();
const TWO_TRIANGLES = [0, 1, 2, 0, 2, 3];
const CORNER_UVS = [0, 0, 1, 0, 1, 1, 0, 1];
const WHITE = [255, 255, 255];

const corners = (left, top, right, bottom) => [left, top, right, top, right, bottom, left, bottom];
const repeated = (value, count) => Array(count).fill(value);
const mesh = (attributes) => `<shape-mesh ${attributes}></shape-mesh>`;

/** Two squares that cross in an X seen from above: red is nearer on the left, and blue on the right. */
const crossing = () => ({
  dimensions: 3,
  positions: [1, -1].flatMap((sign) => [
    ...[20, 20, 50 * sign, 180, 20, -50 * sign],
    ...[180, 180, -50 * sign, 20, 180, 50 * sign],
  ]),
  indices: [...TWO_TRIANGLES, ...TWO_TRIANGLES.map((index) => index + 4)],
  colors: [...repeated('red', 4), ...repeated('blue', 4)],
});

describe('<shape-mesh>', () => {
  it('matches SVG with vertex colours, an image, a concave polygon and a plain fill', () => {
    const arrow = '110 20 180 45 110 80 135 45';
    const shapes =
      mesh(`positions="${corners(20, 20, 100, 80)}" indices="${TWO_TRIANGLES}" colors="red blue blue red"`) +
      mesh(`positions="${arrow}" colors="${repeated('#008080', 4).join(' ')}" opacity="0.6"`) +
      mesh(`positions="${corners(20, 100, 140, 180)}" uvs="${CORNER_UVS}" src="${PHOTO}"`) +
      mesh(`positions="${corners(0, 0, 30, 70)}" indices="0 1 2 0 3 2" x="150.5" y="100" fill="#80008080"`);
    const svg = `<linearGradient id="g"><stop stop-color="red"/><stop offset="1" stop-color="blue"/></linearGradient>
      <rect x="20" y="20" width="80" height="60" fill="url(#g)"/>
      <polygon points="${arrow}" fill="teal" opacity="0.6"/>
      <image x="20" y="100" width="120" height="80" href="${PHOTO}"/>
      <rect x="150.5" y="100" width="30" height="70" fill="#80008080"/>`;
    return expectLikeSvg(shapes, { svg });
  });

  it('has smooth outer edges, and no seam between triangles or squares of the grid', async () => {
    const count = 37;
    const rim = (step) => [Math.cos, Math.sin].map((of) => 45 * of((2 * Math.PI * (step % count)) / count));
    const positions = Array.from({ length: count }, (_, step) => [
      0,
      0,
      ...rim(step),
      ...rim(step + 1),
    ]).flat();
    const canvas = mountCanvas('', 1100, 100);
    const indices = Uint16Array.from({ length: count * 3 }, (_, index) => index);
    add(canvas, 'mesh', {
      positions,
      indices,
      colors: repeated('rgb(0 0 0 / 0.5)', count * 3),
      x: 1020.3,
      y: 50.2,
    });
    const picture = await canvasPicture(canvas);
    expect(colorCount(cropPicture(picture, 990, 20, 60, 60))).to.equal(1);
    expect(colorCount(picture)).to.be.at.least(5);
  });

  it('hides what is behind within a 3D mesh, but paints in document order among other shapes', async () => {
    const canvas = mountCanvas('<shape-rect width="200" height="40" fill="lime"></shape-rect>');
    add(canvas, 'mesh', crossing());
    add(canvas, 'rect', { y: 160, width: 200, height: 40, fill: 'lime' });
    const svg = `<path d="M0 0h200v40H0z" fill="lime"/><path d="M20 20h80v160H20z" fill="red"/>
      <path d="M100 20h80v160h-80z" fill="blue"/><path d="M0 160h200v40H0z" fill="lime"/>`;
    expect(greatestDifference(await canvasPicture(canvas), await svgPicture(svg, 200, 200))).to.equal(0);
  });

  it('shows a textured cube as CSS does, and is measured and picked where it is seen', async () => {
    const face = quarters(80).toDataURL();
    const turns = [
      'rotateY(0)',
      'rotateY(90deg)',
      'rotateY(180deg)',
      'rotateY(-90deg)',
      'rotateX(90deg)',
      'rotateX(-90deg)',
    ];
    const faces = turns.map((turn) => `${turn} translateZ(40px)`);
    const positions = faces.flatMap((transform) =>
      [
        [-40, -40],
        [40, -40],
        [40, 40],
        [-40, 40],
      ].flatMap(([x, y]) => {
        const point = new DOMMatrix(transform).transformPoint({ x, y });
        return [point.x, point.y, point.z];
      }),
    );
    const indices = faces.flatMap((_, side) => TWO_TRIANGLES.map((corner) => side * 4 + corner));
    const transform = 'rotateX(-25deg) rotateY(35deg)';
    const canvas = mountCanvas('', 240);
    canvas.perspective = 200;
    const uvs = faces.flatMap(() => CORNER_UVS);
    const cube = add(canvas, 'mesh', {
      dimensions: 3,
      positions,
      indices,
      uvs,
      src: face,
      x: 120,
      y: 120,
      transform,
    });
    const images = faces.map(
      (place) => `<img src="${face}" style="${cssBox(0, 0, 80, 80)}; transform: ${place}">`,
    );
    const html = `<div style="${cssBox(0, 0, 240, 240)}; perspective: 200px">
      <div style="${cssBox(80, 80, 80, 80)}; transform-style: preserve-3d; transform: ${transform}">${images.join('')}</div></div>`;
    const picture = await canvasPicture(canvas);
    await expectPicturesMatch(picture, await htmlPicture(html, 240));

    const boxes = [...document.querySelectorAll('img')].map((image) => image.getBoundingClientRect());
    expect(cube.worldBounds.left).to.be.closeTo(Math.min(...boxes.map(({ left }) => left)), 0.01);
    expect(cube.worldBounds.bottom).to.be.closeTo(Math.max(...boxes.map(({ bottom }) => bottom)), 0.01);
    for (let y = 45.5; y < 200; y += 9) {
      for (let x = 45.5; x < 200; x += 9) {
        const around = cropPicture(picture, x - 1.5, y - 1.5, 3, 3);
        if (colorCount(around) === 1) expect(!!canvas.pick(x, y), `${x}, ${y}`).to.equal(!isBlank(around));
      }
    }
    const onFront = cube.worldMatrix.transformPoint({ x: 10, y: -20, z: 40 });
    const { localX, localY } = canvas.pick(onFront.x, onFront.y);
    expect(Math.hypot(localX - 10, localY + 20)).to.be.below(1e-6);
    expect(canvas.shapesIn({ x: 0, y: 110, width: cube.worldBounds.left + 15, height: 20 })).to.deep.equal([
      cube,
    ]);
  });

  it('cuts off a floor that passes the eye, and filters its far end', async () => {
    const canvas = mountCanvas('');
    canvas.perspective = 100;
    const positions = [-900, 200, -900, 1100, 200, -900, 1100, 200, 500, -900, 200, 500];
    const uvs = CORNER_UVS.map((value) => value * 40);
    const floor = add(canvas, 'mesh', {
      dimensions: 3,
      positions,
      indices: TWO_TRIANGLES,
      uvs,
      wrap: 'repeat',
      source: checkers(256),
    });
    const picture = await canvasPicture(canvas);
    expect(isBlank(cropPicture(picture, 0, 0, 200, 109))).to.equal(true);
    const [least, greatest] = channelRange(cropPicture(picture, 20, 112, 160, 88));
    expect(least).to.be.at.least(120);
    expect(greatest).to.be.at.most(135);
    expect([canvas.pick(100, 190)?.shape, canvas.pick(100, 20)]).to.deep.equal([floor, null]);
  });

  it('spreads an image over its bounds without uvs, crisp and tinted on request', async () => {
    const canvas = mountCanvas('', 100);
    const look = { source: quarters(2), imageRendering: 'pixelated', tint: '#ff00ff' };
    add(canvas, 'mesh', { positions: corners(1e8, 0, 1e8 + 100, 100), ...look });
    canvas.camera = { x: 1e8 };
    const picture = await canvasPicture(canvas);
    const [red, , blue] = rgb(QUARTER_COLORS[1]);
    expect([colorCount(picture), pixelAt(picture, 50, 49)]).to.deep.equal([4, [red, 0, blue]]);
  });

  it('keeps its arrays without a copy, and uploads them again only when told', async () => {
    const canvas = mountCanvas('');
    const [positions, colors] = [new Float32Array(corners(0, 0, 50, 50)), repeated('red', 4)];
    const shape = add(canvas, 'mesh', { positions, colors });
    await canvas.whenDrawn();
    expect(shape.positions).to.equal(positions);
    shape.rotation = 1;
    expect(await callsOf('bufferData', () => canvas.whenDrawn())).to.have.length(0);

    positions.set(corners(100, 100, 150, 150));
    colors.fill('blue');
    shape.markChanged();
    const picture = await canvasPicture(canvas);
    expect([pixelAt(picture, 25, 25), pixelAt(picture, 125, 125)]).to.deep.equal([WHITE, [0, 0, 255]]);
    expect([canvas.pick(25, 25), canvas.pick(125, 125).shape]).to.deep.equal([null, shape]);
  });

  it('reports bad arrays, and draws the triangles that they leave whole', async () => {
    const square = corners(0, 0, 40, 40);
    const cases = [
      ['indices', /Index 4 at offset 5 is out of range/, { indices: [0, 1, 2, 0, 2, 4] }],
      ['indices', /Index -1 /, { indices: new Int16Array([0, 1, 2, 0, 2, -1]) }],
      ['indices', /Index 2.5 /, { indices: '0 1 2 0 2.5 3' }],
      ['indices', /multiple of 3/, { indices: [0, 1, 2, 0, 2] }],
      ['positions', /Vertex 3 /, { positions: square.with(7, NaN) }],
      ['positions', /Vertex 3 /, { positions: square.with(6, 5n), indices: null }],
      ['uvs', /Vertex 3 /, { uvs: CORNER_UVS.with(6, Infinity) }],
      ['colors', /Covers 2 of the 4 vertices/, { colors: 'red red', indices: [0, 1, 2] }],
    ];
    const canvas = mountCanvas('', 400, 40);
    const sound = { positions: square, indices: TWO_TRIANGLES, colors: repeated('black', 4) };
    cases.forEach(([, , faults], index) => add(canvas, 'mesh', { ...sound, x: index * 50, ...faults }));
    const picture = await canvasPicture(canvas);
    expect(canvas.errors).to.have.length(cases.length);
    cases.forEach(([attribute, message], index) => {
      expect(canvas.errors[index].attribute).to.equal(attribute);
      expect(canvas.errors[index].message).to.match(message);
      expect([pixelAt(picture, index * 50 + 30, 10), pixelAt(picture, index * 50 + 10, 30)]).to.deep.equal([
        [0, 0, 0],
        WHITE,
      ]);
    });
  });

  it('lets huge values and too long a polygon harm no other shape', async () => {
    const canvas = mountCanvas('');
    const colors = repeated('red', 3);
    add(canvas, 'mesh', { positions: [-1e308, 0, 1e308, 0, 0, 1e308], indices: [0, 1, 2], colors, scale: 9 });
    add(canvas, 'mesh', {
      positions: [0, 0, 1e308, 9, 0, -1e308, 0, 9, 1e300],
      dimensions: 3,
      colors,
      transform: 'rotateY(9deg)',
    });
    add(canvas, 'mesh', { positions: [1e300, 0, 0, 0, 0, 1e300], colors, scale: 1e300 });
    add(canvas, 'mesh', { positions: new Float32Array(MAX_POLYGON_VERTICES * 2 + 2) });
    add(canvas, 'mesh', { positions: corners(0, 0, 50, 50), colors: repeated('blue', 4) });
    expect(pixelAt(await canvasPicture(canvas), 25, 25)).to.deep.equal([0, 0, 255]);
    expect(canvas.errors.map(({ message }) => message).join())
      .to.match(/more than \d+ vertices needs indices/)
      .and.not.match(/Drawing failed/);
    expect(canvas.pick(25, 25).shape).to.equal(canvas.lastChild);
  });

  it('has the same pixels after partial redraws, in a layer, and after a context loss', async () => {
    const canvas = mountCanvas('<shape-group opacity="0.8"></shape-group>');
    add(canvas.firstChild, 'mesh', {
      ...crossing(),
      src: PHOTO,
      anchor: 'center',
      transform: 'perspective(300px) rotateX(30deg)',
    });
    const mover = add(canvas, 'mesh', { positions: '0 0 30 5 9 28', colors: 'lime blue transparent' });
    for (let step = 0; step < 6; step++) {
      Object.assign(mover, { x: 10.3 + step * 23, y: 20.1 + step * 19 });
      await canvas.whenDrawn();
    }
    expect(canvas.stats.damagedPixels).to.be.below(200 * 50);
    const partial = await canvasPicture(canvas);
    await loseContext(canvas);
    expect(greatestDifference(partial, await canvasPicture(canvas))).to.equal(0);
    expect(canvas.stats.damagedPixels).to.equal(200 * 200);
  });

  it('frees its buffers when it leaves the document', async () => {
    const canvas = mountCanvas('');
    await canvas.whenDrawn();
    const shape = add(canvas, 'mesh', crossing());
    const made = await callsOf('createBuffer', () => canvas.whenDrawn());
    const alive = () => made.filter(({ gl, result }) => gl.isBuffer(result)).length;
    expect(alive()).to.equal(2);
    shape.remove();
    expect(isBlank(await canvasPicture(canvas))).to.equal(true);
    expect(alive()).to.equal(0);
  });
});
