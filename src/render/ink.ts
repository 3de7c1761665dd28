/*
 * Turns any paint into an ink: one number that goes wherever a primitive takes a colour.
 *
 * The ink of a gradient or pattern names two passing records, which `shaders/paint.glsl` reads as texels:
 *
 *   0, 1, 2   a row each of the matrix from device pixels to the paint's space; then, in turn, its form and
 *             options, the slot of its ramp, and the ramp's number of pieces
 *   3         a radial gradient's cone
 *   4         the ramp's first offset, and the distance to its last
 *
 * A ramp has one texel to a piece: two offsets and two colours. So a hard stop is exact at any zoom.
 */
import { Mapping } from '../geometry/mapping.js';
import type { DrawnPaint, GradientLayout, PatternLayout } from '../scene/drawn-paint.js';
import type { Ramp } from '../scene/ramp.js';
import type { Painter } from './painter.js';
import { tileOf } from './pattern-tiles.js';
import { GRADIENT_INK, PATTERN_INK, withAlpha } from './primitive.js';
import type { RecordStore } from './record-store.js';

const FORMS = { linear: 0, radial: 1, conic: 2, pattern: 3 };
const SPREADS = { pad: 0, repeat: 4, reflect: 8 };
const PREMULTIPLIED = 16;
const PIECES_PER_RECORD = 3;

const paintToDevice = new Mapping();

/**
 * `toDevice` is from the own space of the node that the paint was resolved for. The ink holds until the next
 * `batch.makeRoom()`. A pattern may draw its tile now, with any shape: take the ink before filling scratch values.
 */
export function inkOf(
  painter: Painter,
  paint: DrawnPaint | null,
  toDevice: Mapping,
  opacity: number,
): number {
  if (!paint) return 0;
  if (paint.kind === 'solid') return withAlpha(paint.rgb, paint.alpha * opacity);
  if (paint.kind === 'context') return contextInk(painter, paint.part, opacity);
  const { layout } = paint;
  if (!layout) return inkOf(painter, paint.fallback, toDevice, opacity);
  const ink =
    layout.kind === 'gradient'
      ? gradientInk(painter.gpu.records, layout, toDevice)
      : patternInk(painter, layout, toDevice);
  return ink && ink + withAlpha(0, opacity);
}

/** The paint of the shape that a marker is on, which may itself be in a marker. */
function contextInk(painter: Painter, part: 'fill' | 'stroke', opacity: number): number {
  const marked = painter.marked;
  if (!marked) return 0;
  painter.marked = marked.outer;
  const ink = inkOf(painter, marked.shape[part], marked.toDevice, opacity);
  painter.marked = marked;
  return ink;
}

function gradientInk(records: RecordStore, layout: GradientLayout, toDevice: Mapping): number {
  const { form, spread, ramp, cone = [] } = layout;
  const { draft, draftFloats } = records;
  const { offsets } = ramp;
  if (ramp.round !== records.round) writeRamp(records, ramp);
  if (!draftInverse(draftFloats, paintToDevice.setProduct(toDevice, layout.toOwn))) return 0;

  const slot = records.takePassing(2);
  draft[3] = FORMS[form] | SPREADS[spread] | (ramp.isPremultiplied ? PREMULTIPLIED : 0);
  draft[7] = ramp.slot;
  draft[11] = offsets.length - 1;
  records.write(slot);
  draftFloats.fill(0).set(cone);
  draftFloats[4] = offsets[0];
  draftFloats[5] = offsets.at(-1)! - offsets[0];
  records.write(slot + 1);
  return GRADIENT_INK + slot;
}

function writeRamp(records: RecordStore, ramp: Ramp): void {
  const { draft, draftFloats } = records;
  const { offsets, colors } = ramp;
  const pieceCount = offsets.length - 1;
  ramp.round = records.round;
  ramp.slot = records.takePassing(Math.ceil(pieceCount / PIECES_PER_RECORD));
  draft.fill(0);
  for (let piece = 0; piece < pieceCount; piece++) {
    const at = (piece % PIECES_PER_RECORD) * 4;
    draftFloats[at] = offsets[piece];
    draftFloats[at + 1] = offsets[piece + 1];
    draft[at + 2] = colors[piece];
    draft[at + 3] = colors[piece + 1];
    records.write(ramp.slot + Math.floor(piece / PIECES_PER_RECORD));
  }
}

function patternInk(painter: Painter, layout: PatternLayout, toDevice: Mapping): number {
  const { records, patternTextures } = painter.gpu;
  const { draft, draftFloats } = records;
  const tile = tileOf(painter, layout, toDevice);
  if (!tile || !draftInverse(draftFloats, tile.toDevice, true)) return 0;
  draft[3] = FORMS.pattern;
  draft[7] = draft[11] = 0;
  const slot = records.commit(null);
  patternTextures.set(slot, tile.texture);
  return PATTERN_INK + slot;
}

/** Drafts the inverse of what a mapping does to the plane z = 0, if it has one. */
function draftInverse(floats: Float32Array, mapping: Mapping, isPeriodic = false): boolean {
  const { hasPerspective } = mapping;
  const { a, b, c, d, e, f } = hasPerspective ? mapping.spatial! : mapping;
  const { m14: g = 0, m24: h = 0, m44: w = 1 } = hasPerspective ? mapping.spatial! : {};
  const scale = 1 / (a * (d * w - f * h) - c * (b * w - f * g) + e * (b * h - d * g));
  // Far from its origin a pattern keeps its precision, as whole tiles are taken off before 32 bits are.
  const period = isPeriodic && !hasPerspective ? 1 : Infinity;
  floats[0] = (d * w - f * h) * scale;
  floats[1] = (e * h - c * w) * scale;
  floats[2] = ((c * f - e * d) * scale) % period;
  floats[4] = (f * g - b * w) * scale;
  floats[5] = (a * w - e * g) * scale;
  floats[6] = ((e * b - a * f) * scale) % period;
  floats[8] = (b * h - d * g) * scale;
  floats[9] = (c * g - a * h) * scale;
  floats[10] = (a * d - b * c) * scale;
  return Number.isFinite(scale);
}
