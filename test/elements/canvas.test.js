import { expect } from 'chai';
import { atPixelRatio } from '../support/browser.js';
import { afterFrames, BLUE, colorAt, mountCanvas, record, RED, shape, WHITE } from '../support/canvases.js';
import { blobPicture, canvasPicture, pixelAt, screenPicture, svgPicture } from '../support/pictures.js';
import { expectPicturesMatch, mount, toSvg } from '../support/scenes.js';

const SQUARE = shape('rect', 'width="20" height="20" fill="red"');
const DRAWING =
  shape('rect', 'x="10" y="20" width="100%" height="50%" fill="gold"') +
  shape('circle', 'cx="40" cy="50" r="25" fill="teal" stroke="navy" stroke-width="4"') +
  shape('path', 'd="M15 25L105 75L60 30z" fill="tomato"');

const sizeOf = ({ width, height }) => [width, height];
const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));
const nextEvent = (target, type) =>
  new Promise((resolve) => target.addEventListener(type, resolve, { once: true }));

describe('the size of a canvas', () => {
  const SIZINGS = [
    '',
    'width="120"',
    'height="1in"',
    'width="50%" height="25%"',
    'width="120" height="80" style="width: 200px"',
    'width="120" height="80" style="width: 240px; height: auto"',
    'width="120" height="80" style="max-width: 60px; height: auto"',
    'width="120" height="80" style="padding: 5px; border: 2px solid"',
    'width="120" height="80" style="padding: 5px; box-sizing: border-box; height: auto"',
    'width="120" viewBox="0 0 4 3"',
    'height="90" viewBox="0 0 4 3"',
    'viewBox="0 0 4 3" style="width: 100%"',
    'viewBox="0 0 4 3" style="height: 60px"',
    'viewBox="0 0 4 3" style="display: block"',
    'height="90" viewBox="0 0 4 3" style="display: block"',
    'style="display: block"',
    'width="0" height="0"',
  ];
  for (const attributes of SIZINGS) {
    it(`is that of <svg ${attributes}>`, () => {
      const [ours, reference] = ['shape-canvas', 'svg'].map((tag) => {
        const page = mount(`<div style="width: 400px; height: 320px">a<${tag} ${attributes}></${tag}></div>`);
        const box = page.lastChild.getBoundingClientRect();
        return [...sizeOf(box), box.top - page.getBoundingClientRect().top];
      });
      expect(ours).to.deep.equal(reference);
    });
  }

  it('is 300 wide with only a view box', () => {
    expect(sizeOf(mountCanvas('', 'viewBox="0 0 3 1" height="auto"').getBoundingClientRect())).to.deep.equal([
      300, 100,
    ]);
  });

  it('draws in its content box, over the page', async () => {
    const style = 'style="padding: 10px; border: 5px solid blue; background: blue; direction: rtl"';
    const canvas = mountCanvas(SQUARE, `width="100" height="100" ${style}`);
    await canvas.whenDrawn();
    const screen = await screenPicture(canvas);
    expect([14, 15, 34, 35].map((at) => pixelAt(screen, at, at))).to.deep.equal([BLUE, RED, RED, BLUE]);
  });

  it('follows a resize with no call from the page', async () => {
    const canvas = mountCanvas(shape('rect', 'width="50%" height="100%" fill="red"'));
    const resizes = record(canvas, 'shape-resize');
    await canvas.whenDrawn();
    canvas.style.width = '200px';
    await nextEvent(canvas, 'shape-frame');
    const screen = await screenPicture(canvas);
    expect([pixelAt(screen, 99, 50), pixelAt(screen, 100, 50)]).to.deep.equal([RED, WHITE]);
    expect(resizes).to.deep.equal([{ width: 200, height: 100, pixelRatio: 1 }]);
  });

  it('is not changed by being hidden', async () => {
    const canvas = mountCanvas(SQUARE, 'style="width: 80px; height: 60px"');
    const resizes = record(canvas, 'shape-resize');
    await canvas.whenDrawn();
    canvas.hidden = true;
    expect(sizeOf(await canvasPicture(canvas))).to.deep.equal([80, 60]);
    expect(resizes).to.deep.equal([]);
  });

  it('stays sharp when the pixel ratio changes', async () => {
    const canvas = mountCanvas(DRAWING, 'width="120" height="100"');
    await canvas.whenDrawn();
    await atPixelRatio(2, async () => {
      await canvas.whenDrawn();
      await expectPicturesMatch(await screenPicture(canvas), await svgPicture(toSvg(DRAWING), 120, 100, 2));
    });
  });
});

