import { EditedScene } from './edited-scene.js';
import { ODD_VALUES } from './odd-values.js';
import { ownPicture } from './own-picture.js';

/** A frame that keeps the page busy for longer than this has frozen it, however slow the machine. */
const FROZEN_MS = 8000;

const WITNESS = `width="12" height="12" fill="#00f" stroke="none" visibility="visible" pointer-events="all"`;

/** A scene between two plain shapes, which no value of another shape may harm. */
export class SpoiledScene extends EditedScene {
  #mendings = [];

  constructor(host, kits) {
    super(host, kits);
    this.canvas.insertAdjacentHTML(
      'afterbegin',
      `<shape-rect id="below" x="140" y="104" ${WITNESS}></shape-rect>`,
    );
    this.canvas.insertAdjacentHTML('beforeend', `<shape-rect z-index="1.7e308" ${WITNESS}></shape-rect>`);
  }

  /** `odd` is the name of one of `ODD_VALUES`, or text. */
  spoil(id, property, attribute, odd) {
    const part = this.parts[id];
    // `hidden` keeps the browser's own accessor.
    if (!part || property === 'hidden') return;
    part[property] = Object.hasOwn(ODD_VALUES, odd) ? ODD_VALUES[odd] : odd;
    this.#mendings.push(() => this.set(id, attribute, part.getAttribute(attribute)));
  }

  mend() {
    for (const mend of this.#mendings.splice(0)) mend();
  }

  compare() {
    this.mend();
    return super.compare();
  }

  async witness() {
    const { canvas } = this;
    const start = performance.now();
    await canvas.whenDrawn();
    this.throwFailure();
    for (const { id, worldBounds } of Object.values(this.parts)) {
      if (
        worldBounds &&
        ![worldBounds.x, worldBounds.y, worldBounds.width, worldBounds.height].every(Number.isFinite)
      )
        throw new Error(`The bounds of ${id} are not numbers`);
    }
    if (!canvas.pickAll(145, 110).some(({ shape }) => shape.id === 'below'))
      throw new Error('The shape below is not picked');
    const { data, width } = ownPicture(canvas);
    const color = data.slice((5 * width + 5) * 4).slice(0, 3);
    if (`${color}` !== '0,0,255') throw new Error(`The shape above is ${color}`);
    if (performance.now() - start > FROZEN_MS) throw new Error('It froze the page');
  }
}
