// Asks the test runner for what a page cannot do itself. `tools/test-commands.mjs` is the other end.
import { executeServerCommand } from '@web/test-runner-commands';

const run = async (command, payload) => (await executeServerCommand(command, payload)).value;

/** The viewport as the user sees it, as a base64 PNG. */
export const screenshot = () => run('screenshot');

export const setViewport = ({ width = 800, height = 600, pixelRatio = 1, hasTouch = false } = {}) =>
  run('viewport', { width, height, deviceScaleFactor: pixelRatio, hasTouch });

export const isFirefox = navigator.userAgent.includes('Firefox');

/** Prints the page, and gives the `width`, `height` and middle `color` of each image on paper. */
export const printedImages = () => run('printed-images');

/** Sends one DevTools protocol command, and gives its result. In Firefox only those for input work. */
export const devtools = (method, params) => run('devtools', { method, params });

/** Writes a base64 PNG under `out/`, and gives its path. */
export const savePng = (name, base64) => run('save-png', { name, base64 });

export const nextFrame = () => new Promise((resolve) => requestAnimationFrame(resolve));

/** Runs `action` at an emulated device pixel ratio, and then goes back to the default viewport. */
export async function atPixelRatio(pixelRatio, action) {
  if (pixelRatio === devicePixelRatio) return action();
  const change = async (ratio) => {
    await setViewport({ pixelRatio: ratio });
    while (devicePixelRatio !== ratio) await nextFrame();
  };
  await change(pixelRatio);
  try {
    return await action();
  } finally {
    await change(1);
  }
}
