import { Curve } from './curve.js';
import type { PathPoint } from './path-point.js';
import type { Path } from './path.js';
import { CLOSE, LINE, MOVE } from './verbs.js';
import type { PathWriter } from './writer.js';

export function addPath(writer: PathWriter, path: Path): void {
  const curve = new Curve();
  path.verbs.forEach((verb, index) => {
    path.curveAt(index, curve);
    if (verb === MOVE) writer.moveTo(curve.x3, curve.y3);
    else if (verb === CLOSE) writer.close();
    else writer.curveTo(curve);
  });
}

export function addReversePath(writer: PathWriter, path: Path): void {
  const { verbs } = path;
  const curve = new Curve();
  let closed = false;
  for (let index = verbs.length - 1; index >= 0; index--) {
    const verb = verbs[index];
    const { x0, y0, x1, y1, x2, y2, x3, y3, weight, size } = path.curveAt(index, curve);
    if ((verbs[index + 1] ?? MOVE) === MOVE) {
      writer.moveTo(x3, y3);
      closed = verb === CLOSE;
    }
    // A closing line of no length is dropped, and a first line becomes the closing one.
    const implied = verb === CLOSE ? !size : closed && verb === LINE && verbs[index - 1] === MOVE;
    if (verb === MOVE && closed) writer.close();
    if (verb !== MOVE && !implied)
      writer.curveTo({ verb, x1: x2, y1: y2, x2: x1, y2: y1, x3: x0, y3: y0, weight });
  }
}

export function addSegment(writer: PathWriter, path: Path, start: PathPoint, end: PathPoint): void {
  writer.moveTo(start.position.x, start.position.y);
  if (start.compare(end) < 0) return continueAlong(writer, path, start, end);
  const first = path.startPoint!;
  continueAlong(writer, path, start, path.endPoint!);
  if (!path.isClosed && first.compare(end) < 0) writer.moveTo(first.position.x, first.position.y);
  continueAlong(writer, path, first, end);
}

/** Draws on from `start`, which is the writer's current point, to `end`. */
export function continueAlong(
  writer: PathWriter,
  path: Path,
  start: PathPoint,
  end: PathPoint,
  keepClosed = false,
): void {
  const { verbs } = path;
  const curve = new Curve();
  const part = new Curve();
  let wholeContour = !start.t && verbs[start.index - 1] === MOVE;
  for (let index = start.index; index <= end.index; index++) {
    const from = index === start.index ? start.t : 0;
    const to = index === end.index ? end.t : 1;
    path.curveAt(index, curve);
    if (verbs[index] === MOVE) {
      if (index > start.index) writer.moveTo(curve.x3, curve.y3);
      wholeContour = true;
    } else if (verbs[index] === CLOSE && keepClosed && wholeContour && (to === 1 || !curve.size)) {
      writer.close();
    } else if (from < to && (curve.size || verbs[index] !== CLOSE)) {
      writer.curveTo(to - from === 1 ? curve : part.loadPart(curve, from, to));
    }
  }
}
