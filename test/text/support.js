// Glyph antialiasing may differ, so text is held to the browser's by the box and the amount of its ink.
import { savePng } from '../support/browser.js';
import { contactSheet } from '../support/contact-sheet.js';
import { canvasPicture, comparePictures, cropPicture, svgPicture } from '../support/pictures.js';
import { mount } from '../support/scenes.js';

export const FONT = "16px 'Liberation Sans', sans-serif";
const CELL = { width: 260, height: 110, inset: 20 };
const COLUMNS = 3;
/** A pixel at least this much darker than white counts towards the box. */
const VISIBLE_INK = 40;

/** The amount of ink in each colour channel, and the box around it. */
export function inkOf({ width, height, data }) {
  const ink = { amounts: [0, 0, 0], left: width, top: height, right: 0, bottom: 0 };
  for (let pixel = 0; pixel < width * height; pixel++) {
    const [red, green, blue] = [data[pixel * 4], data[pixel * 4 + 1], data[pixel * 4 + 2]];
    ink.amounts[0] += 255 - red;
    ink.amounts[1] += 255 - green;
    ink.amounts[2] += 255 - blue;
    if (255 - Math.min(red, green, blue) < VISIBLE_INK) continue;
    const [x, y] = [pixel % width, Math.floor(pixel / width)];
    ink.left = Math.min(ink.left, x);
    ink.top = Math.min(ink.top, y);
    ink.right = Math.max(ink.right, x + 1);
    ink.bottom = Math.max(ink.bottom, y + 1);
  }
  return ink;
}

/** Names what differs by more than a pixel, or by more than 5% of the ink. */
export function inkDifferences(ours, reference) {
  const [got, wanted] = [inkOf(ours), inkOf(reference)];
  const most = Math.max(...wanted.amounts);
  if (most === 0) return ['the reference is blank'];
  const sides = ['left', 'top', 'right', 'bottom'].filter((side) => Math.abs(got[side] - wanted[side]) > 1);
  const shares = got.amounts.map((amount, channel) => (amount - wanted.amounts[channel]) / most);
  return [
    ...sides.map((side) => `${side} at ${got[side]} for ${wanted[side]}`),
    ...shares
      .filter((share) => Math.abs(share) > 0.05)
      .map((share) => `ink ${(share * 100).toFixed(1)}% off`),
  ];
}

/** A reference for `expectLikeBrowser`: HTML at the top-left of its cell. */
export function inHtml(style, content) {
  const { width, height, inset } = CELL;
  const outer = `margin: ${inset}px 0 0 ${inset}px; position: absolute; width: max-content`;
  return `<foreignObject x="${-inset}" y="${-inset}" width="${width}" height="${height}">
    <div xmlns="http://www.w3.org/1999/xhtml" style="${outer}; ${style}">${content}</div>
  </foreignObject>`;
}

/** Draws each `name: [shapes, svg]` in a cell of one canvas, and holds each cell to the browser's picture. */
export async function expectLikeBrowser(title, cases) {
  const cells = Object.entries(cases).map(([name, [shapes, svg]], index) => {
    const [x, y] = [(index % COLUMNS) * CELL.width, Math.floor(index / COLUMNS) * CELL.height];
    return { name, shapes, svg, x, y, place: `transform="translate(${x + CELL.inset} ${y + CELL.inset})"` };
  });
  const [width, height] = [COLUMNS * CELL.width, cells.at(-1).y + CELL.height];
  const shapes = cells.map(({ place, shapes }) => `<shape-group ${place}>${shapes}</shape-group>`).join('');
  const svg = cells.map(({ place, svg }) => `<g ${place} style="font: ${FONT}">${svg}</g>`).join('');
  const ours = await canvasPicture(mountCanvas(shapes, width, height));
  const reference = await svgPicture(svg, width, height, devicePixelRatio);

  const misses = cells.flatMap(({ name, x, y }) => {
    const box = [x, y, CELL.width, CELL.height].map((length) => length * devicePixelRatio);
    const differences = inkDifferences(cropPicture(ours, ...box), cropPicture(reference, ...box));
    return differences.length > 0 ? [`${name}: ${differences.join(', ')}`] : [];
  });
  if (misses.length === 0) return;
  const comparison = comparePictures(ours, reference);
  const file = await savePng(title, contactSheet([{ name: title, ours, reference, comparison }]));
  throw new Error(`Unlike the browser's text, see ${file}:\n${misses.join('\n')}`);
}

export function mountCanvas(shapes, width = 300, height = 150) {
  return mount(
    `<shape-canvas width="${width}" height="${height}" style="font: ${FONT}">${shapes}</shape-canvas>`,
  );
}

export const mountText = (attributes, content = '') =>
  mountCanvas(`<shape-text ${attributes}>${content}</shape-text>`).firstElementChild;

export function differingPixels(first, second) {
  const [ours, theirs] = [first, second].map(({ data }) => new Uint32Array(data.buffer));
  return ours.filter((pixel, index) => pixel !== theirs[index]).length;
}
