// A node's matrix, from its anchor, x and y, pivot, transform and offset path.
import type { Extent } from '../geometry/extent.js';
import type { Mapping } from '../geometry/mapping.js';
import { PathMeasure } from '../geometry/path/measure.js';
import type { Path } from '../geometry/path/path.js';
import type { Point, PointLike } from '../geometry/point.js';
import { Rect } from '../geometry/rect.js';
import { Transform } from '../geometry/transform.js';
import { resolveLength } from '../style/numbers.js';
import { type Anchor, type Position, resolveCoordinate } from '../style/position.js';
import { isReference, type Reference } from '../style/reference.js';
import type { SceneNode } from './node.js';

const NO_BOX: Extent = Rect.zero;
const NO_TRANSFORM = Transform.identity;
const measures = new WeakMap<Path, PathMeasure>();

/** Sets `node.local`. */
export function place(node: SceneNode): void {
  const { values, local } = node;
  const anchor = resolveAnchor(node, values.anchor);
  const x = landing(node, 'x', anchor);
  const y = landing(node, 'y', anchor);
  const isTransformed = values.rotation !== 0 || values.scale !== 1 || values.transform !== NO_TRANSFORM;

  if ((isTransformed || values.offsetPath) && values.transformBox === 'view-box') {
    followOffsetPath(node, local.setTranslation(0, 0));
    const { transformOrigin } = values;
    const pivot = transformOrigin === 'default' ? Rect.zero : resolveViewBoxPivot(node, transformOrigin);
    transformAbout(node, pivot).translate(x - anchor.x, y - anchor.y);
  } else {
    followOffsetPath(node, local.setTranslation(x, y));
    local.translate(-anchor.x, -anchor.y);
    if (!isTransformed) return;
    transformAbout(
      node,
      values.transformOrigin === 'default' ? anchor : resolveAnchor(node, values.transformOrigin),
    );
  }
}

export function userOffset(node: SceneNode): Point {
  const anchor = resolveAnchor(node, node.values.anchor);
  return { x: landing(node, 'x', anchor) - anchor.x, y: landing(node, 'y', anchor) - anchor.y };
}

/** The x and y in force, which an unset one takes from the anchor or leaves at 0. */
export function landingPoint(node: SceneNode): Point {
  const anchor = resolveAnchor(node, node.values.anchor);
  return { x: landing(node, 'x', anchor), y: landing(node, 'y', anchor) };
}

/** Whether the matrix changes with the node's bounds. */
export function dependsOnBounds({ values }: SceneNode): boolean {
  return values.anchor !== 'default' || values.transformOrigin !== 'default' || values.transform.needsBox;
}

export function resolveAnchor(node: SceneNode, anchor: Anchor): PointLike {
  if (anchor === 'default') return node.defaultAnchor;
  if (anchor === 'centroid') return node.centroid;
  if (anchor.isOnBaseline && node.pointOnBaseline) return node.pointOnBaseline(anchor.x.share!);
  const isOfBox = anchor.x.share !== null || anchor.y.share !== null;
  return resolvePosition(anchor, (isOfBox && node.bounds) || NO_BOX);
}

export function resolvePosition({ x, y, z }: Position, box: Extent): PointLike {
  return { x: resolveCoordinate(x, box.left, box.right), y: resolveCoordinate(y, box.top, box.bottom), z };
}

function resolveViewBoxPivot(node: SceneNode, pivot: Position | 'centroid'): PointLike {
  if (pivot !== 'centroid') return resolvePosition(pivot, viewBoxOf(node));
  const [centroid, offset] = [node.centroid, userOffset(node)];
  return { x: centroid.x + offset.x, y: centroid.y + offset.y };
}

function viewBoxOf({ viewport }: SceneNode): Rect {
  return new Rect(0, 0, viewport.width, viewport.height);
}

function landing(node: SceneNode, axis: 'x' | 'y', anchor: Point): number {
  const given = axis === 'x' ? node.values.x : node.values.y;
  if (given !== null) return node.length(given, axis === 'x' ? 'width' : 'height');
  return node.staysInPlace && !hasOffsetPath(node) ? anchor[axis] : 0;
}

function hasOffsetPath({ values: { offsetPath } }: SceneNode): boolean {
  return !!(isReference(offsetPath) ? offsetPath.target : offsetPath);
}

function transformAbout(node: SceneNode, { x, y, z = 0 }: PointLike): Mapping {
  const { rotation, scale, transform } = node.values;
  const local = node.local.translate(x, y, z).rotate(rotation);
  if (typeof scale === 'number') local.scale(scale);
  else local.scale(scale[0], scale[1]);
  if (transform !== NO_TRANSFORM) {
    local.multiply(transform.needsBox ? transform.toMatrix(percentageBox(node)) : transform.toMatrix());
  }
  return local.translate(-x, -y, -z);
}

function percentageBox(node: SceneNode): Rect {
  if (node.values.transformBox === 'view-box') return viewBoxOf(node);
  const { left, top, right, bottom } = node.bounds ?? NO_BOX;
  return Rect.fromSides(left, top, right, bottom);
}

/** The path that a value gives or names. That of a named shape is in its user space, as in CSS. */
export function resolvePath(value: Path | Reference | null): Path | null {
  if (!isReference(value)) return value;
  const target = value.target as SceneNode | undefined;
  return target?.pathForReference() ?? null;
}

export function measureOf(path: Path): PathMeasure {
  if (!measures.has(path)) measures.set(path, new PathMeasure(path));
  return measures.get(path)!;
}

function followOffsetPath({ values }: SceneNode, local: Mapping): void {
  const path = values.offsetPath && resolvePath(values.offsetPath);
  if (!path) return;
  const measure = measureOf(path);
  const { length } = measure;
  const distance = resolveLength(values.offsetDistance, length);
  const point = measure.pointAt(
    path.isClosed && length > 0 ? distance - Math.floor(distance / length) * length : distance,
  );
  if (!point) return;

  const { followsPath, degrees } = values.offsetRotate;
  local
    .translate(point.position.x, point.position.y)
    .rotate(degrees + (followsPath ? (point.rotation() ?? 0) : 0));
}
