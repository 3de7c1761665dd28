import { expect } from 'chai';
import 'shape-canvas';
import { MODIFIERS, mouse, pressKey, touch } from '../support/input.js';
import { mount } from '../support/scenes.js';
import { drawnCanvas, expectNear, frames, record, until } from './support.js';

const BOX = '<shape-rect id="box" x="20" y="20" width="60" height="60"></shape-rect>';
const MOVABLE = BOX.replace('x=', 'movable tabindex="0" x=');
const HOME = { x: 0, y: 0, zoom: 1 };

const letPageScroll = () => mount('<div style="height: 3000px"></div>');

afterEach(() => scrollTo(0, 0));

describe('pan-zoom', () => {
  it('pans with a drag, even out of the canvas, and no click follows; a shaky click still counts', async () => {
    const canvas = await drawnCanvas(BOX, 'pan-zoom viewBox="0 0 100 100"');
    const log = record(canvas, 'click shape-camera', ({ type, detail }) =>
      type === 'click' ? type : detail,
    );
    await mouse.drag([60, 60], [300, 100]);
    await mouse.drag([60, 60], [62, 61]);
    canvas.camera = HOME;
    expect(log).to.eql([{ x: -120, y: -20, zoom: 1 }, 'click']);
  });

  it('zooms about the pointer, within its limits, and keeps the page still', async () => {
    letPageScroll();
    const canvas = await drawnCanvas(BOX, 'pan-zoom min-zoom="0.5" max-zoom="3" viewBox="10 10 100 50"');
    const held = canvas.clientToScene(150, 70);
    await mouse.move(150, 70);
    for (const [delta, zoom] of [
      [-2000, 3],
      [4000, 0.5],
    ]) {
      await mouse.wheel(delta);
      await until(() => canvas.camera.zoom === zoom);
      expectNear(canvas.clientToScene(150, 70), held);
    }
    expect(scrollY).to.equal(0);
  });

  it('zooms alike by a notch of pixels, lines or pages', async () => {
    const canvas = await drawnCanvas(BOX, 'pan-zoom');
    // The protocol can only send pixels.
    const zooms = [-100, -3, -1].map((deltaY, deltaMode) => {
      canvas.camera = HOME;
      canvas.dispatchEvent(new WheelEvent('wheel', { deltaY, deltaMode, cancelable: true }));
      return canvas.camera.zoom;
    });
    for (const zoom of zooms) expect(zoom).to.be.closeTo(1.22, 0.01);
  });

  for (const attribute of ['', 'pan-zoom="drag ctrl-wheel"']) {
    it(`leaves the plain wheel to the page with ${attribute || 'no attribute'}`, async () => {
      letPageScroll();
      const canvas = await drawnCanvas(BOX, attribute);
      await mouse.move(50, 50);
      await mouse.wheel(30);
      await until(() => scrollY > 0);
      expect(canvas.camera).to.eql(HOME);
    });
  }

  it('follows a trackpad pinch, which is the wheel with Ctrl', async () => {
    const canvas = await drawnCanvas(BOX, 'pan-zoom="pinch"');
    await mouse.move(50, 50);
    await mouse.wheel(-10, MODIFIERS.ctrl);
    await until(() => canvas.camera.zoom > 1);
    expect(canvas.camera.zoom).to.be.closeTo(Math.exp(0.1), 1e-6);
  });

  it('keeps the scene under two fingers, even when they land on a movable shape', async () => {
    const canvas = await drawnCanvas(MOVABLE, 'pan-zoom');
    await touch.start([60, 60]);
    await touch.start([60, 60], [100, 100]);
    await touch.move([40, 60], [160, 180]);
    await touch.end();
    expect(canvas.camera.zoom).to.be.closeTo(3, 1e-6);
    expectNear(canvas.clientToScene(40, 60), { x: 60, y: 60 });
    expect(canvas.firstChild.x).to.equal(20);
  });

  it('does nothing when the page cancels the event, on a shape or on the background', async () => {
    const canvas = await drawnCanvas(BOX, 'pan-zoom');
    const cancelled = record(canvas.parentNode, 'pointerdown wheel', (event) => event.preventDefault());
    for (const start of [
      [50, 50],
      [150, 150],
    ]) {
      await mouse.drag(start, [start[0] + 20, start[1]]);
      await mouse.wheel(-100);
    }
    await until(() => cancelled.length === 4);
    expect(canvas.camera).to.eql(HOME);
  });

  it('takes keys once clicked, but not those typed into the overlay', async () => {
    const canvas = await drawnCanvas('<input slot="overlay">', 'pan-zoom');
    await mouse.click(150, 150);
    await pressKey('ArrowRight');
    expect(canvas.camera).to.eql({ x: 50, y: 0, zoom: 1 });
    await pressKey('+');
    expect(canvas.camera).to.eql({ x: 70, y: 20, zoom: 1.25 });
    canvas.firstChild.focus();
    await pressKey('-');
    expect(canvas.camera.zoom).to.equal(1.25);
    canvas.panZoom = false;
    expect(canvas.hasAttribute('tabindex')).to.equal(false);
  });

  it('names a gesture that it does not know', async () => {
    const canvas = await drawnCanvas(BOX);
    const errors = record(canvas, 'shape-error', (event) => (event.preventDefault(), event.detail.message));
    canvas.panZoom = 'drag spin';
    await frames(1);
    expect(errors).to.eql(['Expected drag, wheel, pinch, keys, ctrl-wheel at offset 5']);
  });
});

