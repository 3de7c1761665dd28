import { importSvg } from 'shape-canvas/svg';
import { canvasPicture, fileInImage, svgPicture } from '../support/pictures.js';
import { mount } from '../support/scenes.js';

export const SIZE = 200;
export const NAMESPACES = 'xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"';

export const file = (content, attributes = '') =>
  `<svg ${NAMESPACES} width="${SIZE}" height="${SIZE}" ${attributes}>${content}</svg>`;

/** Mounts a canvas. Its `errors` are the messages of its `shape-error` events, which are kept out of the console. */
export function mountCanvas(markup = '', attributes = '') {
  const canvas = mount(
    `<shape-canvas width="${SIZE}" height="${SIZE}" ${attributes}>${markup}</shape-canvas>`,
  );
  canvas.errors = [];
  canvas.addEventListener('shape-error', (event) => {
    event.preventDefault();
    canvas.errors.push(event.detail.message);
  });
  return canvas;
}

export const browserPicture = async (svgFile) =>
  svgPicture(await fileInImage(svgFile, SIZE, SIZE), SIZE, SIZE);

/** Imports a file into a canvas. Gives the `picture`, and as `problems` its warnings and any `shape-error`. */
export async function drawImported(svgFile, options) {
  const { content, viewBox, preserveAspectRatio, warnings } = importSvg(svgFile, options);
  const canvas = Object.assign(mountCanvas(), { viewBox, preserveAspectRatio });
  canvas.append(content);
  const picture = await canvasPicture(canvas);
  canvas.remove();
  return { picture, problems: [...warnings, ...canvas.errors] };
}

export const gzip = (text) =>
  new Response(new Blob([text]).stream().pipeThrough(new CompressionStream('gzip'))).arrayBuffer();

/** A PNG of four colours. */
export function quartersUrl(width = 40, height = 20) {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const context = canvas.getContext('2d');
  ['#e03030', '#20a040', '#2050e0', '#f0c020'].forEach((color, index) => {
    context.fillStyle = color;
    context.fillRect(((index % 2) * width) / 2, ((index >> 1) * height) / 2, width / 2, height / 2);
  });
  return canvas.toDataURL();
}
