import { describeComparison, differencePicture } from './matching.js';

const GAP = 8;
const CAPTION_HEIGHT = 34;
const LINE_HEIGHT = 14;
/** Small pictures are enlarged by a whole factor up to about this size. */
const READABLE_SIZE = 192;
const WIDEST_SHEET = 2000;

/**
 * Lays out `{ name, ours, reference, comparison, note? }` entries, each as our picture, the reference and their
 * difference under a caption. Gives a base64 PNG.
 */
export function contactSheet(entries) {
  const largest = (side) => Math.max(...entries.map(({ ours }) => ours[side] * enlargement(ours)));
  const panelWidth = largest('width') + GAP;
  const entryWidth = 3 * panelWidth + GAP;
  const entryHeight = CAPTION_HEIGHT + largest('height') + GAP;
  const columns = Math.min(entries.length, Math.max(1, Math.floor(WIDEST_SHEET / entryWidth)));

  const canvas = document.createElement('canvas');
  canvas.width = columns * entryWidth;
  canvas.height = Math.ceil(entries.length / columns) * entryHeight;
  const context = canvas.getContext('2d');
  context.fillStyle = 'gainsboro';
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.imageSmoothingEnabled = false;
  context.font = '12px sans-serif';
  entries.forEach((entry, index) => {
    context.resetTransform();
    context.translate((index % columns) * entryWidth + GAP, Math.floor(index / columns) * entryHeight);
    drawEntry(context, entry, panelWidth);
  });
  return canvas.toDataURL().split(',')[1];
}

const enlargement = ({ width, height }) => Math.max(1, Math.floor(READABLE_SIZE / Math.max(width, height)));

function drawEntry(context, { name, ours, reference, comparison, note }, panelWidth) {
  context.fillStyle = comparison.matches ? 'black' : 'firebrick';
  context.fillText(`${name}: ${describeComparison(comparison)}`, 0, LINE_HEIGHT, 3 * panelWidth);
  context.fillText(note || 'ours, reference, difference', 0, 2 * LINE_HEIGHT, 3 * panelWidth);
  [ours, reference, differencePicture(ours, reference)].forEach((picture, index) => {
    const { width, height } = picture;
    const panel = new OffscreenCanvas(width, height);
    panel.getContext('2d').putImageData(picture, 0, 0);
    const factor = enlargement(picture);
    context.drawImage(panel, index * panelWidth, CAPTION_HEIGHT, width * factor, height * factor);
  });
}
