import type { Marker, Shape } from '../../../elements/drawn-scene.js';
import { Mapping } from '../../geometry/mapping.js';
import { draft, type Draft } from '../draft.js';
import { clipToRect } from './effects.js';
import { transformText } from './markup.js';
import { writeChildren } from './nodes.js';
import { type Place, placeWithin, product } from './place.js';

/** Each marker element is written out at its vertex, since SVG's own would not follow a trim, nor go on a rect. */
export function writeMarkers(shape: Shape, place: Place): Draft[] {
  const { elements, vertices } = shape.markers!;
  if (!elements || vertices.length === 0) return [];
  const { a, b, c, d } = place.toCss;
  const strokeWidth = shape.strokeWidth * (shape.hasScreenStroke ? Math.SQRT2 / Math.hypot(a, b, c, d) : 1);
  const writeAt = (marker: Marker | null, index: number, isStart = false) => {
    if (!marker || marker.extent.isEmpty) return [];
    const vertex = vertices[index];
    const toWritten = new Mapping().copy(place.toWritten).translate(vertex.x, vertex.y);
    toWritten.rotate(marker.angleAt(vertex, isStart)).scale(marker.followsStrokeWidth ? strokeWidth : 1);
    return marker.use(() => writeMarker(marker, toWritten, shape, place)) ?? [];
  };
  return [
    writeAt(elements[0], 0, true),
    ...vertices.slice(1, -1).map((_, index) => writeAt(elements[1], index + 1)),
    writeAt(elements[2], vertices.length - 1),
  ].flat();
}

function writeMarker(marker: Marker, markerToWritten: Mapping, shape: Shape, place: Place): Draft {
  const toWritten = product(markerToWritten, marker.toMarker);
  const children = writeChildren(marker, { ...placeWithin(place, toWritten), marked: { shape, place } });
  if (!marker.clip) return draft('g', { transform: transformText(toWritten) }, children);
  const attributes = {
    transform: transformText(markerToWritten),
    'clip-path': clipToRect(marker.clip, place),
  };
  return draft('g', attributes, [draft('g', { transform: transformText(marker.toMarker) }, children)]);
}
