import { expect } from 'chai';
import 'shape-canvas';
import { canvasPicture, pixelAt, svgPicture } from '../support/pictures.js';
import { seededRandom } from '../support/random.js';
import { expectLikeSvg, expectPicturesMatch, mount, toSvg } from '../support/scenes.js';

const [RED, BLUE, GREEN, WHITE] = [
  [255, 0, 0],
  [0, 0, 255],
  [0, 128, 0],
  [255, 255, 255],
];

function mountInstances(child, attributes = '', size = 100) {
  const canvas = mount(`<shape-canvas width="${size}" height="${size}">
    <shape-instances ${attributes}>${child}</shape-instances></shape-canvas>`);
  return { canvas, instances: canvas.firstElementChild };
}

function randomCopies(count, size) {
  const random = seededRandom(count);
  const color = () => `#${random.integer(0x1000, 0xbfff).toString(16).slice(0, 3)}${random.pick(['f', '9'])}`;
  return Array.from({ length: count }, () => ({
    x: random.between(0, size),
    y: random.between(0, size),
    scale: random.between(0.6, 1.4) * random.pick([1, 1, -1]),
    rotation: random.between(-400, 400),
    fill: color(),
    stroke: color(),
  }));
}

/** The same copies as markup for both, from one child. */
function copiesScene(child, copies) {
  const list = (pick) => copies.map(pick).join(' ');
  const columns = ['scale', 'rotation', 'fill', 'stroke'].map(
    (name) => `${name}s="${list((copy) => copy[name])}"`,
  );
  const svgCopy = ({ x, y, scale, rotation, fill, stroke }) =>
    `<g transform="translate(${x} ${y}) rotate(${rotation}) scale(${scale})" fill="${fill}" stroke="${stroke}">${toSvg(child)}</g>`;
  return {
    markup: `<shape-instances positions="${list(({ x, y }) => `${x},${y}`)}" ${columns.join(' ')}>${child}</shape-instances>`,
    svg: list(svgCopy),
  };
}

const CHILDREN = {
  circle: '<shape-circle cx="3" r="6" stroke-width="3"></shape-circle>',
  rect: '<shape-rect x="-2" width="14" height="8" rx="2" stroke-width="3" fill-opacity="0.7"></shape-rect>',
  line: '<shape-line x1="2" x2="16" y2="4" stroke-width="4" stroke-linecap="round"></shape-line>',
  path: '<shape-path d="M0 -8Q10 0 6 8L-6 8Z" stroke-width="3" stroke-linejoin="round"></shape-path>',
  group: `<shape-group stroke-width="3"><shape-rect width="12" height="12"></shape-rect>
    <shape-circle r="5" fill="gold"></shape-circle></shape-group>`,
};

