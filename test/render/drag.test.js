import { expect } from 'chai';
import { drawn, expectNoTrail } from '../layers/support.js';
import { seededRandom } from '../support/random.js';

describe('a shape dragged among thousands of siblings', () => {
  it('leaves the pixels of a full redraw, as others arrive, leave and are added around it', async () => {
    const random = seededRandom(5);
    const dot = () =>
      `<shape-circle x="${random.between(0, 200)}" y="${random.between(0, 200)}" r=".6" fill="hsl(${random.integer(0, 359)} 80% 40%)"></shape-circle>`;
    const canvas = await drawn(Array.from({ length: 3000 }, dot).join(''));
    const dragged = canvas.children[1500];
    for (let step = 0; step < 40; step++) {
      const [x, y] = [60 + step * 0.7, 80 + step * 0.3];
      Object.assign(dragged, { x, y });
      // One from far off lands on the way, and so has to be drawn again when the dragged one passes.
      const other = canvas.children[random.integer(0, canvas.children.length - 1)];
      if (step % 4 === 1) Object.assign(other, { x: x + 1, y: y + 1 });
      if (step % 8 === 2) canvas.append(Object.assign(other.cloneNode(), { x: x + 1.5, y }));
      if (step % 8 === 6 && other !== dragged) other.remove();
      await canvas.whenDrawn();
      expect(canvas.stats.shapesDrawn).to.be.below(300);
    }
    await expectNoTrail(canvas);
  });
});
