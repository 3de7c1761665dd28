import { expect } from 'chai';
import 'shape-canvas';
import { IMAGE_BUDGET } from '../../src/render/image-store.ts';
import { nextFrame } from '../support/browser.js';
import { canvasPicture, isBlank, pixelAt } from '../support/pictures.js';
import {
  add,
  callsOf,
  filled,
  fillRect,
  greatestDifference,
  loseContext,
  mountCanvas,
  photo,
} from './support.js';

const [RED, LIME, BLUE, WHITE] = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
  [255, 255, 255],
];
const PLACE = { anchor: 'north-west', width: 20, height: 20 };

const sleep = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));
const colorAt = async (canvas, x = 10) => pixelAt(await canvasPicture(canvas), x, 10);
const faults = (canvas) => canvas.errors.map(({ attribute, message }) => `${attribute}: ${message}`);

/** A red square from the test server. Under its other name, the server is another origin. */
const served = (query, host = location.hostname) => `http://${host}:${location.port}/test-image.svg?${query}`;

async function until(isMet) {
  while (!(await isMet())) await nextFrame();
}

/** A playing video of a canvas, which is repainted in `color` until `stop`. */
async function liveVideo() {
  const canvas = filled('red', 32);
  const video = Object.assign(document.createElement('video'), {
    muted: true,
    srcObject: canvas.captureStream(),
  });
  const live = { video, color: 'red', stop: () => clearInterval(timer) };
  const timer = setInterval(() => fillRect(canvas.getContext('2d'), live.color, 0, 0, 32, 32), 20);
  await video.play();
  return live;
}

