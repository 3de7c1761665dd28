// The attributes of fills and strokes. Every shape names its own, with the theme and `currentColor` worked out.
import type { DrawnPaint, PatternLayout, Shape } from '../../../elements/drawn-scene.js';
import { Mapping } from '../../geometry/mapping.js';
import { draft, type DraftAttributes } from '../draft.js';
import { gradientUrl } from './gradient.js';
import { colorText, listText, transformText, unless } from './markup.js';
import { writeChildren } from './nodes.js';
import { inverseOf, type Part, type Place, placeWithin, product } from './place.js';

/** A paint, and the shape that it was laid out for. */
interface ShapePaint {
  readonly paint: DrawnPaint | null;
  readonly shape: Shape;
}

export function paintOf(shape: Shape, part: Part, { recoloring }: Place, own = shape[part]): ShapePaint {
  return { shape, paint: own && (recoloring?.[part] ?? own) };
}

export function strokeAndFill(shape: Shape, place: Place, fill = shape.fill): DraftAttributes {
  const stroke = shape.stroke && strokeAttributes(shape, place);
  return { ...fillAttributes(shape, place, fill), ...stroke, 'paint-order': paintOrderOf(shape) };
}

export function paintOrderOf({ fill, stroke, style: { paintOrder } }: Shape): string | undefined {
  return fill && stroke && paintOrder.indexOf('stroke') < paintOrder.indexOf('fill') ? 'stroke' : undefined;
}

export function fillAttributes(shape: Shape, place: Place, fill = shape.fill): DraftAttributes {
  const { fillOpacity, fillRule } = shape.style;
  const paint = paintAttributes('fill', paintOf(shape, 'fill', place, fill), fillOpacity, place);
  return { ...paint, 'fill-rule': fill ? unless('nonzero', fillRule) : undefined };
}

export function strokeAttributes(shape: Shape, place: Place, stroke = shape.pen.stroke): DraftAttributes {
  const isDashed = stroke.dasharray.length > 0;
  return {
    ...paintAttributes('stroke', paintOf(shape, 'stroke', place), shape.style.strokeOpacity, place),
    'stroke-width': unless(1, stroke.width),
    'stroke-linecap': unless('butt', stroke.linecap),
    'stroke-linejoin': unless('miter', stroke.linejoin),
    'stroke-miterlimit': unless(4, Math.max(stroke.miterlimit, 1)),
    'stroke-dasharray': isDashed ? listText(stroke.dasharray) : undefined,
    'stroke-dashoffset': isDashed ? unless(0, stroke.dashoffset) : undefined,
    'vector-effect': shape.hasScreenStroke ? 'non-scaling-stroke' : undefined,
  };
}

export function paintAttributes(
  name: Part,
  { paint, shape }: ShapePaint,
  opacity: number,
  place: Place,
): DraftAttributes {
  const withOpacity = (text: string, alpha = 1) => ({
    [name]: text,
    [`${name}-opacity`]: unless(1, opacity * alpha),
  });
  if (!paint) return { [name]: 'none' };
  if (paint.kind === 'solid') return withOpacity(colorText(paint.rgb), paint.alpha);
  if (paint.kind === 'context') return contextPaint(name, paint.part, opacity, place);
  const { layout } = paint;
  if (!layout) return paintAttributes(name, { paint: paint.fallback, shape }, opacity, place);
  return withOpacity(
    layout.kind === 'pattern' ? patternUrl(layout, place) : gradientUrl(layout, shape, place),
  );
}

/** The paint of the shape that a marker is on, lying where it does on that shape. */
function contextPaint(
  name: Part,
  part: Part,
  opacity: number,
  { marked, writtenToCss }: Place,
): DraftAttributes {
  const fromCss = inverseOf(writtenToCss);
  if (!marked || !fromCss) return { [name]: 'none' };
  const { shape, place } = marked;
  const toWritten = product(fromCss, product(place.writtenToCss, place.toWritten));
  return paintAttributes(name, paintOf(shape, part, place), opacity, { ...place, toWritten, writtenToCss });
}

function patternUrl({ content, toOwn, contentToTile }: PatternLayout, place: Place): string {
  const unitToWritten = product(place.toWritten, toOwn);
  const [width, height] = [Math.hypot(toOwn.a, toOwn.b), Math.hypot(toOwn.c, toOwn.d)];
  if (!(width * height > 0)) return 'none';
  const patternTransform = transformText(new Mapping().copy(unitToWritten).scale(1 / width, 1 / height));
  const transform = transformText(product(new Mapping().scale(width, height), contentToTile));

  return place.output.once(content, `${patternTransform} ${transform} ${width} ${height}`, () => {
    const children = content.use(() =>
      writeChildren(content, placeWithin(place, product(unitToWritten, contentToTile))),
    );
    if (!children) return 'none';
    const attributes = { patternUnits: 'userSpaceOnUse', width, height, patternTransform };
    return place.output.urlOf(
      draft('pattern', attributes, transform ? [draft('g', { transform }, children)] : children),
    );
  });
}
