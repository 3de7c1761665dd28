import { expect } from 'chai';
import 'shape-canvas';
import { devtools, isFirefox } from '../support/browser.js';
import { mouse, pressKey } from '../support/input.js';
import { screenPicture, svgPicture } from '../support/pictures.js';
import { comparePictures } from '../support/matching.js';
import { mount } from '../support/scenes.js';
import { drawnCanvas, expectNear, frames, record } from './support.js';

const SCENE = `
  <shape-rect id="first" tabindex="0" aria-label="First" x="10" y="10" width="30" height="20"></shape-rect>
  <shape-rect id="plain" x="50" y="10" width="30" height="20"></shape-rect>
  <shape-group id="group" role="list" aria-label="Planets" x="100" y="100" scale="2">
    <shape-circle id="inner-plain" r="5"></shape-circle>
    <shape-circle id="named" role="listitem" aria-label="Mars" x="20" r="5"></shape-circle>
    <span><shape-circle id="second" tabindex="0" role="button" aria-label="Second" y="20" r="10"></shape-circle></span>
  </shape-group>
  <shape-rect tabindex="0" aria-label="Hidden" width="9" height="9" hidden></shape-rect>
  <shape-rect tabindex="0" aria-label="Invisible" width="9" height="9" visibility="hidden"></shape-rect>
  <shape-rect id="far" tabindex="0" aria-label="Far" x="900" y="-300" width="40" height="40"></shape-rect>`;

/** The browser styles only what is slotted, or what a script asks about. */
const isStyled = (element) => element.checkVisibility();

async function namedInTree() {
  const { nodes } = await devtools('Accessibility.getFullAXTree');
  const named = nodes.filter(
    ({ ignored, name, role }) => !ignored && name?.value && role.value !== 'RootWebArea',
  );
  return named.map(({ role, name }) => `${role.value} ${name.value}`);
}

describe('accessibility', () => {
  after(() => isFirefox || devtools('Accessibility.disable'));

  it('puts labelled shapes in the tree, and never styles the others', async () => {
    const canvas = await drawnCanvas(SCENE);
    expect(await namedInTree()).to.have.members([
      'graphics-symbol First',
      'list Planets',
      'listitem Mars',
      'button Second',
      'graphics-symbol Far',
    ]);
    expect(['#plain', '#inner-plain', '#named'].map((id) => isStyled(canvas.querySelector(id)))).to.eql([
      false,
      false,
      true,
    ]);
  });

  it('keeps each box over its shape, as shapes and the camera move', async () => {
    const canvas = await drawnCanvas(SCENE);
    const boxOf = (id) => canvas.querySelector(id).getBoundingClientRect();
    expectNear(boxOf('#group'), { left: 80, top: 90, right: 150, bottom: 160 });
    expectNear(boxOf('#named'), { left: 130, top: 90, width: 20, height: 20 });
    canvas.camera = { x: 100, y: 50, zoom: 2 };
    canvas.querySelector('#named').x = 10;
    await frames();
    expectNear(boxOf('#named'), { left: 20, top: 80, width: 40, height: 40 });
  });

  it('keeps up with very many boxes', async () => {
    const canvas = await drawnCanvas('<shape-rect role="img" width="9" height="9"></shape-rect>'.repeat(300));
    canvas.camera = { x: -50 };
    await canvas.whenDrawn();
    expectNear(canvas.lastChild.getBoundingClientRect(), { left: 50, width: 9 });
  });

  it('lets Tab reach shapes in order, and brings one that is out of view into it', async () => {
    const before = mount('<button></button>');
    const canvas = await drawnCanvas(SCENE);
    const log = record(canvas, 'focusin shape-camera');
    before.focus();
    for (let stop = 0; stop < 3; stop++) await pressKey('Tab');
    expect(log).to.have.members(['focusin first', 'focusin second', 'focusin far', 'shape-camera root']);
    expect(log.slice(0, 2)).to.eql(['focusin first', 'focusin second']);
    expectNear(document.activeElement.getBoundingClientRect(), { right: 184, top: 16 });
    expect([scrollX, scrollY]).to.eql([0, 0]);
  });

  it('shows a ring for the keyboard, and nothing for a click', async () => {
    const size = 'x="50" y="50" width="100" height="100"';
    const before = mount('<button style="margin-top: 300px"></button>');
    const canvas = await drawnCanvas(`<shape-rect tabindex="0" fill="gold" ${size}>Unseen 🙂</shape-rect>`);
    const plain = await svgPicture(`<rect fill="gold" ${size}/>`, 200, 200);
    const looksPlain = async () => comparePictures(await screenPicture(canvas), plain).matches;
    await mouse.click(100, 100);
    expect(document.activeElement.localName).to.equal('shape-rect');
    expect(await looksPlain()).to.equal(true);
    before.focus();
    await pressKey('Tab');
    expect(await looksPlain()).to.equal(false);
  });

  it('can focus a shape as soon as it has a tabindex, and cleans up when it has none', async () => {
    const canvas = await drawnCanvas(
      '<shape-group><shape-rect width="9" height="9"></shape-rect></shape-group>',
    );
    const [markup, shape] = [canvas.innerHTML, canvas.querySelector('shape-rect')];
    shape.tabIndex = -1;
    shape.focus();
    expect(document.activeElement.localName).to.equal('shape-rect');
    shape.removeAttribute('tabindex');
    await frames(1);
    expect(canvas.innerHTML).to.equal(markup);
  });
});
