import { type Extent, MutableExtent } from '../src/geometry/extent.js';
import type { Matrix } from '../src/geometry/matrix.js';
import type { Path } from '../src/geometry/path/path.js';
import { Rect } from '../src/geometry/rect.js';
import type { NodeValues } from '../src/scene/node.js';
import { type OutlineMaker, Shape } from '../src/scene/shape.js';
import type { AttributeTable, PropertiesOf, ValuesOf } from '../src/style/attribute.js';
import type { NODE_ATTRIBUTES } from '../src/style/attributes/node.js';
import { BINDING } from './binding.js';
import { Declaration } from './declaration.js';
import { type AccessibleBoxes, LABELS } from './interaction/accessible-boxes.js';
import type { ShapeEventMap } from './interaction/event-copy.js';
import { SceneElement } from './scene-element.js';

/** The properties that a table gives a shape element, less those that HTML elements have already. */
export type ShapeProperties<Table extends AttributeTable> = Omit<PropertiesOf<Table>, 'hidden'>;

export interface ShapeElement extends ShapeProperties<typeof NODE_ATTRIBUTES> {
  addEventListener<Type extends keyof ShapeEventMap>(
    type: Type,
    listener: (this: this, event: ShapeEventMap[Type]) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(...parameters: Parameters<HTMLElement['addEventListener']>): void;
  removeEventListener<Type extends keyof ShapeEventMap>(
    type: Type,
    listener: (this: this, event: ShapeEventMap[Type]) => unknown,
    options?: boolean | EventListenerOptions,
  ): void;
  removeEventListener(...parameters: Parameters<HTMLElement['removeEventListener']>): void;
}

/** Anything that is placed and painted: a shape or a group. What it tells is current, even before the next frame. */
export abstract class ShapeElement extends SceneElement {
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...LABELS];
  }

  #isLabelled = false;
  /** Those of the canvas in which it has a box. */
  #boxes: AccessibleBoxes | undefined;

  /** The outline, in its own coordinates. */
  get path(): Path {
    return this[BINDING].update().path;
  }

  /** The tight box of the geometry in its own coordinates, without the stroke. It is all zero if there is none. */
  get bounds(): Rect {
    return toRect(this[BINDING].update().bounds);
  }

  /** The same box in the scene's coordinates: those of the canvas's children, without camera or view box. */
  get worldBounds(): Rect {
    const node = this[BINDING].update();
    const bounds = new MutableExtent();
    node.addBounds(node.worldMapping, bounds);
    return toRect(bounds);
  }

  /** From its own coordinates to the scene's. */
  get worldMatrix(): Matrix {
    return this[BINDING].update().worldMapping.toMatrix();
  }

  /** Brings the shape into view too, unless `preventScroll` is set. */
  override focus(options?: FocusOptions): void {
    const focus = () => super.focus(options);
    if (this.#boxes) this.#boxes.focusing(focus, !!options?.preventScroll);
    else focus();
  }

  override setPointerCapture(pointerId: number): void {
    const { canvas } = this[BINDING];
    if (canvas) canvas.interaction.router.setCapture(this, pointerId);
    else super.setPointerCapture(pointerId);
  }

  override hasPointerCapture(pointerId: number): boolean {
    return !!this[BINDING].canvas?.interaction.router.hasCapture(this, pointerId);
  }

  override releasePointerCapture(pointerId: number): void {
    this[BINDING].canvas?.interaction.router.releaseCapture(this, pointerId);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (this.#isLabelled) this.#updateBox();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    if (this.#isLabelled) this.#updateBox();
  }

  override attributeChangedCallback(name: string, oldText: string | null, text: string | null): void {
    if (!LABELS.includes(name)) return super.attributeChangedCallback(name, oldText, text);
    this.#isLabelled = LABELS.some((label) => this.hasAttribute(label));
    if (oldText === null || text === null) this.#updateBox();
  }

  #updateBox(): void {
    this.#boxes?.set(this, false);
    this.#boxes = this.#isLabelled && this.isConnected ? this[BINDING].canvas?.interaction.boxes : undefined;
    this.#boxes?.set(this, true);
  }
}

function toRect(extent: Extent | null): Rect {
  if (!extent || !Number.isFinite(extent.right - extent.left + extent.bottom - extent.top)) return Rect.zero;
  return Rect.fromSides(extent.left, extent.top, extent.right, extent.bottom);
}

/** @internal Declares an element that is an outline with a fill and a stroke. */
export function outlined<Table extends typeof NODE_ATTRIBUTES & AttributeTable>(
  attributes: Table,
  makeOutline: OutlineMaker<ValuesOf<Table> & NodeValues>,
): Declaration {
  return new Declaration(attributes, (owner, values) => new Shape(owner, values, makeOutline));
}