describe('the view of a canvas', () => {
  for (const fit of ['', 'none', 'xMinYMin', 'xMaxYMax meet', 'xMidYMid slice', 'xMaxYMin slice']) {
    it(`fits a view box with preserveAspectRatio="${fit}"`, async () => {
      for (const [width, height] of [
        [240, 100],
        [120, 160],
      ]) {
        const frame = `width="${width}" height="${height}" viewBox="10 20 100 60" preserveAspectRatio="${fit}"`;
        const reference = await svgPicture(`<svg ${frame}>${toSvg(DRAWING)}</svg>`, width, height);
        await expectPicturesMatch(await canvasPicture(mountCanvas(DRAWING, frame)), reference);
      }
    });
  }

  it('looks through the camera, which fixed groups ignore', async () => {
    const canvas = mountCanvas(DRAWING + shape('group', 'fixed x="5"', SQUARE));
    const moves = record(canvas, 'shape-camera');
    expect(canvas.camera).to.deep.equal({ x: 0, y: 0, zoom: 1 });
    await canvas.whenDrawn();
    canvas.camera = { x: 20, y: 30, zoom: 2.5 };
    const svg = `<g transform="scale(2.5) translate(-20 -30)">${toSvg(DRAWING)}</g>
      <g transform="translate(5)">${toSvg(SQUARE)}</g>`;
    await expectPicturesMatch(await canvasPicture(canvas), await svgPicture(svg, 100, 100));
    expect(canvas.camera).to.deep.equal({ x: 20, y: 30, zoom: 2.5 });
    expect(moves).to.deep.equal([]);

    canvas.querySelector('[fixed] > *').fill = 'blue';
    expect(await colorAt(canvas, 10, 10)).to.deep.equal(BLUE);
  });

  it('reports each bad camera, and keeps the last good one', async () => {
    const canvas = mountCanvas('', 'viewBox="5 6 10 10"');
    const errors = record(canvas, 'shape-error');
    for (const camera of [{ zoom: 0 }, { zoom: 2 }, { x: NaN }]) {
      canvas.camera = camera;
      await null;
    }
    expect(errors.map(({ attribute }) => attribute)).to.deep.equal(['camera', 'camera']);
    expect(canvas.camera).to.deep.equal({ x: 5, y: 6, zoom: 2 });
  });
});

