// All that the scene knows of fonts. The browser stands behind these.
import type { Extent } from '../../geometry/extent.js';
import type { Style } from '../computed-style.js';

export type FontStyle = Pick<
  Style,
  'fontFamily' | 'fontSize' | 'fontWeight' | 'fontStyle' | 'letterSpacing' | 'wordSpacing' | 'direction'
>;

/** A font at one size, with its spacing and direction. Lengths are in the text's own space. */
export interface Font {
  /** No other font has the same, nor has this one after a web font arrived. */
  readonly id: number;
  readonly style: FontStyle;
  readonly ascent: number;
  readonly descent: number;
  /** The font's own distance between baselines. */
  readonly lineHeight: number;
  /** The size of a pixel of the font as the browser has it, to which it rounds its metrics. */
  readonly unit: number;
  /** `ink` holds the glyphs, from the left end of the baseline. */
  measure(text: string): { width: number; ink: Extent };
  /** Whether a character, or without one the font's letters, is drawn in colours of its own. */
  hasColor(character?: string): boolean;
}

export type FontFinder = (style: FontStyle) => Font;

/** What the browser shapes and draws in one go. Without text it is a decoration, which fills its ink. */
export interface TextRun {
  readonly text: string;
  readonly font: Font;
  /** The left end of its baseline, about which it is turned. */
  readonly x: number;
  readonly y: number;
  readonly angleDegrees: number;
  readonly width: number;
  readonly ink: Extent;
  readonly hasColor: boolean;
}

export function measureRun(font: Font, text: string, x: number, hasColor = font.hasColor()): TextRun {
  return { text, font, x, y: 0, angleDegrees: 0, hasColor, ...font.measure(text) };
}
