import { expect } from 'chai';
import 'shape-canvas';
import { devtools, isFirefox } from '../support/browser.js';
import { mouse, pen, touch } from '../support/input.js';
import { mount, toSvg } from '../support/scenes.js';
import { drawnCanvas, expectNear, frames, IN_CORNER, record, shownAt, until } from './support.js';

const SCENE = `
  <shape-group id="group">
    <shape-rect id="a" x="20" y="20" width="60" height="60"></shape-rect>
    <shape-circle id="b" cx="110" cy="50" r="30"></shape-circle>
  </shape-group>
  <shape-rect id="edge" x="150" y="120" width="50" height="50"></shape-rect>`;
const [A, B, EDGE, BACKGROUND, OUTSIDE] = [
  [50, 50],
  [110, 50],
  [195, 150],
  [50, 150],
  [260, 150],
];

/** Firefox gives events whole client coordinates. */
const EVENT_PRECISION = isFirefox ? 1 : 0.1;

const family = (kinds) => kinds.flatMap((kind) => [`pointer${kind}`, `mouse${kind}`]);
const BUBBLING = [
  ...family(['over', 'out', 'move', 'down', 'up']),
  ...['click', 'dblclick', 'auxclick', 'contextmenu', 'wheel', 'gotpointercapture', 'lostpointercapture'],
];

/** Runs a gesture over a drawing, and gives all that an element around it sees. */
async function logOf(drawing, gesture) {
  await mouse.move(400, 400);
  const page = mount(
    `<div id="page" style="${IN_CORNER}; width: 300px; height: 300px; touch-action: none">${drawing}</div>`,
  );
  await page.firstChild.whenDrawn?.();
  await frames();
  const describe = ({ type, target, relatedTarget }) =>
    `${type} ${target.id} ${relatedTarget?.id ?? ''}`.trim();
  const log = record(page, BUBBLING.join(' '), describe);
  for (const type of family(['enter', 'leave']))
    page.addEventListener(type, (event) => log.push(describe(event)), true);
  page.addEventListener('contextmenu', (event) => event.preventDefault());
  await gesture((id) => page.querySelector(`#${id}`), log);
  const seen = [...log];
  page.remove();
  return seen;
}

/** Pointer Events leaves open how the two families interleave, and Firefox does it in another way than Chromium. */
function inSpecifiedOrder(log) {
  const isPointer = (entry) => entry.split(' ')[0].includes('pointer');
  return isFirefox ? log.toSorted((a, b) => isPointer(a) - isPointer(b)) : log;
}

async function expectLogLikeSvg(gesture, expected) {
  const size = 'id="root" width="200" height="200"';
  const theirs = await logOf(`<svg ${size}>${toSvg(SCENE)}</svg>`, gesture);
  const ours = await logOf(`<shape-canvas ${size}>${SCENE}</shape-canvas>`, gesture);
  expect(inSpecifiedOrder(ours)).to.eql(inSpecifiedOrder(theirs));
  expect(ours).to.include.members(expected);
}

