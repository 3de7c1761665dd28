// Turns a shape's fill and stroke into primitives: a box where that is exact, and coverage otherwise.
import { greatestScale } from '../geometry/affine.js';
import { MutableExtent, overlaps } from '../geometry/extent.js';
import { Mapping } from '../geometry/mapping.js';
import type { Figure } from '../raster/figure.js';
import type { DrawnPaint } from '../scene/drawn-paint.js';
import type { Outline } from '../scene/outline.js';
import { scaleStroke } from '../scene/pen.js';
import type { Shape } from '../scene/shape.js';
import { fitBox, fitSegment } from './box-fitting.js';
import { FRINGE_PIXELS, type Painter } from './painter.js';
import { addBox, Box, BoxFlag, withAlpha } from './primitive.js';
import type { RecordHolder } from './record-store.js';

/** A stroke thinner than this many pixels is drawn this wide and fainter, so that it fades evenly. */
const THINNEST_STROKE = 0.5;

// Scratch values for the shape being drawn.
const box = new Box();
const deviceExtent = new MutableExtent();
const dotToDevice = new Mapping();
const figure = { rule: 'nonzero' } as { -readonly [Key in keyof Figure]: Figure[Key] };

/** Whether `opacity` can go into the shape's colours, because none of its parts is blended over another. */
export function takesOpacityDirectly(shape: Shape, toDevice: Mapping): boolean {
  const { outline } = shape;
  if (outline.dots && outline.dots.centers.length > 2) return false;
  return !shape.fill || !shape.stroke || fitBox(box, shape, outline, toDevice, 1);
}

export function drawShape(painter: Painter, shape: Shape, toDevice: Mapping, opacity: number): void {
  const { outline } = shape;
  if (shape.style.visibility !== 'visible' || !(shape.fill || shape.stroke)) return;
  painter.gpu.stats.shapesDrawn++;
  if (outline.dots) return drawDots(painter, shape, outline.dots, toDevice, opacity);

  const holder = painter.holderFor(shape);
  if (drawAsBox(painter, shape, outline, toDevice, opacity, holder)) return;
  if (shape.stroke && fitSegment(box, shape, toDevice, painter.pass.pixelRatio)) {
    box.fill = colorOf(shape.stroke, shape.style.strokeOpacity);
    box.stroke = box.flags = 0;
    box.opacity = opacity;
    return addBox(painter.gpu, box, painter.frame, holder);
  }
  if (overlaps(painter.deviceExtent(shape, toDevice, deviceExtent), painter.gpu.batch.clip)) {
    drawAsCoverage(painter, shape, outline, toDevice, opacity);
  }
}

function colorOf(paint: DrawnPaint | null, opacity: number): number {
  return paint ? withAlpha(paint.rgb, paint.alpha * opacity) : 0;
}

function isStrokeFirst({ style: { paintOrder } }: Shape): boolean {
  return paintOrder[0] !== 'fill' && paintOrder.indexOf('stroke') < paintOrder.indexOf('fill');
}

function drawAsBox(
  painter: Painter,
  shape: Shape,
  outline: Outline,
  toDevice: Mapping,
  opacity: number,
  holder: RecordHolder | null,
): boolean {
  if (!fitBox(box, shape, outline, toDevice, painter.pass.pixelRatio)) return false;
  const { style } = shape;
  box.fill = colorOf(shape.fill, style.fillOpacity);
  box.stroke = colorOf(shape.stroke, style.strokeOpacity);
  box.opacity = opacity;
  box.flags =
    (isStrokeFirst(shape) ? BoxFlag.strokeFirst : 0) |
    (style.strokeLinejoin === 'round' ? BoxFlag.roundJoin : 0);
  addBox(painter.gpu, box, painter.frame, holder);
  return true;
}

function drawDots(
  painter: Painter,
  shape: Shape,
  { centers, disc }: NonNullable<Outline['dots']>,
  toDevice: Mapping,
  opacity: number,
): void {
  const { pixelRatio } = painter.pass;
  const { batch } = painter.gpu;
  const holder = centers.length === 2 ? painter.holderFor(shape) : null;
  if (disc.isBlank) return;
  for (let at = 0; at < centers.length; at += 2) {
    toDevice.mapExtent(deviceExtent.set(centers[at], centers[at + 1], centers[at], centers[at + 1]));
    dotToDevice.set(pixelRatio, 0, 0, pixelRatio, deviceExtent.left, deviceExtent.top);
    if (!overlaps(deviceExtent.grow(shape.padding * pixelRatio + FRINGE_PIXELS), batch.clip)) continue;
    batch.makeRoom();
    if (drawAsBox(painter, shape, disc, dotToDevice, opacity, holder)) continue;
    drawAsCoverage(painter, shape, disc, dotToDevice, opacity);
  }
}

/** `deviceExtent` must hold the outline and its stroke. */
function drawAsCoverage(
  painter: Painter,
  shape: Shape,
  outline: Outline,
  toDevice: Mapping,
  opacity: number,
): void {
  const strokeFirst = isStrokeFirst(shape);
  figure.rule = shape.style.fillRule;
  if (shape.stroke && strokeFirst) drawStroke(painter, shape, outline, toDevice, opacity);
  if (shape.fill) drawFill(painter, shape, outline, toDevice, opacity);
  if (shape.stroke && !strokeFirst) drawStroke(painter, shape, outline, toDevice, opacity);
}

function drawFill(
  { gpu, pass }: Painter,
  shape: Shape,
  { path }: Outline,
  toDevice: Mapping,
  opacity: number,
): void {
  figure.path = path;
  figure.stroke = figure.limit = null;
  figure.isStrokeInPixels = figure.keepsOutside = false;
  gpu.coverage.draw(
    figure,
    toDevice,
    deviceExtent,
    colorOf(shape.fill, shape.style.fillOpacity * opacity),
    pass,
  );
}

function drawStroke(
  { gpu, pass }: Painter,
  shape: Shape,
  outline: Outline,
  toDevice: Mapping,
  opacity: number,
): void {
  const { pen, hasScreenStroke } = shape;
  const stroke =
    hasScreenStroke && pass.pixelRatio !== 1 ? scaleStroke(pen.stroke, pass.pixelRatio) : pen.stroke;
  const scale = hasScreenStroke ? 1 : greatestScale(toDevice);
  const strength = toDevice.hasPerspective ? 1 : Math.min((stroke.width * scale) / THINNEST_STROKE, 1);
  if (!(strength > 0)) return;

  figure.path = pen.path;
  figure.stroke = strength < 1 ? { ...stroke, width: THINNEST_STROKE / scale } : stroke;
  figure.isStrokeInPixels = hasScreenStroke;
  figure.limit = pen.align === 'center' ? null : outline.path;
  figure.keepsOutside = pen.align === 'outside';
  const color = colorOf(shape.stroke, shape.style.strokeOpacity * opacity * strength);
  gpu.coverage.draw(figure, toDevice, deviceExtent, color, pass);
}
