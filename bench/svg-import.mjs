// Times `importSvg` in the browser, on files of two sizes.
import { launchBrowser } from '../tools/browser.mjs';
import { serveProject } from '../tools/server.mjs';

const COUNTS = [10_000, 100_000];
const RUNS = 3;

/** Runs in the page. The file has ids, classes under a style sheet, inline styles, gradients and `use`. */
async function timeImport(count) {
  const { importSvg } = await import('/src/svg/index.ts');
  const kinds = [
    (index) =>
      `<rect id="r${index}" class="c${index % 50}" x="${index % 997}" y="${index % 991}" width="4" height="4"/>`,
    (index) =>
      `<path d="M${index % 997} ${index % 991}l4 1 2 5z" style="fill:#${100 + (index % 900)};stroke:none"/>`,
    (index) => `<circle cx="${index % 997}" cy="${index % 991}" r="2" fill="url(#ink)"/>`,
    (index) => `<use href="#mark" x="${index % 997}" y="${index % 991}"/>`,
  ];
  const rules = Array.from({ length: 50 }, (_, index) => `g > .c${index} { fill: #${100 + index} }`);
  const elements = Array.from({ length: count }, (_, index) => kinds[index % kinds.length](index));
  const text = `<svg viewBox="0 0 1000 1000"><style>${rules.join('')}</style>
    <defs><linearGradient id="ink"><stop/></linearGradient><path id="mark" d="M0 0h3v3z"/></defs>
    <g>${elements.join('\n')}</g></svg>`;
  const start = performance.now();
  importSvg(text);
  return performance.now() - start;
}

const server = await serveProject();
const browser = await launchBrowser();
try {
  const page = await browser.newPage();
  await page.goto(`${server.origin}/tools/fidelity/index.html`);
  for (const count of COUNTS) {
    const times = [];
    for (let run = 0; run < RUNS; run++) times.push(await page.evaluate(timeImport, count));
    const median = times.sort((a, b) => a - b)[RUNS >> 1];
    console.log(`${count} elements: ${median.toFixed(0)} ms, the median of ${RUNS} runs`);
  }
} finally {
  await browser.close();
  await server.stop();
}
