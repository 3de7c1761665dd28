import { expect } from 'chai';
import 'shape-canvas';
import { frames, record, until } from '../interaction/support.js';
import { printedImages } from '../support/browser.js';
import { canvasPicture, pixelAt, screenPicture } from '../support/pictures.js';
import { mount } from '../support/scenes.js';
import { everything, MARK } from './everything.js';
import { BLUE, expectSamePixels, intercept, mountEverything, openFrame, RED } from './support.js';

const filled = (fill, attributes = 'width="40" height="30"') =>
  `<shape-canvas ${attributes}><shape-rect width="100%" height="100%" fill="${fill}"></shape-rect></shape-canvas>`;

describe('a canvas with every kind of shape', () => {
  let canvas, reference;

  beforeEach(async () => {
    canvas = mountEverything();
    reference = await canvasPicture(canvas);
  });

  const homes = {
    'a shadow root': () => mount('<div></div>').attachShadow({ mode: 'closed' }),
    'a modal dialog': () => {
      const dialog = mount('<dialog></dialog>');
      dialog.showModal();
      return dialog;
    },
    'an iframe': async () => (await openFrame('srcdoc="<!doctype html>"')).document.body,
  };
  for (const [name, makeHome] of Object.entries(homes)) {
    it(`goes on drawing in ${name}, and back out of it`, async () => {
      const { parentNode } = canvas;
      const large = await canvasPicture(canvas, { scale: 2 });
      const mark = canvas.querySelector('.mark');
      (await makeHome()).append(canvas);
      const drawn = record(canvas, 'shape-frame');
      mark.fill = 'red';
      await until(() => drawn.length > 0);
      expect([canvas.clientWidth, canvas.clientHeight]).to.eql([240, 120]);
      expect(pixelAt(await canvasPicture(canvas), ...MARK)).to.eql(RED);
      mark.fill = 'blue';
      expectSamePixels(await canvasPicture(canvas, { scale: 2 }), large, 'there');
      parentNode.append(canvas);
      expectSamePixels(await canvasPicture(canvas, { scale: 2 }), large, 'back');
    });
  }

  it('gives its shapes to another', async () => {
    const other = mount('<shape-canvas width="240" height="120"></shape-canvas>');
    other.append(...canvas.children);
    expectSamePixels(await canvasPicture(other), reference);
    expect(pixelAt(await canvasPicture(canvas), ...MARK)).to.eql([255, 255, 255]);
  });

  it('is copied by cloneNode and by its markup', async () => {
    const copies = [mount('<div></div>').appendChild(canvas.cloneNode(true)), mount(canvas.outerHTML)];
    canvas.remove();
    for (const copy of copies) expectSamePixels(await canvasPicture(copy), reference);
  });

  it('shows what changed under display: none once it is back', async () => {
    canvas.parentNode.style.display = 'none';
    await frames();
    canvas.querySelector('.mark').fill = 'red';
    await frames();
    const drawn = record(canvas, 'shape-frame');
    canvas.parentNode.style.display = '';
    await until(() => drawn.length > 0);
    expect(pixelAt(await screenPicture(canvas), ...MARK)).to.eql(RED);
  });

  it('is drawn when the library comes after it', async () => {
    const frame = await openFrame('srcdoc="<!doctype html>"');
    canvas.remove();
    frame.document.body.innerHTML = everything().outerHTML;
    await frame.eval(`import('${location.origin}/src/index.ts')`);
    expectSamePixels(await canvasPicture(frame.document.body.firstChild), reference);
  });

  it('is not disturbed by a second copy of the library', async () => {
    const second = await import(`${location.origin}/second-copy/src/index.ts`);
    expect(second.ShapeCanvasElement).not.to.equal(canvas.constructor);
    canvas.remove();
    expectSamePixels(await canvasPicture(mountEverything()), reference);
  });
});

