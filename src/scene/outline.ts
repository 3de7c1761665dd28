import type { Extent } from '../geometry/extent.js';
import { areaCentroid } from '../geometry/path/centroid.js';
import type { FillRule } from '../geometry/path/hit-test.js';
import type { Path } from '../geometry/path/path.js';
import type { Point } from '../geometry/point.js';

/** A shape's geometry in its own space. It never changes, so equal shapes can share one. */
export interface Outline {
  readonly path: Path;
  /** Tight, or null for an empty outline. */
  readonly bounds: Extent | null;
  /** The default anchor, where that is not the origin. */
  readonly anchor?: Point;
  /** Where that is not the centre of area. */
  readonly centroid?: Point;
  /** Given by its vertices, it stays where they put it. */
  readonly staysInPlace?: boolean;
  /** It has a place and bounds but paints nothing, as a rect of no width. */
  readonly isBlank?: boolean;
  readonly isNeverFilled?: boolean;
  /** It is painted in parts that may lie over each other, as text does over its underline. */
  readonly hasOverlaps?: boolean;
  /** It is not given by vertices, so the markers of a group around it are not meant for it. */
  readonly inheritsNoMarkers?: boolean;

  // Hooks for "I am really a …", which let the renderer do without the path.

  /** It is its bounds, with circular corners of this radius. A circle is one too. */
  readonly cornerRadius?: number;
  /** It is one straight segment: x1, y1, x2, y2. */
  readonly segment?: ArrayLike<number>;
  /** It is a disc at each x, y pair, all in CSS pixels whatever the zoom. */
  readonly dots?: { readonly centers: ArrayLike<number>; readonly disc: Outline };
}

/** Falls back to the centre of the bounds where there is no area. */
export function centerOfArea(path: Path, rule: FillRule): Point {
  return areaCentroid(path, rule) ?? path.bounds?.center ?? { x: 0, y: 0 };
}
