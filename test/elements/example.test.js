import { expect } from 'chai';
import 'shape-canvas';
import { screenPicture, svgPicture } from '../support/pictures.js';
import { expectPicturesMatch, mount } from '../support/scenes.js';

describe('the first example', () => {
  it('shows on screen what SVG shows, in one draw call', async () => {
    const canvas = mount(`
      <shape-canvas width="400" height="240" style="color: navy; --accent: teal">
        <shape-rect x="200" y="120" width="120" height="80" rx="12" anchor="center"
                    fill="tomato" stroke="currentColor" stroke-width="2" transform="rotate(15deg)"></shape-rect>
        <shape-path d="M20 200 Q100 20 180 200" fill="none" stroke="var(--accent)" stroke-dasharray="6 4"></shape-path>
      </shape-canvas>`);
    await canvas.whenDrawn();

    const reference = await svgPicture(
      `<rect x="140" y="80" width="120" height="80" rx="12" fill="tomato" stroke="navy" stroke-width="2"
             transform="rotate(15 200 120)"/>
       <path d="M20 200 Q100 20 180 200" fill="none" stroke="teal" stroke-dasharray="6 4"/>`,
      400,
      240,
    );
    await expectPicturesMatch(await screenPicture(canvas), reference);
    expect(canvas.stats).to.include({ drawCalls: 1, shapesDrawn: 2, damagedPixels: 400 * 240 });
    expect(canvas.frameCount).to.equal(1);
  });
});
