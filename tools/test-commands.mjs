// What tests cannot do from inside the page. `test/support/browser.js` is the other end.
import { inflateSync } from 'node:zlib';
import { BIDI_INPUT } from './bidi-input.mjs';
import { savePng } from './output.mjs';

const sessions = new WeakMap();

const isFirefox = process.env.TEST_BROWSER === 'firefox';

async function devtools(page, { method, params }) {
  if (isFirefox) {
    if (!(method in BIDI_INPUT))
      throw new Error(`Firefox has nothing like ${method}: list the test in firefox-skips.js.`);
    return BIDI_INPUT[method](page, params);
  }
  if (!sessions.has(page)) sessions.set(page, await page.createCDPSession());
  return sessions.get(page).send(method, params);
}

/** Prints the page to a PDF, and gives the size and the middle pixel of each colour image in that. */
async function printedImages(page) {
  const pdf = Buffer.from(await page.pdf());
  const headers = pdf.toString('latin1').matchAll(/obj\s*<<((?:(?!endobj).)*?)>>\s*stream\r?\n/gs);
  return [...headers]
    .filter(([, entries]) => /Subtype\s*\/Image/.test(entries) && !entries.includes('DeviceGray'))
    .map(({ 0: header, index }) => {
      const [width, height] = [/Width (\d+)/, /Height (\d+)/].map((entry) => Number(entry.exec(header)[1]));
      const pixels = inflateSync(pdf.subarray(index + header.length));
      const middle = ((height >> 1) * width + (width >> 1)) * 3;
      return { width, height, color: [...pixels.subarray(middle, middle + 3)] };
    });
}

const COMMANDS = {
  screenshot: (page) =>
    page.screenshot({
      encoding: 'base64',
      captureBeyondViewport: false,
      optimizeForSpeed: isFirefox ? undefined : true,
    }),
  viewport: (page, viewport) => page.setViewport(viewport),
  'save-png': (_page, { name, base64 }) => savePng('tests', name, base64),
  'printed-images': printedImages,
  devtools,
};

export const testCommands = {
  name: 'test-commands',
  async executeCommand({ command, payload, session }) {
    if (!(command in COMMANDS)) return undefined;
    return { value: await COMMANDS[command](session.browser.getPage(session.id), payload) };
  },
};
