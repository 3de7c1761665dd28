// Asks the test runner for what a page cannot do itself. `tools/test-commands.mjs` is the other end.
import { executeServerCommand } from '@web/test-runner-commands';

const run = async (command, payload) => (await executeServerCommand(command, payload)).value;

/** The viewport as the user sees it, as a base64 PNG. */
export const screenshot = () => run('screenshot');

export const setViewport = ({ width = 800, height = 600, pixelRatio = 1, hasTouch = false } = {}) =>
  run('viewport', { width, height, deviceScaleFactor: pixelRatio, hasTouch });

/** Sends one DevTools protocol command, and gives its result. */
export const devtools = (method, params) => run('devtools', { method, params });