describe('the sources of images', () => {
  it('may be of any kind, and are drawn again after a context loss', async () => {
    const red = filled('red');
    const offscreen = new OffscreenCanvas(8, 8);
    offscreen.getContext('2d').drawImage(red, 0, 0);
    const svgImage = document.createElementNS('http://www.w3.org/2000/svg', 'image');
    svgImage.setAttribute('href', red.toDataURL());
    const frame = new VideoFrame(red, { timestamp: 0 });
    const bitmap = await createImageBitmap(red);
    const sources = [
      red,
      offscreen,
      svgImage,
      frame,
      bitmap,
      Object.assign(new Image(), { src: served('loading') }),
    ];
    const canvas = mountCanvas('');
    sources.forEach((source, index) => add(canvas, 'image', { ...PLACE, source, x: index * 20 }));
    add(canvas, 'image', { src: photo(90, 60).toDataURL(), x: 90, y: 90, scale: 0.4, rotation: 20 });
    const before = await canvasPicture(canvas);
    expect(sources.map((_, index) => pixelAt(before, index * 20 + 10, 10))).to.deep.equal(
      sources.map(() => RED),
    );

    await loseContext(canvas);
    expect(greatestDifference(before, await canvasPicture(canvas))).to.equal(0);
    expect(canvas.stats.shapesDrawn).to.equal(sources.length + 1);
    frame.close();
  });

  it('follow markChanged, in every shape that shows them, and in size', async () => {
    const source = filled('red');
    const canvas = mountCanvas('');
    const first = add(canvas, 'image', { source, anchor: 'north-west', scale: 2 });
    add(canvas, 'image', { ...PLACE, source, x: 100 });
    await canvas.whenDrawn();
    fillRect(source.getContext('2d'), 'lime', 0, 0, 8, 8);
    first.markChanged();
    expect([await colorAt(canvas), await colorAt(canvas, 110)]).to.deep.equal([LIME, LIME]);

    source.width = 30;
    fillRect(source.getContext('2d'), 'blue', 0, 0, 30, 8);
    first.markChanged();
    expect(first.bounds.width).to.equal(30);
    expect(await colorAt(canvas, 55)).to.deep.equal(BLUE);
  });

  it('are uploaded once for a URL, kept through a move, and freed with their last user', async () => {
    const src = filled('red', 300).toDataURL();
    const [first, second] = [mountCanvas(''), mountCanvas('')];
    await first.whenDrawn();
    const shapes = [first, first, second].map((canvas) =>
      add(canvas, 'image', { ...PLACE, src, width: 300, height: 300 }),
    );
    const drawBoth = () => Promise.all([first.whenDrawn(), second.whenDrawn()]);
    const made = await callsOf('createTexture', drawBoth);
    expect(made).to.have.length(1);
    const [{ gl, result: texture }] = made;

    shapes[0].remove();
    shapes[1].remove();
    first.append(shapes[2]);
    await drawBoth();
    expect([gl.isTexture(texture), await colorAt(first)]).to.deep.equal([true, RED]);
    first.remove();
    await sleep(0);
    expect(gl.isTexture(texture)).to.equal(false);
  });

  it('stay until the next has loaded, and the last src wins', async () => {
    const canvas = mountCanvas('');
    const shape = add(canvas, 'image', { src: filled('blue').toDataURL() });
    const loadedWidths = [];
    shape.addEventListener('load', () => loadedWidths.push(shape.bounds.width));
    await canvas.whenDrawn();
    shape.src = served('stall');
    await nextFrame();
    expect(shape.bounds.width).to.equal(8);
    const waiting = canvas.whenDrawn();
    Object.assign(shape, { ...PLACE, src: filled('lime').toDataURL() });
    await waiting;
    expect(await colorAt(canvas)).to.deep.equal(LIME);
    shape.src = null;
    expect(isBlank(await canvasPicture(canvas))).to.equal(true);
    expect(loadedWidths).to.deep.equal([8, 20]);
  });

  it('give one shape-error each when missing, broken, tainted, closed or of a wrong type, and harm nothing else', async () => {
    const foreign = Object.assign(new Image(), { src: served('plain', 'localhost') });
    await foreign.decode();
    const tainted = filled('red');
    tainted.getContext('2d').drawImage(foreign, 0, 0);
    const closed = await createImageBitmap(filled('red'));
    closed.close();
    const cases = [
      [{ src: served('missing') }, /^src: .*missing or broken/],
      [{ src: 'data:image/png;base64,AAAA' }, /^src: .*missing or broken/],
      [{ src: foreign.src }, /^src: .*another origin.*crossorigin/],
      [{ src: foreign.src, crossorigin: 'anonymous' }, /^src: .*CORS/],
      [{ source: tainted }, /^source: .*another origin/],
      [{ source: closed }, /^source: .*closed/],
      [{ source: Object.assign(document.createElement('video'), { src: 'data:,' }) }, /^source: The video/],
      [{ source: new ImageData(1, 1) }, /^source: Expected an image/],
      [{ source: filled('red'), crop: '9 9 4 4' }, /^crop: .*outside/],
    ];
    for (const [properties, expected] of cases) {
      const canvas = mountCanvas('', 60, 20);
      const shape = add(canvas, 'image', { ...PLACE, ...properties });
      add(canvas, 'image', { ...PLACE, source: filled('blue'), x: 30 });
      await canvas.whenDrawn();
      expect(faults(canvas)).to.have.length(1);
      shape.x = 1;
      expect([await colorAt(canvas), await colorAt(canvas, 40)]).to.deep.equal([WHITE, BLUE]);
      expect(faults(canvas)).to.have.length(1);
      expect(faults(canvas)[0]).to.match(expected);
    }
  });

  it('hold whenDrawn up for a while only, if a video never gets a frame', async () => {
    const video = Object.assign(document.createElement('video'), { src: served('stall') });
    const canvas = mountCanvas('');
    add(canvas, 'image', { ...PLACE, source: video });
    expect([await colorAt(canvas), faults(canvas)]).to.deep.equal([WHITE, []]);
    video.src = '';
  });

  it('are all drawn when they take more than the budget', async () => {
    const side = 4096;
    const count = Math.floor(IMAGE_BUDGET / (side * side * 4)) + 1;
    const canvas = mountCanvas('');
    for (let index = 0; index < count; index++) {
      add(canvas, 'image', { ...PLACE, source: filled('red', side), crop: '0 0 20 20', x: index * 20 });
    }
    const made = await callsOf('createTexture', () => canvas.whenDrawn());
    expect(made.filter(({ gl, result }) => !gl.isTexture(result))).to.have.length(1);
    expect([await colorAt(canvas), await colorAt(canvas, count * 20 - 10)]).to.deep.equal([RED, RED]);
  });

  it('come from another origin with crossorigin', async () => {
    const src = served('cors', 'localhost');
    const canvas = mountCanvas(`<shape-image src="${src}" crossorigin x="10" y="10"></shape-image>`);
    expect([await colorAt(canvas), faults(canvas)]).to.deep.equal([RED, []]);
  });

  it('redraw by themselves while a video plays, and rest while it is paused or unseen', async () => {
    const live = await liveVideo();
    const canvas = mountCanvas('');
    const shape = add(canvas, 'image', { ...PLACE, source: live.video });
    const expectPlaying = async () => {
      const start = canvas.frameCount;
      await until(() => canvas.frameCount > start + 3);
    };
    /** A frame that was already asked for may still come. */
    const expectResting = async () => {
      await until(async () => {
        const start = canvas.frameCount;
        await sleep(150);
        return canvas.frameCount === start;
      });
      let requests = 0;
      live.video.requestVideoFrameCallback = () => requests++;
      await sleep(100);
      delete live.video.requestVideoFrameCallback;
      expect(requests).to.equal(0);
    };
    try {
      await expectPlaying();
      live.color = 'blue';
      await until(async () => (await colorAt(canvas))[2] > 200);
      for (const [stop, resume] of [
        [() => live.video.pause(), () => live.video.play()],
        [() => (canvas.style.marginTop = '5000px'), () => (canvas.style.marginTop = '')],
        [() => (shape.x = -500), () => (shape.x = 0)],
      ]) {
        stop();
        await expectResting();
        resume();
        await expectPlaying();
      }
    } finally {
      live.stop();
    }
  });
});