describe('<shape-instances>', () => {
  for (const [name, child] of Object.entries(CHILDREN)) {
    it(`places and paints a few copies of a ${name} as SVG would`, async () => {
      const { markup, svg } = copiesScene(child, randomCopies(12, 200));
      await expectLikeSvg(markup, { svg });
    });

    it(`does the same for many copies of a ${name}, mirrored too, in one draw call`, async () => {
      const { markup, svg } = copiesScene(child, randomCopies(600, 800));
      const turn = 'translate(800 0) scale(-1 1) rotate(5)';
      const canvas = mount(
        `<shape-canvas width="800" height="800"><shape-group transform="${turn}">${markup}`,
      );
      const reference = await svgPicture(`<g transform="${turn}">${svg}</g>`, 800, 800);
      await expectPicturesMatch(await canvasPicture(canvas), reference);
      expect(canvas.stats.drawCalls).to.equal(1);
    });
  }

  it('keeps typed arrays, and draws what is edited in place', async () => {
    const { canvas, instances } = mountInstances('<shape-circle r="8" fill="red"></shape-circle>');
    const positions = (instances.positions = new Float32Array([20, 20, 60, 20]));
    await canvas.whenDrawn();
    positions[3] = 70;
    instances.markChanged(1, 2);
    const picture = await canvasPicture(canvas);
    expect(instances.positions).to.equal(positions);
    expect([pixelAt(picture, 20, 20), pixelAt(picture, 60, 20), pixelAt(picture, 60, 70)]).to.eql([
      RED,
      WHITE,
      RED,
    ]);
    expect(canvas.stats.damagedPixels).to.be.below(2000);
  });

  it('grows by push, and leaves the other copies their own paint', async () => {
    const { canvas, instances } = mountInstances('<shape-circle r="8" fill="red"></shape-circle>');
    expect(instances.push({ x: 20, y: 20 })).to.equal(1);
    await canvas.whenDrawn();
    instances.push({ x: 50, y: 20, fill: 'blue' });
    instances.push({ x: 80, y: 20 });
    instances.set(0, { y: 60, scale: 2 });
    instances.firstElementChild.fill = 'green';
    const picture = await canvasPicture(canvas);
    expect([...instances.positions]).to.eql([20, 60, 50, 20, 80, 20]);
    const points = [
      [20, 20],
      [32, 60],
      [50, 20],
      [80, 20],
    ];
    expect(points.map((point) => pixelAt(picture, ...point))).to.eql([WHITE, GREEN, BLUE, GREEN]);
    expect(() => instances.set(3, { x: 1 })).to.throw(RangeError, 'no copy 3');
  });

  it('follows positions with count, which can be set lower', async () => {
    const { canvas, instances } = mountInstances(
      '<shape-circle r="8" fill="red">',
      'positions="20 20 60 20"',
    );
    expect(instances.count).to.equal(2);
    await canvas.whenDrawn();
    instances.count = 1;
    expect(pixelAt(await canvasPicture(canvas), 60, 20)).to.eql(WHITE);
    expect(instances.bounds).to.include({ x: 12, width: 16 });
    instances.count = null;
    expect(pixelAt(await canvasPicture(canvas), 60, 20)).to.eql(RED);
    expect(instances.bounds).to.include({ x: 12, width: 56 });
  });

  it('names itself and the topmost copy in a pick', () => {
    const { canvas, instances } = mountInstances(
      '<shape-circle r="8">',
      'x="10" positions="20 20 26 20" scales="1 0.5"',
    );
    expect(canvas.pick(36, 20)).to.include({ shape: instances, instanceIndex: 1 });
    expect(canvas.pickAll(36, 20).map(({ instanceIndex }) => instanceIndex)).to.eql([1, 0]);
    expect(canvas.pick(42, 20)).to.equal(null);
  });

  for (const count of [3, 1000]) {
    it(`leaves out only the copies that are no numbers, among ${count}`, async () => {
      const { canvas, instances } = mountInstances('<shape-circle r="8" fill="red"></shape-circle>');
      instances.positions = Object.assign(Array(count * 2).fill(NaN), [
        20,
        20,
        50,
        50,
        Infinity,
        80,
        '70',
        70,
        1e300,
        5,
      ]);
      instances.scales = new Float32Array([1, NaN]);
      const alone = mount(
        '<shape-canvas width="100" height="100"><shape-circle x="20" y="20" r="8" fill="red">',
      );
      expect((await canvasPicture(canvas)).data).to.eql((await canvasPicture(alone)).data);
    });
  }

  it('reports a bad colour by its index, and draws the other copies', async () => {
    const { canvas, instances } = mountInstances('<shape-circle r="8">', 'positions="20 20 60 20"');
    const errors = [];
    canvas.addEventListener(
      'shape-error',
      (event) => errors.push(event.detail.message) && event.preventDefault(),
    );
    instances.fills = ['bleu', 'blue'];
    expect(pixelAt(await canvasPicture(canvas), 60, 20)).to.eql(BLUE);
    expect(errors).to.have.length(1);
    expect(errors[0]).to.include('Colour 0');
  });

  it('keeps the size of a point, and its place far from the origin, in a plot scaled unevenly', async () => {
    const { canvas, instances } = mountInstances(
      '<shape-point size="10" fill="red">',
      'transform="scale(0.001, -20)"',
    );
    instances.positions = Float64Array.from({ length: 2000 }, (_, at) =>
      at % 2 ? -2.5 : 1.7e12 + at * 25_000,
    );
    canvas.camera = { x: 1.7e9 - 20.25, y: 0, zoom: 1 };
    const reference = await svgPicture(
      '<circle cx="20.25" cy="50" r="5" fill="red"/><circle cx="70.25" cy="50" r="5" fill="red"/>',
      100,
      100,
    );
    await expectPicturesMatch(await canvasPicture(canvas), reference);
  });

  it('draws a million copies, and uploads only what is edited', async () => {
    const { canvas, instances } = mountInstances('<shape-rect width="1" height="1" fill="red">', '', 1000);
    const positions = new Float32Array(2e6).map((_, at) =>
      at % 2 ? Math.floor(at / 2000) : (at / 2) % 1000,
    );
    instances.positions = positions;
    await canvas.whenDrawn();
    expect(canvas.stats).to.include({ drawCalls: 1, shapesDrawn: 1e6 });

    positions[2 * 500_500] = -5;
    instances.markChanged(500_500, 500_501);
    const picture = await canvasPicture(canvas);
    expect(canvas.stats.uploadedBytes).to.be.within(8, 500);
    expect([pixelAt(picture, 500, 500), pixelAt(picture, 501, 500), pixelAt(picture, 999, 999)]).to.eql([
      WHITE,
      RED,
      RED,
    ]);
  });
});
