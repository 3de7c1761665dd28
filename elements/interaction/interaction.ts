import { MutableExtent } from '../../src/geometry/extent.js';
import type { Point } from '../../src/geometry/point.js';
import { Rect, type RectLike } from '../../src/geometry/rect.js';
import { isFixed } from '../../src/scene/probe.js';
import { bindingOf } from '../binding.js';
import type { CanvasController } from '../canvas-controller.js';
import type { ShapeElement } from '../shape-element.js';
import { AccessibleBoxes } from './accessible-boxes.js';
import { CameraControl } from './camera-control.js';
import { clientToCss, cssToClient, NOWHERE } from './client-space.js';
import { Gestures } from './gestures.js';
import { onKeyDown } from './keys.js';
import { Router } from './router.js';

/** All that makes one canvas answer to the user: pointer events, gestures, keys and focus. */
export class Interaction {
  readonly router: Router;
  readonly boxes: AccessibleBoxes;

  private readonly camera: CameraControl;
  private readonly gestures: Gestures;
  /** Ends the listeners that are outside the canvas. */
  private connection: AbortController | null = null;
  private hasOwnTabIndex = false;
  /** What had the focus when the window lost it. Getting it back is no reason to move the camera. */
  private leftWithWindow: Element | null = null;

  /** `layer` covers the drawing and is the target of every event, whichever `<canvas>` shows the picture. */
  constructor(
    private readonly canvas: CanvasController,
    private readonly layer: HTMLElement,
  ) {
    this.camera = new CameraControl(canvas);
    this.gestures = new Gestures(canvas, layer, this.camera);
    this.router = new Router(canvas, layer, this.gestures);
    this.boxes = new AccessibleBoxes(canvas);
    canvas.element.addEventListener('keydown', (event) => onKeyDown(canvas, this.camera, event));
    canvas.element.addEventListener('focusin', (event) => this.focused(event.composedPath()[0] as Element));
    canvas.element.addEventListener('focusout', (event) => {
      const element = event.composedPath()[0] as Element;
      this.leftWithWindow = (element.getRootNode() as Document).activeElement === element ? element : null;
    });
  }

  connect(): void {
    const { router, canvas } = this;
    const options = {
      capture: true,
      passive: true,
      signal: (this.connection = new AbortController()).signal,
    };
    const root = canvas.element.getRootNode();
    for (const type of ['pointerover', 'pointerout', 'mouseover', 'mouseout']) {
      root.addEventListener(type, (event) => router.nameRelatedShape(event as MouseEvent), options);
    }
    for (const tree of new Set([root, canvas.element.ownerDocument])) {
      tree.addEventListener('scroll', () => router.refresh(), options);
    }
    this.gesturesChanged();
  }

  disconnect(): void {
    this.connection?.abort();
    this.connection = null;
    this.gestures.releaseAll();
    this.router.reset();
  }

  frameDrawn(): void {
    this.router.refresh();
    this.boxes.frameDrawn();
  }

  /** Tells the browser which touches and keys the canvas wants. */
  gesturesChanged(): void {
    if (!this.connection) return;
    const { element } = this.canvas;
    const [drag, pinch, keys] = (['drag', 'pinch', 'keys'] as const).map((name) =>
      this.gestures.allows(name),
    );
    this.layer.style.touchAction = drag ? (pinch ? 'none' : 'pinch-zoom') : pinch ? 'pan-x pan-y' : '';
    if (keys && !element.hasAttribute('tabindex')) {
      this.hasOwnTabIndex = true;
      element.tabIndex = 0;
    } else if (!keys && this.hasOwnTabIndex) {
      this.hasOwnTabIndex = false;
      element.removeAttribute('tabindex');
    }
  }

  clientToScene(client: Point): Point {
    this.canvas.update();
    return this.camera.sceneAt(clientToCss(this.layer, client));
  }

  sceneToClient(inScene: Point): Point {
    const { toCss } = this.canvas.update();
    const { x, y } =
      cssToClient(this.layer).multiply(toCss.toMatrix()).toMatrix().transformPoint(inScene) ?? NOWHERE;
    return { x, y };
  }

  zoomToFit(subject: ShapeElement | RectLike | null | undefined, padding: number): void {
    const { scene } = this.canvas;
    const box = new MutableExtent();
    this.canvas.update();
    const node = subject ? bindingOf(subject as Element)?.node : scene;
    if (!node) box.copy(Rect.from(subject as RectLike));
    for (const each of node === scene ? scene.children : node ? [node] : []) {
      if (each.isShown && !isFixed(each)) each.addBounds(each.worldMapping, box);
    }
    if (!box.isEmpty) this.camera.fit(box, padding);
  }

  private focused(element: Element): void {
    const node = bindingOf(element)?.node;
    if (!node || node === this.canvas.scene || this.boxes.keepsView || element === this.leftWithWindow)
      return;
    this.camera.reveal(node);
    this.boxes.update();
  }
}
