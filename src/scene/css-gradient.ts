// Lays a CSS gradient out over a box.
import type { Extent } from '../geometry/extent.js';
import { Mapping } from '../geometry/mapping.js';
import { cosDegrees, sinDegrees } from '../geometry/numbers.js';
import type { Point } from '../geometry/point.js';
import type { ColorStop, CssGradient } from '../style/gradient.js';
import { mix, resolveLength } from '../style/numbers.js';
import type { Coordinate } from '../style/position.js';
import type { GradientLayout } from './drawn-paint.js';
import { type PlacedStop, Ramp } from './ramp.js';

/** CSS draws a radius of zero as one that is very small. */
const LEAST_RADIUS = 1e-4;

export function layOutCssGradient(
  gradient: CssGradient,
  { left, top, right, bottom }: Extent,
): GradientLayout {
  const { form, center, degrees } = gradient;
  const [width, height] = [right - left, bottom - top];
  const inBox = ({ share, pixels }: Coordinate, size: number) => (share ?? 0) * size + pixels;
  const [x, y] = [inBox(center.x, width), inBox(center.y, height)];
  const toOwn = new Mapping().setTranslation(left + x, top + y);

  let length = 1;
  if (form === 'linear') {
    const angle = linearAngle(gradient, width, height);
    length = Math.abs(width * sinDegrees(angle)) + Math.abs(height * cosDegrees(angle));
    toOwn.rotate(angle - 90);
    toOwn.scale(length).translate(-0.5, 0);
  } else if (form === 'radial') {
    const [radiusX, radiusY] = endingRadii(gradient, { x, y }, width, height);
    length = Math.max(radiusX, LEAST_RADIUS);
    toOwn.scale(length, Math.max(radiusY, LEAST_RADIUS));
  } else {
    toOwn.rotate(degrees - 90);
  }
  const spread = gradient.isRepeating ? 'repeat' : 'pad';
  return { kind: 'gradient', form, toOwn, spread, ramp: rampOf(gradient, length) };
}

/** Toward a corner, the middle colour joins the two corners beside it. */
function linearAngle({ toward, degrees }: CssGradient, width: number, height: number): number {
  return toward ? (Math.atan2(toward.x * height, -toward.y * width) * 180) / Math.PI : degrees;
}

function endingRadii(
  { radii, isCircle }: CssGradient,
  { x, y }: Point,
  width: number,
  height: number,
): number[] {
  if (typeof radii !== 'string')
    return [resolveLength(radii[0], width), resolveLength(radii.at(-1)!, height)];
  const pick = radii.startsWith('closest') ? Math.min : Math.max;
  const sides = [pick(Math.abs(x), Math.abs(width - x)), pick(Math.abs(y), Math.abs(height - y))];
  const toCorner = radii.endsWith('corner');
  if (!isCircle) return sides.map((side) => (toCorner ? side * Math.SQRT2 : side));
  const radius = toCorner ? Math.hypot(...sides) : pick(...sides);
  return [radius, radius];
}

/** The latest ramp of each gradient, with the length of line that it was made for. */
const ramps = new WeakMap<CssGradient, { ramp: Ramp; length: number }>();

function rampOf(gradient: CssGradient, lineLength: number): Ramp {
  const hasPixels = gradient.stops.some(({ position }) => resolveLength(position ?? 0, 0) !== 0);
  const length = hasPixels ? lineLength : 1;
  if (ramps.get(gradient)?.length !== length) {
    ramps.set(gradient, { length, ramp: new Ramp(placeStops(gradient.stops, length), gradient, true) });
  }
  return ramps.get(gradient)!.ramp;
}

/** No stop lies before an earlier one, and those without a position share out the room between their neighbours. */
function placeStops(stops: readonly ColorStop[], length: number): PlacedStop[] {
  const offsets: number[] = [];
  stops.forEach(({ position }, index) => {
    const implied = index === 0 ? 0 : index === stops.length - 1 ? 1 : null;
    const given = position === null ? implied : resolveLength(position, length) / length;
    if (given === null) return;
    const previous = offsets.at(-1) ?? given;
    const stepCount = index + 1 - offsets.length;
    for (let step = 1; step < stepCount; step++)
      offsets.push(mix(previous, Math.max(given, previous), step / stepCount));
    offsets.push(Math.max(given, previous));
  });
  return stops.map(({ color }, index) => ({ color, offset: offsets[index] }));
}
