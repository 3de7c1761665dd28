import { expect } from 'chai';
import { devtools, isFirefox } from '../support/browser.js';
import { shape } from '../support/canvases.js';
import { seededRandom } from '../support/random.js';
import { mount } from '../support/scenes.js';

/** The promise is one second. On a busy machine, whose cores share their caches, the same work takes longer. */
const MOST_SECONDS = 3;
const MOST_MEBIBYTES = 512;

async function usage() {
  await devtools('Performance.enable');
  const { metrics } = await devtools('Performance.getMetrics');
  const { usedSize, backingStorageSize } = await devtools('Runtime.getHeapUsage');
  return {
    seconds: metrics.find(({ name }) => name === 'ThreadTime').value,
    mebibytes: (usedSize + backingStorageSize) / 2 ** 20,
  };
}

/** Fails if the action takes too much of the processor on the page's thread, or leaves the heap much larger. */
export async function expectPrompt(action) {
  // Firefox gives a test neither figure, so there the action is held only to its result and the test's timeout.
  if (isFirefox) return action();
  const before = await usage();
  const result = await action();
  const after = await usage();
  expect(after.seconds - before.seconds, 'seconds').to.be.below(MOST_SECONDS);
  expect(after.mebibytes - before.mebibytes, 'MiB').to.be.below(MOST_MEBIBYTES);
  return result;
}

export const repeat = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('');

export const element = (kind, properties) =>
  Object.assign(document.createElement(`shape-${kind}`), properties);

/** Built by script, since the HTML parser nests no deeper than 512. */
export function nested(depth, makeLevel, innermost = element('rect', { width: 90, height: 90 })) {
  let inner = innermost;
  for (let level = 0; level < depth; level++) {
    const outer = makeLevel();
    outer.append(inner);
    inner = outer;
  }
  return inner;
}

/** Points all over the canvas, so that every edge crosses a good part of the others. */
export function scribble(count) {
  const random = seededRandom(1);
  return Float32Array.from({ length: count * 2 }, (_, index) => random.between(0, index % 2 ? 400 : 600));
}

/**
 * Draws markup, or the element that a function makes, under a blue square. Gives the canvas and the message of each
 * `shape-error`, once the square is drawn and picked.
 */
export async function drawPromptly(content, camera) {
  const square = shape('group', 'fixed', shape('rect', 'width="9" height="9" fill="blue"'));
  const canvas = mount(shape('canvas', 'width="600" height="400"', square));
  const messages = [];
  canvas.addEventListener('shape-error', (event) => {
    event.preventDefault();
    messages.push(event.detail.message);
  });
  await expectPrompt(async () => {
    if (typeof content === 'string') canvas.insertAdjacentHTML('afterbegin', content);
    else canvas.prepend(content());
    canvas.camera = camera;
    await canvas.whenDrawn();
  });
  await expectPrompt(() => canvas.pickAll(50, 50));
  expect(canvas.pick(4, 4).shape.fill).to.equal('blue');
  return { canvas, messages };
}