describe('the frames of a canvas', () => {
  it('draws many changes in one frame, and then asks for none', async () => {
    const canvas = mountCanvas(SQUARE);
    await nextEvent(canvas, 'shape-frame');
    for (let x = 1; x <= 50; x++) canvas.firstChild.x = x;
    await afterFrames();
    expect(canvas.frameCount).to.equal(2);

    // For a moment it watches for more changes.
    await pause(100);
    await afterFrames();
    const request = requestAnimationFrame;
    let requestCount = 0;
    window.requestAnimationFrame = (callback) => (requestCount++, request(callback));
    await pause(200);
    await canvas.whenDrawn();
    window.requestAnimationFrame = request;
    expect([requestCount, canvas.frameCount]).to.deep.equal([0, 2]);
  });

  it('does no work off screen, unless it is awaited, and catches up when it appears', async () => {
    const canvas = mountCanvas(SQUARE, 'style="position: fixed; top: 5000px"');
    await afterFrames();
    expect(canvas.frameCount).to.equal(0);
    expect(await colorAt(canvas, 5, 5)).to.deep.equal(RED);
    canvas.firstChild.fill = 'blue';
    await afterFrames();
    expect(canvas.frameCount).to.equal(1);
    canvas.style.top = '0';
    await nextEvent(canvas, 'shape-frame');
    expect(pixelAt(await screenPicture(canvas), 5, 5)).to.deep.equal(BLUE);
  });

  it('tells of each frame, with the damage and cost of only what changed', async () => {
    const canvas = mountCanvas(SQUARE + shape('circle', 'cx="80" cy="80" r="5"'));
    const frames = record(canvas, 'shape-frame');
    await canvas.whenDrawn();
    canvas.lastChild.fill = 'blue';
    await canvas.whenDrawn();
    expect(frames.map(({ frame }) => frame)).to.deep.equal([1, 2]);
    const { damage, stats } = frames[1];
    expect(stats).to.deep.equal(canvas.stats).and.include({ drawCalls: 1, shapesDrawn: 1 });
    expect(stats.uploadedBytes).to.be.above(0);
    expect(stats.damagedPixels).to.be.within(100, 400);
    expect(damage[0].containsRect(canvas.lastChild.worldBounds)).to.equal(true);
  });

  it('puts what shape-beforeframe changes into that frame', async () => {
    const canvas = mountCanvas(SQUARE);
    canvas.addEventListener('shape-beforeframe', () => {
      canvas.firstChild.fill = 'blue';
      canvas.camera = { zoom: 2 };
    });
    expect(await colorAt(canvas, 30, 30)).to.deep.equal(BLUE);
    await afterFrames();
    expect(canvas.frameCount).to.equal(1);
  });

  it('draws a mix of shapes in one draw call, in document order', async () => {
    const paint = (index) => `fill="hsl(${index * 47} 70% 50%)" stroke="#0008" stroke-width="2"`;
    const makers = [
      (x, y) => ['rect', `x="${x}" y="${y}" width="40" height="30" rx="5"`],
      (x, y) => ['path', `d="M${x} ${y}q50 0 40 40h-30z"`],
      (x, y) => ['circle', `cx="${x + 15}" cy="${y + 15}" r="20"`],
      (x, y) => ['ellipse', `cx="${x + 15}" cy="${y + 15}" rx="25" ry="15"`],
    ];
    const markup = Array.from({ length: 60 }, (_, index) => {
      const [kind, geometry] = makers[index % 4]((index % 10) * 28, Math.floor(index / 10) * 28);
      return shape(kind, `${geometry} ${paint(index)}`);
    }).join('');
    const canvas = mountCanvas(markup, 'width="320" height="200"');
    await expectPicturesMatch(await canvasPicture(canvas), await svgPicture(toSvg(markup), 320, 200));
    expect(canvas.stats).to.include({ drawCalls: 1, shapesDrawn: 60 });
  });

  it('shows 50 canvases, each with its own picture', async () => {
    const markup = Array.from({ length: 50 }, (_, index) => {
      const fill = shape('rect', `width="100%" height="100%" fill="rgb(${index * 5} 0 0)"`);
      return shape('canvas', `width="${20 + index}" height="${70 - index}"`, fill);
    });
    const page = mount(`<div>${markup.join('')}</div>`);
    await Promise.all([...page.children].map((canvas) => canvas.whenDrawn()));
    const screen = await screenPicture(page);
    const origin = page.getBoundingClientRect();
    for (const [index, canvas] of [...page.children].entries()) {
      const { right, bottom } = canvas.getBoundingClientRect();
      expect(pixelAt(screen, right - origin.x - 1, bottom - origin.y - 1)).to.deep.equal([index * 5, 0, 0]);
    }
  });
});

