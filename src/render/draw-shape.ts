// Turns a shape's fill and stroke into primitives: a box where that is exact, and coverage otherwise.
import { greatestScale } from '../geometry/affine.js';
import { MutableExtent, overlaps } from '../geometry/extent.js';
import { Mapping } from '../geometry/mapping.js';
import type { Path } from '../geometry/path/path.js';
import type { Figure } from '../raster/figure.js';
import type { DrawnPaint } from '../scene/drawn-paint.js';
import type { Outline } from '../scene/outline.js';
import { scaleStroke } from '../scene/pen.js';
import type { Shape } from '../scene/shape.js';
import { Textured } from '../scene/textured.js';
import { boxFlagsOf, fitBox, fitSegment, isStrokeFirst } from './box-fitting.js';
import { drawMarkerElements, placeEndedLine, type PlacedLine } from './draw-markers.js';
import { inkOf } from './ink.js';
import { FRINGE_PIXELS, type Painter } from './painter.js';
import { addBox, Box, fade } from './primitive.js';
import type { RecordHolder } from './record-store.js';

/** A stroke thinner than this many pixels is drawn this wide and fainter, so that it fades evenly. */
const THINNEST_STROKE = 0.5;

// Scratch values for the shape being drawn.
const box = new Box();
const deviceExtent = new MutableExtent();
const dotToDevice = new Mapping();
const inks = { fill: 0, stroke: 0 };
const figure = { rule: 'nonzero' } as { -readonly [Key in keyof Figure]: Figure[Key] };

/** Whether `opacity` can go into the shape's colours, because none of its parts is blended over another. */
export function takesOpacityDirectly(shape: Shape, toDevice: Mapping): boolean {
  const { outline, markers } = shape;
  if (outline.hasOverlaps || (outline.dots && outline.dots.centers.length > 2)) return false;
  if (markers) return !markers.elements && !shape.fill && hasJoinedHeads(shape);
  if (shape instanceof Textured && !shape.fill) return !shape.stroke;
  return !shape.fill || !shape.stroke || fitBox(box, shape, outline, toDevice, 1);
}

export function drawShape(painter: Painter, shape: Shape, toDevice: Mapping, opacity: number): void {
  const { outline, markers, style } = shape;
  if (style.visibility !== 'visible' || !(shape.fill || shape.stroke || markers)) return;
  painter.gpu.stats.shapesDrawn++;
  if (outline.dots) return drawDots(painter, shape, outline.dots, toDevice, opacity);
  if (!markers) return drawFillAndStroke(painter, shape, toDevice, opacity);

  const markersAt = style.paintOrder.indexOf('markers');
  if (markers.ends || markersAt === 1) return drawPartByPart(painter, shape, toDevice, opacity);
  if (markersAt === 0) drawMarkerElements(painter, shape, toDevice);
  drawFillAndStroke(painter, shape, toDevice, opacity);
  if (markersAt === 2) drawMarkerElements(painter, shape, toDevice);
}

function drawFillAndStroke(painter: Painter, shape: Shape, toDevice: Mapping, opacity: number): void {
  const { outline } = shape;
  const holder = painter.holderFor(shape);
  takeInks(painter, shape, toDevice, toDevice);
  if (drawAsBox(painter, shape, outline, toDevice, opacity, holder)) return;
  if (shape.stroke && fitSegment(box, shape, toDevice, painter.pass.pixelRatio)) {
    box.fill = inks.stroke;
    box.stroke = box.flags = 0;
    box.opacity = opacity;
    return addBox(painter.gpu, box, painter.frame, holder);
  }
  if (overlaps(painter.deviceExtent(shape, toDevice, deviceExtent), painter.gpu.batch.clip)) {
    drawAsCoverage(painter, shape, outline, toDevice, opacity);
  }
}

/** For markers that come between fill and stroke, or are built in. Those join the stroke where the order allows. */
function drawPartByPart(painter: Painter, shape: Shape, toDevice: Mapping, opacity: number): void {
  const { outline, markers, style } = shape;
  const ended = markers!.ends && placeEndedLine(shape, toDevice, painter.pass.pixelRatio);
  const isJoined = hasJoinedHeads(shape);
  for (const part of style.paintOrder) {
    takeInks(painter, shape, toDevice, toDevice);
    painter.deviceExtent(shape, toDevice, deviceExtent);
    figure.rule = style.fillRule;
    if (part === 'fill') {
      if (shape.fill) drawFill(painter, outline.path, toDevice, fade(inks.fill, opacity));
    } else if (part === 'stroke') {
      if (shape.stroke)
        drawStroke(painter, shape, ended ?? lineOf(painter, shape, outline, toDevice), opacity, isJoined);
    } else {
      figure.rule = 'nonzero';
      if (ended && !isJoined) drawFill(painter, ended.heads, ended.toDevice, fade(inks.stroke, opacity));
      drawMarkerElements(painter, shape, toDevice);
    }
  }
}

/** Whether built-in markers are one figure with the stroke, so that a translucent one has one alpha. */
function hasJoinedHeads({ fill, pen, style }: Shape): boolean {
  return pen.align === 'center' && !(fill && style.paintOrder[1] === 'fill');
}

