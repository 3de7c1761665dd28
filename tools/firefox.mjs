// Finds Firefox, and the preferences that give it WebGL2 without a GPU.
import { findOnPath } from './browser.mjs';

const PREFERENCES = {
  'webgl.force-enabled': true,
  // As in Chromium: the pictures to compare with are drawn in software, and in sRGB.
  'gfx.canvas.accelerated': false,
  'gfx.color_management.mode': 0,
  'dom.w3c_touch_events.enabled': 1,
  'general.smoothScroll': false,
};

/** Puppeteer's launch options: `FIREFOX_PATH`, else a Firefox on the PATH. */
export function firefoxLaunchOptions() {
  const executablePath = process.env.FIREFOX_PATH || findOnPath(['firefox-esr', 'firefox']);
  if (!executablePath) throw new Error('Firefox was not found: install firefox-esr, or set FIREFOX_PATH.');
  // Headless Firefox has no WebGL.
  return { browser: 'firefox', executablePath, headless: false, extraPrefsFirefox: PREFERENCES };
}
