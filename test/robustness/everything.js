// One small scene with every kind of thing that keeps something on the GPU.

/** Enough copies to be drawn straight from their columns. */
const MANY_COPIES = 600;
const positions = Array.from({ length: MANY_COPIES }, (_, index) => [
  122 + (index % 30) * 4,
  82 + Math.floor(index / 30) * 2,
]).join(' ');

/** As `[kind, attributes, ...children]`, since a page that requires Trusted Types cannot parse markup. */
const parts = (src) => [
  ['linear-gradient', { id: 'ramp' }, ['stop', { 'stop-color': 'red' }], ['stop', { offset: 1 }]],
  ['pattern', { id: 'dots', width: 0.25, height: 0.25 }, ['circle', { x: 4, y: 4, r: 3, fill: 'teal' }]],
  ['clip', { id: 'round' }, ['circle', { x: 20, y: 60, r: 15 }]],
  ['mask', { id: 'half' }, ['rect', { x: 40, y: 40, width: 20, height: 40, fill: 'gray' }]],
  ['rect', { x: 2, y: 2, width: 36, height: 36, rx: 6, fill: 'url(#ramp)' }],
  ['rect', { x: 42, y: 2, width: 36, height: 36, fill: 'url(#dots)' }],
  ['path', { d: 'M85 35Q100 -20 115 30', fill: 'gold', stroke: 'navy', 'marker-end': 'arrow' }],
  ['text', { x: 122, y: 26, 'font-size': 18, tabindex: 0 }, '<b>&amp;'],
  ['image', { x: 202, y: 2, width: 36, height: 36, src }],
  ['rect', { y: 40, width: 40, height: 40, fill: 'tomato', 'clip-path': 'url(#round)' }],
  ['rect', { x: 42, y: 42, width: 36, height: 36, mask: 'url(#half)' }],
  ['circle', { x: 100, y: 60, r: 12, fill: 'green', filter: 'blur(2px) sepia(0.5)' }],
  ['effect', { preset: 'pixelate', reach: 8 }, ['circle', { x: 140, y: 60, r: 14, fill: 'purple' }]],
  ['mesh', { positions: '162 78 180 42 198 78', colors: 'tomato gold royalblue' }],
  ['ellipse', { x: 205, y: 60, rx: 25, ry: 10, fill: 'orange', 'mix-blend-mode': 'multiply' }],
  ['rect', { x: 10, y: 86, width: 40, height: 28, transform: 'perspective(90px) rotateY(30deg)' }],
  ['instances', { positions }, ['circle', { r: 1, fill: 'crimson' }]],
  ['rect', { class: 'mark', x: 70, y: 90, width: 20, height: 20, fill: 'blue' }],
];

function build([kind, attributes, ...children]) {
  const element = document.createElement(`shape-${kind}`);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children.map((child) => (Array.isArray(child) ? build(child) : child)));
  return element;
}

/** A new canvas, not yet in the document. Its `.mark` is a blue square about `MARK`. */
export const everything = (src = '/test-image.svg') =>
  build(['canvas', { width: 240, height: 120 }, ...parts(src)]);

export const MARK = [80, 100];
