import { chromeLauncher } from '@web/test-runner-chrome';
import puppeteer from 'puppeteer-core';
import { launchOptions } from './tools/browser.mjs';
import { docExamplesPlugin } from './tools/doc-examples.mjs';
import { firefoxLaunchOptions } from './tools/firefox.mjs';
import { iconSetsPlugin } from './tools/icon-sets.mjs';
import { sourcePlugins } from './tools/source-plugins.mjs';
import { testCommands } from './tools/test-commands.mjs';
import { testImages } from './tools/test-images.mjs';
import { secondCopy } from './tools/test-second-copy.mjs';

const launcher =
  process.env.TEST_BROWSER === 'firefox'
    ? chromeLauncher({ puppeteer, launchOptions: firefoxLaunchOptions() })
    : chromeLauncher({ launchOptions: await launchOptions() });

export default {
  files: 'test/**/*.test.js',
  hostname: '127.0.0.1',
  nodeResolve: true,
  preserveSymlinks: true,
  // Background tabs get no animation frames and no input, so one page runs at a time.
  concurrency: 1,
  browsers: [launcher],
  plugins: [docExamplesPlugin, iconSetsPlugin, ...sourcePlugins(), testCommands],
  middleware: [secondCopy, testImages],
  testFramework: { config: { timeout: 60_000 } },
  browserStartTimeout: 90_000,
  testsFinishTimeout: 300_000,
};
