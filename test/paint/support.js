import { mount } from '../support/scenes.js';

/** Draws markup in a canvas, and collects the messages of its `shape-error` events. */
export async function mountWithErrors(markup, attributes = '') {
  const canvas = mount(`<shape-canvas ${attributes}>${markup}</shape-canvas>`);
  const errors = [];
  canvas.addEventListener('shape-error', (event) => {
    event.preventDefault();
    errors.push(event.detail.message);
  });
  await canvas.whenDrawn();
  return { canvas, errors };
}
