// Plays a list of edits on a scene, and holds the result to a new canvas that is given the same final values.
import { sceneOf } from './kits.js';
import { ownPicture, pictureFault } from './own-picture.js';

/** Of 255, in each channel. */
const TOLERANCE = 1;

/** A canvas that has drawn nothing for this long, and then for two more frames, is at rest. */
const QUIET_MS = 60;
const MOST_SETTLING_FRAMES = 20;
const PICK_SPACING = 13;
const COLUMNS = ['positions', 'scales', 'rotations', 'fills', 'strokes'];

const nextFrame = () => new Promise((resolve) => requestAnimationFrame(resolve));

let freshPage;

/** A frame with its own copy of the library, so that no cache is shared with the edited scene. */
function openFreshPage() {
  const frame = document.createElement('iframe');
  frame.style.cssText = 'position: fixed; right: 0; bottom: 0';
  frame.srcdoc = `<script type="module" src="${new URL('fresh-page.js', import.meta.url)}"></script>`;
  document.body.append(frame);
  return new Promise((resolve) => (frame.onload = () => resolve(frame.contentDocument)));
}

/** Each method is an edit. One that names an element which is not there does nothing. */
export class EditedScene {
  parts;
  #failures = [];

  constructor(host, kits) {
    host.addEventListener('shape-error', (event) => {
      event.preventDefault();
      if (event.detail.value instanceof Error) this.#failures.push(event.detail.value);
    });
    host.innerHTML = sceneOf(kits);
    this.canvas = host.firstElementChild;
    this.parts = Object.fromEntries([...host.querySelectorAll('[id]')].map((part) => [part.id, part]));
  }

  set(id, name, value) {
    const part = this.parts[id];
    // Of two names for one value the last written wins, which markup cannot tell.
    const spelling = /circle|ellipse|arc/.test(part?.localName) ? name.replace(/^c([xy])$/, '$1') : name;
    if (value === null) part?.removeAttribute(spelling);
    else part?.setAttribute(spelling, value);
  }

  move(id, parentId, place) {
    const [part, parent] = [this.parts[id], this.parts[parentId]];
    if (part && parent && !part.contains(parent)) parent.insertBefore(part, parent.children[place] ?? null);
  }

  remove(id) {
    this.parts[id]?.remove();
  }

  /** The clone has the same ids and comes first, so it takes over what refers to them. */
  clone(id) {
    const part = this.parts[id];
    if (part?.childElementCount < 20) part.before(part.cloneNode(true));
  }

  rename(id) {
    const part = this.parts[id];
    if (part) part.id = part.id === id ? `former-${id}` : id;
  }

  write(id, text) {
    if (this.parts[id]) this.parts[id].textContent = text;
  }

  editInPlace(id, index, x, y) {
    const copies = this.parts[id];
    if (!(index < copies?.count)) return;
    if (typeof copies.positions === 'string') copies.set(index, { x });
    copies.positions.set([x, y], index * 2);
    copies.markChanged(index, index + 1);
  }

  setCopy(id, index, [field, value]) {
    if (index < this.parts[id]?.count) this.parts[id].set(index, { [field]: value });
  }

  pushCopy(id, x, y) {
    this.parts[id]?.push({ x, y });
  }

  look(x, y, zoom) {
    this.canvas.camera = { x, y, zoom };
    this.hasCamera = true;
  }

  async fly(stepX, stepY, factor, frameCount) {
    for (let frame = 0; frame < frameCount; frame++) {
      const { x, y, zoom } = this.canvas.camera;
      this.look(x + stepX / 4, y + stepY / 4, zoom * factor);
      await nextFrame();
    }
  }

  async spin(id, frameCount) {
    for (let frame = 1; frame <= frameCount; frame++) {
      this.set(id, 'rotation', frame * 1.5);
      await nextFrame();
    }
  }

  theme(property, value) {
    this.canvas.style.setProperty(property, value);
  }

  reconnect() {
    this.canvas.parentNode.append(this.canvas);
  }

