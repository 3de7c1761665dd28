import { LitElement } from 'lit';
import type { Point } from '../src/geometry/point.js';
import { Rect, type RectLike } from '../src/geometry/rect.js';
import type { FrameStats } from '../src/render/stats.js';
import { Scene } from '../src/scene/scene.js';
import type { Camera } from '../src/scene/view.js';
import type { Attribute, PropertiesOf } from '../src/style/attribute.js';
import { CANVAS_ATTRIBUTES } from '../src/style/attributes/canvas.js';
import { GROUP_ATTRIBUTES } from '../src/style/attributes/node.js';
import { BINDING, Binding } from './binding.js';
import { CanvasController } from './canvas-controller.js';
import type { ExportOptions } from './canvas-export.js';
import { CANVAS_TEMPLATE } from './canvas-shadow.js';
import { Declaration } from './declaration.js';
import { onSlotChange } from './flat-tree.js';
import { pickAt, type PickResult, shapesIn } from './interaction/picking.js';
import type { ShapeElement } from './shape-element.js';

const declaration = new Declaration(
  CANVAS_ATTRIBUTES,
  (owner, values) => new Scene(owner, values),
  GROUP_ATTRIBUTES,
);

/** Passes each written value on to the controller, since some of them size the element. */
export class CanvasBinding extends Binding<Scene> {
  controller!: CanvasController;

  override get canvas(): CanvasController {
    return this.controller;
  }

  override apply(name: string, attribute: Attribute, input: unknown): void {
    super.apply(name, attribute, input);
    this.controller.valuesChanged();
  }

  override update(): Scene {
    this.controller.currentView();
    this.controller.animations.apply();
    return super.update();
  }
}

export interface ShapeCanvasElement extends PropertiesOf<typeof CANVAS_ATTRIBUTES> {}

/**
 * Draws the shapes inside it, as `<svg>` does, through the page's one WebGL2 context.
 * @slot overlay - HTML above the drawing.
 * @slot fallback - Shown only where WebGL2 is missing.
 */
export class ShapeCanvasElement extends LitElement {
  static {
    declaration.defineProperties(this.prototype);
  }

  /** @internal */
  static declaration = declaration;

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...declaration.observedAttributes];
  }

  /** @internal */
  readonly [BINDING] = new CanvasBinding(this, declaration);

  readonly #controller: CanvasController;

  constructor() {
    super();
    // The shadow tree never changes, and questions about size and picking cannot wait for Lit's first update.
    this.performUpdate();
    this.#controller = this[BINDING].controller = new CanvasController(
      this[BINDING],
      this.renderRoot as ShadowRoot,
    );
    this.addEventListener('slotchange', onSlotChange);
    declaration.adoptEarlyProperties(this);
  }

  /** The scene point at the top-left of the view box, and the magnification. What is left out stays as it is. */
  get camera(): Camera {
    return { ...this.#controller.camera };
  }

  set camera(camera: Partial<Camera> | null | undefined) {
    this.#controller.assignCamera(camera);
  }

  /** How many frames it has drawn. */
  get frameCount(): number {
    return this.#controller.surface.frameCount;
  }

  /** What the last frame cost. */
  get stats(): Readonly<FrameStats> {
    return this.#controller.surface.stats;
  }

  /** Resolves when every change so far is drawn at full quality, on screen or not. It never rejects or hangs. */
  whenDrawn(): Promise<void> {
    return this.#controller.whenDrawn();
  }

  /** The picture as an image file, once every change so far is drawn. */
  toBlob(options: ExportOptions = {}): Promise<Blob> {
    return this.#controller.toBlob(options);
  }

  /** The topmost shape at a point, in CSS pixels from the top-left of the drawing. */
  pick(x: number, y: number): PickResult | null {
    return pickAt(this.#controller, { x, y }, 1)[0] ?? null;
  }

  /** Every shape at a point, topmost first. */
  pickAll(x: number, y: number): PickResult[] {
    return pickAt(this.#controller, { x, y });
  }

  /** The shapes that touch a rectangle of CSS pixels, in paint order. */
  shapesIn(rect: RectLike): ShapeElement[] {
    return shapesIn(this.#controller, Rect.from(rect));
  }

  /** Moves the camera to show a shape, a rectangle of the scene or everything, `padding` CSS pixels from the edges. */
  zoomToFit(subject?: ShapeElement | RectLike | null, { padding = 0 }: { padding?: number } = {}): void {
    this.#controller.interaction.zoomToFit(subject, padding);
  }

  /** The scene point under an event's `clientX` and `clientY`. */
  clientToScene(x: number, y: number): Point {
    return this.#controller.interaction.clientToScene({ x, y });
  }

  /** Where in the window a scene point is shown. */
  sceneToClient(x: number, y: number): Point {
    return this.#controller.interaction.sceneToClient({ x, y });
  }

  override setPointerCapture(pointerId: number): void {
    this.#controller.interaction.router.setCapture(this, pointerId);
  }

  override hasPointerCapture(pointerId: number): boolean {
    return this.#controller.interaction.router.hasCapture(this, pointerId);
  }

  override releasePointerCapture(pointerId: number): void {
    this.#controller.interaction.router.releaseCapture(this, pointerId);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#controller.connect();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#controller.disconnect();
  }

  override attributeChangedCallback(name: string, oldText: string | null, text: string | null): void {
    declaration.attributeChanged(this, name, oldText, text);
  }

  override removeAttribute(name: string): void {
    super.removeAttribute(name);
    declaration.attributeRemoved(this, name);
  }

  protected override render(): unknown {
    return CANVAS_TEMPLATE;
  }
}
