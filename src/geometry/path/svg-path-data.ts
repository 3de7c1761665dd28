import type { Path } from './path.js';
import { printPath, restrictCurves } from './segments.js';

/** Valid SVG path data: conics become cubics, within the path's default tolerance. */
export function toSvgPathData(path: Path): string {
  return printPath(restrictCurves(path, ['quad', 'cubic'], path.defaultTolerance));
}
