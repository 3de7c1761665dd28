import { importSvg } from 'shape-canvas/svg';
import { fileInImage, hairlineSvgPicture, svgPicture } from '../../test/support/pictures.js';
import { drawCanvas, judge, judgeEach, judgeWithAllowance } from './judge.js';

const SIZE = 400;

/** Imports each of the `{ name, url }` files, and compares it with the same bytes in an `<img>`. */
export const fileSuite = ({ files }) => judgeEach(files, judgeFile);

async function judgeFile({ name, url }) {
  const bytes = await (await fetch(url)).arrayBuffer();
  try {
    return { name, ...(await compareFile(bytes)) };
  } catch (error) {
    // A file that cannot be imported, or that the browser cannot draw, is a miss; the other files still count.
    const blank = await svgPicture('', SIZE, SIZE);
    const comparison = { mean: 255, wrongShare: 1, matches: false };
    return { name, ...judge(blank, blank), comparison, note: String(error) };
  }
}

async function compareFile(bytes) {
  const text = decode(bytes);
  const imported = importSvg(text);
  const root = new DOMParser().parseFromString(text, 'image/svg+xml').documentElement;
  const ours = await drawCanvas(SIZE, SIZE, (canvas) => {
    Object.assign(canvas, fitAsImage(root));
    canvas.append(imported.content);
  });
  const markup = await fileInImage(bytes, SIZE, SIZE);
  const hairlineReference = hasHairlines(text, root) && (() => hairlineSvgPicture(markup, SIZE, SIZE));
  const result = await judgeWithAllowance(ours, await svgPicture(markup, SIZE, SIZE), hairlineReference);
  const warnings = imported.warnings.map((warning) => warning.message ?? warning);
  return { ...result, warnings, note: warnings.join('; ') };
}

function decode(bytes) {
  const byteOrderMark = new Uint8Array(bytes.slice(0, 2)).join();
  return new TextDecoder({ '255,254': 'utf-16le', '254,255': 'utf-16be' }[byteOrderMark]).decode(bytes);
}

/** An `<img>` stretches a file that has a size but no view box. */
function fitAsImage(root) {
  if (root.viewBox?.baseVal.width > 0) {
    return {
      viewBox: root.getAttribute('viewBox'),
      preserveAspectRatio: root.getAttribute('preserveAspectRatio'),
    };
  }
  const [width, height] = [root.width, root.height].map(absoluteLength);
  return width && height ? { viewBox: `0 0 ${width} ${height}`, preserveAspectRatio: 'none' } : {};
}

function absoluteLength(length) {
  const isAbsolute = length && !/%|em|ex/.test(length.baseVal.valueAsString);
  return isAbsolute ? length.baseVal.value : null;
}

/** Whether the file has a stroke width that its view box alone makes one pixel or less. */
function hasHairlines(text, root) {
  const scale = SIZE / (root.viewBox?.baseVal.width || absoluteLength(root.width) || SIZE);
  const widths = [...text.matchAll(/stroke-width\s*[=:]\s*["']?([\d.]+)/g)].map(([, width]) => Number(width));
  if (widths.length === 0 && text.includes('stroke')) widths.push(1);
  return widths.some((width) => width > 0 && width * scale <= 1);
}
