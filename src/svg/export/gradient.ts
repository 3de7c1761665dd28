import type { GradientLayout, Shape } from '../../../elements/drawn-scene.js';
import { greatestScale } from '../../geometry/affine.js';
import { draft, type Draft } from '../draft.js';
import { rectAttributes, visibleExtent } from './effects.js';
import { rasterUrl } from './image.js';
import { colorText, transformText, unless } from './markup.js';
import { type Place, product } from './place.js';
import { type Stop, stopsBetween } from './stops.js';

/** The pixels of a conic gradient's image to a CSS pixel, and on its longer side at most. */
const CONIC_RESOLUTION = 2;
const CONIC_LONGEST_SIDE = 2048;

export function gradientUrl(layout: GradientLayout, shape: Shape, place: Place): string {
  const { form, ramp, spread, cone: [cx, cy, fr] = [0, 0, 0] } = layout;
  if (form === 'conic') return conicUrl(layout, shape, place);
  const [first, last] = [ramp.offsets[0], ramp.offsets.at(-1)!];
  // A radius cannot be negative, and neither kind can have no length.
  const from = form === 'radial' ? 0 : last > first ? first : first - 1;
  const length =
    spread === 'repeat' && last > first
      ? last - first
      : last > Math.max(from, first)
        ? last - from
        : Math.max(last - from, 0) + 1;
  const common = {
    gradientUnits: 'userSpaceOnUse',
    gradientTransform: transformText(product(place.toWritten, layout.toOwn)),
    spreadMethod: unless('pad', spread),
  };
  const stops = stopsBetween(layout, from, from + length).map(writeStop);
  return place.output.urlOf(
    form === 'linear'
      ? draft('linearGradient', { x1: from, y1: 0, x2: from + length, y2: 0, ...common }, stops)
      : draft('radialGradient', { cx, cy, r: length, fx: 0, fy: 0, fr: unless(0, fr), ...common }, stops),
  );
}

function writeStop({ offset, color }: Stop): Draft {
  const [red, green, blue] = color.map(Math.round);
  const rgb = red | (green << 8) | (blue << 16);
  return draft('stop', { offset, 'stop-color': colorText(rgb), 'stop-opacity': unless(1, color[3] / 255) });
}

function conicUrl(layout: GradientLayout, shape: Shape, place: Place): string {
  const { output, toWritten, writtenToCss } = place;
  output.warnings.add('A conic gradient is written as an image: SVG has none');
  const region = rectAttributes(visibleExtent(shape, place));
  const { x, y, width, height } = region;
  const scale = Math.min(
    greatestScale(writtenToCss) * CONIC_RESOLUTION,
    CONIC_LONGEST_SIDE / Math.max(width, height),
  );
  if (!(width * height * scale > 0)) return 'none';

  const href = rasterUrl(Math.ceil(width * scale), Math.ceil(height * scale), (context) => {
    const { a, b, c, d, e, f } = product(toWritten, layout.toOwn);
    const gradient = context.createConicGradient(0, 0, 0);
    for (const {
      offset,
      color: [red, green, blue, alpha],
    } of stopsBetween(layout, 0, 1))
      gradient.addColorStop(offset, `rgb(${red} ${green} ${blue} / ${alpha / 255})`);
    context.rect(0, 0, context.canvas.width, context.canvas.height);
    context.scale(context.canvas.width / width, context.canvas.height / height);
    context.transform(a, b, c, d, e - x, f - y);
    context.fillStyle = gradient;
    context.fill();
  });
  const image = draft('image', { width, height, preserveAspectRatio: 'none', href });
  return output.urlOf(draft('pattern', { patternUnits: 'userSpaceOnUse', ...region }, [image]));
}
