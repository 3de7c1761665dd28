import { expect } from 'chai';
import 'shape-canvas';
import { randomScene } from '../support/random-scenes/index.js';
import { seededRandom } from '../support/random.js';
import { mount, toSvg } from '../support/scenes.js';

const IN_CORNER = 'position: fixed; top: 0; left: 0';
const AROUND = [0, 1, 2, 3, 4, 5, 6, 7].map((step) => [Math.cos(step * 0.785), Math.sin(step * 0.785)]);

const canvasWith = (shapes, attributes = '') =>
  mount(`<shape-canvas width="200" height="200" ${attributes}>${shapes}</shape-canvas>`);
const idAt = (canvas, x, y) => canvas.pick(x, y)?.shape.id ?? null;
const ids = (shapes) => shapes.map((shape) => shape.id).join(' ');

/** Picks random points, and asks the browser about each on `reference`. A miss next to an edge does not count. */
function comparePicks({ shapes, reference, size = 200, count = 600, nameOf = (element) => element.id }) {
  // A shadow root keeps its ids from those of the reference.
  const shadow = mount('<div></div>').attachShadow({ mode: 'open' });
  const canvas = shadow.appendChild(canvasWith(shapes));
  const root = mount(reference);
  const theirs = (x, y) => {
    const element = document.elementFromPoint(x, y);
    return element !== root && root.contains(element) ? nameOf(element) : null;
  };
  // For CSS boxes the browser tests a whole pixel, and for SVG a point.
  const shift = root.localName === 'svg' ? 0 : 0.5;
  const random = seededRandom(shapes.length);
  const result = { hits: 0, misses: [] };
  for (let index = 0; index < count; index++) {
    const [x, y] = [random.integer(2, size - 3), random.integer(2, size - 3)];
    const [picked, expected] = [canvas.pick(x + shift, y + shift)?.shape, theirs(x, y)];
    const ours = picked ? nameOf(picked) : null;
    if (expected !== null) result.hits++;
    if (ours === expected || AROUND.some(([dx, dy]) => theirs(x + dx, y + dy) !== expected)) continue;
    result.misses.push(`${ours} for ${expected} at ${x} ${y}`);
  }
  root.remove();
  return result;
}

const inSvg = (content) => `<svg width="200" height="200" style="${IN_CORNER}">${content}</svg>`;

function expectPicksLike(shapes, reference = inSvg(toSvg(shapes))) {
  const { hits, misses } = comparePicks({ shapes, reference, count: 1500 });
  expect(misses).to.eql([]);
  expect(hits).to.be.above(100);
}

