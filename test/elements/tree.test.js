import { expect } from 'chai';
import {
  BLUE,
  colorAt,
  expectSamePixels,
  LIME,
  mountCanvas,
  record,
  RED,
  shape,
  WHITE,
} from '../support/canvases.js';
import { canvasPicture } from '../support/pictures.js';
import { seededRandom } from '../support/random.js';
import { mount } from '../support/scenes.js';

const square = (fill, attributes = '') =>
  shape('rect', `width="20" height="20" fill="${fill}" ${attributes}`);
const expectOnTop = async (canvas, color) => expect(await colorAt(canvas, 10, 10)).to.deep.equal(color);

function shadowOf(host, markup) {
  const root = host.attachShadow({ mode: 'open' });
  root.innerHTML = markup;
  return root;
}

describe('the tree of shapes', () => {
  it('redraws when shapes are added, reordered and removed', async () => {
    const canvas = mountCanvas(square('red'));
    await expectOnTop(canvas, RED);
    canvas.insertAdjacentHTML('beforeend', square('blue'));
    await expectOnTop(canvas, BLUE);
    canvas.prepend(canvas.lastChild);
    await expectOnTop(canvas, RED);
    canvas.lastChild.remove();
    await expectOnTop(canvas, BLUE);
    canvas.replaceChildren();
    await expectOnTop(canvas, WHITE);
  });

  it('reorders siblings, and only siblings, by z-index', async () => {
    const canvas = mountCanvas(
      shape('group', '', square('red', 'z-index="9"') + square('lime')) + square('blue'),
    );
    const [group, blue] = canvas.children;
    await expectOnTop(canvas, BLUE);
    blue.zIndex = -1;
    await expectOnTop(canvas, RED);
    group.lastChild.zIndex = 9;
    await expectOnTop(canvas, LIME);
    blue.zIndex = 'auto';
    await expectOnTop(canvas, BLUE);
  });

  it('looks through other elements and open shadow roots', async () => {
    const canvas = mountCanvas(`<app-layer><div>${square('red')}</div></app-layer><app-icon></app-icon>`);
    await expectOnTop(canvas, RED);
    const root = shadowOf(canvas.lastChild, `<span>${square('blue')}</span>`);
    await expectOnTop(canvas, BLUE);
    canvas.append(canvas.firstChild);
    await expectOnTop(canvas, RED);
    canvas.lastChild.remove();
    await expectOnTop(canvas, BLUE);
    root.firstChild.remove();
    await expectOnTop(canvas, WHITE);
  });

  it('draws slotted shapes where their slot is, in a canvas within a component', async () => {
    const host = mount(`<div>${square('', 'slot="back"')}</div>`);
    const content =
      shape('group', 'fill="red"', '<slot name="back"></slot>') + `<slot>${square('lime', 'x="50"')}</slot>`;
    const canvas = shadowOf(host, shape('canvas', 'fill="blue"', content)).firstChild;
    await expectOnTop(canvas, RED);
    expect(await colorAt(canvas, 60, 10)).to.deep.equal(LIME);
    host.firstChild.slot = '';
    await expectOnTop(canvas, BLUE);
    expect(await colorAt(canvas, 60, 10)).to.deep.equal(WHITE);
    host.firstChild.slot = 'nowhere';
    await expectOnTop(canvas, WHITE);
    canvas.insertAdjacentHTML('beforeend', '<slot name="nowhere"></slot>');
    await expectOnTop(canvas, BLUE);
    canvas.lastChild.remove();
    await expectOnTop(canvas, WHITE);
  });

  it('has drawn a change of slot when whenDrawn resolves', async () => {
    const canvas = mountCanvas(`<div>${square('red')}</div>`);
    shadowOf(canvas.firstChild, '<slot></slot>');
    await canvas.whenDrawn();
    canvas.querySelector('shape-rect').slot = 'nowhere';
    await canvas.whenDrawn();
    expect(canvas.frameCount).to.equal(2);
  });

  it('follows a wrapper that is defined after the first frame', async () => {
    const canvas = mountCanvas(`<late-layers>${square('red', 'slot="top"')}${square('blue')}</late-layers>`);
    await expectOnTop(canvas, BLUE);
    class LateLayers extends HTMLElement {
      root = shadowOf(this, '<slot></slot><slot name="top"></slot>');
    }
    customElements.define('late-layers', LateLayers);
    await expectOnTop(canvas, RED);
  });

  it('measures percentages again when a group moves to another canvas', async () => {
    const first = mountCanvas(
      shape('group', '', shape('group', '', shape('rect', 'width="50%" height="50%"'))),
    );
    const second = mountCanvas('', 'width="40" height="40" fill="red"');
    const rect = first.querySelector('shape-rect');
    await first.whenDrawn();
    second.append(first.firstChild);
    expect(rect.bounds.width).to.equal(20);
    await expectOnTop(first, WHITE);
    await expectOnTop(second, RED);
  });

  it('takes in what changed while it was out of the document', async () => {
    const canvas = mountCanvas(shape('group', '', square('red') + square('blue')));
    const { parentNode } = canvas;
    await canvas.whenDrawn();
    canvas.remove();
    canvas.firstChild.lastChild.remove();
    parentNode.append(canvas);
    await expectOnTop(canvas, RED);
  });

  it('reports groups nested too deep, and draws the rest', async () => {
    const canvas = mountCanvas(square('red'));
    const errors = record(canvas, 'shape-error');
    let group = canvas;
    for (let depth = 0; depth < 600; depth++)
      group = group.appendChild(document.createElement('shape-group'));
    await expectOnTop(canvas, RED);
    expect(errors.map(({ message }) => message)).to.deep.equal(['Groups are nested more than 512 deep']);
  });

  for (const seed of [1, 2, 3]) {
    it(`shows after random edits what a fresh copy shows (seed ${seed})`, async () => {
      const random = seededRandom(seed);
      const canvas = mountCanvas('', 'width="160" height="160" stroke="navy"');
      for (let round = 0; round < 25; round++) {
        for (let edits = round ? random.integer(1, 4) : 150; edits > 0; edits--) editAtRandom(canvas, random);
        const copy = mount('<div></div>').appendChild(canvas.cloneNode(true));
        const [edited, fresh] = await Promise.all([canvasPicture(canvas), canvasPicture(copy)]);
        expectSamePixels(edited, fresh, { slack: 3, label: `round ${round}` });
        copy.remove();
      }
    });
  }
});

