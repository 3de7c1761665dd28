// Asks a canvas's scene what lies at a place, and answers in elements.
import type { Extent } from '../../src/geometry/extent.js';
import type { Point } from '../../src/geometry/point.js';
import { type Hit, Probe, unproject } from '../../src/scene/probe.js';
import type { View } from '../../src/scene/view.js';
import { elementOf } from '../binding.js';
import type { CanvasController } from '../canvas-controller.js';
import type { ShapeElement } from '../shape-element.js';

/** Where on a shape a point lies. */
export interface ShapePosition {
  /** In the shape's own coordinates. */
  readonly localX: number;
  readonly localY: number;
  /** Which copy of a `<shape-instances>`, and null for any other shape. */
  readonly instanceIndex: number | null;
}

export interface PickResult extends ShapePosition {
  readonly shape: ShapeElement;
}

/** Topmost first. Outside the canvas nothing is seen, and so nothing is hit. */
export function hitsAt(canvas: CanvasController, { x, y }: Point, most?: number): Hit[] {
  const isInside = ({ size }: View) => x >= 0 && y >= 0 && x < size.cssWidth && y < size.cssHeight;
  let view = canvas.updateScene();
  if (!isInside(view)) view = canvas.update();
  return isInside(view) ? hitsIn(canvas, view, { left: x, top: y, right: x, bottom: y }, most) : [];
}

export function pickAt(canvas: CanvasController, point: Point, most?: number): PickResult[] {
  return hitsAt(canvas, point, most).map((hit) => ({ shape: shapeOf(hit), ...positionOn(hit, point) }));
}

/** In paint order, each once. */
export function shapesIn(canvas: CanvasController, region: Extent): ShapeElement[] {
  return [...new Set(hitsIn(canvas, canvas.updateScene(), region).reverse().map(shapeOf))];
}

export function shapeOf({ node }: Hit): ShapeElement {
  return elementOf(node) as ShapeElement;
}

export function positionOn({ toCss, instanceIndex }: Omit<Hit, 'node'>, point: Point): ShapePosition {
  const local = unproject(toCss, point);
  return { instanceIndex, localX: local?.x ?? NaN, localY: local?.y ?? NaN };
}

function hitsIn({ scene }: CanvasController, view: View, region: Extent, most?: number): Hit[] {
  const probe = new Probe(region, view, most);
  probe.visitChildren(scene, view.toCss);
  return probe.hits;
}