describe('events, against inline SVG', () => {
  for (const [name, device] of Object.entries({ mouse, pen })) {
    it(`a ${name} hovers, clicks, and leaves in one step from a shape at the edge`, async () => {
      const gesture = async () => {
        for (const place of [OUTSIDE, A, B, BACKGROUND]) await device.move(...place);
        await device.click(...EDGE);
        await device.move(...OUTSIDE);
        await device.move(400, 400);
      };
      await expectLogLikeSvg(gesture, ['click edge', 'pointerout edge page', 'pointerleave edge page']);
    });
  }

  it('double clicks, other buttons and the wheel', async () => {
    const gesture = async (_, log) => {
      await mouse.click(...A);
      await mouse.down('left', 2);
      await mouse.up(2);
      await mouse.click(...B, 'right');
      await mouse.wheel(10);
      await until(() => log.includes('wheel b'));
    };
    await expectLogLikeSvg(gesture, ['dblclick a', 'contextmenu b', 'auxclick b']);
  });

  it('a press and a release on different shapes click what holds both', async () => {
    const gesture = async () => {
      await mouse.drag(A, B);
      await mouse.drag(B, EDGE);
      await mouse.drag(BACKGROUND, EDGE);
    };
    await expectLogLikeSvg(gesture, ['click group', 'click root']);
  });

  it('a shape that captures the pointer keeps it, also outside the canvas', async () => {
    const gesture = async (byId, log) => {
      byId('a').onpointerdown = ({ target, pointerId }) => {
        target.setPointerCapture(pointerId);
        log.push(`has ${target.hasPointerCapture(pointerId)} ${byId('root').hasPointerCapture(pointerId)}`);
      };
      await mouse.drag(A, B);
      await frames();
      await mouse.drag(A, EDGE, OUTSIDE);
      await mouse.move(270, 150);
    };
    await expectLogLikeSvg(gesture, ['has true false', 'lostpointercapture a', 'click a']);
  });

  it('a capture can be passed on and released', async () => {
    const gesture = async (byId) => {
      byId('a').onpointerdown = ({ pointerId }) => byId('a').setPointerCapture(pointerId);
      byId('a').ongotpointercapture = ({ pointerId }) => byId('edge').setPointerCapture(pointerId);
      byId('edge').onpointermove = ({ pointerId }) => byId('edge').releasePointerCapture(pointerId);
      await mouse.drag(A, B, BACKGROUND, [60, 150], [70, 150]);
    };
    await expectLogLikeSvg(gesture, ['gotpointercapture edge', 'lostpointercapture edge', 'pointerup root']);
  });

  it('a finger taps, and is captured by the shape that it lands on', async () => {
    const gesture = async (_, log) => {
      await touch.start(A);
      await touch.end();
      await until(() => log.includes('click a'));
      await touch.start(B);
      await touch.move(EDGE);
      await touch.end();
      await until(() => log.includes('pointerleave b'));
    };
    await expectLogLikeSvg(gesture, ['mousedown a', 'pointermove b', 'pointerup b']);
  });

  it('hover follows a shape that moves under a still pointer', async () => {
    const gesture = async (byId, log) => {
      await mouse.move(...A);
      byId('edge').setAttribute('x', 30);
      byId('edge').setAttribute('y', 30);
      await until(() => log.includes('mouseenter edge a'));
    };
    await expectLogLikeSvg(gesture, ['pointerleave group edge', 'pointerenter edge a']);
  });
});

