import { expect } from 'chai';
import 'shape-canvas';
import { canvasPicture } from '../support/pictures.js';
import { mount } from '../support/scenes.js';

/** A drawn canvas of 200 × 200, with the details of its `shape-error` events in `errors`. */
export async function drawn(markup) {
  const canvas = mount(`<shape-canvas width="200" height="200">${markup}</shape-canvas>`);
  canvas.errors = [];
  canvas.addEventListener('shape-error', (event) => {
    event.preventDefault();
    canvas.errors.push(event.detail);
  });
  await canvas.whenDrawn();
  return canvas;
}

/** Lays scenes of 50 × 50 out in rows of four. */
export function grid(cells) {
  const place = (index) => `translate(${(index % 4) * 50} ${Math.floor(index / 4) * 50})`;
  return cells
    .map((cell, index) => `<shape-group transform="${place(index)}">${cell}</shape-group>`)
    .join('');
}

export const rect = (x, y, width, height, rest = '') =>
  `<shape-rect x="${x}" y="${y}" width="${width}" height="${height}" ${rest}></shape-rect>`;
export const circle = (x, y, r, rest = '') =>
  `<shape-circle cx="${x}" cy="${y}" r="${r}" ${rest}></shape-circle>`;
export const path = (d, rest = '') => `<shape-path d="${d}" ${rest}></shape-path>`;
export const group = (attributes, ...children) =>
  `<shape-group ${attributes}>${children.join('')}</shape-group>`;

/** Fails unless the picture, after partial redraws, is byte for byte that of a full redraw. */
export async function expectNoTrail(canvas) {
  const patched = await canvasPicture(canvas);
  for (const width of [201, 200]) {
    canvas.width = width;
    await canvas.whenDrawn();
  }
  expect(canvas.stats.damagedPixels).to.equal(patched.width * patched.height);
  const whole = await canvasPicture(canvas);
  expect(patched.data.filter((value, at) => value !== whole.data[at]).length, 'bytes that differ').to.equal(
    0,
  );
}
