import { MutableExtent } from '../../src/geometry/extent.js';
import { Group } from '../../src/scene/group.js';
import type { SceneNode } from '../../src/scene/node.js';
import { boxOnScreen } from '../../src/scene/screen-box.js';
import type { View } from '../../src/scene/view.js';
import { bindingOf } from '../binding.js';
import type { CanvasController } from '../canvas-controller.js';
import { ancestorsWithin, containerOf } from '../flat-tree.js';

/** The attributes that give a shape a box. */
export const LABELS = ['tabindex', 'role', 'aria-label', 'aria-labelledby'];

/** The name of the slots through which labelled shapes are rendered. */
const LABELLED_SLOT = 'shape-labelled';

/** Up to this many boxes follow every frame. Of more, the focused one does, and the others at intervals. */
const MOST_PER_FRAME = 100;
const INTERVAL_MS = 250;

/** Boxes are cut off this many CSS pixels outside the canvas, well within the range of the browser's layout. */
const FARTHEST = 1e6;

/** Fixed boxes do not nest: all are placed in the canvas's slot, which contains its layout. */
const BOX_STYLE = { position: 'fixed', overflow: 'clip', outlineOffset: '2px' };
const PLACED_PROPERTIES = ['left', 'top', 'width', 'height', 'visibility'];

const withSlot = new WeakSet<Element>();
const internals = new WeakMap<Element, ElementInternals>();

/**
 * Gives each labelled shape of a canvas an invisible box over its bounds, and so a place in the accessibility tree
 * and the Tab order. Only they and the elements around them are slotted: the browser never styles the rest.
 */
export class AccessibleBoxes {
  /** Whether the focus that is arriving must leave the camera alone. */
  keepsView = false;

  private readonly labelled = new Set<HTMLElement>();
  /** Those that have a box, with where it was last put. */
  private boxed = new Map<HTMLElement, string>();
  private slotted = new Set<Element>();
  private hasChanged = false;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly canvas: CanvasController) {}

  set(element: HTMLElement, isLabelled: boolean): void {
    if (isLabelled) this.labelled.add(element);
    else this.labelled.delete(element);
    if (!this.hasChanged) queueMicrotask(() => this.hasChanged && this.update());
    this.hasChanged = true;
  }

  /** Runs `focus`, which needs a box that may not have been made yet. */
  focusing(focus: () => void, keepsView: boolean): void {
    this.update();
    this.keepsView = keepsView;
    focus();
    this.keepsView = false;
  }

  frameDrawn(): void {
    if (this.boxed.size <= MOST_PER_FRAME) return this.update();
    this.timer ??= setTimeout(() => this.update(), INTERVAL_MS);
    const focused = (this.canvas.element.getRootNode() as Document).activeElement as HTMLElement;
    if (this.boxed.has(focused)) this.place(focused, this.canvas.updateScene());
  }

  update(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    if (this.hasChanged) this.rebuild();
    if (this.boxed.size === 0) return;
    const view = this.canvas.updateScene();
    for (const element of this.boxed.keys()) this.place(element, view);
  }

  private rebuild(): void {
    const { boxed: oldBoxed, slotted: oldSlotted } = this;
    this.hasChanged = false;
    this.boxed = new Map();
    this.slotted = new Set();
    for (const element of this.labelled) {
      for (const each of ancestorsWithin(element, this.canvas.element)) this.slot(each);
      this.boxed.set(element, oldBoxed.get(element) ?? '');
      giveDefaultRole(element);
    }
    // One that went to another canvas is in that one's care.
    const isLeft = (element: Element) =>
      !element.isConnected || (containerOf(element)?.canvas ?? this.canvas) === this.canvas;
    for (const element of oldSlotted) {
      if (!this.slotted.has(element) && isLeft(element)) element.removeAttribute('slot');
    }
    for (const element of oldBoxed.keys())
      if (!this.boxed.has(element) && isLeft(element)) removeBox(element);
  }

  /** A group gets a shadow root for this, so that its other children stay unrendered. */
  private slot(element: Element): void {
    const parent = element.parentElement;
    if (!parent || !bindingOf(parent) || (element.slot && element.slot !== LABELLED_SLOT)) return;
    if (!parent.shadowRoot && !withSlot.has(parent)) {
      withSlot.add(parent);
      const slot = Object.assign(parent.ownerDocument.createElement('slot'), { name: LABELLED_SLOT });
      parent.attachShadow({ mode: 'closed' }).append(slot);
    }
    if (!element.slot) element.slot = LABELLED_SLOT;
    this.slotted.add(element);
  }

  private place(element: HTMLElement, view: View): void {
    const { node } = bindingOf(element)!;
    const box = boxOnScreen(node, view).intersect(new MutableExtent().set(0, 0, 0, 0).grow(FARTHEST));
    const sides = box.isEmpty ? [0, 0, 0, 0] : [box.left, box.top, box.width || 1, box.height || 1];
    const isShown = node.style.visibility === 'visible' && isDrawnInPlace(node);
    const values = [...sides.map((side) => `${side}px`), isShown ? '' : 'hidden'];
    if (this.boxed.get(element) === `${values}` && element.style.position) return;
    this.boxed.set(element, `${values}`);
    Object.assign(element.style, BOX_STYLE);
    PLACED_PROPERTIES.forEach((property, index) => element.style.setProperty(property, values[index]));
  }
}

function isDrawnInPlace(node: SceneNode | null): boolean {
  return !node || (node.isShown && isDrawnInPlace(node.parent));
}

/** Screen readers pass over the label of an element that has no role. A `role` attribute wins over this one. */
function giveDefaultRole(element: HTMLElement): void {
  if (!internals.has(element)) internals.set(element, element.attachInternals());
  const isGroup = bindingOf(element)!.node instanceof Group;
  const isNamedByText = !element.ariaLabel && !isGroup && element.textContent!.trim();
  internals.get(element)!.role = isGroup ? 'group' : isNamedByText ? null : 'graphics-symbol';
}

function removeBox(element: HTMLElement): void {
  for (const property of [...Object.keys(BOX_STYLE), ...PLACED_PROPERTIES])
    Reflect.set(element.style, property, '');
  if (element.getAttribute('style') === '') element.removeAttribute('style');
}
