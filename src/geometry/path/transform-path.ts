import type { Matrix } from '../matrix.js';
import type { Affine } from '../affine.js';
import { Curve } from './curve.js';
import { Path } from './path.js';
import { restrictCurves } from './segments.js';
import { CLOSE, CONIC, CUBIC, MOVE, QUAD, coordCount, inRange } from './verbs.js';
import { PathWriter } from './writer.js';

/** The path as the matrix projects it on the xy plane. Null if it goes out of range, or behind the eye. */
export function transformPath(path: Path, matrix: Affine): Path | null {
  const { m14 = 0, m24 = 0, m44 = 1 } = matrix as Partial<Matrix>;
  const result = m14 || m24 || m44 !== 1 ? project(path, matrix, m14, m24, m44) : mapPoints(path, matrix);
  return result?.coords.every(inRange) ? result : null;
}

function mapPoints(path: Path, { a, b, c, d, e, f }: Affine): Path {
  const coords = path.coords.slice();
  const map = (at: number) => {
    const x = coords[at];
    coords[at] = a * x + c * coords[at + 1] + e;
    coords[at + 1] = b * x + d * coords[at + 1] + f;
  };
  let offset = 0;
  for (const verb of path.verbs) {
    if (verb >= QUAD) map(offset);
    if (verb === CUBIC) map(offset + 2);
    offset += coordCount(verb);
    map(offset - 2);
  }
  return new Path(path.verbs, coords, path.unauthored);
}

/** Perspective maps a conic exactly to another conic. It does not keep cubics, so they become conics first. */
function project(path: Path, matrix: Affine, wPerX: number, wPerY: number, wAtOrigin: number): Path | null {
  const conics = restrictCurves(path, ['conic'], path.defaultTolerance);
  const writer = new PathWriter();
  const curve = new Curve();
  const w = (x: number, y: number) => wPerX * x + wPerY * y + wAtOrigin;
  for (const [index, verb] of conics.verbs.entries()) {
    conics.curveAt(index, curve);
    const [w0, w1, w3] = [w(curve.x0, curve.y0), w(curve.x1, curve.y1), w(curve.x3, curve.y3)];
    if (!(w1 > 0 && w3 > 0)) return null;
    const { x1, y1, x3, y3, weight } = curve.transform(matrix);
    if (verb === MOVE) writer.moveTo(x3 / w3, y3 / w3);
    else if (verb === CLOSE) writer.close();
    else if (verb === CONIC)
      writer.conicTo(x1 / w1, y1 / w1, x3 / w3, y3 / w3, (weight * w1) / Math.sqrt(w0 * w3));
    else writer.lineTo(x3 / w3, y3 / w3);
  }
  return writer.toPath();
}
