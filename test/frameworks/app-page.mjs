// A blank page with one app in it, and ways to ask what it shows.
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';

const PATIENCE_MS = 8_000;

/** Frameworks render when they see fit, so a check is tried until it holds. */
export async function eventually(read, expected) {
  const deadline = Date.now() + PATIENCE_MS;
  for (;;) {
    try {
      return assert.deepEqual(await read(), expected);
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(20);
    }
  }
}

/** In the page: the CSS colour of the picture at each point, or `none`. */
export async function colorsAt(points) {
  const bitmap = await createImageBitmap(await document.querySelector('shape-canvas').toBlob());
  const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext('2d', {
    willReadFrequently: true,
  });
  context.drawImage(bitmap, 0, 0);
  const names = { '255,0,0': 'red', '0,0,255': 'blue', '128,128,128': 'gray', '0,0,0': 'black' };
  return points.map(([x, y]) => {
    const { data } = context.getImageData(x, y, 1, 1);
    return data[3] === 0 ? 'none' : (names[data.slice(0, 3)] ?? String(data));
  });
}

export async function openApp(browser, script, markup = '') {
  const page = await browser.newPage();
  const complaints = [];
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('console', (message) => {
    const isComplaint = ['error', 'warn'].includes(message.type());
    if (isComplaint && !/Lit is in dev mode|GL Driver Message/.test(message.text()))
      complaints.push(message.text());
  });
  await page.setContent(`<!doctype html><body style="margin: 0"><div id="root">${markup}</div>`);
  await page.addScriptTag({ content: script });
  return {
    page,
    expectColors: (points, colors) => eventually(() => page.evaluate(colorsAt, points), colors),
    async close() {
      await page.close();
      assert.deepEqual([...new Set(complaints)], []);
    },
  };
}
