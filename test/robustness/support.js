// Watches WebGL2 from outside, as a page could.
import { expect } from 'chai';
import { greatestDifference } from '../images/support.js';
import { mount } from '../support/scenes.js';
import { everything } from './everything.js';

export const [RED, BLUE] = [
  [255, 0, 0],
  [0, 0, 255],
];

export const heard = (target, type) =>
  new Promise((resolve) => target.addEventListener(type, resolve, { once: true }));

export const nextTask = () => new Promise((resolve) => setTimeout(resolve));

export const mountEverything = (src) => mount('<div></div>').appendChild(everything(src));

/** Shader variants may round differently, by one level. */
export function expectSamePixels(ours, reference, label) {
  expect([ours.width, ours.height], label).to.eql([reference.width, reference.height]);
  expect(greatestDifference(ours, reference), label).to.be.at.most(1);
}

/** Replaces a method with `(original, parameters, target) => result`, and gives what puts it back. */
export function intercept(owner, name, replacement) {
  const original = owner[name];
  owner[name] = function (...parameters) {
    return replacement(() => original.apply(this, parameters), parameters, this);
  };
  return () => (owner[name] = original);
}

/** The names of the methods of a WebGL2 context. */
export const GL_METHODS = Object.entries(Object.getOwnPropertyDescriptors(WebGL2RenderingContext.prototype))
  .filter(([name, { value }]) => typeof value === 'function' && name !== 'constructor')
  .map(([name]) => name);

/** Loads a page into an iframe, and gives its window. */
export async function openFrame(attributes = '') {
  const frame = mount(`<iframe ${attributes}></iframe>`);
  if (attributes) await heard(frame, 'load');
  return frame.contentWindow;
}
