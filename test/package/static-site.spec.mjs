import { execSync } from 'node:child_process';
import { after, describe, it } from 'node:test';
import { preview } from 'vite';
import { launchBrowser } from '../../tools/browser.mjs';
import { openSite } from '../site/site-page.mjs';

execSync('npm run --silent build:site', { stdio: ['ignore', 'ignore', 'inherit'] });
const server = await preview({
  configFile: false,
  appType: 'mpa',
  build: { outDir: 'out' },
  preview: { host: '127.0.0.1' },
});
const browser = await launchBrowser();
const { links, showStory } = await openSite(browser, `${server.resolvedUrls.local[0]}site/`);
const ids = await links();

describe('The static site, served from a folder', () => {
  after(() => Promise.all([browser.close(), server.close()]));

  for (const id of ids) it(`draws the story ${id}`, () => showStory(id));
});
