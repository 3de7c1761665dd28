// Has Canvas 2D draw runs of text.
import type { Affine } from '../../geometry/affine.js';
import type { Extent } from '../../geometry/extent.js';
import type { Pen } from '../../scene/pen.js';
import type { Font, TextRun } from '../../scene/text/font.js';
import type { BrowserFont, TextContext } from './browser-font.js';

/** How a run is painted. */
export interface Brush {
  /** Red lowest. Unless the run has colours of its own, it comes out white, with the weight that this gives it. */
  readonly rgb: number;
  /** Null fills it. */
  readonly pen: Pick<Pen, 'stroke' | 'align'> | null;
}

/** A run, and the box in the atlas that it is to be drawn in. */
export interface RunJob {
  readonly run: TextRun;
  readonly brush: Brush;
  readonly texels: Extent;
  readonly toTexels: Affine;
  /** Whether the box holds only a part of it. */
  readonly isCropped: boolean;
}

/** Paints on a blank context, whose top-left is the atlas's texel at `left` and `top`. */
export function paintRuns(context: TextContext, jobs: RunJob[], left: number, top: number): void {
  let font: Font | undefined;
  let rgb: number | undefined;
  const paint = (job: RunJob) => {
    if (font !== job.run.font) ((font = job.run.font) as BrowserFont).applyTo(context);
    if (rgb !== job.brush.rgb) context.fillStyle = context.strokeStyle = cssColor((rgb = job.brush.rgb));
    paintRun(context, job, left, top);
  };
  for (const job of jobs) if (!job.run.hasColor) paint(job);
  whiten(context);
  for (const job of jobs) if (job.run.hasColor) paint(job);
}

function cssColor(rgb: number): string {
  return `rgb(${rgb & 255} ${(rgb >> 8) & 255} ${rgb >> 16})`;
}

function whiten(context: TextContext): void {
  context.save();
  context.resetTransform();
  context.globalCompositeOperation = 'source-atop';
  context.fillStyle = 'white';
  context.fillRect(0, 0, context.canvas.width, context.canvas.height);
  context.restore();
}

function paintRun(context: TextContext, job: RunJob, left: number, top: number): void {
  const { run, texels } = job;
  const { pen } = job.brush;
  const isClipped = job.isCropped || pen !== null;
  if (isClipped) {
    context.save();
    context.resetTransform();
    context.beginPath();
    context.rect(
      texels.left - left,
      texels.top - top,
      texels.right - texels.left,
      texels.bottom - texels.top,
    );
    context.clip();
  }
  const { a, b, c, d, e, f } = job.toTexels;
  const { unit } = run.font;
  context.setTransform(a * unit, b * unit, c * unit, d * unit, e - left, f - top);
  if (pen) strokeRun(context, run, pen);
  else trace(context, run, 'fill');
  if (isClipped) context.restore();
}

function strokeRun(context: TextContext, run: TextRun, { stroke, align }: NonNullable<Brush['pen']>): void {
  const { unit } = run.font;
  context.lineWidth = stroke.width / unit;
  context.lineCap = stroke.linecap;
  context.lineJoin = stroke.linejoin;
  context.miterLimit = stroke.miterlimit;
  context.setLineDash(stroke.dasharray.map((dash) => dash / unit));
  context.lineDashOffset = stroke.dashoffset / unit;
  trace(context, run, 'stroke');
  if (align === 'center') return;
  context.globalCompositeOperation = align === 'inside' ? 'destination-in' : 'destination-out';
  trace(context, run, 'fill');
}

function trace(context: TextContext, { text, ink, font: { unit } }: TextRun, how: 'fill' | 'stroke'): void {
  if (text) context[`${how}Text`](text, 0, 0);
  else context[`${how}Rect`](0, ink.top / unit, ink.right / unit, (ink.bottom - ink.top) / unit);
}