describe('zoomToFit', () => {
  it('centres a shape, a rectangle or all but fixed groups, within max-zoom', async () => {
    const more = '<shape-circle x="390" y="50" r="30"></shape-circle>';
    const legend = '<shape-group fixed><shape-rect width="999" height="999"></shape-rect></shape-group>';
    const canvas = await drawnCanvas(BOX + more + legend, 'max-zoom="10"');
    canvas.zoomToFit();
    expect(canvas.camera).to.eql({ x: 20, y: -150, zoom: 0.5 });
    canvas.zoomToFit(canvas.firstChild, { padding: 40 });
    expect(canvas.camera).to.eql({ x: 0, y: 0, zoom: 2 });
    canvas.zoomToFit({ x: 0, y: 0, width: 2, height: 2 });
    expect(canvas.camera).to.eql({ x: -9, y: -9, zoom: 10 });
  });
});

describe('movable', () => {
  it('writes x and y, tells of it, and neither pans nor clicks', async () => {
    const canvas = await drawnCanvas(MOVABLE, 'pan-zoom');
    const log = record(canvas, 'shape-movestart shape-move shape-moveend click', (event) => [
      event.type,
      event.detail,
    ]);
    await mouse.drag([50, 50], [80, 250]);
    expect(log).to.eql([
      ['shape-movestart', { x: 20, y: 20 }],
      ['shape-move', { x: 50, y: 220 }],
      ['shape-moveend', { x: 50, y: 220 }],
    ]);
    expect(canvas.firstChild).to.include({ x: 50, y: 220 });
    expect(canvas.camera).to.eql(HOME);
  });

  const SQUARE = 'points="40 40 90 40 90 90 40 90"';
  const PLACINGS = {
    'a turned and skewed parent': `<shape-group transform="rotate(10) skewX(10)"><shape-polygon movable ${SQUARE}>`,
    'its own transform about the view box': `<shape-polygon movable ${SQUARE} transform-box="view-box" rotation="9" scale="1.2">`,
    perspective: `<shape-group perspective="200" perspective-origin="0 0" transform="rotateY(10deg)">
      <shape-polygon movable ${SQUARE} transform="translateZ(30px) rotateX(20deg)">`,
    'a movable, fixed group': `<shape-group movable fixed scale="1.1"><shape-polygon ${SQUARE}>`,
  };
  for (const [name, shapes] of Object.entries(PLACINGS)) {
    it(`keeps the held point under the pointer, with a camera and ${name}`, async () => {
      const canvas = await drawnCanvas(shapes);
      canvas.camera = { x: 10, y: 10, zoom: 1.3 };
      const { localX, localY } = canvas.pick(80, 80);
      await mouse.drag([80, 80], [100, 90], [150, 130]);
      expectNear(canvas.pick(150, 130), { localX, localY });
    });
  }

  it('lets a listener change or refuse each step', async () => {
    const box = (await drawnCanvas(MOVABLE)).firstChild;
    box.addEventListener('shape-move', (event) => {
      event.detail.x = Math.round(event.detail.x / 25) * 25;
      if (event.detail.y > 100) event.preventDefault();
    });
    await mouse.drag([50, 50], [75, 60], [150, 190]);
    expect(box).to.include({ x: 50, y: 30 });
  });

  it('goes on when the shape is raised, and ends when it is removed', async () => {
    const canvas = await drawnCanvas(MOVABLE);
    const box = canvas.firstChild;
    const log = record(box, 'shape-move shape-moveend');
    box.addEventListener('shape-movestart', () => canvas.append(box));
    box.addEventListener('shape-move', ({ detail }) => detail.x > 50 && box.remove());
    await mouse.drag([50, 50], [60, 50], [90, 50], [120, 50]);
    expect(log).to.eql(['shape-move box', 'shape-move box', 'shape-moveend box']);
  });

  it('follows the arrow keys on screen, once a click has focused it', async () => {
    const canvas = await drawnCanvas(
      `<shape-group x="100" rotation="90">${MOVABLE}</shape-group>`,
      'pan-zoom',
    );
    await mouse.click(50, 50);
    await pressKey('ArrowDown');
    await pressKey('ArrowRight', MODIFIERS.shift);
    expect(canvas.querySelector('#box')).to.include({ x: 21, y: 10 });
    expect(canvas.camera).to.eql(HOME);
  });

  it('moves under a finger, while a finger beside it scrolls the page', async () => {
    letPageScroll();
    const canvas = await drawnCanvas(MOVABLE);
    const swipe = async (x) => {
      await touch.start([x, 70]);
      for (const y of [45, 20, 10]) await touch.move([x, y]);
      await touch.end();
    };
    await swipe(50);
    expect([canvas.firstChild.y, scrollY]).to.eql([-40, 0]);
    await swipe(150);
    await until(() => scrollY > 0);
  });
});
