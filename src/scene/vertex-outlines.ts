// The outlines of shapes that are given by their vertices.
import { MutableExtent } from '../geometry/extent.js';
import { PathBuilder } from '../geometry/path/builder.js';
import type { Path } from '../geometry/path/path.js';
import type { Point } from '../geometry/point.js';
import type { ValuesOf } from '../style/attribute.js';
import type {
  LINE_ATTRIBUTES,
  PATH_ATTRIBUTES,
  POINT_ATTRIBUTES,
  VERTEX_ATTRIBUTES,
} from '../style/attributes/shapes.js';
import type { SceneNode } from './node.js';
import type { Outline } from './outline.js';
import { ovalOutline } from './round-outlines.js';

type VertexNode = SceneNode<ValuesOf<typeof VERTEX_ATTRIBUTES>>;
type PointNode = SceneNode<ValuesOf<typeof POINT_ATTRIBUTES>>;

export const EMPTY_OUTLINE: Outline = { path: new PathBuilder().toPath(), bounds: null, staysInPlace: true };

/** x, y pairs, joined as a polyline, a polygon or not at all. Only those that are drawn as a path build one. */
class VertexOutline implements Outline {
  readonly staysInPlace = true;
  readonly bounds = new MutableExtent();
  anchor: Point;
  segment: Outline['segment'];
  dots: Outline['dots'];
  private built: Path | undefined;

  constructor(
    private readonly vertices: ArrayLike<number>,
    private readonly form: 'open' | 'closed' | 'apart',
  ) {
    for (let at = 0; at < vertices.length; at += 2) this.bounds.addPoint(vertices[at], vertices[at + 1]);
    this.anchor = { x: vertices[0], y: vertices[1] };
    if (form === 'open' && vertices.length === 4) this.segment = vertices;
  }

  get isNeverFilled(): boolean {
    return this.form !== 'apart' && this.vertices.length <= 4;
  }

  get centroid(): Point | undefined {
    return this.form === 'closed' && this.vertices.length > 6 ? undefined : meanOf(this.vertices);
  }

  get path(): Path {
    return (this.built ??= this.buildPath());
  }

  private buildPath(): Path {
    const { vertices, form } = this;
    const builder = new PathBuilder();
    for (let at = 0; at < vertices.length; at += 2) {
      if (at > 0 && form !== 'apart') builder.lineTo(vertices[at], vertices[at + 1]);
      else builder.moveTo(vertices[at], vertices[at + 1]);
      if (form === 'apart') builder.close();
    }
    return (form === 'closed' ? builder.close() : builder).toPath();
  }
}

function meanOf(vertices: ArrayLike<number>): Point {
  const count = vertices.length / 2;
  let [x, y] = [0, 0];
  for (let at = 0; at < vertices.length; at += 2) {
    x += vertices[at];
    y += vertices[at + 1];
  }
  return { x: x / count, y: y / count };
}

export function lineOutline(node: SceneNode<ValuesOf<typeof LINE_ATTRIBUTES>>): Outline {
  const { x1, y1, x2, y2 } = node.values;
  const [across, down] = ['width', 'height'] as const;
  const ends = [
    node.length(x1, across),
    node.length(y1, down),
    node.length(x2, across),
    node.length(y2, down),
  ];
  return new VertexOutline(ends, 'open');
}

export function polylineOutline({ values: { points } }: VertexNode): Outline {
  return points?.length ? new VertexOutline(points, 'open') : EMPTY_OUTLINE;
}

export function polygonOutline({ values: { points } }: VertexNode): Outline {
  return points?.length ? new VertexOutline(points, 'closed') : EMPTY_OUTLINE;
}

export function triangleOutline({ values: { points } }: VertexNode): Outline {
  if (!points || points.length < 6) return EMPTY_OUTLINE;
  const corners = points.subarray(0, 6);
  return Object.assign(new VertexOutline(corners, 'closed'), { anchor: meanOf(corners) });
}

function dotsOutline(node: PointNode, centers: ArrayLike<number>): Outline {
  const disc = ovalOutline(Math.max(node.length(node.values.size, 'diagonal'), 0) / 2);
  return Object.assign(new VertexOutline(centers, 'apart'), { dots: { centers, disc } });
}

export function pointOutline(node: PointNode): Outline {
  const { points } = node.values;
  if (points?.length) return dotsOutline(node, points.subarray(0, 2));
  return Object.assign(dotsOutline(node, [0, 0]), { staysInPlace: false });
}

export function pointsOutline(node: PointNode): Outline {
  const { points } = node.values;
  return points?.length ? dotsOutline(node, points) : EMPTY_OUTLINE;
}

export function pathOutline({ values: { d } }: SceneNode<ValuesOf<typeof PATH_ATTRIBUTES>>): Outline {
  return d ? { path: d, bounds: d.bounds, staysInPlace: true } : EMPTY_OUTLINE;
}