const NEW_ELEMENTS = [
  shape('rect', 'width="15%" height="20" rx="4"'),
  shape('circle', 'r="12"'),
  shape('path', 'd="M0 0L30 4L0 9Q-9 30 20 25"'),
  shape('line', 'x2="30" y2="12"'),
  shape('points', 'points="0,0 20,9" size="9"'),
  shape('group'),
  '<div></div>',
];

const EDITS = {
  x: [0, 20, 45.5, '50%'],
  y: [0, 30, 70.25],
  anchor: ['center', 'south-east', 'centroid'],
  rotation: [20, 135],
  scale: [0.5, '1.5 -1'],
  transform: ['skewX(20)', 'rotateY(40deg)', 'translate(50%, 0)'],
  perspective: [300],
  fill: ['tomato', '#0a08', 'none', 'currentColor'],
  color: ['teal'],
  'stroke-width': [0, 3, 9],
  'stroke-dasharray': ['6 3'],
  'stroke-align': ['outside'],
  'vector-effect': ['non-scaling-stroke'],
  'z-index': [-1, 1],
  opacity: [0.5],
  visibility: ['hidden', 'visible'],
  hidden: [''],
  fixed: [''],
};

function editAtRandom(canvas, random) {
  const elements = [...canvas.querySelectorAll('*')];
  const element = random.pick(elements);
  const parent = random.pick([canvas, canvas, ...canvas.querySelectorAll('shape-group, div')]);
  const insert = (child) => parent.insertBefore(child, random.pick([null, ...parent.children]));
  const choice = element ? random.next() : 0;
  if (choice < 0.25) {
    const added = mount(random.pick(NEW_ELEMENTS));
    for (const axis of 'xy') added.setAttribute(axis, random.integer(0, 100));
    insert(added);
  } else if (choice < 0.3) {
    element.remove();
  } else if (choice < 0.45) {
    if (!element.contains(parent)) insert(element);
  } else if (choice < 0.5) {
    // A question between frames must not swallow the damage.
    void element.worldBounds;
  } else if (choice < 0.6) {
    element.removeAttribute(random.pick(element.getAttributeNames()) ?? 'x');
  } else {
    const [name, values] = random.pick(Object.entries(EDITS));
    element.setAttribute(name, random.pick(values));
  }
}
