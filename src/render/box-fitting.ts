// Finds the `Box` that an outline is in device space, where the shader can draw it exactly without coverage.
import type { Mapping } from '../geometry/mapping.js';
import { HAIRLINE } from '../raster/figure.js';
import type { Outline } from '../scene/outline.js';
import type { Shape } from '../scene/shape.js';
import { type Box, BoxFlag } from './primitive.js';

/** Beyond this many pixels, 32 bits would place the edge too coarsely. */
export const LARGEST_BOX = 16_384;
/** Axes count as square to each other, or as equally long, within this share. */
const SLACK = 1e-9;
/** In pixels. */
const LARGEST_ICON = 128;

/**
 * Fits a rect or circle and its stroke. `pixelRatio` sizes a stroke that is in CSS pixels. Gives false, with `box`
 * in any state, if the result would not be exact.
 */
export function fitTrueBox(
  box: Box,
  shape: Shape,
  outline: Outline,
  toDevice: Mapping,
  pixelRatio: number,
): boolean {
  const { cornerRadius, bounds } = outline;
  if (cornerRadius === undefined || toDevice.hasPerspective) return false;
  const { a, b, c, d, e, f } = toDevice;
  const scaleX = Math.sqrt(a * a + b * b);
  const scaleY = Math.sqrt(c * c + d * d);
  if (!(Math.abs(a * c + b * d) < SLACK * scaleX * scaleY)) return false;

  const isEven = Math.abs(scaleX - scaleY) < SLACK * scaleX;
  if (cornerRadius > 0 && !isEven) return false;
  box.halfStroke = 0;
  if (shape.stroke) {
    const { hasScreenStroke } = shape;
    if (!shape.hasPlainStroke || !(isEven || hasScreenStroke) || (cornerRadius === 0 && isBevelled(shape)))
      return false;
    box.halfStroke = (shape.strokeWidth / 2) * (hasScreenStroke ? pixelRatio : scaleX);
  }

  const { left, top, right, bottom } = bounds!;
  const x = (left + right) / 2;
  const y = (top + bottom) / 2;
  box.centerX = a * x + c * y + e;
  box.centerY = b * x + d * y + f;
  box.axisX = a / scaleX;
  box.axisY = b / scaleX;
  box.halfWidth = (right - x) * scaleX;
  box.halfHeight = (bottom - y) * scaleY;
  box.radius = cornerRadius * scaleX;
  return box.halfWidth + box.halfHeight + box.halfStroke < LARGEST_BOX;
}

/** The same, but only where that is also what Chromium draws. */
export function fitBox(
  box: Box,
  shape: Shape,
  outline: Outline,
  toDevice: Mapping,
  pixelRatio: number,
): boolean {
  return fitTrueBox(box, shape, outline, toDevice, pixelRatio) && !isUnlikeBrowser(box, shape);
}

export function isStrokeFirst({ style: { paintOrder } }: Shape): boolean {
  return paintOrder[0] !== 'fill' && paintOrder.indexOf('stroke') < paintOrder.indexOf('fill');
}

export function boxFlagsOf(shape: Shape): number {
  return (
    (isStrokeFirst(shape) ? BoxFlag.strokeFirst : 0) |
    (shape.style.strokeLinejoin === 'round' ? BoxFlag.roundJoin : 0)
  );
}

/** Whether it only turns, mirrors and scales evenly. */
export function isSimilarity({ a, b, c, d }: Mapping): boolean {
  const squaredScale = a * a + b * b;
  return Math.abs(a * c + b * d) + Math.abs(c * c + d * d - squaredScale) < SLACK * squaredScale;
}

/** Where the true shape, which the shader draws, is visibly not what Chromium draws. */
function isUnlikeBrowser({ radius, halfStroke, halfWidth, halfHeight }: Box, { fill }: Shape): boolean {
  if (radius === 0 || halfStroke <= HAIRLINE / 2) return false;
  // It leaves a hole in a circle whose stroke reaches past the centre.
  const isOverstrokedCircle = halfStroke > radius && Math.max(halfWidth, halfHeight) < radius * (1 + SLACK);
  // Its chords show in a ring of the size of an icon, which is nearly all edge.
  return isOverstrokedCircle || (!fill && Math.max(halfWidth, halfHeight) < LARGEST_ICON / 2);
}

function isBevelled({ style }: Shape): boolean {
  return (
    style.strokeLinejoin === 'bevel' ||
    (style.strokeLinejoin === 'miter' && style.strokeMiterlimit < Math.SQRT2)
  );
}

/** Fits the stroke of a straight segment, caps included, as the fill of a box. */
export function fitSegment(box: Box, shape: Shape, toDevice: Mapping, pixelRatio: number): boolean {
  const { segment } = shape.outline;
  if (!segment || toDevice.hasPerspective || !shape.hasPlainStroke) return false;
  const { a, b, c, d, e, f } = toDevice;
  const scale = Math.sqrt(a * a + b * b);
  if (!isSimilarity(toDevice) && !shape.hasScreenStroke) return false;

  const halfX = (segment[2] - segment[0]) / 2;
  const halfY = (segment[3] - segment[1]) / 2;
  const alongX = a * halfX + c * halfY;
  const alongY = b * halfX + d * halfY;
  const halfLength = Math.sqrt(alongX * alongX + alongY * alongY);
  const halfWidth = (shape.strokeWidth / 2) * (shape.hasScreenStroke ? pixelRatio : scale);
  const cap = shape.style.strokeLinecap;

  box.centerX = a * segment[0] + c * segment[1] + e + alongX;
  box.centerY = b * segment[0] + d * segment[1] + f + alongY;
  box.axisX = alongX / halfLength;
  box.axisY = alongY / halfLength;
  box.halfWidth = cap === 'butt' ? halfLength : halfLength + halfWidth;
  box.halfHeight = halfWidth;
  box.radius = cap === 'round' ? halfWidth : 0;
  box.halfStroke = 0;
  return halfLength > 0 && halfLength + halfWidth < LARGEST_BOX;
}
