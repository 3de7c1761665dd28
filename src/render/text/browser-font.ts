// Fonts as Canvas 2D measures them.
import type { Extent } from '../../geometry/extent.js';
import type { Font, FontStyle } from '../../scene/text/font.js';

export type TextContext = OffscreenCanvasRenderingContext2D;

/** Browsers round metrics to pixels and cap the size, so a font outside this range is a scaled one of `PLAIN_SIZE`. */
const SMALLEST_SIZE = 6;
const LARGEST_SIZE = 1000;
const PLAIN_SIZE = 100;

const MOST_CACHED = 4096;
const COLOR_PROBE_PIXELS = 16;

const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;

const fonts = new Map<string, BrowserFont>();
/** By face: the gap between lines in ems, and whether a character has colours. */
const lineGaps = new Map<string, number>();
const colors = new Map<string, boolean>();
let lastId = 0;
let ruler: TextContext | undefined;
let rulerFont: BrowserFont | undefined;

function remembered<Value>(cache: Map<string, Value>, key: string, make: () => Value): Value {
  let value = cache.get(key);
  if (value === undefined) {
    if (cache.size >= MOST_CACHED) cache.clear();
    cache.set(key, (value = make()));
  }
  return value;
}

export function findFont(style: FontStyle): BrowserFont {
  const key = [
    cssFont(style, style.fontSize),
    style.letterSpacing,
    style.wordSpacing,
    style.direction,
  ].join();
  return remembered(fonts, key, () => new BrowserFont(style));
}

/** Call when the page's web fonts have changed. */
export function forgetFonts(): void {
  for (const cache of [fonts, lineGaps, colors]) cache.clear();
  ruler = rulerFont = undefined;
}

export function cssFont({ fontStyle, fontWeight, fontFamily }: FontStyle, size = PLAIN_SIZE): string {
  return `${fontStyle} ${fontWeight} ${size}px ${fontFamily}`;
}

/** It is kept in main memory: many small pictures drawn and then uploaded gain nothing from the GPU. */
export function createTextContext(size = 1): TextContext {
  return new OffscreenCanvas(size, size).getContext('2d', { willReadFrequently: true })!;
}

export class BrowserFont implements Font {
  readonly id = ++lastId;
  readonly unit: number;
  readonly ascent: number;
  readonly descent: number;
  /** The CSS font at one size for all. */
  readonly face: string;
  private readonly size: number;

  constructor(readonly style: FontStyle) {
    const { fontSize } = style;
    this.size = fontSize >= SMALLEST_SIZE && fontSize <= LARGEST_SIZE ? fontSize : PLAIN_SIZE;
    this.unit = fontSize / this.size;
    this.face = cssFont(style);
    const metrics = this.metricsOf('');
    this.ascent = metrics.fontBoundingBoxAscent * this.unit;
    this.descent = metrics.fontBoundingBoxDescent * this.unit;
  }

  get lineHeight(): number {
    const gap = remembered(lineGaps, this.face, () => measureLineGap(this.style));
    return this.ascent + this.descent + Math.round(gap * this.size) * this.unit;
  }

  measure(text: string): { width: number; ink: Extent } {
    const { unit } = this;
    const metrics = this.metricsOf(text);
    // Hinting at this size can make a glyph up to a pixel smaller than it is when magnified.
    const outwards = (distance: number) => (distance + 1) * unit;
    const ink = {
      left: -outwards(metrics.actualBoundingBoxLeft),
      top: -outwards(metrics.actualBoundingBoxAscent),
      right: outwards(metrics.actualBoundingBoxRight),
      bottom: outwards(metrics.actualBoundingBoxDescent),
    };
    const width = Math.max(metrics.width * unit, 0);
    if (this.style.direction === 'rtl' || RIGHT_TO_LEFT.test(text)) {
      // Of text that runs both ways, Firefox gives a box that leaves runs out.
      ink.left = Math.min(ink.left, -this.descent);
      ink.top = Math.min(ink.top, -this.ascent);
      ink.right = Math.max(ink.right, width + this.descent);
      ink.bottom = Math.max(ink.bottom, this.descent);
    }
    return { width, ink };
  }

  hasColor(character = 'A'): boolean {
    const probe = () => isDrawnInColor(this.style, character);
    return remembered(colors, character === 'A' ? this.face : `${this.face}\n${character}`, probe);
  }

  /** Makes a context draw in this font, in pixels of `unit`. */
  applyTo(context: TextContext): void {
    const { style, unit } = this;
    context.font = cssFont(style, this.size);
    context.letterSpacing = `${style.letterSpacing / unit}px`;
    context.wordSpacing = `${style.wordSpacing / unit}px`;
    context.direction = style.direction;
    context.textAlign = 'left';
    // By default Chromium shapes each word alone, and so loses the kerning next to spaces.
    context.fontKerning = 'normal';
  }

  private metricsOf(text: string): TextMetrics {
    return rulerFor(this).measureText(text);
  }
}

function rulerFor(font: BrowserFont): TextContext {
  ruler ??= createTextContext();
  if (rulerFont !== font) font.applyTo(ruler);
  rulerFont = font;
  return ruler;
}

/** Canvas 2D does not tell a font's line gap, so one line is laid out in the page. */
function measureLineGap(style: FontStyle): number {
  const line = document.createElement('div');
  line.style.cssText = `all: initial; position: fixed; white-space: pre; font: ${cssFont(style, LARGEST_SIZE)}`;
  line.textContent = ' ';
  const height = document.documentElement.appendChild(line).offsetHeight;
  line.remove();
  const { ascent, descent } = new BrowserFont({ ...style, fontSize: LARGEST_SIZE });
  return Math.max(height - ascent - descent, 0) / LARGEST_SIZE;
}

/** Draws a character in red, and looks for any other colour. */
function isDrawnInColor(style: FontStyle, character: string): boolean {
  const size = COLOR_PROBE_PIXELS;
  const context = createTextContext(size);
  context.font = cssFont(style, size);
  context.fillStyle = 'red';
  context.fillText(character, 0, size * 0.8);
  const pixels = new Uint32Array(context.getImageData(0, 0, size, size).data.buffer);
  // Only the high bits count: Firefox reads a partly covered red back a little off.
  return pixels.some((pixel) => pixel >>> 31 && (pixel & 0xf0f0f0) !== 0xf0);
}
