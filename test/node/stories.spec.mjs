import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { after, describe, it } from 'node:test';
import { launchBrowser } from '../../tools/browser.mjs';
import { openSite } from '../site/site-page.mjs';

const server = spawn(process.execPath, ['tools/site/start.mjs'], { stdio: ['ignore', 'pipe', 'inherit'] });
process.on('exit', () => server.kill());
const [greeting] = await once(server.stdout, 'data');
const [address] = String(greeting).match(/http:\/\/127\.0\.0\.1:\d+\//);
const browser = await launchBrowser();
const { page, links, showStory } = await openSite(browser, address);
const ids = await links();

const find = (selector) => page.waitForSelector(`story-site >>> ${selector}`);

async function waitForText(selector, text) {
  await page.waitForFunction(
    (element, part) => element.textContent.includes(part),
    {},
    await find(selector),
    text,
  );
}

async function type(selector, text) {
  const enter = (input, value) => Object.assign(input, { value }).dispatchEvent(new Event('input'));
  await (await find(selector)).evaluate(enter, text);
}

describe('npm start', () => {
  after(async () => {
    server.kill();
    await browser.close();
  });

  it('lists stories for every file, each with a link of its own', () => {
    assert.ok(ids.length >= readdirSync('stories').filter((file) => file.endsWith('.stories.js')).length);
    assert.equal(new Set(ids).size, ids.length);
  });

  for (const id of ids) it(`draws the story ${id}`, () => showStory(id));

  it('searches the stories', async () => {
    await type('input[type=search]', 'start PLAY');
    assert.deepEqual(await links(), ['start--playground']);
    await type('input[type=search]', '');
  });

  it('changes the picture and the markup from the controls, and copies the markup', async () => {
    await showStory('start--welcome');
    await type('input[aria-label=fill]', 'teal');
    await type('input[aria-label=stroke-width]', '9');
    await waitForText('story-markup >>> .body', 'stroke-width="9"');
    assert.equal(await page.$eval('shape-rect', ({ fill }) => fill), 'teal');

    await browser
      .defaultBrowserContext()
      .overridePermissions(address, ['clipboard-read', 'clipboard-sanitized-write']);
    await (await find('story-markup >>> button')).click();
    await waitForText('story-markup >>> button', 'Copied');
    assert.match(await page.evaluate(() => navigator.clipboard.readText()), /^<shape-canvas .*fill="teal"/s);
  });

  it('logs a click on a shape', async () => {
    await showStory('start--welcome');
    await page.click('shape-canvas');
    await waitForText('story-events >>> .body', 'click shape-rect');
  });

  it('switches the theme', async () => {
    const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    const before = await background();
    await (await find('h1 ~ button:last-child')).click();
    assert.notEqual(await background(), before);
  });

  it('shows the mistakes in the playground, and runs no script from it', async () => {
    await showStory('start--playground');
    const editor = await page.waitForSelector('markup-playground >>> textarea');
    await editor.evaluate((textarea) => textarea.select());
    await page.keyboard.sendCharacter(
      '<shape-canvas><shape-rect fill="blu" widht="1" onclick="x()"></shape-rect><img src="x"></shape-canvas>',
    );
    await page.waitForSelector('markup-playground >>> li:nth-child(4)');
    const problems = await page.$eval('markup-playground >>> ul', ({ textContent }) => textContent);
    for (const part of ['fill="blu"', 'widht', 'onclick', '<img>'])
      assert.ok(problems.includes(part), problems);
    assert.equal(await page.$('#story img, #story [onclick]'), null);
  });
});