describe('many canvases', () => {
  it('show 200 pictures of different sizes', async () => {
    const colorOf = (index) => [index, 255 - index, (index * 37) % 256];
    const sized = (index) => `width="${10 + (index % 20)}" height="${10 + Math.floor(index / 10)}"`;
    const markup = Array.from({ length: 200 }, (_, index) => filled(`rgb(${colorOf(index)})`, sized(index)));
    const page = mount(`<div style="position: fixed; inset: 0">${markup.join('')}</div>`);
    await until(() => [...page.children].every(({ frameCount }) => frameCount > 0));
    const screen = await screenPicture(page);
    [...page.children].forEach((canvas, index) => {
      const { left, top, right, bottom } = canvas.getBoundingClientRect();
      const corners = [pixelAt(screen, left + 1, top + 1), pixelAt(screen, right - 2, bottom - 2)];
      expect(corners, `canvas ${index}`).to.eql([colorOf(index), colorOf(index)]);
    });
  });

  it('never grow by themselves at height: 100% in a grid or flex box', async () => {
    const layouts = ['grid', 'flex', 'flex; flex-direction: column', 'grid; min-height: 50px'];
    const canvases = layouts.map((layout) => {
      const canvas = filled('red', 'style="width: 100%; height: 100%"');
      return mount(`<div style="display: ${layout}"><div>${canvas}</div></div>`).querySelector(
        'shape-canvas',
      );
    });
    const heights = () => canvases.map(({ offsetHeight }) => offsetHeight);
    const before = heights();
    await Promise.all(canvases.map((canvas) => canvas.whenDrawn()));
    await frames(5);
    expect(heights()).to.eql(before);
    expect(Math.min(...before)).to.be.above(0);
  });

  it('are not stopped by one that fails, which is whole again after its next change', async () => {
    const [broken, sound] = mount(`<div>${filled('blue')}${filled('red')}</div>`).children;
    const errors = record(broken, 'shape-error', (event) => (event.preventDefault(), event.detail.message));
    const mend = intercept(broken.shadowRoot.querySelector('canvas'), 'getContext', () => {
      throw new Error('No memory');
    });
    await Promise.all([broken.whenDrawn(), sound.whenDrawn()]);
    mend();
    expect(errors).to.eql(['Drawing failed: Error: No memory']);
    expect(pixelAt(await canvasPicture(sound), 20, 20)).to.eql(RED);
    broken.insertAdjacentHTML('beforeend', '<shape-rect width="2" height="2"></shape-rect>');
    expect(pixelAt(await canvasPicture(broken), 20, 20)).to.eql(BLUE);
  });

  it('are not stopped by a listener that throws', async () => {
    const canvases = [...mount(`<div>${filled('blue')}${filled('red')}</div>`).children];
    const thrown = [];
    const { onerror } = window;
    window.onerror = (message) => thrown.push(message) > 0;
    for (const type of ['shape-beforeframe', 'shape-frame'])
      canvases[0].addEventListener(type, () => JSON.parse('{'));
    const pictures = await Promise.all(canvases.map((canvas) => canvasPicture(canvas)));
    window.onerror = onerror;
    expect(thrown).to.have.length(2);
    expect(pictures.map((picture) => pixelAt(picture, 20, 20))).to.eql([BLUE, RED]);
  });
});

describe('printing', () => {
  it('shows canvases that are off screen and were never drawn, or are only for paper', async () => {
    const page = mount(`<div>
      <style>@media screen { .for-paper { display: none } }</style>
      <div style="height: 900px"></div>${filled('red')}<p class="for-paper">${filled('blue')}</p>
    </div>`);
    await frames();
    expect([...page.querySelectorAll('shape-canvas')].map(({ frameCount }) => frameCount)).to.eql([0, 0]);
    expect(await printedImages()).to.have.deep.members(
      [RED, BLUE].map((color) => ({ width: 40, height: 30, color })),
    );
  });
});

describe('toBlob', () => {
  it('keeps white at 30% opacity white', async () => {
    const canvas = mount(filled('white'));
    canvas.firstChild.opacity = 0.3;
    for (const scale of [1, 2]) {
      const context = new OffscreenCanvas(1, 1).getContext('2d');
      context.drawImage(await createImageBitmap(await canvas.toBlob({ scale })), -10, -10);
      const [red, green, blue, alpha] = context.getImageData(0, 0, 1, 1).data;
      expect([red, green, blue]).to.eql([255, 255, 255]);
      expect(alpha).to.be.closeTo(0.3 * 255, 1);
    }
  });
});