describe('events', () => {
  afterEach(() => mouse.move(400, 400));

  const STYLES = {
    'a scale': 'transform: scale(0.5)',
    'a turn and zoom': 'rotate: 30deg; zoom: 1.2',
    perspective: 'transform: perspective(400px) rotateY(40deg) rotateX(-20deg)',
  };
  for (const [name, style] of Object.entries(STYLES)) {
    it(`land on the right point under ${name}, borders, padding and scrolling`, async () => {
      const scroller = mount(`
        <div style="${IN_CORNER}; width: 380px; height: 300px; overflow: auto">
          <div style="margin: 90px; ${style}">
            <shape-canvas width="200" height="200" style="border: 7px solid; padding: 11px">
              <shape-rect x="120" y="30" width="40" height="20"></shape-rect>
              <i slot="overlay" style="position: absolute; left: 140px; top: 40px"></i>
            </shape-canvas>
          </div>
        </div>`);
      scroller.scrollTo(20, 40);
      const canvas = scroller.querySelector('shape-canvas');
      const clicks = record(canvas.firstElementChild, 'pointerdown click', (event) => event);
      const { x, y } = canvas.lastElementChild.getBoundingClientRect();
      await mouse.click(x, y);

      expect(clicks).to.have.length(2);
      for (const event of clicks)
        expectNear(event, { localX: 20, localY: 10, offsetX: 140, offsetY: 40 }, EVENT_PRECISION);
      expectNear(canvas.clientToScene(x, y), { x: 140, y: 40 }, 0.1);
      expectNear(canvas.sceneToClient(140, 40), { x, y }, 0.1);
    });
  }

  it('show the cursor and the tooltip of the shape', async () => {
    const canvas = await drawnCanvas(SCENE);
    Object.assign(canvas.querySelector('#group'), { cursor: 'pointer', title: '<b>Both</b>' });
    const hints = (place) => [
      getComputedStyle(shownAt(canvas, ...place)).cursor,
      shownAt(canvas, ...place).title,
    ];
    await mouse.move(...A);
    expect(hints(A)).to.eql(['pointer', '<b>Both</b>']);
    await mouse.move(...EDGE);
    expect(hints(EDGE)).to.eql(['auto', '']);
  });

  for (const state of ['hovered', 'captured']) {
    it(`go on normally after a ${state} shape is removed`, async () => {
      const canvas = await drawnCanvas(SCENE);
      const shape = Object.assign(canvas.querySelector('#a'), { cursor: 'grab' });
      shape.onpointerdown = ({ pointerId }) => shape.setPointerCapture(pointerId);
      await mouse.move(...A);
      if (state === 'captured') await mouse.down().then(() => mouse.move(55, 55));
      shape.remove();
      await canvas.whenDrawn();
      expect(getComputedStyle(shownAt(canvas, ...A)).cursor).to.equal('auto');

      const log = record(canvas.querySelector('#b'), 'pointerover pointerenter pointermove click');
      await mouse.move(...B);
      if (state === 'captured') await mouse.up();
      expect(log).to.eql(['pointerover b', 'pointerenter b', 'pointermove b']);
    });
  }

  it('name each copy of <shape-instances> that the pointer comes over', async () => {
    const canvas = await drawnCanvas(
      '<shape-instances positions="50 50 110 50"><shape-circle r="30"></shape-circle></shape-instances>',
    );
    const types = 'pointerover pointerout pointerenter click';
    const log = record(canvas.firstChild, types, (event) => `${event.type} ${event.instanceIndex}`);
    await mouse.move(...A);
    await mouse.click(...B);
    expect(log).to.eql(['pointerover 0', 'pointerenter 0', 'pointerout 0', 'pointerover 1', 'click 1']);
  });

  it('follow a page that scrolls under a still pointer', async () => {
    const scroller = mount(`
      <div style="${IN_CORNER}; height: 100px; overflow: auto"><shape-canvas height="200">${SCENE}</shape-canvas></div>`);
    const log = record(scroller, 'pointerover');
    await mouse.move(170, 50);
    scroller.scrollTop = 90;
    await until(() => log.includes('pointerover edge'));
  });

  it('leave the overlay its own events, and pass through its gaps', async () => {
    const button = '<button id="button" slot="overlay" style="width: 60px; height: 60px"></button>';
    const log = record(await drawnCanvas(SCENE + button), 'click');
    await mouse.click(...A);
    await mouse.click(...B);
    expect(log).to.eql(['click button', 'click b']);
  });

  it('act once on a label around the canvas, and not at all when cancelled', async () => {
    const label = mount(
      `<label style="${IN_CORNER}"><shape-canvas>${SCENE}</shape-canvas><input type="checkbox"></label>`,
    );
    const changes = record(label, 'change');
    label.querySelector('#b').onclick = (event) => event.preventDefault();
    await mouse.click(...A);
    await mouse.click(...B);
    expect(changes).to.have.length(1);
  });

  it('keep a click while the picture streams, and the canvases swap', async () => {
    const canvas = await drawnCanvas(SCENE);
    const log = record(canvas, 'pointerout click');
    await mouse.move(...A);
    await mouse.down();
    const animation = canvas
      .querySelector('#edge')
      .animate({ x: [0, 150] }, { duration: 500, iterations: Infinity });
    await until(() => canvas.shadowRoot.querySelectorAll('canvas').length === 2);
    await mouse.up();
    animation.cancel();
    expect(log).to.eql(['click a']);
  });

  it('work in a closed shadow root and in an iframe, side by side', async () => {
    const page = mount(
      `<div style="${IN_CORNER}; display: flex"><div></div><iframe style="border: 0"></iframe></div>`,
    );
    const root = page.firstChild.attachShadow({ mode: 'closed' });
    root.innerHTML = `<shape-canvas width="200">${SCENE}</shape-canvas>`;
    const { body } = page.lastChild.contentDocument;
    body.style.margin = 0;
    body.append(mount(`<shape-canvas>${SCENE}</shape-canvas>`));
    const logs = [root, body, page].map((target) => record(target, 'click'));
    await frames();
    await mouse.click(...A);
    await mouse.click(200 + B[0], B[1]);
    expect(logs).to.eql([['click a'], ['click b'], ['click ']]);
  });

  it('leave no listener on the page once the canvas is removed', async () => {
    const countListeners = async () => {
      const { result } = await devtools('Runtime.evaluate', { expression: 'document' });
      return (await devtools('DOMDebugger.getEventListeners', { objectId: result.objectId })).listeners
        .length;
    };
    const before = await countListeners();
    const canvas = await drawnCanvas(SCENE, 'pan-zoom');
    expect(await countListeners()).to.be.above(before);
    canvas.remove();
    expect(await countListeners()).to.equal(before);
  });
});
