import { chromeLauncher } from '@web/test-runner-chrome';
import { readdirSync } from 'node:fs';
import puppeteer from 'puppeteer-core';
import { launchOptions } from './tools/browser.mjs';
import { docExamplesPlugin } from './tools/doc-examples.mjs';
import { firefoxLaunchOptions } from './tools/firefox.mjs';
import { iconSetsPlugin } from './tools/icon-sets.mjs';
import { sourcePlugins } from './tools/source-plugins.mjs';
import { testCommands } from './tools/test-commands.mjs';
import { testImages } from './tools/test-images.mjs';
import { secondCopy } from './tools/test-second-copy.mjs';

const isFirefox = process.env.TEST_BROWSER === 'firefox';

const newLauncher = async () =>
  isFirefox
    ? chromeLauncher({ puppeteer, launchOptions: firefoxLaunchOptions() })
    : chromeLauncher({ launchOptions: await launchOptions() });

/** Much of a test is waiting for frames, so the whole suite is dealt out to two browsers. */
async function inTwoBrowsers() {
  const files = readdirSync('test', { recursive: true }).filter((file) => file.endsWith('.test.js'));
  const browsers = [await newLauncher(), await newLauncher()];
  const groups = browsers.map((browser, half) => ({
    name: `half-${half + 1}`,
    files: files
      .sort()
      .filter((_, index) => index % 2 === half)
      .map((file) => `test/${file}`),
    browsers: [browser],
  }));
  return { browsers, groups };
}

const inOneBrowser = async () => ({ files: 'test/**/*.test.js', browsers: [await newLauncher()] });

export default {
  ...(await (isFirefox || process.argv.length > 2 ? inOneBrowser() : inTwoBrowsers())),
  hostname: '127.0.0.1',
  nodeResolve: true,
  preserveSymlinks: true,
  // Background tabs get no animation frames and no input, so each browser runs one page at a time.
  concurrency: 1,
  plugins: [docExamplesPlugin, iconSetsPlugin, ...sourcePlugins(), testCommands],
  middleware: [secondCopy, testImages],
  testFramework: { config: { timeout: 60_000 } },
  browserStartTimeout: 90_000,
  testsFinishTimeout: 300_000,
};
