import { type Extent, MutableExtent } from '../../src/geometry/extent.js';
import type { Point } from '../../src/geometry/point.js';
import type { SceneNode } from '../../src/scene/node.js';
import { isFixed, unproject } from '../../src/scene/probe.js';
import { boxOnScreen } from '../../src/scene/screen-box.js';
import type { Camera } from '../../src/scene/view.js';
import type { CanvasController } from '../canvas-controller.js';
import { emit } from '../events.js';
import { NOWHERE } from './client-space.js';

/** A focused shape is brought this many CSS pixels clear of the edge, where there is room. */
const REVEAL_MARGIN = 16;

/** Moves a canvas's camera, within `min-zoom` and `max-zoom`. Points on screen are in its CSS pixels. */
export class CameraControl {
  constructor(private readonly canvas: CanvasController) {}

  get center(): Point {
    const { cssWidth, cssHeight } = this.canvas.currentView().size;
    return { x: cssWidth / 2, y: cssHeight / 2 };
  }

  sceneAt(onScreen: Point): Point {
    return unproject(this.canvas.currentView().toCss, onScreen) ?? NOWHERE;
  }

  /** Shows a scene point at a place on screen, at the user's wish. A zoom that is out of range may only come back. */
  hold(inScene: Point, onScreen: Point, zoom = this.canvas.camera.zoom): void {
    const { canvas } = this;
    const old = canvas.camera;
    const { minZoom, maxZoom } = canvas.scene.values;
    const allowed = clamp(zoom, Math.min(minZoom, old.zoom), Math.max(maxZoom, old.zoom));
    const camera = this.showing(inScene, onScreen, allowed);
    if (!camera || (camera.x === old.x && camera.y === old.y && camera.zoom === old.zoom)) return;
    canvas.setCamera(camera);
    emit(canvas.element, 'shape-camera', { ...camera });
  }

  zoomBy(factor: number, about = this.center): void {
    const { zoom } = this.canvas.camera;
    const { minZoom, maxZoom } = this.canvas.scene.values;
    const hasRoom = factor > 1 ? zoom < maxZoom : zoom > minZoom;
    if (hasRoom) this.hold(this.sceneAt(about), about, zoom * factor);
  }

  /** Looks this much further right and down. */
  panBy(x: number, y: number): void {
    if (x || y) this.hold(this.sceneAt({ x, y }), { x: 0, y: 0 });
  }

  /** Pans just enough to bring a node into view. */
  reveal(node: SceneNode): void {
    if (isFixed(node)) return;
    const view = this.canvas.updateScene();
    const { left, top, right, bottom } = boxOnScreen(node, view);
    const { cssWidth, cssHeight } = view.size;
    this.panBy(shiftToReveal(left, right, cssWidth), shiftToReveal(top, bottom, cssHeight));
  }

  /** Centres a box of the scene, as large as it goes with `padding` around it. */
  fit(box: Extent, padding: number): void {
    const { canvas, center } = this;
    const { width, height } = canvas.currentView().fixedToCss.mapExtent(new MutableExtent().copy(box));
    const zoom =
      2 * Math.min(Math.max(center.x - padding, 1) / width, Math.max(center.y - padding, 1) / height);
    const { minZoom, maxZoom } = canvas.scene.values;
    const middle = { x: (box.left + box.right) / 2, y: (box.top + box.bottom) / 2 };
    const camera = this.showing(
      middle,
      center,
      zoom < Infinity ? clamp(zoom, minZoom, maxZoom) : canvas.camera.zoom,
    );
    if (camera) canvas.setCamera(camera);
  }

  private showing(inScene: Point, onScreen: Point, zoom: number): Camera | null {
    const { fixedToCss, viewBox } = this.canvas.currentView();
    const inViewBox = unproject(fixedToCss, onScreen) ?? NOWHERE;
    const x = inScene.x - (inViewBox.x - viewBox.x) / zoom;
    const y = inScene.y - (inViewBox.y - viewBox.y) / zoom;
    return Number.isFinite(x + y) ? { x, y, zoom } : null;
  }
}

function clamp(value: number, least: number, most: number): number {
  return Math.min(Math.max(value, least), most);
}

/** A span that is too long to fit is brought to fill the view. */
function shiftToReveal(start: number, end: number, size: number): number {
  if (start >= 0 && end <= size) return 0;
  const margin = clamp((size - (end - start)) / 2, 0, REVEAL_MARGIN);
  const [toStart, toEnd] = [start - margin, end + margin - size];
  return clamp(0, Math.min(toStart, toEnd), Math.max(toStart, toEnd));
}