describe('pick, against elementFromPoint', () => {
  it('follows fill rules, dashes, caps, joins and non-scaling strokes', () => {
    expectPicksLike(`
      <shape-path id="star" d="M50 5 78 90 5 38H95L22 90Z" fill-rule="evenodd"></shape-path>
      <shape-rect id="frame" x="110" y="10" width="80" height="60" rx="20" fill="none" stroke="red"
                  stroke-width="12"></shape-rect>
      <shape-rect id="square" x="135" y="30" width="30" height="20" stroke="red" stroke-width="14"></shape-rect>
      <shape-path id="dashes" d="M10 120Q100 40 190 120" fill="none" stroke="red" stroke-width="16"
                  stroke-dasharray="14 30" stroke-linecap="round"></shape-path>
      <shape-polyline id="miter" points="10 190 40 140 70 190" fill="none" stroke="red" stroke-width="18"></shape-polyline>
      <shape-group transform="translate(140 160) scale(4 2)">
        <shape-circle id="ring" r="10" fill="none" stroke="red" stroke-width="10"
                      vector-effect="non-scaling-stroke"></shape-circle>
      </shape-group>
      <shape-circle id="clear" cx="100" cy="110" r="25" fill="transparent" opacity="0"></shape-circle>
      <shape-rect id="gone" width="200" height="200" hidden></shape-rect>`);
  });

  it('honours every value of pointer-events, painted or not, visible or not', () => {
    const values = 'auto none visiblePainted visibleFill visibleStroke visible painted fill stroke all';
    const paints = ['fill="none"', 'stroke="red"', 'fill="none" stroke="red"'];
    const looks = paints.flatMap((paint) => [paint, `${paint} visibility="hidden"`]);
    const cells = values.split(' ').flatMap((value, column) =>
      looks.map(
        (look, row) =>
          `<shape-rect id="${value}-${row}" x="${column * 20 + 4}" y="${row * 33 + 4}" width="12" height="25"
                       stroke-width="8" pointer-events="${value}" ${look}></shape-rect>`,
      ),
    );
    expectPicksLike(cells.join(''));
    expectPicksLike(
      '<shape-circle id="box" cx="90" cy="90" r="70" pointer-events="bounding-box"></shape-circle>',
    );
  });

  it('casts a ray through nested perspective, and skips back faces', () => {
    const cards = [
      ['front', 'translate(20px, 20px) rotateX(35deg)', 'visible'],
      ['back', 'translate(190px, 90px) rotateY(170deg)', 'hidden'],
    ];
    const turn = 'translate(10px, 10px) rotateY(-30deg)';
    const shapes = cards.map(
      ([id, transform, backface]) =>
        `<shape-rect id="${id}" width="100" height="90" transform="${transform}" backface-visibility="${backface}"></shape-rect>`,
    );
    const box = 'position: absolute; transform-origin: 0 0; transform-style: preserve-3d';
    const divs = cards.map(
      ([id, transform, backface]) =>
        `<div id="${id}" style="${box}; width: 100px; height: 90px; transform: ${transform}; backface-visibility: ${backface}"></div>`,
    );
    expectPicksLike(
      `<shape-group perspective="300" perspective-origin="100 100">
         <shape-group transform="${turn}">${shapes.join('')}</shape-group>
       </shape-group>`,
      `<div style="${IN_CORNER}; perspective: 300px; perspective-origin: 100px 100px">
         <div style="${box}; transform: ${turn}">${divs.join('')}</div>
       </div>`,
    );
  });

  it('agrees at 99.9% of points in random scenes', () => {
    const [sceneCount, count] = [100, 100];
    const scenes = [];
    // SVG has no aligned strokes, and the masks that stand in for them do not limit its hits.
    const isComparable = ({ shapes }) => !/stroke-align|shape-instances/.test(shapes);
    for (let seed = 1; scenes.length < sceneCount; seed++) {
      if (isComparable(randomScene(seed))) scenes.push({ seed, ...randomScene(seed) });
    }
    const results = scenes.map(({ seed, shapes, svg, width }) =>
      comparePicks({ shapes, reference: inSvg(svg), size: width, count, nameOf: () => `scene ${seed}` }),
    );
    const misses = results.flatMap((result) => result.misses);
    expect(misses.length, misses.join('; ')).to.be.at.most(sceneCount * count * 0.001);
    expect(results.reduce((sum, { hits }) => sum + hits, 0)).to.be.above(1000);
  });
});

