// Drives the story site in a real browser, served by `npm start` or from its static build.
import assert from 'node:assert/strict';

const PATIENCE_MS = 40_000;

/** In the page: whether every canvas of the story that has a size has drawn more than one colour. */
async function hasPicture() {
  const frame = document.querySelector('#story iframe');
  if (frame) return !!frame.contentDocument?.querySelector('input[type=checkbox]');
  const within = (root) =>
    [...root.querySelectorAll('*')].flatMap((each) =>
      each.shadowRoot ? [each, ...within(each.shadowRoot)] : each,
    );
  const canvases = within(document.getElementById('story')).filter(
    ({ localName, offsetWidth }) => localName === 'shape-canvas' && offsetWidth > 0,
  );
  for (const canvas of canvases) {
    const bitmap = await createImageBitmap(await canvas.toBlob());
    const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext('2d');
    context.drawImage(bitmap, 0, 0);
    const pixels = new Uint32Array(context.getImageData(0, 0, bitmap.width, bitmap.height).data.buffer);
    if (pixels.every((pixel) => pixel === pixels[0])) return false;
  }
  return canvases.length > 0;
}

export async function openSite(browser, address) {
  const page = await browser.newPage();
  page.setDefaultTimeout(PATIENCE_MS);
  await page.setViewport({ width: 1440, height: 900 });
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  await page.goto(address);
  await page.waitForSelector('story-site >>> nav a').catch((cause) => {
    throw new Error(`The site did not load: ${errors.join('\n')}`, { cause });
  });

  const links = () => page.$$eval('story-site >>> nav a', (all) => all.map(({ hash }) => hash.slice(1)));

  /** Fails on any error since the last story, and on a blank picture. */
  async function showStory(id) {
    await page.evaluate((hash) => (location.hash = hash), id);
    await page.waitForSelector(`story-site >>> a[href="#${id}"][aria-current=page]`);
    const deadline = Date.now() + PATIENCE_MS;
    while (errors.length === 0 && !(await page.evaluate(hasPicture))) {
      assert.ok(Date.now() < deadline, 'The picture is blank');
      await new Promise((resolve) => setTimeout(resolve, 50));
    }
    assert.deepEqual(errors.splice(0), []);
  }

  return { page, links, showStory };
}
