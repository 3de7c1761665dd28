import { continueAlong } from './copy.js';
import { PathMeasure } from './measure.js';
import type { Path } from './path.js';
import { PathWriter } from './writer.js';

/**
 * The stretch between two fractions of the path's length, clamped to 0 and 1. It is empty unless the start is
 * the smaller. Contours that lie wholly inside stay closed.
 */
export function trimPath(path: Path, startFraction: number, endFraction: number): Path {
  if (startFraction <= 0 && endFraction >= 1) return path;
  const writer = new PathWriter();
  const measure = new PathMeasure(path);
  const start = measure.pointAt(startFraction * measure.length);
  const end = measure.pointAt(endFraction * measure.length);
  if (start && end && start.compare(end) < 0) {
    writer.liftTo(start.position.x, start.position.y);
    continueAlong(writer, path, start, end, true);
  }
  return writer.toPath();
}