describe('pick', () => {
  it("gives the point in the shape's own coordinates, under a view box and a camera", () => {
    const canvas = canvasWith(
      '<shape-rect x="50" y="50" width="20" height="10" anchor="center" rotation="90"></shape-rect>',
      'viewBox="0 0 100 100"',
    );
    canvas.camera = { x: 25, y: 25, zoom: 2 };
    expect(canvas.pick(100, 120)).to.eql({
      shape: canvas.firstChild,
      instanceIndex: null,
      localX: 15,
      localY: 5,
    });
  });

  it('is current before the next frame', () => {
    const canvas = canvasWith(
      '<shape-rect id="a" width="10" height="10"></shape-rect>',
      'viewBox="0 0 100 100"',
    );
    expect(idAt(canvas, 5, 5)).to.equal('a');
    canvas.firstChild.x = 50;
    expect([idAt(canvas, 5, 5), idAt(canvas, 105, 5)]).to.eql([null, 'a']);
    canvas.style.cssText = 'width: 400px; height: 400px';
    expect([idAt(canvas, 105, 5), idAt(canvas, 205, 5)]).to.eql([null, 'a']);
    canvas.firstChild.remove();
    expect(idAt(canvas, 205, 5)).to.equal(null);
  });

  it('finds nothing outside the canvas, or at a point that is no number', () => {
    const canvas = canvasWith('<shape-circle id="a" r="999"></shape-circle>');
    expect([199, 201, -1, NaN].map((x) => idAt(canvas, x, 5))).to.eql(['a', null, null, null]);
  });

  it('measures dots, hit-tolerance and fixed groups in CSS pixels at any zoom', () => {
    const canvas = canvasWith(`
      <shape-points id="dots" points="5 5 10 5" size="10"></shape-points>
      <shape-line id="line" x2="20" y1="10" y2="10" stroke="red" stroke-width="0.2" hit-tolerance="6"></shape-line>
      <shape-group fixed><shape-rect id="legend" y="180" width="20" height="20"></shape-rect></shape-group>`);
    canvas.camera = { zoom: 10 };
    expect([104, 106].map((x) => idAt(canvas, x, 50))).to.eql(['dots', null]);
    expect([106.5, 107.5].map((y) => idAt(canvas, 50, y))).to.eql(['line', null]);
    expect([19, 21].map((x) => idAt(canvas, x, 190))).to.eql(['legend', null]);
  });

  it('hits only the drawn side of an aligned stroke, and the drawn part of a trimmed one', () => {
    const canvas = canvasWith(
      `<shape-circle id="in" x="50" y="50" r="30" stroke-align="inside"></shape-circle>
       <shape-circle id="out" x="150" y="50" r="30" stroke-align="outside"></shape-circle>
       <shape-line id="half" x2="200" y1="150" y2="150" trim-end="0.5"></shape-line>`,
      'fill="none" stroke="red" stroke-width="10"',
    );
    expect([72, 82, 178, 188].map((x) => idAt(canvas, x, 50))).to.eql(['in', null, null, 'out']);
    expect([98, 102].map((x) => idAt(canvas, x, 150))).to.eql(['half', null]);
  });

  it('stays right among many shapes while some of them move', () => {
    const cell = (_, index) =>
      `<shape-rect id="${index}" x="${(index % 40) * 5}" y="${Math.floor(index / 40) * 5}" width="4" height="4"></shape-rect>`;
    const canvas = canvasWith(Array.from({ length: 1200 }, cell).join(''));
    for (let index = 0; index < 120; index++) {
      const [x, y] = [(index % 40) * 5 + 2, Math.floor(index / 40) * 5 + 2];
      expect(idAt(canvas, x, y)).to.equal(`${index}`);
      canvas.children[index].y += 160;
      expect([idAt(canvas, x, y), idAt(canvas, x, y + 160)]).to.eql([null, `${index}`]);
    }
  });
});

describe('pickAll and shapesIn', () => {
  const SHAPES = `
    <shape-rect id="raised" width="60" height="60" z-index="1"></shape-rect>
    <shape-group><shape-circle id="disc" x="50" y="50" r="40"></shape-circle></shape-group>
    <shape-line id="diagonal" x1="200" y2="200" stroke="red" stroke-width="2"></shape-line>
    <shape-rect id="frame" x="120" y="120" width="70" height="70" fill="none" stroke="red"></shape-rect>
    <shape-rect id="ghost" width="200" height="200" pointer-events="none"></shape-rect>`;

  it('pickAll lists from the top down', () => {
    const hits = canvasWith(SHAPES).pickAll(40, 40);
    expect(ids(hits.map(({ shape }) => shape))).to.equal('raised disc');
  });

  it('shapesIn goes by the geometry and not its box, in paint order', () => {
    const canvas = canvasWith(SHAPES);
    const within = (x, y, width, height) => ids(canvas.shapesIn({ x, y, width, height }));
    expect(within(0, 0, 200, 200)).to.equal('disc diagonal frame raised');
    expect(within(45, 45, 2, 2)).to.equal('disc raised');
    expect(within(82, 82, 8, 8)).to.equal('');
    expect(within(130, 130, 40, 40)).to.equal('');
    expect(within(130, 130, -40, -40)).to.equal('diagonal frame');
  });
});
