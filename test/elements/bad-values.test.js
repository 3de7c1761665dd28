import { expect } from 'chai';
import { BLUE, colorAt, LIME, mountCanvas, record, RED, shape, WHITE } from '../support/canvases.js';
import { mount } from '../support/scenes.js';

const SQUARE = 'width="20" height="20"';

describe('bad values', () => {
  const BAD_TEXTS = [
    ['rect', 'x', '12qq', /qq.* offset \d/],
    ['rect', 'x', '1,5', /decimal comma.* offset 1/],
    ['rect', 'y', '−4', /typographic minus.* offset 0/],
    ['rect', 'fill', 'redd', /redd.* offset 0/],
    ['rect', 'transform', 'scale(2) spin(3)', /spin.* offset 9/],
    ['rect', 'anchor', 'top middle', /middle.* offset 4/],
    ['rect', 'radius', '1 2 3 4 5', /Unexpected "5" at offset 8/],
    ['rect', 'stroke-dasharray', '4 -2', /negative at offset 2/],
    ['rect', 'stroke-linecap', 'flat', /butt, round, square at offset 0/],
    ['circle', 'r', '-1', /negative at offset 0/],
    ['circle', 'cx', 'left', /offset 0/],
    ['path', 'd', 'M0 0L10 x', /offset 8/],
    ['polygon', 'points', '0,0 10,10 5', /y after the last x at offset 11/],
    ['triangle', 'points', '0,0 10,10', /3 points, not 2 at offset 9/],
    ['canvas', 'viewBox', '0 0 10 -1', /negative at offset 7/],
  ];
  for (const [kind, attribute, value, message] of BAD_TEXTS) {
    it(`reports ${attribute}="${value}" on shape-${kind} within a microtask`, async () => {
      const element = mount(shape(kind, `${attribute}="${value}"`));
      const errors = record(element, 'shape-error');
      await null;
      expect(errors).to.have.length(1);
      expect(errors[0]).to.include({ attribute, value });
      expect(errors[0].message).to.match(message);
    });
  }

  it('acts as unset, draws outlines up to the error, and stops no other shape', async () => {
    const canvas = mountCanvas(
      shape('rect', `${SQUARE} fill="redd" transform="translate(50px) oops"`) +
        shape('path', 'd="M20 0h20v20h-20z?M0 0h99v99z" fill="red"') +
        shape('polygon', 'points="40,0 60,0 60,20 40,20 x" fill="lime"'),
      'fill="blue"',
    );
    const errors = record(canvas, 'shape-error');
    const colors = await Promise.all([10, 30, 50, 70].map((x) => colorAt(canvas, x, 10)));
    expect(colors).to.deep.equal([BLUE, RED, LIME, WHITE]);
    expect(errors.map(({ attribute }) => attribute)).to.deep.equal(['fill', 'transform', 'd', 'points']);
  });

  it('says nothing until it is connected, nor of a value mended in time', async () => {
    const canvas = mountCanvas();
    const rect = Object.assign(document.createElement('shape-rect'), { x: 'bad', y: 'bad' });
    const errors = record(rect, 'shape-error');
    await canvas.whenDrawn();
    canvas.append(rect);
    rect.x = 1;
    expect(errors).to.deep.equal([]);
    await null;
    expect(errors.map(({ attribute }) => attribute)).to.deep.equal(['y']);
  });

  it('bubbles out of shadow roots, and is logged once unless cancelled', async () => {
    const host = mount('<div></div>');
    const root = host.attachShadow({ mode: 'open' });
    const [log, logged] = [console.error, []];
    console.error = (...parts) => logged.push(parts.join(' '));
    try {
      root.innerHTML = shape('canvas', '', shape('rect', 'fill="redd"'));
      const [canvas, rect] = root.querySelectorAll('*');
      await canvas.whenDrawn();
      canvas.append(rect);
      rect.setAttribute('fill', 'redd');
      await canvas.whenDrawn();
      const errors = record(host, 'shape-error');
      rect.fill = 'bluee';
      await canvas.whenDrawn();
      expect(errors).to.have.length(1);
    } finally {
      console.error = log;
    }
    expect(logged).to.have.length(1);
    expect(logged[0]).to.include('<shape-rect fill="redd">');
  });

  it('names a missing end tag', async () => {
    const canvas = mountCanvas('<shape-rect width="9" height="9"/><shape-circle r="5"/>');
    const errors = record(canvas, 'shape-error');
    await null;
    expect(errors.map(({ message }) => message).join()).to.include('</shape-rect>');
  });

  const ODD_VALUES = [
    NaN,
    Infinity,
    -1e308,
    1e308,
    1e-320,
    0,
    true,
    1n,
    Symbol('odd'),
    () => {},
    {},
    Object.create(null),
  ]
    .flatMap((value) => [value, [value, value, value, value, value, value]])
    .concat('1e999', '1e308%', '((', 'var(', 'url(#', 'scale(1e308) scale(1e308)', { x: NaN, y: 1 });
  const SOUND_SHAPES = {
    rect: 'width="20" height="20" rx="3"',
    ellipse: 'rx="9" ry="5"',
    arc: 'r="9" end-angle="100" inner-radius="3"',
    line: 'x2="9" y2="9"',
    triangle: 'points="0,0 9,0 0,9"',
    points: 'points="0,0 9,9"',
    path: 'd="M0 0Q9 0 9 9" offset-path="M0 0h9" stroke-dasharray="2" anchor="centroid" rotation="10"',
    group: 'perspective="100" anchor="center"',
  };
  for (const [kind, attributes] of Object.entries(SOUND_SHAPES)) {
    it(`survives anything in any property of shape-${kind}`, async () => {
      const content = kind === 'group' ? shape('circle', 'r="5" transform="rotateY(20deg)"') : '';
      const canvas = mountCanvas('', 'width="40" height="40" stroke="red"');
      const errors = record(canvas, 'shape-error');
      const sample = mountCanvas(shape(kind, attributes, content)).firstChild;
      // Three kinds stand for all in the properties that they share.
      const isShared = (name) =>
        !['rect', 'path', 'group'].includes(kind) && name in document.createElement('shape-group');
      const names = Object.keys(sample.constructor.prototype).filter((name) => !isShared(name));
      for (const name of names)
        for (const value of ODD_VALUES)
          canvas.append(Object.assign(sample.cloneNode(true), { [name]: value }));
      for (const odd of canvas.children) expect(odd.worldBounds.width).to.be.at.least(0);
      canvas.insertAdjacentHTML('beforeend', shape('rect', `${SQUARE} fill="blue" z-index="1.7e308"`));

      const color = await colorAt(canvas, 10, 10);
      expect(errors.find(({ message }) => message.includes('Drawing failed'))?.value.stack).to.equal(
        undefined,
      );
      expect(color).to.deep.equal(BLUE);
      expect(errors.length).to.be.above(names.length);
    });
  }
});