/** Call it before filling any other scratch value: a pattern may draw shapes of its own. */
function takeInks(
  painter: Painter,
  { fill, stroke, style }: Shape,
  fillToDevice: Mapping,
  strokeToDevice: Mapping,
): void {
  const fillInk = inkOf(painter, fill, fillToDevice, style.fillOpacity);
  const { round } = painter.gpu.records;
  const strokeInk = inkOf(painter, stroke, strokeToDevice, style.strokeOpacity);
  inks.fill =
    painter.gpu.records.round === round ? fillInk : inkOf(painter, fill, fillToDevice, style.fillOpacity);
  inks.stroke = strokeInk;
}

export function drawAsBox(
  painter: Painter,
  shape: Shape,
  outline: Outline,
  toDevice: Mapping,
  opacity: number,
  holder: RecordHolder | null,
): boolean {
  if (!fitBox(box, shape, outline, toDevice, painter.pass.pixelRatio)) return false;
  box.fill = inks.fill;
  box.stroke = inks.stroke;
  box.opacity = opacity;
  box.flags = boxFlagsOf(shape);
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
  const { batch, records } = painter.gpu;
  const holder = centers.length === 2 ? painter.holderFor(shape) : null;
  if (disc.isBlank) return;
  let round = 0;
  for (let at = 0; at < centers.length; at += 2) {
    batch.makeRoom();
    if (round !== records.round) takeDotInks(painter, shape, centers, toDevice);
    round = records.round;
    toDevice.mapExtent(deviceExtent.set(centers[at], centers[at + 1], centers[at], centers[at + 1]));
    dotToDevice.set(pixelRatio, 0, 0, pixelRatio, deviceExtent.left, deviceExtent.top);
    if (!overlaps(deviceExtent.grow(shape.padding * pixelRatio + FRINGE_PIXELS), batch.clip)) continue;
    if (drawAsBox(painter, shape, disc, dotToDevice, opacity, holder)) continue;
    drawAsCoverage(painter, shape, disc, dotToDevice, opacity);
  }
}

/** The box of a single dot is its disc, which is in CSS pixels about its centre. */
function takeDotInks(painter: Painter, shape: Shape, centers: ArrayLike<number>, toDevice: Mapping): void {
  const spaceOf = (paint: DrawnPaint | null) => {
    if (centers.length > 2 || paint?.kind !== 'varying' || !paint.isOfBox) return toDevice;
    const { left, top } = toDevice.mapExtent(
      deviceExtent.set(centers[0], centers[1], centers[0], centers[1]),
    );
    return new Mapping().setTranslation(left, top).scale(painter.pass.pixelRatio);
  };
  takeInks(painter, shape, spaceOf(shape.fill), spaceOf(shape.stroke));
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
  const line = shape.stroke && lineOf(painter, shape, outline, toDevice);
  if (line && strokeFirst) drawStroke(painter, shape, line, opacity);
  if (shape.fill) drawFill(painter, outline.path, toDevice, fade(inks.fill, opacity));
  if (line && !strokeFirst) drawStroke(painter, shape, line, opacity);
}

function drawFill({ gpu, pass }: Painter, path: Path, toDevice: Mapping, ink: number): void {
  figure.path = path;
  figure.stroke = figure.limit = figure.heads = null;
  figure.isStrokeInPixels = figure.keepsOutside = false;
  gpu.coverage.draw(figure, toDevice, deviceExtent, ink, pass);
}

/** What is stroked. One with `heads` is a `PlacedLine`, whose stroke is always in the space of its path. */
type Line = Omit<PlacedLine, 'heads'> & { readonly heads: Path | null };

function lineOf(
  { pass }: Painter,
  { pen, hasScreenStroke }: Shape,
  { path }: Outline,
  toDevice: Mapping,
): Line {
  const stroke =
    hasScreenStroke && pass.pixelRatio !== 1 ? scaleStroke(pen.stroke, pass.pixelRatio) : pen.stroke;
  return { line: pen.path, stroke, heads: null, outline: path, toDevice };
}

function drawStroke(
  { gpu, pass }: Painter,
  { pen, hasScreenStroke }: Shape,
  { line, stroke, heads, outline, toDevice }: Line,
  opacity: number,
  withHeads = false,
): void {
  const scale = hasScreenStroke ? 1 : greatestScale(toDevice);
  const strength = toDevice.hasPerspective ? 1 : Math.min((stroke.width * scale) / THINNEST_STROKE, 1);
  if (!(strength > 0)) return;

  figure.path = line;
  figure.heads = withHeads ? heads : null;
  figure.stroke = strength < 1 ? { ...stroke, width: THINNEST_STROKE / scale } : stroke;
  figure.isStrokeInPixels = hasScreenStroke && !heads;
  figure.limit = pen.align === 'center' ? null : outline;
  figure.keepsOutside = pen.align === 'outside';
  gpu.coverage.draw(figure, toDevice, deviceExtent, fade(inks.stroke, opacity * strength), pass);
}
