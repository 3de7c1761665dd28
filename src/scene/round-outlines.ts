// The outlines of rects, circles, ellipses and arcs.
import { PathBuilder } from '../geometry/path/builder.js';
import type { Path } from '../geometry/path/path.js';
import { Rect } from '../geometry/rect.js';
import type { ValuesOf } from '../style/attribute.js';
import type {
  ARC_ATTRIBUTES,
  CIRCLE_ATTRIBUTES,
  ELLIPSE_ATTRIBUTES,
  RECT_ATTRIBUTES,
} from '../style/attributes/shapes.js';
import { ORIGIN, type SceneNode } from './node.js';
import type { Outline } from './outline.js';

type Radii = readonly [x: number, y: number];

/** Outlines made lately, by their numbers, so that equal shapes share one path and its coverage. */
const recent = new Map<string, Outline>();
const MOST_RECENT = 256;

export function shared(key: string, make: () => Outline): Outline {
  let outline = recent.get(key);
  if (!outline) {
    if (recent.size === MOST_RECENT) recent.clear();
    recent.set(key, (outline = make()));
  }
  return outline;
}

/** Most of these are drawn without ever asking for the path. */
class BoxOutline implements Outline {
  readonly isBlank: boolean;
  readonly inheritsNoMarkers = true;
  private built: Path | undefined;

  constructor(
    readonly bounds: Rect,
    readonly cornerRadius: number | undefined,
    private readonly build: (builder: PathBuilder) => PathBuilder,
  ) {
    this.isBlank = !(bounds.width > 0 && bounds.height > 0);
  }

  get path(): Path {
    return (this.built ??= this.build(new PathBuilder()).toPath());
  }
}

/** As in SVG, one radius that is given stands for both. */
function bothRadii(node: SceneNode<ValuesOf<typeof ELLIPSE_ATTRIBUTES | typeof RECT_ATTRIBUTES>>): Radii {
  const { rx, ry } = node.values;
  const x = rx === null ? null : Math.max(node.length(rx, 'width'), 0);
  const y = ry === null ? null : Math.max(node.length(ry, 'height'), 0);
  return [x ?? y ?? 0, y ?? x ?? 0];
}

/** Top-left first and clockwise, all shrunk alike where two would overlap, as `border-radius` has it. */
function cornerRadii(given: number[], width: number, height: number): Radii[] {
  const [topLeft, topRight = topLeft, bottomRight = topLeft, bottomLeft = topRight] = given;
  const widest = Math.max(topLeft + topRight, bottomLeft + bottomRight);
  const tallest = Math.max(topLeft + bottomLeft, topRight + bottomRight);
  const fit = widest > 0 ? Math.min(1, width / widest, height / tallest) : 0;
  return [topLeft, topRight, bottomRight, bottomLeft].map((radius) => [radius * fit, radius * fit]);
}

function rectCorners(node: SceneNode<ValuesOf<typeof RECT_ATTRIBUTES>>, { width, height }: Rect): Radii[] {
  const { radius } = node.values;
  if (radius?.length) {
    const given = radius.map((length) => Math.max(node.length(length, 'diagonal'), 0));
    return cornerRadii(given, width, height);
  }
  const [rx, ry] = bothRadii(node);
  const corner: Radii = rx > 0 && ry > 0 ? [Math.min(rx, width / 2), Math.min(ry, height / 2)] : [0, 0];
  return [corner];
}

export function rectOutline(node: SceneNode<ValuesOf<typeof RECT_ATTRIBUTES>>): Outline {
  const width = node.length(node.values.width, 'width');
  const height = node.length(node.values.height, 'height');
  const bounds = new Rect(0, 0, width, height);
  const corners = rectCorners(node, bounds);
  const [[radius]] = corners;
  const isEven = corners.every(([x, y]) => x === radius && y === radius);

  return shared(`${width} ${height} ${isEven ? radius : corners}`, () => {
    const radii = corners.map(([x, y]) => ({ x, y }));
    return new BoxOutline(bounds, isEven ? radius : undefined, (builder) =>
      isEven && radius === 0 ? builder.addRect(bounds) : builder.addRoundedRect(bounds, radii),
    );
  });
}

export function ovalOutline(rx: number, ry = rx): Outline {
  const build = (builder: PathBuilder) => builder.addEllipse(ORIGIN, rx, ry);
  return shared(
    `${rx} ${ry}`,
    () => new BoxOutline(new Rect(-rx, -ry, 2 * rx, 2 * ry), rx === ry ? rx : undefined, build),
  );
}

export function circleOutline(node: SceneNode<ValuesOf<typeof CIRCLE_ATTRIBUTES>>): Outline {
  return ovalOutline(Math.max(node.length(node.values.r, 'diagonal'), 0));
}

export function ellipseOutline(node: SceneNode<ValuesOf<typeof ELLIPSE_ATTRIBUTES>>): Outline {
  return ovalOutline(...bothRadii(node));
}

function pointOnCircle(radius: number, degrees: number): [x: number, y: number] {
  const radians = (degrees * Math.PI) / 180;
  return [radius * Math.cos(radians), radius * Math.sin(radians)];
}

/** Goes on from the current point, which is on the circle at `start`. */
function addArc(builder: PathBuilder, radius: number, start: number, sweep: number): void {
  if (radius === 0) return;
  // One SVG arc cannot be a whole circle, and is ill-conditioned near one.
  const pieces = Math.abs(sweep) > 270 ? 3 : 1;
  for (let piece = 1; piece <= pieces; piece++) {
    const end = pointOnCircle(radius, start + (sweep * piece) / pieces);
    builder.svgArcTo(radius, radius, 0, Math.abs(sweep / pieces) > 180, sweep > 0, ...end);
  }
}

export function arcOutline(node: SceneNode<ValuesOf<typeof ARC_ATTRIBUTES>>): Outline {
  const { r, startAngle, endAngle, innerRadius } = node.values;
  const outer = Math.max(node.length(r, 'diagonal'), 0);
  const turn = endAngle - startAngle;
  const sweep = Math.abs(turn) >= 360 ? 360 : (turn + 360) % 360;
  const start = startAngle % 360;

  const builder = new PathBuilder().moveTo(...pointOnCircle(outer, start));
  addArc(builder, outer, start, sweep);
  if (sweep === 360) builder.close();
  if (innerRadius !== null)
    addInnerEdge(builder, Math.max(node.length(innerRadius, 'diagonal'), 0), start, sweep);

  const path = builder.toPath();
  return {
    path,
    bounds: path.bounds,
    isBlank: outer === 0 || sweep === 0,
    isNeverFilled: innerRadius === null,
  };
}

function addInnerEdge(builder: PathBuilder, radius: number, start: number, sweep: number): void {
  if (sweep === 360 && radius === 0) return;
  builder[sweep === 360 ? 'moveTo' : 'lineTo'](...pointOnCircle(radius, start + sweep));
  addArc(builder, radius, start + sweep, -sweep);
  builder.close();
}
