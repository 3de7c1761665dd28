import { expect } from 'chai';
import { Color } from 'shape-canvas';
import { canvasPicture, svgPicture } from '../support/pictures.js';
import { expectPicturesMatch, mount } from '../support/scenes.js';
import { drawnCanvas, frames, record, until } from './support.js';

const BOX = '<shape-rect x="10" width="20" height="20"></shape-rect>';

function pausedAt(time, element, keyframes, options) {
  const animation = element.animate(keyframes, { duration: 1000, ...options });
  animation.pause();
  animation.currentTime = time;
  return animation;
}

async function expectIdle(canvas) {
  await frames();
  await canvas.whenDrawn();
  const { frameCount } = canvas;
  await frames(4);
  expect(canvas.frameCount).to.equal(frameCount);
}

describe('animate', () => {
  it('draws numbers, colours, transforms, trims, offset distances and paths in between', async () => {
    const canvas = await drawnCanvas(
      `<shape-rect x="10" y="10" width="20" height="40" fill="currentColor" color="red"></shape-rect>
       <shape-rect x="150" y="40" width="50" height="20" anchor="center"></shape-rect>
       <shape-line y1="90" y2="90" x2="200" stroke="var(--none, blue)" stroke-width="8"></shape-line>
       <shape-circle r="10" offset-path="M20 120H180"></shape-circle>
       <shape-path></shape-path>`,
    );
    const keyframes = [
      { width: 60, fill: Color.parse('blue') },
      { transform: ['rotate(0deg)', 'rotate(270deg)'] },
      [{ trimEnd: 0, stroke: 'lime' }, {}],
      { offsetDistance: ['0%', '50%'] },
      { d: ['M0 150H40V190Z', 'M80 150H200V190Z'] },
    ];
    keyframes.forEach((each, index) => pausedAt(500, canvas.children[index], each));
    const expected = `<rect x="10" y="10" width="40" height="40" fill="#800080"/>
      <rect x="125" y="30" width="50" height="20" transform="rotate(135 150 40)"/>
      <path d="M0 90H100" stroke="#008080" stroke-width="8"/><circle cx="60" cy="120" r="10"/>
      <path d="M40 150H120V190Z"/>`;
    await expectPicturesMatch(await canvasPicture(canvas), await svgPicture(expected, 200, 200));
  });

  it('keeps time, offsets, easings and stacking as the browser does for CSS', async () => {
    const shape = (await drawnCanvas(BOX)).firstChild;
    const div = mount('<div style="position: absolute; left: 10px"></div>');
    const cases = [
      [[{ value: 0, easing: 'ease-in' }, { value: 80, offset: 0.3, easing: 'steps(3)' }, { value: 20 }], {}],
      [{ value: [0, 50, 100] }, { easing: 'cubic-bezier(0.3, -0.8, 0.7, 1.8)' }],
      [[{ value: 90, offset: 0.5 }], { delay: 200, direction: 'alternate', iterations: 2 }],
      [{ value: [0, 30] }, { composite: 'add', fill: 'both' }],
    ];
    const spell = (keyframes, name, unit) =>
      JSON.parse(JSON.stringify(keyframes).replaceAll('value', name), function (key, value) {
        return typeof value === 'number' && key !== 'offset' ? value + unit : value;
      });
    const animations = [];
    for (const [keyframes, options] of cases) {
      animations.push(pausedAt(0, shape, spell(keyframes, 'x', ''), options));
      animations.push(pausedAt(0, div, spell(keyframes, 'left', 'px'), options));
      for (const time of [0, 100, 290, 500, 900, 1000, 1500]) {
        for (const animation of animations) animation.currentTime = time;
        expect(shape.worldBounds.x).to.be.closeTo(parseFloat(getComputedStyle(div).left), 0.02);
      }
    }
  });

  it('overrides what is picked but not what properties read, until it is cancelled', async () => {
    const canvas = await drawnCanvas(BOX);
    const shape = canvas.firstChild;
    const animation = pausedAt(500, shape, { x: [100, 200] });
    expect(animation).to.be.instanceOf(Animation);
    expect(shape.getAnimations()).to.eql([animation]);
    shape.x = 40;
    expect([shape.x, canvas.pick(160, 10)?.shape, canvas.pick(50, 10)]).to.eql([40, shape, null]);
    animation.cancel();
    expect(canvas.pick(50, 10).shape).to.equal(shape);
  });

  it('runs frame by frame, reverses, and goes idle when it has finished', async () => {
    const canvas = await drawnCanvas(BOX);
    const shape = canvas.firstChild;
    const animation = shape.animate({ x: 100 }, { duration: 100, fill: 'forwards' });
    await animation.finished;
    expect(shape.worldBounds.x).to.equal(100);
    await expectIdle(canvas);

    const drawn = record(canvas, 'shape-frame', () => shape.worldBounds.x);
    animation.reverse();
    await animation.finished;
    await expectIdle(canvas);
    expect(drawn.at(-1)).to.equal(10);
    expect(drawn).to.eql(drawn.toSorted((a, b) => b - a));
  });

  it('lets whenDrawn resolve while endless, rests when paused, and redraws when sought', async () => {
    const canvas = await drawnCanvas(BOX);
    const animation = canvas.firstChild.animate({ x: [0, 100] }, { duration: 1000, iterations: Infinity });
    await canvas.whenDrawn();
    await until(() => canvas.frameCount > 5);
    animation.pause();
    await animation.ready;
    await expectIdle(canvas);

    const damage = record(canvas, 'shape-frame', ({ detail }) => detail.damage.at(-1).right);
    animation.currentTime = 990;
    await frames();
    expect(damage).to.have.length(1);
    expect(damage[0]).to.be.within(119, 122);
  });

  it('starts on a shape that joins a canvas later', async () => {
    const canvas = await drawnCanvas('');
    const shape = Object.assign(document.createElement('shape-circle'), { r: 5 });
    const animation = shape.animate({ r: [10, 50] }, 50);
    canvas.append(shape);
    await animation.finished;
    expect(shape.bounds.width).to.equal(10);
  });

  it('names a bad value and an unknown property, and animates the rest', async () => {
    const canvas = await drawnCanvas(BOX);
    const errors = record(canvas, 'shape-error', (event) => (event.preventDefault(), event.detail.attribute));
    const animation = pausedAt(0, canvas.firstChild, { x: [0, 100], fill: ['red', 'rde'], wobble: [0, 1] });
    await frames();
    animation.currentTime = 500;
    await frames();
    expect(errors).to.have.members(['fill', 'wobble']);
    expect(canvas.firstChild.worldBounds.x).to.equal(50);
  });
});
