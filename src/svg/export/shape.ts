// A shape is one SVG element where SVG can draw it so. Otherwise its fill, stroke and markers are each their own.
import { elementOf } from '../../../elements/binding.js';
import type { DrawnPaint, Shape } from '../../../elements/drawn-scene.js';
import { MutableExtent } from '../../geometry/extent.js';
import { addLineEnds } from '../../geometry/path/line-ends.js';
import type { Path } from '../../geometry/path/path.js';
import { draft, type Draft, type DraftAttributes } from '../draft.js';
import { writeDots } from './dots.js';
import { rectAttributes, visibleExtent } from './effects.js';
import { writeMarkers } from './markers.js';
import { listText, pathText, transformText, unless } from './markup.js';
import { fillAttributes, paintAttributes, paintOf, strokeAttributes, strokeAndFill } from './paint.js';
import { inverseOf, type Place, placeInPixels } from './place.js';

export function writeShape(shape: Shape, place: Place, fill = shape.fill): Draft[] {
  const { outline, markers } = shape;
  if (!outline.bounds || outline.isBlank) return [];
  if (outline.dots) return writeDots(shape, place);
  return writeOutline(
    shape,
    place,
    geometryOf(shape, place),
    fill,
    markers ? writeMarkers(shape, place) : [],
  );
}

function writeOutline(
  shape: Shape,
  place: Place,
  geometry: Draft,
  fill: DrawnPaint | null,
  markers: Draft[],
): Draft[] {
  const { paintOrder, trimStart, trimEnd } = shape.style;
  const isStrokePlain = !shape.stroke || (trimStart === 0 && trimEnd === 1 && shape.pen.align === 'center');
  const isSplit =
    !isStrokePlain || shape.markers?.ends || (markers.length > 0 && paintOrder[1] === 'markers');
  if (!isSplit) {
    const whole = fill || shape.stroke ? [painted(geometry, strokeAndFill(shape, place, fill))] : [];
    return paintOrder[0] === 'markers' ? [...markers, ...whole] : [...whole, ...markers];
  }
  const parts = {
    fill: fill ? [painted(geometry, fillAttributes(shape, place, fill))] : [],
    stroke: shape.stroke ? writeStroke(shape, place, geometry) : [],
    markers,
  };
  return paintOrder.flatMap((part) => parts[part]);
}

function painted(geometry: Draft, paint: DraftAttributes): Draft {
  return draft(geometry.tag, { ...geometry.attributes, ...paint });
}

function pathDraft(path: Path, { toWritten }: Place): Draft {
  return draft('path', { d: pathText(path.transform(toWritten) ?? path) });
}

function geometryOf(shape: Shape, place: Place): Draft {
  const { cornerRadius, segment, bounds, path } = shape.outline;
  const { x, y, width, height } = rectAttributes(
    place.toWritten.mapExtent(new MutableExtent().copy(bounds!)),
  );
  const center = { cx: x + width / 2, cy: y + height / 2 };
  const kind = elementOf(shape).localName.slice('shape-'.length);
  if (kind === 'circle') return draft(kind, { ...center, r: width / 2 });
  if (kind === 'ellipse') return draft(kind, { ...center, rx: width / 2, ry: height / 2 });
  if (kind === 'rect' && cornerRadius !== undefined)
    return draft(kind, { x, y, width, height, rx: unless(0, cornerRadius) });
  if (kind === 'line')
    return draft(kind, { x1: segment![0], y1: segment![1], x2: segment![2], y2: segment![3] });
  if ((kind === 'polyline' || kind === 'polygon') && 'points' in shape.values)
    return draft(kind, { points: listText(shape.values.points as Float64Array) });
  return pathDraft(path, place);
}

/** A stroke that is trimmed, aligned or has built-in markers. */
function writeStroke(shape: Shape, place: Place, geometry: Draft): Draft[] {
  const { pen, markers, hasScreenStroke, strokeWidth } = shape;
  const side = sideOf(shape, place, geometry);
  if (!markers?.ends) {
    const line = pen.path === shape.path ? geometry : pathDraft(pen.path, place);
    return pen.path.isEmpty
      ? []
      : [painted(line, { fill: 'none', ...strokeAttributes(shape, place), ...side })];
  }

  const within = hasScreenStroke ? placeInPixels(place) : place;
  const path = pen.path.transform(within.toWritten);
  const fromPixels = inverseOf(place.writtenToCss);
  if (!path || !fromPixels) return [];
  const { line, stroke, heads } = addLineEnds(path, pen.stroke, strokeWidth, markers.ends);
  const transform = hasScreenStroke ? transformText(fromPixels) : undefined;
  // One opacity for both, so that they do not darken where they overlap.
  const { fill, 'fill-opacity': opacity } = paintAttributes(
    'fill',
    paintOf(shape, 'stroke', place),
    shape.style.strokeOpacity,
    within,
  );
  const asLine = {
    ...strokeAttributes(shape, within, stroke),
    'stroke-opacity': undefined,
    'vector-effect': undefined,
  };
  const written = draft('path', { d: pathText(line), fill: 'none', ...asLine, transform });
  return [
    draft('g', { opacity }, [
      pen.align === 'center' ? written : draft('g', side, [written]),
      draft('path', { d: pathText(heads), fill, transform }),
    ]),
  ];
}

/** An aligned stroke is one of twice the width, with the other half cut away. */
function sideOf(shape: Shape, place: Place, geometry: Draft): DraftAttributes {
  const { output } = place;
  const rule = unless('nonzero', shape.style.fillRule);
  if (shape.pen.align === 'center') return {};
  if (shape.pen.align === 'inside')
    return { 'clip-path': output.urlOf(draft('clipPath', {}, [painted(geometry, { 'clip-rule': rule })])) };
  const region = rectAttributes(visibleExtent(shape, place));
  const content = [draft('rect', { ...region, fill: '#ffffff' }), painted(geometry, { 'fill-rule': rule })];
  return { mask: output.urlOf(draft('mask', { maskUnits: 'userSpaceOnUse', ...region }, content)) };
}
