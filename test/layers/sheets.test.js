import { expect } from 'chai';
import { seededRandom } from '../support/random.js';
import { expectLikeSvg } from '../support/scenes.js';
import { circle, drawn, expectNoTrail, group, path, rect } from './support.js';

const DEFINITIONS = `<shape-clip id="disc">${circle(9, 9, 10)}</shape-clip>
  <shape-clip id="part">${rect(2.5, 3.5, 12, 40)}</shape-clip>
  <shape-linear-gradient id="ink">
    <shape-stop offset="0" stop-color="gold"></shape-stop><shape-stop offset="1" stop-color="purple"></shape-stop>
  </shape-linear-gradient>`;

const badge = (attributes) =>
  group(attributes, rect(0, 0, 20, 12, 'fill="url(#ink)"'), circle(14, 12, 7, 'fill="teal"'));

/** Each with the most draw calls that any number of it may take on one sheet. */
const KINDS = {
  'a stroked path with opacity': [
    path('M0 0L20 4L12 20z', 'fill="tomato" stroke="navy" stroke-width="3" opacity=".6"'),
    2,
  ],
  'a group with opacity': [badge('opacity=".5"'), 2],
  'a colour filter': [badge('filter="invert(.8)"'), 3],
  'a round clip': [badge('clip-path="url(#disc)"'), 4],
  'a rect clip, with opacity': [badge('clip-path="url(#part)" opacity=".7"'), 4],
  'a shadow': [badge('filter="drop-shadow(2.3px 3px 2px #00c)"'), 6],
  'a wide blur': [badge('filter="blur(5px)"'), 6],
  'a clipped shadow': [badge('filter="drop-shadow(-2px 1px 1.5px red)" clip-path="url(#disc)"'), 8],
};

/** Overlapping, some past the edges of the canvas, and each with a plain shape between it and the next. */
function scattered(items, count) {
  const random = seededRandom(7);
  const place = () => `transform="translate(${random.between(-15, 195)} ${random.between(-15, 195)})"`;
  const item = (_, index) => group(place(), items[index % items.length], rect(6, 6, 8, 8, 'fill="silver"'));
  return DEFINITIONS + Array.from({ length: count }, item).join('');
}

const EVERY_KIND = Object.values(KINDS).map(([item]) => item);

describe('many small layers', () => {
  for (const [name, [item, mostCalls]] of Object.entries(KINDS)) {
    it(`of ${name} look like SVG, and share their draw calls`, async () => {
      await expectLikeSvg(scattered([item], 25));
      const canvas = await drawn(scattered([item], 120));
      expect(canvas.stats.drawCalls).to.be.within(2, mostCalls);
    });
  }

  it('of every kind keep their order, inside another layer too', () =>
    expectLikeSvg(
      group('opacity=".9"', scattered([...EVERY_KIND, group('opacity=".8"', ...EVERY_KIND.slice(0, 4))], 36)),
    ));

  it('look like SVG when they fill several sheets', () =>
    expectLikeSvg(
      scattered([group('opacity=".5"', rect(-60, -60, 130, 130, 'fill="teal"'), circle(0, 0, 9))], 260),
    ));

  it('cast shadows that are far off along both axes', () =>
    expectLikeSvg(group('filter="drop-shadow(185px 185px 0 red)"', rect(2, 2, 9, 9))));

  it('have the same pixels after edits as after a full redraw', async () => {
    const canvas = await drawn(scattered(EVERY_KIND, 80));
    const items = canvas.querySelectorAll(':scope > shape-group');
    const random = seededRandom(3);
    for (let edit = 0; edit < 12; edit++) {
      items[random.integer(0, items.length - 1)].transform =
        `translate(${random.between(0, 190)} ${random.between(0, 190)})`;
      await canvas.whenDrawn();
    }
    await expectNoTrail(canvas);
  });
});