  pick(x, y) {
    this.canvas.pickAll(x, y);
  }

  measure(id) {
    return this.parts[id]?.worldBounds;
  }

  frame() {
    return nextFrame();
  }

  drawn() {
    return this.canvas.whenDrawn();
  }

  /** Throws unless the canvas comes to rest by itself, and then shows and tells what a fresh one does. */
  async compare() {
    const fresh = await this.#freshCopy();
    try {
      await this.#rest();
      this.throwFailure();
      await fresh.whenDrawn();
      const fault = pictureFault(ownPicture(this.canvas), ownPicture(fresh), TOLERANCE);
      if (fault) throw Object.assign(new Error(fault.message), { fault });
      const [ours, theirs] = [this.canvas, fresh].map(answersOf);
      const at = ours.findIndex((answer, index) => answer !== theirs[index]);
      if (at >= 0) throw new Error(`${ours[at]}, but in a fresh scene ${theirs[at]}`);
    } finally {
      fresh.remove();
    }
  }

  /** Throws what was thrown while drawing, if anything. */
  throwFailure() {
    if (this.#failures.length > 0) throw this.#failures[0];
  }

  async #rest() {
    const { canvas } = this;
    // An image arrives in its own time, which only `whenDrawn` tells.
    if (canvas.querySelector('[src]')) await canvas.whenDrawn();
    const lastAllowed = canvas.frameCount + MOST_SETTLING_FRAMES;
    for (let seen; seen !== canvas.frameCount;) {
      if (canvas.frameCount > lastAllowed) throw new Error('It never stops drawing');
      seen = canvas.frameCount;
      await new Promise((resolve) => setTimeout(resolve, QUIET_MS));
      await nextFrame();
      await nextFrame();
    }
  }

  async #freshCopy() {
    const page = await (freshPage ??= openFreshPage());
    page.body.addEventListener('shape-error', silence);
    const fresh = page.body.appendChild(page.importNode(this.canvas, true));
    if (this.hasCamera) fresh.camera = this.canvas.camera;
    const freshCopies = fresh.querySelectorAll('shape-instances');
    this.canvas.querySelectorAll('shape-instances').forEach((copies, index) => {
      for (const name of COLUMNS) freshCopies[index][name] = copies[name]?.slice?.() ?? copies[name];
      if (copies.hasAttribute('count')) freshCopies[index].count = copies.count;
    });
    return fresh;
  }
}

const silence = (event) => event.preventDefault();

/** What a canvas says of its picks and bounds, as lines of text. */
function answersOf(canvas) {
  const elements = [...canvas.querySelectorAll('*')];
  const nameOf = ({ shape, instanceIndex }) =>
    `${shape.id || elements.indexOf(shape)} ${instanceIndex ?? ''}`;
  const answers = elements
    .filter((element) => element.id && 'worldBounds' in element)
    .map(({ id, worldBounds: { x, y, width, height } }) => `${id} lies at ${[x, y, width, height]}`);
  for (let y = 3.3; y < canvas.clientHeight; y += PICK_SPACING) {
    for (let x = 3.3; x < canvas.clientWidth; x += PICK_SPACING)
      answers.push(`The picks at ${x}, ${y} are [${canvas.pickAll(x, y).map(nameOf)}]`);
  }
  return answers;
}

/** Rejects at the first comparison that fails. There is always one at the end. */
export async function playEdits({ kits, edits }, Scene = EditedScene) {
  const host = document.body.appendChild(document.createElement('div'));
  host.style.cssText = 'position: fixed; top: 0; left: 0';
  try {
    const scene = new Scene(host, kits);
    await scene.drawn();
    for (const [index, [action, ...parameters]] of [...edits, ['compare']].entries()) {
      try {
        // Only what takes time is awaited: most edits share a task, as those of a page do.
        const result = scene[action](...parameters);
        if (result instanceof Promise) await result;
      } catch (error) {
        throw Object.assign(error, { editIndex: index });
      }
    }
  } finally {
    host.remove();
  }
}
