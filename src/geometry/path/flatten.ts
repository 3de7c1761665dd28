import type { Affine } from '../affine.js';
import type { Extent } from '../extent.js';
import type { PolylineSink } from '../polyline-sink.js';
import { Curve } from './curve.js';
import type { Path } from './path.js';
import { CLOSE, LINE, MOVE, coordCount } from './verbs.js';

/** Bounds the work on one curve, whatever the tolerance. */
export const MAX_STEPS = 2 ** 14;
/** Halving stops at this span of t, near the end of double precision. */
export const MIN_SPAN = 2 ** -44;
/** A piece with more steps than this is worth halving, to find parts that are out of view. */
const STEPS_WORTH_CULLING = 16;
/** Equal steps of t suit the conics between these weights, which include a quarter of an ellipse. */
const MIN_EVEN_WEIGHT = 0.7;
const MAX_EVEN_WEIGHT = 1.1;

/**
 * Transforms a path and writes it as straight edges, within `tolerance` in output space. Parts of curves
 * outside `visible`, also in output space, become chords: winding numbers inside it stay the same.
 */
export function flatten(
  path: Path,
  matrix: Affine,
  tolerance: number,
  sink: PolylineSink,
  visible?: Extent,
): void {
  const { verbs, coords } = path;
  const { a, b, c, d, e, f } = matrix;
  let flattener: CurveFlattener | undefined;
  for (let index = 0, offset = 0; index < verbs.length; offset += coordCount(verbs[index++])) {
    const verb = verbs[index];
    const x = coords[offset];
    const y = coords[offset + 1];
    if (verb === LINE) sink.lineTo(a * x + c * y + e, b * x + d * y + f);
    else if (verb === MOVE) sink.moveTo(a * x + c * y + e, b * x + d * y + f);
    else if (verb === CLOSE) sink.close();
    else {
      flattener ??= new CurveFlattener(tolerance, sink, visible);
      flattener.write(flattener.whole.load(verb, coords, offset).transform(matrix), 0, 1);
    }
  }
}

class CurveFlattener {
  readonly whole = new Curve();
  private part?: Curve;

  constructor(
    private readonly tolerance: number,
    private readonly sink: PolylineSink,
    private readonly visible?: Extent,
  ) {}

  /** Writes `piece`, which is `whole` from `from` to `to`. */
  write(piece: Curve, from: number, to: number): void {
    const { sink, visible } = this;
    if (!visible || !piece.misses(visible, 0)) {
      const steps = Math.min(Math.ceil(Math.sqrt(piece.chordError / this.tolerance)), MAX_STEPS);
      if (to - from > MIN_SPAN && this.shouldHalve(piece, steps)) {
        const part = (this.part ??= new Curve());
        const middle = (from + to) / 2;
        this.write(part.loadPart(this.whole, from, middle), from, middle);
        return this.write(part.loadPart(this.whole, middle, to), middle, to);
      }
      for (let step = 1; step < steps; step++) {
        piece.evaluate(step / steps);
        sink.lineTo(piece.x, piece.y);
      }
    }
    sink.lineTo(piece.x3, piece.y3);
  }

  private shouldHalve(piece: Curve, steps: number): boolean {
    if (piece.weight < MIN_EVEN_WEIGHT || piece.weight > MAX_EVEN_WEIGHT) return true;
    return steps > STEPS_WORTH_CULLING && !!this.visible && outgrows(piece, this.visible, 0);
  }
}

/** Whether a curve is so much larger than a box, grown by `margin`, that most of it must lie outside. */
export function outgrows(curve: Curve, box: Extent, margin: number): boolean {
  return curve.size > box.right - box.left + box.bottom - box.top + 4 * margin;
}