describe('whenDrawn', () => {
  it('resolves at zero size and when not rendered', async () => {
    const [empty, hidden] = ['width="0"', 'style="display: none"'].map((size) => mountCanvas(SQUARE, size));
    await Promise.all([empty.whenDrawn(), hidden.whenDrawn()]);
    expect([empty.frameCount, hidden.frameCount]).to.deep.equal([0, 1]);
  });

  it('resolves out of the document, and when the canvas leaves it meanwhile', async () => {
    const canvas = mountCanvas(SQUARE);
    const drawn = canvas.whenDrawn();
    canvas.remove();
    await drawn;
    canvas.insertAdjacentHTML('beforeend', SQUARE.replace('red', 'blue'));
    expect(await colorAt(canvas, 5, 5)).to.deep.equal(BLUE);
  });

  it('resolves while every frame makes another change', async () => {
    const canvas = mountCanvas(SQUARE);
    canvas.addEventListener('shape-frame', () => canvas.firstChild.x++);
    await canvas.whenDrawn();
    await canvas.whenDrawn();
    expect(canvas.frameCount).to.equal(2);
  });

  it('resolves with no animation frames, as in a hidden tab', async () => {
    await afterFrames(1);
    const request = requestAnimationFrame;
    window.requestAnimationFrame = () => -1;
    const color = await colorAt(mountCanvas(SQUARE), 5, 5).finally(
      () => (window.requestAnimationFrame = request),
    );
    expect(color).to.deep.equal(RED);
  });

  it('resolves without WebGL2, where the fallback shows and an error fires', async () => {
    const frame = mount('<iframe srcdoc="<!doctype html>"></iframe>');
    await nextEvent(frame, 'load');
    const { contentWindow, contentDocument } = frame;
    const { prototype } = contentWindow.HTMLCanvasElement;
    const { getContext } = prototype;
    prototype.getContext = function (kind, options) {
      return kind === 'webgl2' ? null : getContext.call(this, kind, options);
    };
    await contentWindow.eval(`import('${new URL('../../src/index.ts', import.meta.url)}')`);

    const fallback = '<p slot="fallback">No drawing</p>';
    const errors = record(contentDocument, 'shape-error');
    contentDocument.body.innerHTML = shape('canvas', '', SQUARE + fallback);
    const canvases = [contentDocument.body.firstChild, mountCanvas(SQUARE + fallback)];
    await Promise.all(canvases.map((canvas) => canvas.whenDrawn()));
    expect(canvases.map((canvas) => canvas.lastChild.checkVisibility())).to.deep.equal([true, false]);
    expect(errors.map(({ message }) => message).join()).to.include('WebGL2');
  });
});

describe('toBlob', () => {
  it('redraws larger, and leaves the canvas as it was', async () => {
    const canvas = mountCanvas(DRAWING);
    await expectPicturesMatch(
      await canvasPicture(canvas, { scale: 3 }),
      await svgPicture(toSvg(DRAWING), 100, 100, 3),
    );
    await expectPicturesMatch(await screenPicture(canvas), await svgPicture(toSvg(DRAWING), 100, 100));
    expect(canvas.frameCount).to.equal(1);
  });

  it('writes the type and quality asked for', async () => {
    const canvas = mountCanvas(DRAWING);
    const options = [undefined, { type: 'image/jpeg', quality: 0.1 }, { type: 'image/jpeg', quality: 1 }];
    const [png, rough, fine] = await Promise.all(options.map((option) => canvas.toBlob(option)));
    expect([png.type, rough.type]).to.deep.equal(['image/png', 'image/jpeg']);
    expect(rough.size).to.be.below(fine.size);
    expect(pixelAt(await blobPicture(png), 2, 2)).to.deep.equal(WHITE);
  });

  it('rejects a scale that gives no picture, or too large a one', async () => {
    const canvas = mountCanvas();
    const reasons = [0, 1000].map((scale) => canvas.toBlob({ scale }).catch(String));
    expect(await reasons[0]).to.include('above 0');
    expect(await reasons[1]).to.include('past the limit');
  });
});

it('shows overlay HTML above the drawing', async () => {
  const canvas = mountCanvas(
    `${SQUARE}<div slot="overlay" style="width: 10px; height: 10px; background: blue"></div>`,
  );
  await canvas.whenDrawn();
  const screen = await screenPicture(canvas);
  expect([pixelAt(screen, 5, 5), pixelAt(screen, 15, 15)]).to.deep.equal([BLUE, RED]);
});
