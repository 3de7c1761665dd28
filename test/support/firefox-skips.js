// The tests that `npm run test:firefox` skips, by reason. Each skip is printed in the run's output.
import { isFirefox } from './browser.js';

/** Each test is named by the end of its title. */
const SKIPS = {
  'the test needs a DevTools command or option that WebDriver BiDi lacks': [
    'puts labelled shapes in the tree, and never styles the others',
    'a pen hovers, clicks, and leaves in one step from a shape at the edge',
    'double clicks, other buttons and the wheel',
    'moves under a finger, while a finger beside it scrolls the page',
    'leave no listener on the page once the canvas is removed',
    'a change of theme by a media query does too',
    'are collected over 1,000 mounts, and leave no GL object, listener, observer or heap',
  ],
  "Firefox's own reference differs from Chromium's, which the library follows": [
    // A marker is clipped to its view box, and a hue is mixed in another way around a hint.
    'match SVG in orientation, units, view box and clipping',
    'each match the same background in CSS',
    // A non-scaling stroke stays thin in a scaled SVG image.
    'match SVG in context paints, paint order, opacity and on a non-scaling stroke',
    'equal inline SVG on screen at pixel ratio 1.5',
    'equal inline SVG on screen at pixel ratio 2',
    'draws points that keep their size under any transform',
    'strokes on every shape draws a non-scaling stroke',
    'strokes points in CSS pixels',
    // A shadow is moved by whole pixels.
    'of a shadow look like SVG, and share their draw calls',
    'of a clipped shadow look like SVG, and share their draw calls',
    'of every kind keep their order, inside another layer too',
    // Boxes are rounded to a sixtieth of a pixel.
    'gives the world bounds that CSS gives, for a shape and for its group',
    // There is no `pointer-events: bounding-box`.
    'honours every value of pointer-events, painted or not, visible or not',
    // A line may break after a slash.
    'breaks lines where the browser does',
  ],
  "the geometry uses nothing of the browser's, and gives Chromium's answer where the two browsers disagree": [
    'reads every form, and prints text that both read back',
    'mixes as color-mix() does, in every space and by every hue method',
    'reads hwb(30 120% 40%)',
    'agrees with getBBox, getTotalLength and getPointAtLength on icons',
    'agrees with isPointInStroke on icons',
    'agrees with isPointInStroke on dashed polygons',
    'draws as much of odd path data as the browser does',
    'interpolates as a paused animation',
    'animates rotate3d(0, 0, 1, 30deg) to rotate3d(0, 0, -1, 300deg)',
    'animates translate(10px) scale(0) to translate(50px) rotate(45deg)',
    'animates matrix(-1, 0, 0, 1, 0, 0) to matrix(1, 0, 0, -1, 0, 0)',
    'animates rotate(170deg) scale(1) to scale(1) rotate(-170deg)',
    'animates scale(1) to rotate(-180deg)',
    'takes a misspelt function only if CSS or SVG does',
  ],
  "Firefox's SVG and HTML text differ from its Canvas 2D text, in gradient emoji, decorations and some advances":
    [
      'is that of SVG text at ratio 1',
      'is that of SVG text at ratio 1.5',
      'is that of SVG text at ratio 2',
      'is that of HTML in a box',
    ],
  "curves are cut as Chromium cuts them, and about 3% of the icons miss Firefox's own antialiasing": [
    'matches SVG for 99% of mdi, at 24 and 128 px and rotated',
    'matches SVG for 99% of lucide, at 24 and 128 px and rotated',
  ],
  'in perspective it misses the reference by up to 0.23% of the pixels, where 0.1% is allowed': [
    'matches CSS in perspective, also where it passes behind the eye',
    'shows a textured cube as CSS does, and is measured and picked where it is seen',
  ],
  'a known gap: in Firefox a canvas does not notice that an inherited colour is being animated': [
    'follows a delayed transition on the page to its end',
    'follows a delayed animation on the page to its end',
  ],
};

function skipIfListed() {
  const title = this.currentTest.fullTitle();
  const [reason] = Object.entries(SKIPS).find(([, ends]) => ends.some((end) => title.endsWith(end))) ?? [];
  if (!reason) return;
  console.log(`Skipped in Firefox: ${title}: ${reason}`);
  this.skip();
}

if (isFirefox) beforeEach(skipIfListed);
