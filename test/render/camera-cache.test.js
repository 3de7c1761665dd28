import { expect } from 'chai';
import 'shape-canvas';
import { nextFrame } from '../support/browser.js';
import { iconPathData, loadIcons } from '../support/icons.js';
import { canvasPicture, comparePictures, pixelAt, screenPicture } from '../support/pictures.js';
import { mount } from '../support/scenes.js';

const [WIDTH, HEIGHT] = [400, 300];
const PITCH = 20;
const COLUMNS = 40;

let icons;

/** Icons that are costly to draw, in a grid larger than the view, between a fixed backdrop and a fixed badge. */
function mountIcons() {
  const place = (index) =>
    `x="${(index % COLUMNS) * PITCH - 200}" y="${Math.floor(index / COLUMNS) * PITCH - 150}"`;
  return mount(`<shape-canvas width="${WIDTH}" height="${HEIGHT}">
    <shape-group fixed><shape-rect width="100%" height="100%" fill="ivory"></shape-rect></shape-group>
    <shape-group>
      ${icons.map((icon, index) => `<shape-path ${place(index)} d="${iconPathData(icon)}" stroke="teal"></shape-path>`).join('')}
      <shape-rect class="mark" x="150" y="100" width="40" height="40" fill="blue"></shape-rect>
    </shape-group>
    <shape-group fixed><shape-rect width="20" height="20" fill="red"></shape-rect></shape-group>
  </shape-canvas>`);
}

/** Moves the camera in every frame until stopped, so that the picture never rests. */
function keepMoving(canvas, cameraAt) {
  const frames = [];
  let isMoving = true;
  canvas.addEventListener('shape-frame', ({ detail }) => frames.push(detail.stats));
  (async () => {
    for (let step = 0; isMoving; step++) {
      canvas.camera = cameraAt(step);
      await nextFrame();
    }
  })();
  return { frames, stop: () => (isMoving = false) };
}

async function afterFrames(frames, count) {
  while (frames.length < count) await nextFrame();
}

/** A camera that travels for some steps and then trembles on the spot. */
const travelling = (steps, to) => (step) => {
  const share = Math.min(step / steps, 1);
  return { x: to.x * share + (step % 2) * 1e-3, y: to.y * share, zoom: 1 + (to.zoom - 1) * share };
};

/** The share of the darkness in each quarter of the picture. */
function inkByQuarter({ width, height, data }) {
  const ink = [0, 0, 0, 0];
  for (let at = 0; at < width * height; at++) {
    ink[+(at % width >= width / 2) + 2 * +(at / width >= height / 2)] +=
      (255 - data[at * 4]) / 255 / (width * height);
  }
  return ink;
}

describe('a moving camera', () => {
  before(async () => {
    icons = await loadIcons('mdi', { sample: 1400 });
  });

  for (const to of [
    { x: 170, y: -90, zoom: 1 },
    { x: 40, y: 30, zoom: 2.4 },
    { x: -150, y: -120, zoom: 0.55 },
  ]) {
    it(`shows all of the scene from cached pictures on the way to zoom ${to.zoom}, and is exact at rest`, async () => {
      const canvas = mountIcons();
      await canvas.whenDrawn();
      const { frames, stop } = keepMoving(canvas, travelling(20, to));
      await afterFrames(frames, 24);
      const moving = await screenPicture(canvas);
      expect(frames.at(-1)).to.include({ drawCalls: 3, shapesDrawn: 2 });
      stop();

      // Nothing asks for the exact picture.
      while (frames.at(-1).shapesDrawn < 50) await nextFrame();
      const resting = await screenPicture(canvas);
      const fresh = Object.assign(mountIcons(), { camera: canvas.camera });
      expect(comparePictures(resting, await canvasPicture(fresh)).mean).to.be.below(0.01);
      expect(pixelAt(moving, 10, 10)).to.eql([255, 0, 0]);
      inkByQuarter(moving).forEach((ink, quarter) =>
        expect(ink).to.be.closeTo(inkByQuarter(resting)[quarter], 0.002),
      );
    });
  }

  it('shows an edit that is made on the way', async () => {
    const canvas = mountIcons();
    await canvas.whenDrawn();
    const { frames, stop } = keepMoving(canvas, travelling(5, { x: 10, y: 0, zoom: 1.1 }));
    await afterFrames(frames, 8);
    canvas.querySelector('.mark').fill = 'lime';
    await afterFrames(frames, frames.length + 3);
    const picture = await screenPicture(canvas);
    stop();
    expect(pixelAt(picture, 160, 120)).to.eql([0, 255, 0]);
    expect(Math.max(...frames.slice(8).map(({ shapesDrawn }) => shapesDrawn))).to.be.below(60);
  });

  it('gives way to an exact picture while something else goes on moving', async () => {
    const canvas = mountIcons();
    await canvas.whenDrawn();
    const { frames, stop } = keepMoving(canvas, travelling(5, { x: 10.5, y: 0.5, zoom: 1.2 }));
    await afterFrames(frames, 8);
    stop();
    const mark = canvas.querySelector('.mark');
    const countAtStop = frames.length;
    for (
      let step = 0;
      step < 60 && !frames.slice(countAtStop).some(({ shapesDrawn }) => shapesDrawn > 200);
      step++
    ) {
      mark.x = 150 + (step % 2);
      await nextFrame();
    }
    expect(frames.slice(countAtStop).some(({ shapesDrawn }) => shapesDrawn > 200)).to.equal(true);
  });
});

describe('uploads', () => {
  async function mountRects() {
    const rect = (_, index) =>
      `<shape-rect x="${(index % 50) * 6}" y="${Math.floor(index / 50) * 6}" width="5" height="5" rx="1"></shape-rect>`;
    const canvas = mount(
      `<shape-canvas width="400" height="400"><shape-group>${Array.from({ length: 2000 }, rect).join('')}`,
    );
    await canvas.whenDrawn();
    return { canvas, group: canvas.firstElementChild };
  }

  const CHANGES = {
    'one shape moves': ({ group }) => (group.children[700].x += 0.5),
    'a shape is inserted first': ({ group }) => group.prepend(group.children[700].cloneNode()),
    'their group moves and turns': ({ group }) => Object.assign(group, { x: 30.3, rotation: 3 }),
    'the camera moves and zooms': ({ canvas }) => (canvas.camera = { x: -3.3, y: -7, zoom: 1.1 }),
  };
  for (const [name, change] of Object.entries(CHANGES)) {
    it(`are under a kilobyte among 2,000 rects when ${name}`, async () => {
      const scene = await mountRects();
      change(scene);
      await scene.canvas.whenDrawn();
      expect(scene.canvas.stats.uploadedBytes).to.be.within(1, 1000);
      expect(scene.canvas.stats.drawCalls).to.equal(1);
    });
  }
});

describe('a page that changes a shape in each of its own animation frames', () => {
  for (const order of ['before', 'after']) {
    it(`gets a frame each time, if it asks for the next one ${order} the change`, async () => {
      const canvas = mount('<shape-canvas><shape-circle r="9"></shape-circle></shape-canvas>');
      await canvas.whenDrawn();
      await new Promise((resolve) => {
        let step = 0;
        const tick = () => {
          if (++step > 20) return resolve();
          if (order === 'before') requestAnimationFrame(tick);
          canvas.firstElementChild.x = step * 5;
          if (order === 'after') requestAnimationFrame(tick);
        };
        requestAnimationFrame(tick);
      });
      expect(canvas.frameCount).to.be.within(20, 21);
    });
  }
});
