// Turns the fill and stroke of a text's runs into primitives.
import { greatestScale } from '../../geometry/affine.js';
import { MutableExtent } from '../../geometry/extent.js';
import { Mapping } from '../../geometry/mapping.js';
import type { DrawnPaint } from '../../scene/drawn-paint.js';
import { scaleStroke } from '../../scene/pen.js';
import { placeRun, type TextShape } from '../../scene/text/text.js';
import { isStrokeFirst } from '../box-fitting.js';
import { inkOf } from '../ink.js';
import type { Painter } from '../painter.js';
import { GRADIENT_INK, WHITE } from '../primitive.js';
import { drawFlatRun } from './draw-flat-run.js';
import { drawProjectedRun } from './draw-projected-run.js';
import type { Brush } from './paint-runs.js';

/** Browsers thicken dark text and thin light text, in this many steps of luminance. */
const LUMINANCE_STEPS = 8;
/** What they take a gradient for. */
const MIDDLE_GREY = 0x7f7f7f;

const runToDevice = new Mapping();
const ink = new MutableExtent();

export function drawText(painter: Painter, text: TextShape, toDevice: Mapping, opacity: number): void {
  const { fill, stroke, style } = text;
  if (style.visibility !== 'visible' || !(fill || stroke)) return;
  painter.gpu.stats.shapesDrawn++;
  const strokeFirst = isStrokeFirst(text);
  const drawStroke = () =>
    stroke &&
    drawRuns(painter, text, toDevice, stroke, style.strokeOpacity * opacity, penOf(painter, text, toDevice));
  if (strokeFirst) drawStroke();
  if (fill) drawRuns(painter, text, toDevice, fill, style.fillOpacity * opacity, null);
  if (!strokeFirst) drawStroke();
}

function penOf({ pass }: Painter, { pen, hasScreenStroke }: TextShape, toDevice: Mapping): Brush['pen'] {
  if (!hasScreenStroke) return pen;
  return { align: pen.align, stroke: scaleStroke(pen.stroke, pass.pixelRatio / greatestScale(toDevice)) };
}

function drawRuns(
  painter: Painter,
  text: TextShape,
  toDevice: Mapping,
  paint: DrawnPaint,
  opacity: number,
  pen: Brush['pen'],
): void {
  const tint = inkOf(painter, paint, toDevice, opacity);
  const isPlain = tint < GRADIENT_INK;
  // A run with colours of its own cannot be tinted, so any letters in it are painted in one colour.
  const rgb = isPlain ? tint & WHITE : text.style.color.rgb;
  const grey = greyLike(isPlain ? rgb : MIDDLE_GREY);
  const penKey = pen ? JSON.stringify([pen.stroke, pen.align]) : '';
  const miter = pen?.stroke.linejoin === 'miter' ? pen.stroke.miterlimit : 0;
  const reach = pen ? (pen.stroke.width / 2) * Math.max(miter, Math.SQRT2) : 0;
  for (const run of text.runs) {
    const brush = { rgb: run.hasColor ? rgb : grey, pen };
    const content = run.text ? ` ${run.text}` : `${run.ink.top}:${run.width}`;
    const key = `${run.font.id} ${brush.rgb} ${penKey}${content}`;
    const stamp = { run, brush, key, ink: ink.copy(run.ink).grow(reach) };
    const runTint = run.hasColor ? tint | WHITE : tint;
    runToDevice.setProduct(toDevice, placeRun(run));
    if (runToDevice.hasPerspective) drawProjectedRun(painter.gpu, stamp, runToDevice, runTint);
    else drawFlatRun(painter, stamp, runToDevice, runTint);
  }
}

/** A grey that gives text the same weight. All colours that have the same one share their pictures. */
function greyLike(rgb: number): number {
  const luminance = (54 * (rgb & 255) + 183 * ((rgb >> 8) & 255) + 19 * (rgb >> 16)) / 65536;
  return Math.round((Math.floor(luminance * LUMINANCE_STEPS) * 255) / (LUMINANCE_STEPS - 1)) * 0x10101;
}
