// The built-in markers. All their sizes are in stroke widths.
import { Mapping } from '../mapping.js';
import { Rect } from '../rect.js';
import { PathBuilder } from './builder.js';
import { markerVertices, type MarkerVertex } from './markers.js';
import { PathMeasure } from './measure.js';
import type { Path } from './path.js';
import type { ResolvedStroke } from './stroke.js';
import { trimPath } from './trim.js';
import { CLOSE, MOVE } from './verbs.js';

export const LINE_ENDS = ['arrow', 'dot', 'bar'] as const;
export type LineEnd = (typeof LINE_ENDS)[number];

/** For the first vertex, those between, and the last. */
export type LineEnds = readonly [start: LineEnd | null, mid: LineEnd | null, end: LineEnd | null];

const ARROW_LENGTH = 4;
const HALF_WIDTH = 2;
const DOT_RADIUS = 1.5;
/** The line stops this far from an arrow's tip, where the head is wide enough to hide any cap. */
const ARROW_SETBACK = 3.5;

/** How far any of them reaches from its vertex. */
export const LINE_END_REACH = Math.hypot(ARROW_LENGTH, HALF_WIDTH);

export interface EndedLine {
  /** The path, cut back behind its arrows, and the stroke that keeps its dashes in place. */
  readonly line: Path;
  readonly stroke: ResolvedStroke;
  /** Wound as a stroke's outline is, so that the nonzero rule joins the two. */
  readonly heads: Path;
}

/** `width` is that of the stroke as it shows. */
export function addLineEnds(path: Path, stroke: ResolvedStroke, width: number, ends: LineEnds): EndedLine {
  const builder = new PathBuilder();
  const addHead = (kind: LineEnd, { x, y, angleDegrees }: MarkerVertex, shift = 0) => {
    const place = new Mapping().setTranslation(x, y).rotate(angleDegrees).scale(width).translate(shift, 0);
    const head = headOf(kind).transform(place);
    if (head) builder.addPath(head);
  };
  const vertices = markerVertices(path);
  const [start, mid, end] = vertices.length > 0 ? ends : [];
  if (mid)
    for (const vertex of vertices.slice(1, -1)) addHead(mid, vertex, mid === 'arrow' ? ARROW_LENGTH / 2 : 0);

  const [startSetback, endSetback] = [start, end].map((kind, isEnd) => {
    if (!kind) return 0;
    const vertex = vertices.at(-isEnd)!;
    const room = kind === 'arrow' ? openLength(path, !!isEnd) : 0;
    const back = Math.min(ARROW_LENGTH * width, room);
    const base = back > 0 && new PathMeasure(path).pointAt(isEnd ? path.length - back : back)!.position;
    // On a curve, the head points from where the line enters it.
    const angleDegrees = base
      ? (Math.atan2(vertex.y - base.y, vertex.x - base.x) * 180) / Math.PI
      : vertex.angleDegrees + (isEnd ? 0 : 180);
    addHead(kind, { ...vertex, angleDegrees });
    return Math.min(ARROW_SETBACK * width, room);
  });

  const isCut = startSetback + endSetback > 0;
  return {
    line: isCut ? trimPath(path, startSetback / path.length, 1 - endSetback / path.length) : path,
    stroke: { ...stroke, dashoffset: stroke.dashoffset + startSetback },
    heads: builder.toPath(),
  };
}

/** The length of the first or last contour, or 0 if it is closed and so has no end to cut back. */
function openLength({ verbs, distances, length }: Path, isLast: boolean): number {
  const first = isLast ? verbs.lastIndexOf(MOVE) : 0;
  const next = verbs.indexOf(MOVE, first + 1);
  if (verbs.at(next < 0 ? -1 : next - 1) === CLOSE) return 0;
  return (next < 0 ? length : distances[next]) - distances[first];
}

/** Pointing along +x, for a vertex at the origin. */
function headOf(kind: LineEnd): Path {
  const builder = new PathBuilder();
  if (kind === 'dot') builder.addCircle({ x: 0, y: 0 }, DOT_RADIUS);
  else if (kind === 'bar') builder.addRect(new Rect(-0.5, -HALF_WIDTH, 1, 2 * HALF_WIDTH));
  else builder.moveTo(0, 0).lineTo(-ARROW_LENGTH, HALF_WIDTH).lineTo(-ARROW_LENGTH, -HALF_WIDTH).close();
  return builder.toPath();
}
