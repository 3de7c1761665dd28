import { expect } from 'chai';
import { Color, Matrix, Path, Pose, ShapeCircleElement, Transform } from 'shape-canvas';
import {
  afterFrames,
  BLACK,
  BLUE,
  colorAt,
  LIME,
  mountCanvas,
  record,
  RED,
  shape,
  WHITE,
} from '../support/canvases.js';
import { expectNear } from '../support/numbers.js';
import { mount } from '../support/scenes.js';

const SQUARE = 'width="20" height="20"';
const mountShape = (kind, attributes) => mountCanvas(shape(kind, attributes)).firstElementChild;
const camelCase = (name) => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
const boxOf = ({ x, y, width, height }) => [x, y, width, height];

describe('attributes and properties', () => {
  const KINDS = 'canvas group rect circle ellipse arc line polyline polygon triangle point points path';
  for (const kind of KINDS.split(' ')) {
    it(`gives each attribute of shape-${kind} a property that starts unset`, () => {
      const element = document.createElement(`shape-${kind}`);
      const properties = element.constructor.observedAttributes
        .map(camelCase)
        .filter((name) => name in element && !(name in HTMLElement.prototype));
      expect(properties).to.include.members(['fill', 'strokeDasharray', 'trimEnd']);
      for (const name of properties) expect(element[name], name).to.be.oneOf([null, false]);
      const known = new Set(properties.map((name) => name.toLowerCase()));
      for (const name of element.constructor.observedAttributes) {
        const isNative = /^(id|hidden|title|role|tab-?index|aria-?.*)$/i.test(name);
        expect(isNative || known.has(name.replaceAll('-', '').toLowerCase()), name).to.equal(true);
      }
    });
  }

  it('reads back what was set, and a plain numeric string as a number', () => {
    const rect = mountShape('rect', 'x="12.5" y="+1e1" width="50%" height="1in" fill="Red"');
    expect([rect.x, rect.y, rect.width, rect.height, rect.fill]).to.deep.equal([
      12.5,
      10,
      '50%',
      '1in',
      'Red',
    ]);
    const typed = { fill: Color.parse('red'), transform: Transform.parse('scale(2)'), radius: [1, 2], x: 3 };
    Object.assign(rect, typed);
    for (const [name, value] of Object.entries(typed)) expect(rect[name]).to.equal(value);
    rect.x = ' 7 ';
    expect(rect.x).to.equal(7);
  });

  it('draws typed values', async () => {
    const path = mountShape('path');
    Object.assign(path, { d: Path.parse('M0 0h10v10h-10z'), fill: Color.parse('blue') });
    const shifts = [
      Transform.parse('translate(40px, 50px)'),
      Matrix.identity.translate(40, 50),
      new Pose({ position: { x: 40, y: 50, z: 0 } }),
      new DOMMatrix().translate(40, 50),
      [1, 0, 0, 1, 40, 50],
    ];
    for (const shift of shifts) {
      path.transform = shift;
      expectNear(boxOf(path.worldBounds), [40, 50, 10, 10]);
    }
    expect(await colorAt(path.parentNode, 45, 55)).to.deep.equal(BLUE);
  });

  it('takes points in every form, and again after an edit in place', () => {
    const line = mountShape('polyline');
    const flat = [1, 2, 5, 9];
    const pairs = [flat.slice(0, 2), flat.slice(2)];
    for (const points of [
      flat,
      Float32Array.from(flat),
      pairs,
      pairs.map(([x, y]) => ({ x, y })),
      '1,2\r\n\t5,9',
    ]) {
      line.points = null;
      line.points = points;
      expect(boxOf(line.bounds)).to.deep.equal([1, 2, 4, 7]);
    }
    line.points = flat;
    flat[2] = 11;
    line.points = flat;
    expect(line.bounds.width).to.equal(10);
  });

  it('does not reflect, and lets the last write win', () => {
    const rect = mountShape('rect', `x="1" ${SQUARE}`);
    rect.x = 2;
    expect([rect.getAttribute('x'), rect.x, rect.worldBounds.x]).to.deep.equal(['1', 2, 2]);
    rect.setAttribute('x', '1');
    expect([rect.x, rect.worldBounds.x]).to.deep.equal([1, 1]);
  });

  it('takes cx and cy as other names for x and y', () => {
    const circle = mountShape('circle', 'cx="10" y="20" r="5"');
    expect([circle.x, circle.cy]).to.deep.equal([10, 20]);
    circle.cx = 30;
    expect(boxOf(circle.worldBounds)).to.deep.equal([25, 15, 10, 10]);
  });

  it('adopts properties set before the element was upgraded, over its attributes', async () => {
    const template = document.createElement('template');
    template.innerHTML = shape('canvas', 'width="10"', shape('circle', 'x="1" r="2" fill="red" y="20"'));
    const canvas = template.content.firstChild;
    const circle = canvas.firstChild;
    Object.assign(canvas, { width: 80, camera: { x: 10, y: 0, zoom: 1 } });
    Object.assign(circle, { cx: 50, r: 10, fill: 'blue' });
    expect(circle).to.not.be.instanceOf(ShapeCircleElement);

    mount('<div></div>').append(canvas);
    expect(canvas.offsetWidth).to.equal(80);
    expect(await colorAt(canvas, 33, 20)).to.deep.equal(BLUE);
    circle.setAttribute('fill', 'lime');
    expect(await colorAt(canvas, 33, 20)).to.deep.equal(LIME);
  });

  const UNSETTERS = {
    null: (rect) => (rect.fill = null),
    undefined: (rect) => (rect.fill = undefined),
    'an empty property': (rect) => (rect.fill = ''),
    'an empty attribute': (rect) => rect.setAttribute('fill', ''),
    'removing an absent attribute': (rect) => rect.removeAttribute('fill'),
  };
  for (const [name, unset] of Object.entries(UNSETTERS)) {
    it(`unsets with ${name}, and then inherits`, async () => {
      const canvas = mountCanvas(shape('group', 'fill="blue"', shape('rect', SQUARE)));
      const rect = canvas.querySelector('shape-rect');
      rect.fill = 'red';
      expect(await colorAt(canvas, 5, 5)).to.deep.equal(RED);
      unset(rect);
      expect(rect.fill).to.equal(null);
      expect(await colorAt(canvas, 5, 5)).to.deep.equal(BLUE);
    });
  }

  it('unsets as Vue does: 0, and then removeAttribute with the name as it was written', () => {
    const canvas = mountCanvas(shape('rect'));
    for (const element of [canvas, canvas.firstChild]) {
      for (const name of ['strokeWidth', 'stroke-width']) {
        element.strokeWidth = 0;
        element.removeAttribute(name);
        expect(element.strokeWidth).to.equal(null);
      }
    }
  });

  it('reads a boolean as false when unset, and true when empty', () => {
    const group = mountShape('group');
    const written = [true, null, '', false, 'fixed', undefined, 'false'];
    expect(written.map((value) => Object.assign(group, { fixed: value }).fixed)).to.deep.equal(
      written.map((_, index) => index % 2 === 0 && index < 6),
    );
    group.toggleAttribute('fixed');
    expect(group.fixed).to.equal(true);
  });

  it("takes a property's name in lower case as an attribute", async () => {
    const line = shape('line', 'x2="10" y1="5" y2="5" stroke="red" strokewidth="4"');
    const canvas = mountCanvas(line, 'width="100" height="100" viewbox="0 0 10 10"');
    expect([canvas.viewBox, canvas.firstChild.strokeWidth]).to.deep.equal(['0 0 10 10', 4]);
    expect(await colorAt(canvas, 50, 32)).to.deep.equal(RED);
  });

  it('keeps the native accessors', async () => {
    const rect = mountShape('rect', SQUARE);
    Object.assign(rect, { hidden: true, title: '12', tabIndex: 0, role: 'img', ariaLabel: 'A square' });
    const attributes = ['hidden', 'title', 'tabindex', 'role', 'aria-label'];
    expect(attributes.map((name) => rect.getAttribute(name))).to.deep.equal([
      '',
      '12',
      '0',
      'img',
      'A square',
    ]);
    expect(rect.title).to.equal('12');
    expect(await colorAt(rect.parentNode, 5, 5)).to.deep.equal(WHITE);
    rect.hidden = false;
    expect(await colorAt(rect.parentNode, 5, 5)).to.deep.equal(BLACK);
  });

  it('measures lengths as SVG does', () => {
    const frame = 'width="300" height="300" viewBox="10 20 400 200"';
    for (const length of ['1in', '2.54CM', '10mm', '12pt', '2pc', ' 12PX ', '+1e1', '.5e+1', '25%']) {
      const rect = `x="${length}" y="${length}" width="${length}" height="${length}"`;
      const canvas = mountCanvas(shape('rect', rect) + shape('circle', `r="${length}"`), frame);
      const svg = mount(`<svg ${frame}><rect ${rect}/><circle r="${length}"/></svg>`);
      for (const index of [0, 1])
        expectNear(
          boxOf(canvas.children[index].worldBounds),
          boxOf(svg.children[index].getBBox()),
          1e-5,
          length,
        );
    }
  });

  it('reads words in any case, with any white space', async () => {
    const rect = mountShape(
      'rect',
      `${SQUARE} x="50" y="50" anchor="\n North-EAST " fill="\tRGB( 0 0\n255 )"`,
    );
    const errors = record(rect, 'shape-error');
    Object.assign(rect, {
      transform: 'ROTATE(\r\n0.25TURN )',
      strokeLinecap: ' Round',
      paintOrder: 'STROKE\nfill',
    });
    expectNear(boxOf(rect.worldBounds), [30, 30, 20, 20]);
    expect(await colorAt(rect.parentNode, 40, 40)).to.deep.equal(BLUE);
    expect(errors).to.deep.equal([]);
  });

  it('does no work when a value is written again', async () => {
    const values = { points: '0,0 50,0 0,50', x: '10%', strokeDasharray: '1 2', y: 4, fill: 'red' };
    const polygon = Object.assign(mountShape('polygon'), values);
    await polygon.parentNode.whenDrawn();
    Object.assign(polygon, values);
    await afterFrames();
    expect(polygon.parentNode.frameCount).to.equal(1);
  });

  it('is not painted by style sheets, and resolves colours against the canvas', async () => {
    const squares = ['', 'fill="currentColor"', 'fill="var(--ink)"', 'fill="light-dark(red, lime)"'].map(
      (fill, index) => shape('rect', `x="${index * 20}" ${SQUARE} ${fill} style="color: red; --ink: red"`),
    );
    const style = 'style="fill: red; color: blue; --ink: lime; color-scheme: dark"';
    const canvas = mountCanvas(
      `<style>shape-rect { fill: red; display: none }</style>${squares.join('')}`,
      style,
    );
    const colors = await Promise.all([5, 25, 45, 65].map((x) => colorAt(canvas, x, 5)));
    expect(colors).to.deep.equal([BLACK, BLUE, LIME, LIME]);
  });

  it('resolves an inherited currentColor where it is used', async () => {
    const canvas = mountCanvas(shape('rect', `${SQUARE} color="blue"`), 'fill="currentColor" color="red"');
    expect(await colorAt(canvas, 5, 5)).to.deep.equal(BLUE);
    canvas.firstChild.color = null;
    expect(await colorAt(canvas, 5, 5)).to.deep.equal(RED);
  });

  it('keeps url() live, and looks in its own tree before those outside', () => {
    const canvas = mountCanvas(`${shape('path', 'id="track" d="M10 10h1"')}<div></div>`);
    const root = canvas.lastChild.attachShadow({ mode: 'open' });
    root.innerHTML = shape('circle', 'r="1" offset-path="url(#track)"');
    const rider = root.firstChild;
    expect(rider.worldMatrix.e).to.equal(10);
    canvas.firstChild.d = 'M20 10h1';
    expect(rider.worldMatrix.e).to.equal(20);

    const nearer = Object.assign(document.createElement('shape-path'), { id: 'track', d: 'M30 10h1' });
    root.append(nearer);
    expect(rider.worldMatrix.e).to.equal(30);
    nearer.id = 'other';
    expect(rider.worldMatrix.e).to.equal(20);
    canvas.firstChild.remove();
    expect(rider.worldMatrix.e).to.equal(0);
  });
});
