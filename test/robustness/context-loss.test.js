import { expect } from 'chai';
import 'shape-canvas';
import { record } from '../interaction/support.js';
import { blobPicture, canvasPicture, pixelAt, screenPicture } from '../support/pictures.js';
import { mount } from '../support/scenes.js';
import { MARK } from './everything.js';
import {
  BLUE,
  expectSamePixels,
  GL_METHODS,
  heard,
  intercept,
  mountEverything,
  nextTask,
  RED,
} from './support.js';

/** Of the latest context. */
let gl, loser;
let isRefused = false;
/** Tells of the loss of any context: on a busy machine the library may replace one before it is restored. */
const contexts = new EventTarget();
intercept(HTMLCanvasElement.prototype, 'getContext', (getContext, [kind]) => {
  if (kind !== 'webgl2') return getContext();
  if (isRefused) return null;
  gl = getContext();
  loser = gl.getExtension('WEBGL_lose_context');
  gl.canvas.addEventListener('webglcontextlost', () => contexts.dispatchEvent(new Event('lost')));
  return gl;
});

/** Loses the context, and resolves once the browser would let it be restored. */
async function lose(cause = () => loser.loseContext()) {
  const lost = heard(contexts, 'lost');
  cause();
  await lost;
  await nextTask();
}

async function restore() {
  if (!gl.isContextLost()) return;
  loser.restoreContext();
  await heard(document, 'shape-contextrestored');
}

/** Calls `onCall` before each GL call, until what it gives is called. */
function beforeGlCalls(onCall) {
  const undos = GL_METHODS.filter((name) => name !== 'isContextLost').map((name) =>
    intercept(WebGL2RenderingContext.prototype, name, (call) => {
      onCall(name);
      return call();
    }),
  );
  return () => undos.forEach((undo) => undo());
}

/** Loses the context just before the first GL call that `isDue` picks, of those that `cause` leads to. */
function loseAtCall(isDue, cause) {
  const stop = beforeGlCalls((name) => {
    if (!isDue(name)) return;
    stop();
    loser.loseContext();
  });
  return lose(cause);
}

const markOf = (canvas) => canvas.querySelector('.mark');
const showsGlCanvas = (canvas) => gl.canvas.getRootNode() === canvas.shadowRoot;

/** Calls `change` in every frame until the GL canvas stands in for the picture, and for some frames more. */
async function animate(canvas, change) {
  for (let step = 1, shown = 0; shown < 3; step++) {
    expect(step, 'the frames before the GL canvas was shown').to.be.below(200);
    change(step);
    await heard(canvas, 'shape-frame');
    if (showsGlCanvas(canvas)) shown++;
  }
}

