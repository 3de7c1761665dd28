// Small canvases, and questions about what they drew and reported.
import { expect } from 'chai';
import 'shape-canvas';
import { nextFrame } from './browser.js';
import { canvasPicture, pixelAt } from './pictures.js';
import { mount } from './scenes.js';

export const [WHITE, BLACK] = [255, 0].map((level) => [level, level, level]);
export const RED = [255, 0, 0];
export const LIME = [0, 255, 0];
export const BLUE = [0, 0, 255];

export const mountCanvas = (content = '', attributes = 'width="100" height="100"') =>
  mount(`<shape-canvas ${attributes}>${content}</shape-canvas>`);

/** The markup of one shape, with the end tag that HTML needs. */
export const shape = (kind, attributes = '', content = '') =>
  `<shape-${kind} ${attributes}>${content}</shape-${kind}>`;

/** The `[red, green, blue]` of a pixel, once the canvas has drawn. */
export const colorAt = async (canvas, x, y) => pixelAt(await canvasPicture(canvas), x, y);

/** A list that fills with the `detail` of each event of a type. The events are cancelled, so nothing is logged. */
export function record(target, type) {
  const details = [];
  target.addEventListener(type, (event) => {
    event.preventDefault();
    details.push(event.detail);
  });
  return details;
}

export async function afterFrames(count = 3) {
  for (let frame = 0; frame < count; frame++) await nextFrame();
}

/** Fails unless no channel of any pixel differs by more than `slack`. */
export function expectSamePixels(ours, reference, { slack = 1, label = 'the picture' } = {}) {
  expect([ours.width, ours.height], label).to.deep.equal([reference.width, reference.height]);
  const index = ours.data.findIndex((value, at) => Math.abs(value - reference.data[at]) > slack);
  const [x, y] = [(index >> 2) % ours.width, Math.floor(index / 4 / ours.width)];
  expect(index, `${label} differs at ${x}, ${y}`).to.equal(-1);
}
