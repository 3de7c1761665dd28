import type { Point } from '../point.js';
import { Curve, norm } from './curve.js';
import { flatten } from './flatten.js';
import { IDENTITY_AFFINE } from '../affine.js';
import type { Path } from './path.js';
import { CLOSE, CONIC, CUBIC, MOVE, QUAD } from './verbs.js';
import { PathWriter } from './writer.js';

export type CurveKind = 'quad' | 'conic' | 'cubic';

export interface PathSegment {
  readonly type: 'move' | 'line' | 'close' | CurveKind;
  /** The start, any control points, and the end. A move has only the point that it goes to. */
  readonly points: readonly Point[];
  /** Of a conic. */
  readonly weight?: number;
}

export interface SegmentOptions {
  /** The kinds of curve to give; the others are converted. All by default. Lines are always allowed. */
  readonly allow?: readonly (CurveKind | 'line')[];
  /** How far a converted curve may stray. By default a ten-thousandth of the path's size. */
  readonly tolerance?: number;
}

/** By verb. */
const TYPES = ['move', 'line', 'close', 'quad', 'conic', 'cubic'] as const;
const LETTERS = 'MLZQOC';
/** With the finest tolerance, halving a curve stops here. */
const MIN_CONVERTED_SPAN = 2 ** -40;
/** A cubic strays from its nearest quad by this much of its third difference: √3 / 36. */
const CUBIC_TO_QUAD_ERROR = 0.0481125224324688;
/** A cubic's error on a conic is below a quad's times this, times the weight's distance from 1. */
const CONIC_TO_CUBIC_GAIN = 1 / 4;

export function listSegments(path: Path): PathSegment[] {
  const curve = new Curve();
  return Array.from(path.verbs, (verb, index) => {
    const { x0, y0, x1, y1, x2, y2, x3, y3 } = path.curveAt(index, curve);
    const points = [{ x: x0, y: y0 }];
    if (verb >= QUAD) points.push({ x: x1, y: y1 });
    if (verb === CUBIC) points.push({ x: x2, y: y2 });
    if (verb !== MOVE) points.push({ x: x3, y: y3 });
    const type = TYPES[verb];
    return verb === CONIC ? { type, points, weight: path.coords[path.offsets[index] + 2] } : { type, points };
  });
}

/** Absolute commands with every digit, so that parsing gives the same path. */
export function printPath(path: Path): string {
  const commands = listSegments(path).map(({ points, weight }, index) => {
    const verb = path.verbs[index];
    const numbers = verb === CLOSE ? [] : points.slice(verb === MOVE ? 0 : 1).flatMap(({ x, y }) => [x, y]);
    if (weight) numbers.push(weight);
    return LETTERS[verb] + numbers.join(' ');
  });
  return commands.join(' ');
}

/** The same path, within `tolerance`, made of lines and the allowed kinds of curve. */
export function restrictCurves(path: Path, allow: readonly string[], tolerance: number): Path {
  const unknown = allow.find((kind) => !(TYPES as readonly string[]).includes(kind));
  if (unknown) throw new RangeError(`Invalid kind of curve: ${unknown}`);
  // The first is what the others become: a cubic follows a conic in the fewest pieces.
  const allowed = [CUBIC, QUAD, CONIC].filter((verb) => allow.includes(TYPES[verb]));
  const writer = new PathWriter();
  if (!allowed.length) {
    flatten(path, IDENTITY_AFFINE, tolerance, writer);
    return writer.toPath();
  }
  const curve = new Curve();
  const part = new Curve();
  const convert = (from: number, to: number) => {
    part.loadPart(curve, from, to);
    if (conversionError(part, allowed[0]) <= tolerance || to - from < MIN_CONVERTED_SPAN)
      return writeNearest(writer, part, allowed[0]);
    convert(from, (from + to) / 2);
    convert((from + to) / 2, to);
  };
  path.verbs.forEach((verb, index) => {
    path.curveAt(index, curve);
    if (verb === MOVE) writer.moveTo(curve.x3, curve.y3);
    else if (verb === CLOSE) writer.close();
    else if (verb < QUAD || allowed.includes(verb)) writer.curveTo(curve);
    else convert(0, 1);
  });
  return writer.toPath();
}

/** A bound on how far a curve is from what `writeNearest` makes of it. */
function conversionError({ verb, x0, y0, x1, y1, x2, y2, x3, y3, weight }: Curve, as: number): number {
  if (verb === CUBIC) return CUBIC_TO_QUAD_ERROR * norm(x3 - x0 + 3 * (x1 - x2), y3 - y0 + 3 * (y1 - y2));
  const excess = Math.abs(weight - 1);
  const quadError = (excess / (4 * (weight + 1))) * norm(x0 - 2 * x1 + x3, y0 - 2 * y1 + y3);
  return as === CUBIC ? quadError * Math.min(excess * CONIC_TO_CUBIC_GAIN, 1) : quadError;
}

function writeNearest(
  writer: PathWriter,
  { verb, x0, y0, x1, y1, x2, y2, x3, y3, weight }: Curve,
  as: number,
): void {
  if (as === CUBIC) {
    // Control points this far towards the conic's make the two meet in the middle too.
    const pull = (4 * weight) / (3 * (1 + weight));
    return writer.cubicTo(
      x0 + pull * (x1 - x0),
      y0 + pull * (y1 - y0),
      x3 + pull * (x1 - x3),
      y3 + pull * (y1 - y3),
      x3,
      y3,
    );
  }
  const x = verb === CUBIC ? (3 * (x1 + x2) - x0 - x3) / 4 : x1;
  const y = verb === CUBIC ? (3 * (y1 + y2) - y0 - y3) / 4 : y1;
  if (as === QUAD) writer.quadTo(x, y, x3, y3);
  else writer.conicTo(x, y, x3, y3, 1);
}
