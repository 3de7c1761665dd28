import { expect } from 'chai';
import { Matrix } from 'shape-canvas';
import { atPixelRatio } from '../support/browser.js';
import { canvasPicture, pixelAt, svgPicture } from '../support/pictures.js';
import { expectPicturesMatch } from '../support/scenes.js';
import { circle, drawn, expectNoTrail, rect } from './support.js';

const RED_SQUARE = rect(20, 20, 40, 40, 'fill="red"');
const SHIFT = `uniform vec2 shift;
  vec4 effect(vec2 position) { return source(position - shift).bgra; }`;

async function withEffect(properties, content = RED_SQUARE) {
  const canvas = await drawn(`<shape-effect>${content}</shape-effect>`);
  const effect = Object.assign(canvas.firstElementChild, properties);
  await canvas.whenDrawn();
  return { canvas, effect, colorAt: async (x, y) => pixelAt(await canvasPicture(canvas), x, y) };
}

describe('<shape-effect>', () => {
  it('reads and paints in CSS pixels from the top-left of the canvas, beyond its children', () =>
    atPixelRatio(2, async () => {
      const { canvas } = await withEffect({ shader: SHIFT, uniforms: { shift: [100, 30] }, x: 10 });
      const reference = await svgPicture(
        '<rect x="130" y="50" width="40" height="40" fill="blue"/>',
        200,
        200,
        2,
      );
      await expectPicturesMatch(await canvasPicture(canvas), reference);
    }));

  it('pixelates', async () => {
    const { canvas } = await withEffect(
      { preset: 'pixelate', uniforms: '{ "size": 20 }' },
      circle(100, 100, 36),
    );
    const reference = await svgPicture('<path d="M80 60h40v20h20v40h-20v20h-40v-20h-20v-40h20z"/>', 200, 200);
    await expectPicturesMatch(await canvasPicture(canvas), reference);
  });

  it('darkens every other pair of rows with scanlines', async () => {
    const picture = await canvasPicture((await withEffect({ preset: 'scanlines' })).canvas);
    expect([18, 20, 21, 22, 23, 24].map((y) => pixelAt(picture, 30, y)[0])).to.eql([
      255, 255, 255, 153, 153, 255,
    ]);
  });

  it('keeps to the pixels of the canvas while the camera moves', async () => {
    const dots = Array.from({ length: 3000 }, (_, index) => circle(index % 60, 100 + index / 60, 2)).join('');
    const { canvas } = await withEffect({ preset: 'scanlines' }, RED_SQUARE + dots);
    const shown = [];
    for (let y = 1; y <= 10; y++) {
      canvas.camera = { x: 0, y, zoom: 1 };
      await new Promise((resolve) => canvas.addEventListener('shape-frame', resolve, { once: true }));
      shown.push(canvas.stats.shapesDrawn);
    }
    expect(shown).to.eql(Array(10).fill(3001));
  });

  it('takes numbers, vectors, matrices, arrays and colours', async () => {
    const shader = `#version 300 es
      uniform float level; uniform int index; uniform bool isOn; uniform mat4 move; uniform mat2 swap;
      uniform vec2 points[2]; uniform vec3 plain; uniform vec4 tint;
      vec4 effect(vec2 position) {
        if (position.x < 10.0) return vec4(level, float(index) / 5.0, isOn, 1);
        if (position.x < 20.0) return vec4(move[3].x, swap * points[1], 1);
        return position.x < 30.0 ? vec4(plain, 1) : tint;
      }`;
    const uniforms = {
      level: 0.2,
      index: 2,
      isOn: true,
      move: Matrix.identity.translate(0.6, 0),
      swap: new Float32Array([0, 1, 1, 0]),
      points: [[0, 0], { x: 0.2, y: 0.8 }],
      plain: 'teal',
      tint: 'rgb(255 0 0 / 0.4)',
      unused: 1,
    };
    const { canvas, effect, colorAt } = await withEffect({ shader, uniforms });
    const picture = await canvasPicture(canvas);
    const colors = [5, 15, 25, 35].map((x) => pixelAt(picture, x, 5));
    expect(colors).to.eql([
      [51, 102, 255],
      [153, 204, 51],
      [0, 128, 128],
      [255, 153, 153],
    ]);
    expect(canvas.errors).to.eql([]);

    effect.uniforms = { level: 1, index: 'many', plain: [1, 1] };
    expect(await colorAt(5, 5)).to.eql([255, 0, 0]);
    expect(canvas.errors.map(({ message }) => message.match(/"(\w+)"/)[1])).to.eql(['index', 'plain']);
  });

  it('reports a compile error by its own line, draws unfiltered, and recovers', async () => {
    const shader = 'vec4 effect(vec2 position) {\n  vec4 color = source(position);\n  return colour;\n}';
    const { canvas, effect, colorAt } = await withEffect({ shader });
    expect(canvas.errors).to.have.length(1);
    expect(canvas.errors[0].attribute).to.equal('shader');
    expect(canvas.errors[0].message).to.match(/line 3: 'colour'/);
    expect(await colorAt(30, 30)).to.eql([255, 0, 0]);

    effect.shader = SHIFT;
    expect(await colorAt(30, 30)).to.eql([0, 0, 255]);
  });

  it('redraws all that an edit can reach, and with a reach no more', async () => {
    const { canvas, effect } = await withEffect(
      { shader: SHIFT, uniforms: { shift: [25, 0] } },
      RED_SQUARE + circle(120, 150, 8),
    );
    const dot = effect.lastElementChild;
    dot.y -= 10;
    await expectNoTrail(canvas);
    effect.reach = 25;
    await canvas.whenDrawn();
    dot.y -= 10;
    await canvas.whenDrawn();
    expect(canvas.stats.damagedPixels).to.be.below(80 * 80);
    await expectNoTrail(canvas);
  });

  it('shares a program, and frees it with its last user', async () => {
    const { prototype } = WebGL2RenderingContext;
    const { deleteProgram } = prototype;
    const shader = 'vec4 effect(vec2 position) { return source(position) * 0.5; }';
    const canvas = await drawn(`<shape-effect shader="${shader}">${RED_SQUARE}</shape-effect>`.repeat(2));
    let deleted = 0;
    prototype.deleteProgram = function (program) {
      deleted++;
      deleteProgram.call(this, program);
    };
    try {
      canvas.firstElementChild.shader = null;
      await canvas.whenDrawn();
      expect(deleted).to.equal(0);
      canvas.lastElementChild.remove();
      await canvas.whenDrawn();
      expect(deleted).to.equal(1);
    } finally {
      prototype.deleteProgram = deleteProgram;
    }
  });
});
