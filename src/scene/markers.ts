import { addLineEnds, type EndedLine, LINE_END_REACH, type LineEnds } from '../geometry/path/line-ends.js';
import { markerVertices, type MarkerVertex } from '../geometry/path/markers.js';
import { definitionOf } from './definition.js';
import { Marker } from './marker.js';
import type { Shape } from './shape.js';

const PLACES = ['markerStart', 'markerMid', 'markerEnd'] as const;

/** The markers of one shape, which follow its trimmed outline. A restyled shape makes a new one. */
export class Markers {
  /** The built-in ones, if there are any. They are painted as the stroke is. */
  readonly ends: LineEnds | null;
  /** The marker elements for the first vertex, those between, and the last, if there are any. */
  readonly elements: readonly (Marker | null)[] | null;

  private madeLine: EndedLine | undefined;
  private madeVertices: MarkerVertex[] | undefined;

  private constructor(private readonly shape: Shape) {
    // In SVG a rect, circle or ellipse has none, so here it has only those that it names itself.
    const source = shape.outline.inheritsNoMarkers ? shape.values : shape.style;
    const given = PLACES.map((place) => source[place] ?? null);
    const ends = given.map((each) => (shape.stroke && typeof each === 'string' ? each : null));
    const elements = given.map((each) => (typeof each === 'string' ? null : definitionOf(each, Marker)));
    this.ends = ends.some(Boolean) ? [ends[0], ends[1], ends[2]] : null;
    this.elements = elements.some(Boolean) ? elements : null;
  }

  /** Call it in the shape's refresh, once its stroke is known. Gives null if it has none. */
  static of(shape: Shape): Markers | null {
    const { style, outline } = shape;
    if (!(style.markerStart || style.markerMid || style.markerEnd) || outline.dots) return null;
    const markers = new Markers(shape);
    return markers.ends || markers.elements ? markers : null;
  }

  get vertices(): MarkerVertex[] {
    return (this.madeVertices ??= markerVertices(this.shape.pen.path));
  }

  /** In own space. Only for a shape with `ends`. */
  get endedLine(): EndedLine {
    const { pen, strokeWidth } = this.shape;
    return (this.madeLine ??= addLineEnds(pen.path, pen.stroke, strokeWidth, this.ends!));
  }

  /** How far they paint beyond the outline: in own space, and in CSS pixels on top of that. */
  get reach(): { own: number; pixels: number } {
    const { strokeWidth, hasScreenStroke } = this.shape;
    let [inWidths, own, pixels] = [this.ends ? LINE_END_REACH : 0, 0, 0];
    for (const marker of this.elements ?? []) {
      if (marker?.followsStrokeWidth) inWidths = Math.max(inWidths, marker.reach);
      else if (marker) own = Math.max(own, marker.reach);
      pixels = Math.max(pixels, marker?.padding ?? 0);
    }
    const scaled = inWidths * strokeWidth;
    // Under an uneven scale, a marker on a non-scaling stroke is stretched by up to the root of two.
    return hasScreenStroke
      ? { own, pixels: pixels + scaled * Math.SQRT2 }
      : { own: Math.max(own, scaled), pixels };
  }
}
