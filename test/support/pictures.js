// Takes pictures: each is an opaque `ImageData` of something drawn on white, in device pixels.
import { screenshot } from './browser.js';

export { comparePictures, describeComparison } from './matching.js';

const HAIRLINE_OVERSAMPLING = 4;

/** What a `<shape-canvas>` exports once it has drawn. `options` go to `toBlob`. */
export async function canvasPicture(shapeCanvas, options) {
  await shapeCanvas.whenDrawn();
  return blobPicture(await shapeCanvas.toBlob(options));
}

export async function blobPicture(blob) {
  const bitmap = await createImageBitmap(blob);
  const picture = imagePicture(bitmap, bitmap.width, bitmap.height);
  bitmap.close();
  return picture;
}

export async function pngPicture(base64) {
  const response = await fetch(`data:image/png;base64,${base64}`);
  return blobPicture(await response.blob());
}

/** The browser's picture of the content of an `<svg>` of `width` × `height`, at `scale` pixels to the unit. */
export async function svgPicture(markup, width, height, scale = 1) {
  const file = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">${markup}</svg>`;
  return imagePicture(await loadSvgImage(file), width, height, scale);
}

/**
 * `svgPicture` drawn four times as large and scaled down. Chromium draws strokes of one device pixel or less
 * as hairlines, which are not exact.
 */
export async function hairlineSvgPicture(markup, width, height, scale = 1) {
  const large = await svgPicture(markup, width, height, scale * HAIRLINE_OVERSAMPLING);
  return shrinkPicture(large, HAIRLINE_OVERSAMPLING);
}

/**
 * Markup for `svgPicture` that shows a whole SVG file (text or bytes) in an `<img>` of `width` × `height`. Drawing
 * the file straight into a canvas would stretch it, where an `<img>` keeps to its `preserveAspectRatio`.
 */
export async function fileInImage(file, width, height) {
  const { src } = await loadSvgImage(file);
  const size = `width="${width}" height="${height}"`;
  const image = `<img xmlns="http://www.w3.org/1999/xhtml" style="display: block" ${size} src="${src}"/>`;
  return `<foreignObject ${size}>${image}</foreignObject>`;
}

/** Through a data URL, which an SVG image may hold and which never taints a canvas. */
async function loadSvgImage(file) {
  const reader = new FileReader();
  reader.readAsDataURL(new Blob([file], { type: 'image/svg+xml' }));
  await new Promise((resolve) => (reader.onloadend = resolve));
  const image = new Image();
  image.src = reader.result;
  await image.decode().catch((cause) => {
    throw new Error('The browser could not draw the reference SVG: is it well-formed XML?', { cause });
  });
  return image;
}

/** A real screenshot of the element's box, which must lie inside the viewport. */
export async function screenPicture(element) {
  const screen = await pngPicture(await screenshot());
  const box = element.getBoundingClientRect();
  const toDevice = (length) => Math.round(length * devicePixelRatio);
  return cropPicture(screen, toDevice(box.x), toDevice(box.y), toDevice(box.width), toDevice(box.height));
}

/** The `[red, green, blue]` of a pixel. */
export function pixelAt(picture, x, y) {
  return [...cropPicture(picture, Math.floor(x), Math.floor(y), 1, 1).data.subarray(0, 3)];
}

export const isBlank = (picture) => picture.data.every((value) => value === 255);

export function cropPicture(picture, x, y, width, height) {
  if (x < 0 || y < 0 || x + width > picture.width || y + height > picture.height) {
    throw new RangeError(
      `${width} × ${height} at ${x}, ${y} is outside the picture of ${picture.width} × ${picture.height}`,
    );
  }
  const part = new ImageData(width, height);
  for (let row = 0; row < height; row++) {
    const start = ((y + row) * picture.width + x) * 4;
    part.data.set(picture.data.subarray(start, start + width * 4), row * width * 4);
  }
  return part;
}

/** Averages each block of `factor` × `factor` pixels, which no smoothing mode of Canvas 2D promises to do. */
export function shrinkPicture({ width, height, data }, factor) {
  const small = new ImageData(width / factor, height / factor);
  const sums = new Uint32Array(small.data.length);
  for (let y = 0; y < height; y++) {
    const rowStart = Math.floor(y / factor) * small.width;
    for (let x = 0; x < width; x++) {
      const from = (y * width + x) * 4;
      const to = (rowStart + Math.floor(x / factor)) * 4;
      for (let channel = 0; channel < 4; channel++) sums[to + channel] += data[from + channel];
    }
  }
  for (let index = 0; index < sums.length; index++) small.data[index] = sums[index] / factor ** 2;
  return small;
}

function imagePicture(image, width, height, scale = 1) {
  const canvas = new OffscreenCanvas(Math.round(width * scale), Math.round(height * scale));
  const context = canvas.getContext('2d', { willReadFrequently: true });
  // Only a scaled context acts as a pixel ratio does: in a larger destination, non-scaling strokes stay thin.
  context.scale(scale, scale);
  context.drawImage(image, 0, 0, width, height);
  // The white goes underneath afterwards, so that blend modes inside an SVG do not see it.
  context.globalCompositeOperation = 'destination-over';
  context.fillStyle = 'white';
  context.resetTransform();
  context.fillRect(0, 0, canvas.width, canvas.height);
  return context.getImageData(0, 0, canvas.width, canvas.height);
}
