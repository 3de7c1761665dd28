import type { DrawnPaint, Shape } from '../../../elements/drawn-scene.js';
import { MutableExtent } from '../../geometry/extent.js';
import { Mapping } from '../../geometry/mapping.js';
import type { Point } from '../../geometry/point.js';
import { draft, type Draft } from '../draft.js';
import { transformText } from './markup.js';
import { fillAttributes, paintOrderOf, strokeAttributes } from './paint.js';
import { inverseOf, type Place, placeInPixels } from './place.js';

/** Points keep their size, so they are circles in CSS pixels. */
export function writeDots(shape: Shape, place: Place): Draft[] {
  const { disc } = shape.outline.dots!;
  const fromPixels = inverseOf(place.writtenToCss);
  if (!fromPixels || disc.isBlank || !(shape.fill || shape.stroke)) return [];
  if (shape.stroke && (shape.pen.path !== disc.path || shape.pen.align !== 'center'))
    place.output.warnings.add('The stroke of a point is written whole and centred');

  const centers = centersOf(shape, place);
  const inPixels = placeInPixels(place);
  // The box of a single point is its disc.
  const placeFor = (paint: DrawnPaint | null): Place =>
    centers.length === 1 && paint?.kind === 'varying' && paint.isOfBox
      ? { ...inPixels, toWritten: new Mapping().setTranslation(centers[0].x, centers[0].y) }
      : inPixels;
  const stroke = { ...shape.pen.stroke, width: shape.strokeWidth };
  const attributes = {
    transform: transformText(fromPixels),
    ...fillAttributes(shape, placeFor(shape.fill)),
    ...(shape.stroke && strokeAttributes(shape, placeFor(shape.stroke), stroke)),
    'paint-order': paintOrderOf(shape),
    'vector-effect': undefined,
  };
  return [
    draft(
      'g',
      attributes,
      centers.map(({ x, y }) => draft('circle', { cx: x, cy: y, r: disc.cornerRadius })),
    ),
  ];
}

function centersOf({ outline }: Shape, { toCss, output }: Place): Point[] {
  const { centers } = outline.dots!;
  const seen: Point[] = [];
  for (let at = 0; at < centers.length && output.hasRoom(); at += 2) {
    const { left, top, isEmpty } = toCss.mapExtent(
      new MutableExtent().addPoint(centers[at], centers[at + 1]),
    );
    if (!isEmpty) seen.push({ x: left, y: top });
  }
  return seen;
}
