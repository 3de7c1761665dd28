// Finds a Chromium and the flags that give it real WebGL2 without a GPU.
import { accessSync, constants } from 'node:fs';
import { delimiter, join } from 'node:path';
import puppeteer from 'puppeteer-core';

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

function browserOnPath() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return BROWSER_NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(isExecutable);
}

async function browserFromNpm() {
  const { default: chromium } = await import('@sparticuz/chromium');
  return { executablePath: await chromium.executablePath(), headless: 'shell' };
}

/** Puppeteer's launch options: `CHROME_PATH`, else a browser on the PATH, else the one npm installed. */
export async function launchOptions({ gl = 'swiftshader', args = [] } = {}) {
  const installed = process.env.CHROME_PATH || browserOnPath();
  const browser = installed ? { executablePath: installed, headless: true } : await browserFromNpm();
  const needsNoSandbox = process.getuid?.() === 0 || !installed;
  return {
    ...browser,
    protocolTimeout: 600_000,
    args: [...COMMON_FLAGS, ...GL_FLAGS[gl], ...(needsNoSandbox ? ['--no-sandbox'] : []), ...args],
  };
}

export async function launchBrowser(options) {
  return puppeteer.launch(await launchOptions(options));
}
