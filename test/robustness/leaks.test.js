import { expect } from 'chai';
import 'shape-canvas';
import { frames } from '../interaction/support.js';
import { devtools } from '../support/browser.js';
import { everything } from './everything.js';
import { GL_METHODS, intercept, nextTask } from './support.js';

/** Far less than one canvas takes. It leaves room for code that the browser is still compiling. */
const MOST_BYTES_PER_MOUNT = 250;

const glObjects = new Set();
for (const name of GL_METHODS.filter((method) => /^(create|delete)/.test(method))) {
  intercept(WebGL2RenderingContext.prototype, name, (call, [object]) => {
    const made = call();
    if (made) glObjects.add(made);
    else glObjects.delete(object);
    return made;
  });
}

const sourceOfProgram = new WeakMap();
intercept(WebGL2RenderingContext.prototype, 'linkProgram', (link, [program], gl) => {
  const shaders = gl.getAttachedShaders(program);
  sourceOfProgram.set(program, shaders.map((shader) => gl.getShaderSource(shader)).join());
  return link();
});

/** One program for each shader variant is no leak, and which variants are needed depends on when images arrive. */
function countGlObjects() {
  const sources = [...glObjects].map((object) => sourceOfProgram.get(object)).filter(Boolean);
  return glObjects.size - new Set(sources).size;
}

const countOf = (references) => references.filter((reference) => reference.deref()).length;

/** An observer that still watches anything of the page is never collected. */
const observers = [];
for (const { prototype } of [ResizeObserver, IntersectionObserver]) {
  intercept(prototype, 'observe', (observe, _, observer) => {
    observers.push(new WeakRef(observer));
    return observe();
  });
}

async function measure() {
  // The browser keeps what it has to tell observers until a frame has passed.
  await frames();
  for (let round = 0; round < 3; round++) {
    await nextTask();
    await devtools('HeapProfiler.collectGarbage');
  }
  const { jsEventListeners: listeners } = await devtools('Memory.getDOMCounters');
  const { usedSize: heapBytes } = await devtools('Runtime.getHeapUsage');
  return { listeners, heapBytes, observers: countOf(observers.splice(0)) };
}

/** Mounts, draws and drops canvases, several at a time. Gives a weak reference to each. */
async function cycle(rounds, makeCanvases) {
  const dropped = [];
  for (let round = 0; round < rounds; round++) {
    const canvases = makeCanvases();
    document.body.append(...canvases);
    await Promise.all(canvases.map((canvas) => canvas.whenDrawn()));
    for (const canvas of canvases) canvas.remove();
    dropped.push(...canvases.map((canvas) => new WeakRef(canvas)));
  }
  return dropped;
}

function plainCanvas() {
  const canvas = Object.assign(document.createElement('shape-canvas'), {
    width: 20,
    height: 20,
    panZoom: true,
  });
  canvas.innerHTML =
    '<shape-polygon points="0 0 20 0 9 19"></shape-polygon><shape-text y="15">a</shape-text>';
  return canvas;
}

const plainCanvases = () => Array.from({ length: 100 }, plainCanvas);
const mixedCanvases = () => [everything(), ...plainCanvases().slice(1)];

describe('dropped canvases', () => {
  it('are collected over 1,000 mounts, and leave no GL object, listener, observer or heap', async () => {
    const dropped = await cycle(5, mixedCanvases);
    const glObjectCount = countGlObjects();
    const before = await measure();
    dropped.push(...(await cycle(2, mixedCanvases)));
    // Until here the browser is also compiling the code, which takes heap.
    dropped.push(...(await cycle(1, plainCanvases)));
    const warm = await measure();
    dropped.push(...(await cycle(3, plainCanvases)));
    const after = await measure();
    expect(countOf(dropped), 'canvases that were not collected').to.equal(0);
    expect(countGlObjects(), 'GL objects').to.be.at.most(glObjectCount);
    expect(after.listeners, 'listeners').to.be.at.most(before.listeners);
    expect(warm.observers + after.observers, 'observers').to.equal(0);
    expect(after.heapBytes - warm.heapBytes, 'heap growth').to.be.below(300 * MOST_BYTES_PER_MOUNT);
  });

  it('leave no GL object when they were exported without ever being in the document', async () => {
    await everything().toBlob({ scale: 2 });
    const glObjectCount = countGlObjects();
    for (let round = 0; round < 3; round++) await everything().toBlob({ scale: 2 });
    expect(countGlObjects()).to.be.at.most(glObjectCount);
  });
});
