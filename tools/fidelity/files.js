import { importSvg } from 'shape-canvas/svg';
import { fileInImage, hairlineSvgPicture, svgPicture } from '../../test/support/pictures.js';
import { drawCanvas, judge, judgeEach, judgeWithAllowance } from './judge.js';

const SIZE = 400;

/** Imports each of the `{ name, url }` files, and compares it with the same bytes in an `<img>`. */
export const fileSuite = ({ files }) => judgeEach(files, judgeFile);

async function judgeFile({ name, url }) {
  const bytes = await (await fetch(url)).arrayBuffer();
  const markup = await fileInImage(bytes, SIZE, SIZE).catch(() => null);
  if (!markup) return { name, lacksReference: true };
  try {
    return { name, ...(await compareFile(bytes, markup)) };
  } catch (error) {
    // A file that cannot be imported is a miss; the other files still count.
    const blank = await svgPicture('', SIZE, SIZE);
    const comparison = { mean: 255, wrongShare: 1, matches: false };
    return { name, ...judge(blank, blank), comparison, note: String(error) };
  }
}

async function compareFile(bytes, markup) {
  const { content, viewBox, preserveAspectRatio, warnings } = importSvg(bytes, {
    defaultSize: { width: SIZE, height: SIZE },
  });
  const mayHaveHairlines = hasHairlines(
    content,
    SIZE / Math.max(viewBox?.width ?? SIZE, viewBox?.height ?? 0),
  );
  const ours = await drawCanvas(SIZE, SIZE, (canvas) => {
    Object.assign(canvas, { viewBox, preserveAspectRatio }).append(content);
  });
  const hairlineReference = mayHaveHairlines && (() => hairlineSvgPicture(markup, SIZE, SIZE));
  const result = await judgeWithAllowance(ours, await svgPicture(markup, SIZE, SIZE), hairlineReference);
  return { ...result, warnings, note: warnings.join('; ') };
}

/** Whether the file has a stroke width that its view box alone makes one pixel or less. */
function hasHairlines(content, scale) {
  const widths = [...content.querySelectorAll('[stroke-width]')].map(({ strokeWidth }) =>
    parseFloat(strokeWidth),
  );
  if (widths.length === 0 && content.querySelector('[stroke]:not([stroke=none])')) widths.push(1);
  return widths.some((width) => width > 0 && width * scale <= 1);
}
