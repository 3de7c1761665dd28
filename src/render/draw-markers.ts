// Draws marker elements at a shape's vertices, and finds where its built-in markers lie on the device.
import { greatestScale } from '../geometry/affine.js';
import { MutableExtent, overlaps } from '../geometry/extent.js';
import { Mapping } from '../geometry/mapping.js';
import { PathBuilder } from '../geometry/path/builder.js';
import { addLineEnds, type EndedLine } from '../geometry/path/line-ends.js';
import type { Path } from '../geometry/path/path.js';
import type { Marker } from '../scene/marker.js';
import type { Markers } from '../scene/markers.js';
import { scaleStroke } from '../scene/pen.js';
import type { Shape } from '../scene/shape.js';
import { drawClipped } from './draw-clipped.js';
import { FRINGE_PIXELS, type Painter } from './painter.js';

/** The shape whose markers are being drawn, and whose paints `context-fill` and `context-stroke` stand for. */
export interface MarkedShape {
  readonly shape: Shape;
  readonly toDevice: Mapping;
  readonly outer: MarkedShape | null;
}

export function drawMarkerElements(painter: Painter, shape: Shape, toDevice: Mapping): void {
  const { elements, vertices } = shape.markers!;
  const outer = painter.marked;
  const strokeWidth = ownStrokeWidth(shape, toDevice, painter.pass.pixelRatio);
  const drawAt = (marker: Marker | null, index: number, isStart = false) => {
    if (!marker) return;
    const vertex = vertices[index];
    const place = new Mapping().copy(toDevice).translate(vertex.x, vertex.y);
    place.rotate(marker.angleAt(vertex, isStart)).scale(marker.followsStrokeWidth ? strokeWidth : 1);
    drawMarker(painter, marker, place);
  };
  if (!elements || vertices.length === 0) return;

  painter.marked = { shape, toDevice, outer };
  painter.repeating(() => {
    drawAt(elements[0], 0, true);
    for (let index = 1; elements[1] && index < vertices.length - 1; index++) drawAt(elements[1], index);
    drawAt(elements[2], vertices.length - 1);
  });
  painter.marked = outer;
}

/** As in Chromium, a non-scaling stroke is measured by the mean scale. */
function ownStrokeWidth(
  { strokeWidth, hasScreenStroke }: Shape,
  { a, b, c, d }: Mapping,
  pixelRatio: number,
): number {
  return hasScreenStroke ? (strokeWidth * pixelRatio * Math.SQRT2) / Math.hypot(a, b, c, d) : strokeWidth;
}

function drawMarker(painter: Painter, marker: Marker, markerToDevice: Mapping): void {
  const extent = markerToDevice.mapExtent(new MutableExtent().copy(marker.extent));
  extent.grow(marker.padding * painter.pass.pixelRatio + FRINGE_PIXELS);
  if (!overlaps(extent, painter.gpu.batch.clip) || !(greatestScale(markerToDevice) > 0)) return;

  const toDevice = new Mapping().setProduct(markerToDevice, marker.toMarker);
  const draw = () => painter.drawContent(marker, toDevice, 1);
  const clip = marker.clip && new PathBuilder().addRect(marker.clip).toPath();
  marker.use(() => (clip ? drawClipped(painter, clip, markerToDevice, draw) : draw()));
}

/** A line and its built-in markers, with the outline that may limit the stroke, all in the space of `toDevice`. */
export interface PlacedLine extends EndedLine {
  readonly outline: Path;
  readonly toDevice: Mapping;
}

/** The latest of each non-scaling stroke, so that its coverage is found again while it only shifts. */
const linesInPixels = new WeakMap<Markers, Omit<PlacedLine, 'toDevice'> & { key: string }>();

/** Gives null for a non-scaling stroke that passes behind the eye. */
export function placeEndedLine(shape: Shape, toDevice: Mapping, pixelRatio: number): PlacedLine | null {
  const { pen, path, strokeWidth } = shape;
  const markers = shape.markers!;
  if (!shape.hasScreenStroke) return { ...markers.endedLine, outline: path, toDevice };

  const { a, b, c, d, e, f, hasPerspective } = toDevice;
  const toPixels = hasPerspective ? toDevice.spatial! : new Mapping().set(a, b, c, d, 0, 0);
  const key = `${pixelRatio} ${hasPerspective ? toDevice.spatial!.toArray() : [a, b, c, d]}`;
  if (linesInPixels.get(markers)?.key !== key) {
    const [line, outline] = [pen.path.transform(toPixels), path.transform(toPixels)];
    if (!line || !outline) return null;
    const ended = addLineEnds(
      line,
      scaleStroke(pen.stroke, pixelRatio),
      strokeWidth * pixelRatio,
      markers.ends!,
    );
    linesInPixels.set(markers, { ...ended, outline, key });
  }
  const shift = hasPerspective ? new Mapping() : new Mapping().setTranslation(e, f);
  return { ...linesInPixels.get(markers)!, toDevice: shift };
}
