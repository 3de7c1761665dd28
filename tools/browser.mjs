// Finds a Chromium and the flags that give it real WebGL2 without a GPU.
import { accessSync, constants } from 'node:fs';
import { delimiter, join } from 'node:path';
import puppeteer from 'puppeteer-core';
import { browserFromNpm } from './npm-browser.mjs';

const BROWSER_NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];

const GL_FLAGS = {
  swiftshader: ['--use-angle=swiftshader', '--enable-unsafe-swiftshader'],
  llvmpipe: ['--use-angle=gl-egl', '--ignore-gpu-blocklist', '--enable-gpu'],
};

const COMMON_FLAGS = [
  // Without a GPU, GPU rasterisation makes SVG and Canvas 2D many times slower than users would see.
  '--disable-gpu-rasterization',
  '--disable-accelerated-2d-canvas',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-quic',
  '--force-color-profile=srgb',
  '--js-flags=--expose-gc',
];

function isExecutable(file) {
  try {
    accessSync(file, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** The first of these programs that is on the PATH, if any. */
export function findOnPath(names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(isExecutable);
}

/** Chromium's sandbox cannot start for root, nor in most containers. */
async function canUseSandbox(browser) {
  if (process.getuid?.() === 0) return false;
  try {
    await (await puppeteer.launch({ ...browser, args: COMMON_FLAGS })).close();
    return true;
  } catch {
    // If the cause is another, the real launch reports it.
    return false;
  }
}

/** Puppeteer's launch options: `CHROME_PATH`, else a browser on the PATH, else the one npm installed. */
export async function launchOptions({ gl = 'swiftshader', args = [] } = {}) {
  if (!(gl in GL_FLAGS)) throw new Error(`Unknown GL "${gl}": choose ${Object.keys(GL_FLAGS).join(' or ')}.`);
  const installed = process.env.CHROME_PATH || findOnPath(BROWSER_NAMES);
  const browser = installed ? { executablePath: installed, headless: true } : browserFromNpm();
  const sandboxFlags = (await canUseSandbox(browser)) ? [] : ['--no-sandbox'];
  return {
    ...browser,
    protocolTimeout: 600_000,
    args: [...COMMON_FLAGS, ...GL_FLAGS[gl], ...sandboxFlags, ...args],
  };
}

export async function launchBrowser(options) {
  return puppeteer.launch(await launchOptions(options));
}
