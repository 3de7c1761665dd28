// The apps in test/frameworks, which docs/frameworks.md shows, in a real browser.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, before, describe, it } from 'node:test';
import { launchBrowser } from '../../tools/browser.mjs';
import { codeBlocks } from '../../tools/doc-examples.mjs';
import { eventually, openApp } from '../frameworks/app-page.mjs';
import { clientScript, serverModule } from '../frameworks/bundle.mjs';

const APPS = {
  react: { chart: 'chart.jsx', client: 'client.jsx', server: 'server.jsx' },
  vue: { chart: 'chart.vue', client: 'client.js', server: 'server.js' },
  svelte: { chart: 'chart.svelte', client: 'client.svelte.js', server: 'server.js' },
  lit: { chart: 'chart.js', client: 'client.js', server: 'server.js' },
};

// The bars overlap from x = 30 to 50.
const RED = { id: 'red', x: 10, height: 50, color: 'red' };
const BLUE = { id: 'blue', x: 30, height: 50, color: 'blue' };
const FIRST = { title: 'One', bars: [RED, BLUE], dots: [150, 100] };
const [ON_RED, ON_BOTH, BELOW_RED, ON_DOT] = [[20, 25], [40, 25], [20, 70], FIRST.dots];

/** In the page: starts the app, and leaves `show`, `picked` and `zooms` for the test. */
function startApp(first, hydrates) {
  const handlers = {
    onPick: (id) => window.picked.push(id),
    onCamera: ({ detail }) => window.zooms.push(detail.zoom),
  };
  const propsOf = (data) => ({ ...data, ...handlers, dots: (window.dots = new Float32Array(data.dots)) });
  Object.assign(window, { picked: [], zooms: [], served: [...document.querySelectorAll('shape-rect')] });
  const update = window.app.start(document.getElementById('root'), propsOf(first), hydrates);
  window.show = (data) => void update(propsOf(data));
}

/** What must work in a running app, however it started. */
function behaves(current) {
  const evaluate = (...args) => current().page.evaluate(...args);
  const expectColors = (...args) => current().expectColors(...args);
  const show = (changes) => evaluate((data) => window.show(data), { ...FIRST, ...changes });

  it('draws its first props', () => expectColors([ON_RED, ON_BOTH, ON_DOT], ['red', 'blue', 'black']));

  it('calls the click handler of the shape under the pointer, once', async () => {
    await current().page.mouse.click(...ON_BOTH);
    await current().page.mouse.click(...ON_RED);
    await eventually(() => evaluate(() => window.picked), ['blue', 'red']);
  });

  it('follows a bound number, text and typed array, without copying the array', async () => {
    const textWidth = () => evaluate(() => document.querySelector('shape-text').bounds.width);
    const before = await textWidth();
    await show({ title: 'One and two', bars: [{ ...RED, height: 80 }, BLUE], dots: [200, 100] });
    await expectColors([BELOW_RED, ON_DOT, [200, 100]], ['red', 'none', 'black']);
    assert.ok(await evaluate(() => document.querySelector('shape-instances').positions === window.dots));
    assert.ok((await textWidth()) > before * 2);
  });

  it('paints a reordered keyed list in its new order, with the same elements', async () => {
    await evaluate(() => (window.wasFirst = document.querySelector('shape-rect')));
    await show({ bars: [BLUE, RED] });
    await expectColors([ON_BOTH], ['red']);
    assert.ok(await evaluate(() => document.querySelectorAll('shape-rect')[1] === window.wasFirst));
  });

  it('inherits again when an attribute is taken away, and drops a removed shape', async () => {
    await show({ bars: [{ ...RED, color: undefined }] });
    await expectColors([ON_RED, [60, 25]], ['gray', 'none']);
  });

  it('hears a custom event', async () => {
    await current().page.mouse.wheel({ deltaY: -100 });
    await eventually(() => evaluate(() => window.zooms[0] > 1), true);
  });
}

const browser = await launchBrowser();

describe('Frameworks', () => {
  after(() => browser.close());

  for (const [name, files] of Object.entries(APPS)) {
    const script = clientScript(`${name}/${files.client}`);
    let app;

    describe(`${name}, rendered in the browser`, () => {
      before(async () => {
        app = await openApp(browser, await script);
        await app.page.evaluate(startApp, FIRST, false);
      });
      behaves(() => app);
      it('complains of nothing', () => app.close());
    });

    describe(`${name}, rendered on the server`, () => {
      before(async () => {
        const { renderToHtml } = await serverModule(`${name}/${files.server}`);
        const markup = await renderToHtml({ ...FIRST, dots: new Float32Array(FIRST.dots) });
        app = await openApp(browser, await script, markup);
      });
      it('draws before the app starts', () => app.expectColors([ON_RED, ON_BOTH], ['red', 'blue']));
      it('hydrates', () => app.page.evaluate(startApp, FIRST, true));
      behaves(() => app);
      it('kept the served elements, and complains of nothing', async () => {
        assert.ok(await app.page.evaluate(() => window.served[0].isConnected));
        await app.close();
      });
    });
  }

  it('d3-selection joins, reorders, listens and runs transitions', async () => {
    const { page, expectColors, close } = await openApp(
      browser,
      await clientScript('d3/chart.js'),
      '<shape-canvas></shape-canvas>',
    );
    const draw = (data) =>
      page.evaluate((bars) => {
        const canvas = document.querySelector('shape-canvas');
        return window.app
          .drawBars(canvas, bars, (id) => (window.picked = id))
          .duration(50)
          .end();
      }, data);
    const holdHalfway = (bars) =>
      void window.app
        .drawBars(document.querySelector('shape-canvas'), bars)
        .duration(1e9)
        .ease(() => 0.5);

    await draw([RED, BLUE]);
    await expectColors([ON_RED, ON_BOTH, BELOW_RED], ['red', 'blue', 'none']);
    await page.mouse.click(...ON_BOTH);
    assert.equal(await page.evaluate(() => window.picked), 'blue');
    await draw([BLUE, RED]);
    await expectColors([ON_BOTH], ['red']);
    await page.evaluate(holdHalfway, [{ ...RED, height: 90, color: null }]);
    await expectColors(
      [
        [20, 69],
        [20, 71],
        [60, 25],
      ],
      ['black', 'none', 'none'],
    );
    await close();
  });

  it('are shown in the guide as they are tested', () => {
    const shown = codeBlocks('docs/frameworks.md').map(({ code }) => code);
    for (const file of [
      ...Object.entries(APPS).map(([name, { chart }]) => `${name}/${chart}`),
      'react/hydrating-chart.jsx',
      'd3/chart.js',
    ])
      assert.ok(
        shown.includes(readFileSync(`test/frameworks/${file}`, 'utf8')),
        `${file} differs from the guide`,
      );
  });
});
