import { expect } from 'chai';
import { nextFrame } from '../support/browser.js';
import { mount } from '../support/scenes.js';

export const IN_CORNER = 'position: absolute; top: 0; left: 0';

/** A canvas of 200 by 200 whose CSS pixels are client coordinates. */
export async function drawnCanvas(shapes, attributes = '') {
  const canvas = mount(
    `<shape-canvas id="root" width="200" height="200" style="${IN_CORNER}" ${attributes}>${shapes}</shape-canvas>`,
  );
  await canvas.whenDrawn();
  // The compositor routes the wheel and touches, and learns of the canvas a frame later.
  await nextFrame();
  return canvas;
}

/** Gives the list that events of these types are added to, each as `describe` has it. */
export function record(target, types, describe = (event) => `${event.type} ${event.target.id}`) {
  const log = [];
  for (const type of types.split(' ')) target.addEventListener(type, (event) => log.push(describe(event)));
  return log;
}

export async function frames(count = 2) {
  for (let frame = 0; frame < count; frame++) await nextFrame();
}

export async function until(isTrue, mostFrames = 300) {
  for (let frame = 0; frame < mostFrames && !isTrue(); frame++) await nextFrame();
  expect(Boolean(isTrue()), `${isTrue}`).to.equal(true);
}

export function expectNear(actual, expected, tolerance = 0.01) {
  for (const [key, value] of Object.entries(expected))
    expect(actual[key], key).to.be.closeTo(value, tolerance);
}

/** The element whose cursor and tooltip the browser shows at a place. */
export const shownAt = (canvas, x, y) => canvas.shadowRoot.elementFromPoint(x, y);
