// What tests cannot do from inside the page. `test/support/browser.js` is the other end.
import { savePng } from './output.mjs';

const sessions = new WeakMap();

async function devtools(page) {
  if (!sessions.has(page)) sessions.set(page, await page.createCDPSession());
  return sessions.get(page);
}

const COMMANDS = {
  screenshot: (page) =>
    page.screenshot({ encoding: 'base64', captureBeyondViewport: false, optimizeForSpeed: true }),
  viewport: (page, viewport) => page.setViewport(viewport),
  'save-png': (_page, { name, base64 }) => savePng('tests', name, base64),
  devtools: async (page, { method, params }) => (await devtools(page)).send(method, params),
};

export const testCommands = {
  name: 'test-commands',
  async executeCommand({ command, payload, session }) {
    if (!(command in COMMANDS)) return undefined;
    return { value: await COMMANDS[command](session.browser.getPage(session.id), payload) };
  },
};
