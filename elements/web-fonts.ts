// Loads the web fonts that text needs, and lays it out again when the page's fonts change.
import { frameLoop } from '../src/render/frame-loop.js';
import { type BrowserFont, cssFont, forgetFonts } from '../src/render/text/browser-font.js';
import type { SceneNode } from '../src/scene/node.js';
import type { TextShape } from '../src/scene/text/text.js';
import { Change } from '../src/style/attribute.js';
import { elementOf } from './binding.js';
import { trackLoad } from './loading.js';

/** `whenDrawn` waits this long for a font whose server does not answer. The text is redrawn whenever it comes. */
export const FONT_WAIT_MS = 5000;

/** A canvas keeps samples of this many faces, the latest ones. */
const MOST_SAMPLES = 256;
/** Text that is only being moved is back by then, and finds its atlas still there. */
const RELEASE_DELAY_MS = 1000;

const connected = new Set<TextShape>();
const samplesByScene = new WeakMap<SceneNode, FontSamples>();
/** The page's faces, and whether each was loaded, as last seen. */
let knownFaces = new Map<FontFace, boolean>();
let releaseTimer: ReturnType<typeof setTimeout> | undefined;

export function connectText(text: TextShape): void {
  text.invalidate(Change.geometry);
  if (connected.add(text).size > 1) return;
  clearTimeout(releaseTimer);
  document.fonts.addEventListener('loadingdone', checkFonts);
  checkFonts();
}

export function disconnectText(text: TextShape): void {
  if (connected.delete(text) && connected.size === 0)
    releaseTimer = setTimeout(() => frameLoop.gpuInUse?.text.release(), RELEASE_DELAY_MS);
}

/** Makes stale all text in a family of which a face has come, gone or loaded. */
export function checkFonts(): void {
  if (connected.size === 0) return;
  const old = knownFaces;
  const faces = (knownFaces = new Map());
  document.fonts.forEach((face) => faces.set(face, face.status === 'loaded'));
  const changed = [...old.keys(), ...faces.keys()].filter((face) => old.get(face) !== faces.get(face));
  if (changed.length === 0) return;

  forgetFonts();
  const families = [...new Set(changed.map(({ family }) => family.replace(/["']/g, '').toLowerCase()))];
  for (const text of connected) {
    const used = text.style.fontFamily.toLowerCase();
    if (!families.some((family) => used.includes(family))) continue;
    text.invalidate(Change.geometry);
    samplesByScene.get(text.root)?.loadSoon(cssFont(text.style));
  }
}

/** Notes the font and the characters of a text that has been laid out. */
export function watchFont(text: TextShape): void {
  const { root } = text;
  if (!samplesByScene.has(root)) {
    const stage = elementOf(root).shadowRoot?.getElementById('stage');
    if (!stage) return;
    samplesByScene.set(root, new FontSamples(root, stage));
  }
  const { font, lines } = text.layout!;
  for (const line of lines) samplesByScene.get(root)!.add((font as BrowserFont).face, line.text);
}

/**
 * Hidden text in a canvas's shadow tree, with each character that it uses in each face. No event tells of a face
 * that is added to the page; but the browser loads it for a sample, and the sample changes size.
 */
class FontSamples {
  private readonly samples = new Map<string, { element: HTMLElement; characters: Set<string> }>();
  private readonly resizes = new ResizeObserver(checkFonts);
  /** The faces to load. */
  private readonly due = new Set<string>();

  constructor(
    private readonly scene: SceneNode,
    private readonly stage: HTMLElement,
  ) {}

  add(face: string, text: string): void {
    const { characters } = this.samples.get(face) ?? this.createSample(face);
    const { size } = characters;
    for (const character of text) characters.add(character);
    if (characters.size > size) this.loadSoon(face);
  }

  loadSoon(face: string): void {
    if (this.due.size === 0) trackLoad(this.scene, this.load());
    this.due.add(face);
  }

  private async load(): Promise<void> {
    // The rest of the scene is laid out first.
    await undefined;
    const loads = [...this.samples]
      .filter(([face]) => this.due.has(face))
      .map(([face, { element, characters }]) => {
        element.textContent = [...characters].join('');
        return document.fonts.size > 0 && document.fonts.load(face, element.textContent);
      });
    this.due.clear();
    await new Promise((resolve) => {
      const timer = setTimeout(resolve, FONT_WAIT_MS);
      Promise.allSettled(loads).then(() => resolve(clearTimeout(timer)));
    });
    checkFonts();
  }

  private createSample(face: string): { characters: Set<string> } {
    const { samples } = this;
    if (samples.size === MOST_SAMPLES) {
      const [[oldest, { element }]] = samples;
      samples.delete(oldest);
      this.resizes.unobserve(element);
      element.remove();
    }
    const sample = { element: document.createElement('i'), characters: new Set<string>() };
    sample.element.className = 'probe';
    sample.element.style.font = face;
    this.resizes.observe(this.stage.appendChild(sample.element));
    samples.set(face, sample);
    return sample;
  }
}
