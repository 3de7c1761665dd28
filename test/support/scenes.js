// Puts scenes on the test page, and holds them to the browser's own picture.
import { atPixelRatio, savePng } from './browser.js';
import { contactSheet } from './contact-sheet.js';
import './firefox-skips.js';
import { comparePictures, describeComparison } from './matching.js';
import { canvasPicture, hairlineSvgPicture, isBlank, svgPicture } from './pictures.js';
import { toSvg } from './to-svg.js';

export { toSvg };

const PLAIN = { name: 'plain' };
const VARIANTS = [
  PLAIN,
  { name: 'rotated', transform: 'rotate(27)' },
  { name: 'unevenly scaled', transform: 'scale(1.2 0.7)' },
  { name: 'mirrored', transform: 'scale(-1 1)' },
];
const VARIANTS_BY_PIXEL_RATIO = [
  [1, VARIANTS],
  [1.5, [PLAIN]],
  [2, [PLAIN]],
];

const containers = [];
let testTitle = '';

beforeEach(function () {
  testTitle = this.currentTest.fullTitle();
});

afterEach(() => {
  for (const container of containers.splice(0)) container.remove();
});

/** Puts HTML into a fresh container that is removed after the test, and gives its first element. */
export function mount(html) {
  const container = document.createElement('div');
  container.innerHTML = html;
  document.body.append(container);
  containers.push(container);
  return container.firstElementChild;
}

/** Fails unless two pictures match, and then writes them and their difference under `out/`. */
export function expectPicturesMatch(ours, reference, name = 'the picture') {
  return expectAllMatch([{ name, ours, reference, comparison: comparePictures(ours, reference) }]);
}

/**
 * Fails unless the content of a `<shape-canvas>` matches the browser's picture of `svg`: plain, rotated, unevenly
 * scaled and mirrored about the middle, and plain at pixel ratios 1.5 and 2. `hairlines` also accepts the picture
 * drawn larger and scaled down, for strokes of a device pixel or less. `blank` says that nothing is to be seen.
 */
export async function expectLikeSvg(shapeMarkup, options = {}) {
  const { svg = toSvg(shapeMarkup), width = 200, height = 200, hairlines = false, blank = false } = options;
  if (width % 2 || height % 2)
    throw new Error('Width and height must be even, to be whole pixels at ratio 1.5');
  const scene = { shapeMarkup, svg, width, height, hairlines };
  const results = [];
  for (const [pixelRatio, variants] of VARIANTS_BY_PIXEL_RATIO) {
    const judgeAll = () => Promise.all(variants.map((variant) => judgeVariant(scene, variant, pixelRatio)));
    results.push(...(await atPixelRatio(pixelRatio, judgeAll)));
  }
  await expectAllMatch(results);
  if (isBlank(results[0].reference) !== blank) {
    throw new Error(blank ? 'The scene is not blank' : 'The scene is blank, so its match shows nothing');
  }
}

async function judgeVariant({ shapeMarkup, svg, width, height, hairlines }, variant, pixelRatio) {
  const middle = (sign) => `translate(${(sign * width) / 2} ${(sign * height) / 2})`;
  const transformed = (tag, content) =>
    variant.transform
      ? `<${tag} transform="${middle(1)} ${variant.transform} ${middle(-1)}">${content}</${tag}>`
      : content;

  const ours = await drawShapes(transformed('shape-group', shapeMarkup), width, height);
  const judge = async (takePicture) => {
    const reference = await takePicture(transformed('g', svg), width, height, pixelRatio);
    const name = `${variant.name} at ratio ${pixelRatio}`;
    return { name, ours, reference, comparison: comparePictures(ours, reference) };
  };
  const result = await judge(svgPicture);
  return hairlines && !result.comparison.matches ? judge(hairlineSvgPicture) : result;
}

/** Each canvas gets a shadow root, so that variants drawn at the same time keep their ids apart. */
async function drawShapes(markup, width, height) {
  const host = mount('<div style="position: fixed; top: 0; left: 0"></div>');
  const root = host.attachShadow({ mode: 'open' });
  root.innerHTML = `<shape-canvas width="${width}" height="${height}">${markup}</shape-canvas>`;
  const picture = await canvasPicture(root.firstElementChild);
  host.remove();
  return picture;
}

async function expectAllMatch(results) {
  const misses = results.filter(({ comparison }) => !comparison.matches);
  if (misses.length === 0) return;
  const file = await savePng(testTitle, contactSheet(misses));
  const figures = misses.map(({ name, comparison }) => `${name} (${describeComparison(comparison)})`);
  throw new Error(`Does not match the reference, see ${file}: ${figures.join('; ')}`);
}
