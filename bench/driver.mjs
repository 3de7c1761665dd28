// Opens the stage of each trial in headless Chromium, and adds what a page cannot do itself.
import { launchBrowser } from '../tools/browser.mjs';
import { savePng } from '../tools/output.mjs';
import { processMemoryBytes } from './memory.mjs';
import { profiled } from './profile.mjs';
import { VIEW, WORKLOADS } from './workloads.js';

const PROFILED_STEPS = ['create', 'animate', 'pick'];

export async function openStage({ workload, name }, { browser: sharedBrowser, origin, gl, profile }) {
  // Memory that earlier pages left in the GPU process would blur the figure.
  const browser = WORKLOADS[workload].weighs ? await launchBrowser({ gl }) : sharedBrowser;
  const page = await browser.newPage();
  const pageError = new Promise((_, reject) => page.on('pageerror', reject).on('error', reject));
  pageError.catch(() => {});
  await page.setViewport(VIEW);
  await page.goto(`${origin}/bench/stage.html${profile ? '?source' : ''}`);

  const call = (step, argument) =>
    Promise.race([pageError, page.evaluate((name, value) => window.stage[name](value), step, argument)]);
  return {
    call: (step, argument) =>
      profile && PROFILED_STEPS.includes(step)
        ? profiled(page, `${workload}, ${step}`, () => call(step, argument))
        : call(step, argument),
    async screenshot() {
      const png = await page.screenshot({
        encoding: 'base64',
        captureBeyondViewport: false,
        optimizeForSpeed: true,
      });
      savePng('bench', `${workload}-${name}`, png);
      return png;
    },
    memoryBytes: () => processMemoryBytes(browser, page),
    close: () => (browser === sharedBrowser ? page : browser).close(),
  };
}

/** The browser's version and its WebGL2 renderer. */
export async function describeBrowser(browser) {
  const page = await browser.newPage();
  const renderer = await page.evaluate(() => {
    const gl = document.createElement('canvas').getContext('webgl2');
    return gl?.getParameter(gl.getExtension('WEBGL_debug_renderer_info').UNMASKED_RENDERER_WEBGL);
  });
  await page.close();
  if (!renderer)
    throw new Error('This browser has no WebGL2. For llvmpipe, install libegl1 and libgl1-mesa-dri.');
  return `${await browser.version()}, ${renderer}`;
}