describe('a lost context', () => {
  const errors = record(document, 'shape-error', ({ detail }) => detail.message);
  let canvas, reference;

  beforeEach(async () => {
    canvas = mountEverything();
    reference = await canvasPicture(canvas);
  });

  afterEach(() => expect(errors.splice(0)).to.eql([]));

  it('leaves the last picture, and changes made meanwhile are drawn afterwards', async () => {
    const events = record(canvas, 'shape-contextlost shape-contextrestored', ({ type }) => type);
    const onScreen = await screenPicture(canvas);
    await lose();
    expectSamePixels(await canvasPicture(canvas), reference, 'the export during the loss');
    markOf(canvas).fill = 'red';
    const drawn = canvas.whenDrawn().then(() => events.push('drawn'));
    expect(canvas.pick(...MARK).shape).to.equal(markOf(canvas));
    expectSamePixels(await screenPicture(canvas), onScreen, 'the screen during the loss');
    await restore();
    await drawn;
    expect(events).to.eql(['shape-contextlost', 'shape-contextrestored', 'drawn']);
    expect(pixelAt(await canvasPicture(canvas), ...MARK)).to.eql(RED);
    markOf(canvas).fill = 'blue';
    expectSamePixels(await canvasPicture(canvas), reference);
  });

  it('is survived 100 times, at calls all through a frame that rebuilds everything', async () => {
    let callCount = 0;
    await lose();
    const stopCounting = beforeGlCalls(() => callCount++);
    await restore();
    await canvas.whenDrawn();
    stopCounting();

    const frameCount = canvas.frameCount;
    await lose();
    for (let loss = 0; loss < 100; loss++) {
      // Compiling is what takes the time, so most of the losses come before it.
      let callsLeft = loss % 20 === 10 ? Math.floor((callCount * loss) / 100) : loss % 30;
      await loseAtCall(() => callsLeft-- === 0, restore);
    }
    expect(canvas.frameCount).to.equal(frameCount);
    const kept = canvas.shadowRoot.querySelector('canvas');
    expectSamePixels(await blobPicture(await new Promise((resolve) => kept.toBlob(resolve))), reference);
    await restore();
    expectSamePixels(await canvasPicture(canvas), reference);
    expect(gl.getError()).to.equal(gl.NO_ERROR);
  });

  it('before the first frame and while an image loads only delays the picture', async () => {
    canvas.remove();
    let late;
    await lose(() => {
      late = mountEverything('/test-image.svg?unseen');
      loser.loseContext();
    });
    const picture = canvasPicture(late);
    await restore();
    expectSamePixels(await picture, reference);
  });

  it('in the middle of an export only delays that', async () => {
    const large = await canvasPicture(canvas, { scale: 2 });
    let picture;
    await loseAtCall(
      (name) => name.startsWith('draw'),
      () => (picture = canvasPicture(canvas, { scale: 2 })),
    );
    await restore();
    expectSamePixels(await picture, large);
  });

  it('while the GL canvas is shown falls back to the picture, which no export takes for current', async () => {
    await animate(canvas, (step) => {
      markOf(canvas).rx = step % 2;
      if (showsGlCanvas(canvas)) markOf(canvas).fill = 'red';
    });
    let picture;
    await lose(() => {
      loser.loseContext();
      picture = canvasPicture(canvas);
    });
    expect(showsGlCanvas(canvas)).to.equal(false);
    expect(getComputedStyle(canvas.shadowRoot.querySelector('canvas')).visibility).to.equal('visible');
    await restore();
    expect(pixelAt(await picture, ...MARK)).to.eql(RED);
  });

  it('takes the camera cache with it, which is made again', async () => {
    canvas.remove();
    const dot = (index) =>
      `<shape-circle x="${(index % 60) * 2}" y="${index / 30}" r="2" fill="blue"></shape-circle>`;
    const dots = Array.from({ length: 3000 }, (_, index) => dot(index));
    const map = mount(`<shape-canvas width="100" height="100">${dots.join('')}</shape-canvas>`);
    const panFromCache = async () => {
      await map.whenDrawn();
      for (let step = 1; step < 4 || map.stats.shapesDrawn > 0; step++) {
        expect(step, 'the frames before the cache was used').to.be.below(200);
        map.camera = { x: step % 2 };
        await heard(map, 'shape-frame');
      }
      return showsGlCanvas(map) ? gl.canvas : map.shadowRoot.querySelector('canvas');
    };
    await panFromCache();
    await lose();
    await restore();
    const shown = await panFromCache();
    expect(pixelAt(await blobPicture(await new Promise((resolve) => shown.toBlob(resolve))), 50, 50)).to.eql(
      BLUE,
    );
  });

  it('that the browser never restores is replaced', async () => {
    const old = gl;
    const large = await canvasPicture(canvas, { scale: 2 });
    await lose();
    expectSamePixels(await canvasPicture(canvas, { scale: 2 }), large);
    expect(gl).not.to.equal(old);
  });

  it('that cannot be replaced shows the fallback, until it can', async () => {
    const fallback = canvas.appendChild(Object.assign(document.createElement('p'), { slot: 'fallback' }));
    canvas.addEventListener('shape-error', (event) => event.preventDefault());
    const events = record(canvas, 'shape-contextrestored');
    isRefused = true;
    await lose();
    markOf(canvas).fill = 'red';
    await canvas.whenDrawn();
    const refusal = await canvas.toBlob().catch(({ message }) => message);
    isRefused = false;
    expect([refusal, fallback.checkVisibility(), events]).to.eql(['WebGL2 is not available', true, []]);
    expect(errors.splice(0)).to.eql(['WebGL2 is not available, so nothing is drawn']);
    expect(canvas.pick(...MARK).shape).to.equal(markOf(canvas));
    expect(markOf(canvas).worldBounds.width).to.equal(20);

    await heard(canvas, 'shape-contextrestored');
    expect(fallback.checkVisibility()).to.equal(false);
    expect(pixelAt(await canvasPicture(canvas), ...MARK)).to.eql(RED);
  });

  it('of the 2D canvas that holds the picture is drawn over', async () => {
    // No page can cause this loss, so here is what the browser does about one.
    const kept = canvas.shadowRoot.querySelector('canvas');
    kept.getContext('2d').reset();
    kept.dispatchEvent(new Event('contextrestored'));
    expectSamePixels(await canvasPicture(canvas), reference);
  });
});
