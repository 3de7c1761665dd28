// The canvas as a box in the page: how its attributes size it, and how large it came out.
import { DEFAULT_VIEWPORT } from '../src/scene/node.js';
import type { SceneValues } from '../src/scene/scene.js';
import type { PictureSize } from '../src/scene/view.js';
import { type LengthValue, resolveLength } from '../src/style/numbers.js';

/** The most device pixels on a side and in all. Browsers fail to make a larger canvas, some of them silently. */
export const LONGEST_SIDE = 16_384;
export const MOST_PIXELS = 2 ** 27;

function cssLength(length: LengthValue): string {
  return typeof length === 'number' ? `${length}px` : `calc(${length.percent}% + ${length.pixels}px)`;
}

/** The size that the attributes alone give, in CSS pixels. */
export function naturalSize({ width, height, viewBox }: SceneValues): { width: number; height: number } {
  const ratio = viewBox?.area ? viewBox.width / viewBox.height : null;
  const givenHeight = height === null ? null : resolveLength(height, DEFAULT_VIEWPORT.height);
  const fallbackWidth = ratio && givenHeight !== null ? givenHeight * ratio : DEFAULT_VIEWPORT.width;
  const usedWidth = width === null ? fallbackWidth : resolveLength(width, DEFAULT_VIEWPORT.width);
  return { width: usedWidth, height: givenHeight ?? (ratio ? usedWidth / ratio : DEFAULT_VIEWPORT.height) };
}

/** A `:host` rule, which any rule of the page beats, as it would beat the attributes of an `<svg>`. */
export function sizeRule(values: SceneValues): string {
  const { width, height, viewBox } = values;
  const natural = naturalSize(values);
  const isAbsolute = typeof width === 'number' && typeof height === 'number';
  const proportions = isAbsolute ? natural : viewBox?.area ? viewBox : null;
  const cssWidth = width === null && proportions ? 'auto' : cssLength(width ?? natural.width);
  const cssHeight = height === null && proportions ? 'auto' : cssLength(height ?? natural.height);
  return `:host {
    width: ${cssWidth};
    height: ${cssHeight};
    aspect-ratio: auto ${proportions ? `${proportions.width} / ${proportions.height}` : ''};
    contain-intrinsic-size: ${natural.width}px ${natural.height}px;
  }`;
}

/** The content box in CSS pixels, whatever transforms apply; or null for an element that is not rendered. */
export function contentSize(element: HTMLElement): { width: number; height: number } | null {
  if (element.getClientRects().length === 0) return null;
  const style = getComputedStyle(element);
  const pixels = (property: string) => parseFloat(style.getPropertyValue(property)) || 0;
  const frame = (side: string) =>
    style.boxSizing === 'border-box' ? pixels(`padding-${side}`) + pixels(`border-${side}-width`) : 0;
  return {
    width: Math.max(pixels('width') - frame('left') - frame('right'), 0),
    height: Math.max(pixels('height') - frame('top') - frame('bottom'), 0),
  };
}

/** The greatest pixel ratio at which a picture of this size is within the limits. */
export function greatestPixelRatio(cssWidth: number, cssHeight: number): number {
  return Math.min(
    LONGEST_SIDE / Math.max(cssWidth, cssHeight),
    Math.sqrt(MOST_PIXELS / (cssWidth * cssHeight)),
  );
}

export function pictureSize(cssWidth: number, cssHeight: number, pixelRatio: number): PictureSize {
  const [width, height] = [Math.round(cssWidth * pixelRatio), Math.round(cssHeight * pixelRatio)];
  return { cssWidth, cssHeight, width, height, pixelRatio };
}
