// Pictures to draw, and ways to hear what goes wrong.
import { screenPicture } from '../support/pictures.js';
import { mount } from '../support/scenes.js';

export const QUARTER_COLORS = ['#e03030', '#20a040', '#2050e0', '#f0c020'];

export function painted(width, height, paint) {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  paint(canvas.getContext('2d'), width, height);
  return canvas;
}

export const filled = (color, width = 8, height = width) =>
  painted(width, height, (context) => fillRect(context, color, 0, 0, width, height));

export function fillRect(context, color, ...box) {
  context.fillStyle = color;
  context.fillRect(...box);
}

/** Four plain colours, from the top-left to the bottom-right. */
export const quarters = (width, height = width) =>
  painted(width, height, (context) =>
    QUARTER_COLORS.forEach((color, index) =>
      fillRect(context, color, ((index % 2) * width) / 2, ((index >> 1) * height) / 2, width / 2, height / 2),
    ),
  );

/** Has edges, a curve, a ramp, a translucent part and no symmetry. */
export const photo = (width, height) =>
  painted(width, height, (context) => {
    const ramp = context.createLinearGradient(0, 0, width, 0);
    ramp.addColorStop(0, 'rgb(255 255 255 / 0.7)');
    ramp.addColorStop(1, 'rgb(255 255 255 / 0)');
    context.drawImage(quarters(width, height), 0, 0);
    fillRect(context, ramp, 0, 0, width, height);
    context.clearRect(0, 0, width / 4, height / 4);
    context.fillStyle = 'rgb(20 0 60 / 0.6)';
    context.arc(width * 0.3, height * 0.35, height * 0.3, 0, 2 * Math.PI);
    context.fill();
  });

/** Black and white pixels in turn, which only a true average turns into an even grey. */
export const checkers = (side) =>
  painted(side, side, (context) => {
    const tile = filled('white', 2);
    for (const at of [0, 1]) fillRect(tile.getContext('2d'), 'black', at, at, 1, 1);
    fillRect(context, context.createPattern(tile, 'repeat'), 0, 0, side, side);
  });

/** Mounts a canvas. Its `errors` are the details of its `shape-error` events, which are kept out of the console. */
export function mountCanvas(markup, width = 200, height = width) {
  const canvas = mount(`<shape-canvas width="${width}" height="${height}">${markup}</shape-canvas>`);
  canvas.errors = [];
  canvas.addEventListener('shape-error', (event) => {
    event.preventDefault();
    canvas.errors.push(event.detail);
  });
  return canvas;
}

export const add = (parent, kind, properties) =>
  parent.appendChild(Object.assign(document.createElement(`shape-${kind}`), properties));

export const rgb = (hex) => [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));

/** The least and the greatest value of any colour channel. */
export function channelRange({ data }) {
  const values = data.filter((_, index) => index % 4 < 3);
  return [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
}

/** How many different colours a picture has. */
export const colorCount = ({ data }) => new Set(new Uint32Array(data.buffer)).size;

/** The greatest difference of any channel. */
export const greatestDifference = (first, second) =>
  first.data.reduce((most, value, index) => Math.max(most, Math.abs(value - second.data[index])), 0);

/** Runs `action` and gives the results of the calls that it led to, of one WebGL2 method, with the context. */
export async function callsOf(method, action) {
  const { prototype } = WebGL2RenderingContext;
  const original = prototype[method];
  const calls = [];
  prototype[method] = function (...parameters) {
    const result = original.apply(this, parameters);
    calls.push({ gl: this, result });
    return result;
  };
  try {
    await action();
  } finally {
    prototype[method] = original;
  }
  return calls;
}

/** Loses the shared context and has it restored. */
export async function loseContext(canvas) {
  const [{ gl }] = await callsOf('clear', () => canvas.toBlob({ scale: 0.5 }));
  const extension = gl.getExtension('WEBGL_lose_context');
  const heard = (type) => new Promise((resolve) => canvas.addEventListener(type, resolve, { once: true }));
  extension.loseContext();
  await heard('shape-contextlost');
  await new Promise((resolve) => setTimeout(resolve));
  extension.restoreContext();
  await heard('shape-contextrestored');
}

export const cssBox = (x, y, width, height) =>
  `position: absolute; box-sizing: border-box; left: ${x}px; top: ${y}px; width: ${width}px; height: ${height}px`;

/** A screenshot of HTML, once the images that it names have loaded. */
export async function htmlPicture(html, width, height = width) {
  const size = `width: ${width}px; height: ${height}px`;
  const host = mount(`<div style="position: fixed; inset: 0; background: white; ${size}">${html}</div>`);
  await Promise.all([...host.querySelectorAll('img')].map((element) => element.decode()));
  return screenPicture(host);
}
