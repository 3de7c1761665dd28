import { mappingToCss } from '../../src/scene/probe.js';
import { bindingOf } from '../binding.js';
import type { CanvasController } from '../canvas-controller.js';
import { clientToCss } from './client-space.js';
import { type Aim, isCopy, sendCopy } from './event-copy.js';
import type { Gestures } from './gestures.js';
import { showHints } from './hints.js';
import { Hover } from './hover.js';
import { hitsAt, shapeOf } from './picking.js';
import { Pointer } from './pointer.js';
import { activatesAncestor, clickTarget, focusAround, isInLabel } from './presses.js';

const CLICKS = ['click', 'auxclick', 'dblclick'];
const ROUTED = [
  ...['over', 'out', 'move', 'down', 'up'].flatMap((kind) => [`pointer${kind}`, `mouse${kind}`]),
  ...['pointercancel', 'gotpointercapture', 'lostpointercapture', 'contextmenu', 'wheel', ...CLICKS],
];

/** Sends the events that the browser fires on a canvas's input layer to the shapes, as it would have in SVG. */
export class Router {
  private readonly pointers = new Map<number, Pointer>();
  private mouse: Hover;
  /** The latest pointer event. Its mouse events follow it, with coordinates that are rounded down. */
  private latest: { event: MouseEvent; aim: Aim } | null = null;
  /** Where a button went down, and what a click would go to. */
  private pressed: Element | null = null;
  private clicked: Element | null | undefined;
  /** What a pointer was over when it last left the canvas. */
  private left: Element | null = null;

  constructor(
    private readonly canvas: CanvasController,
    private readonly layer: HTMLElement,
    private readonly gestures: Gestures,
  ) {
    this.mouse = new Hover(canvas, 'mouse');
    // As the canvas's first listener, it keeps an original from all the others.
    const route = (event: Event) => this.route(event as MouseEvent);
    for (const type of ROUTED)
      canvas.element.addEventListener(type, route, { capture: true, passive: false });
    // The layer's enter events come after those of the canvas and its ancestors, where the shapes' belong.
    layer.addEventListener('pointerenter', (event) =>
      this.pointers.get(event.pointerId)?.hover.enter(event, event.relatedTarget),
    );
    layer.addEventListener('mouseenter', (event) => this.mouse.enter(event, event.relatedTarget));
  }

  /** Looks again at what each pointer is over, after something moved beneath it. */
  refresh(): void {
    for (const pointer of this.pointers.values()) {
      if (pointer.event && pointer.hover.aim) this.follow(pointer, pointer.event);
    }
  }

  reset(): void {
    this.pointers.clear();
    this.mouse = new Hover(this.canvas, 'mouse');
    this.latest = this.pressed = this.left = null;
    this.clicked = undefined;
    showHints(this.canvas, this.layer, null);
  }

  /** Throws as the browser does if there is no such pointer. */
  setCapture(element: Element, pointerId: number): void {
    this.layer.setPointerCapture(pointerId);
    if (!this.layer.hasPointerCapture(pointerId)) return;
    Object.assign(this.pointer(pointerId), { nextCaptor: element, isClaimed: true });
  }

  hasCapture(element: Element, pointerId: number): boolean {
    return element.isConnected && this.pointers.get(pointerId)?.nextCaptor === element;
  }

  releaseCapture(element: Element, pointerId: number): void {
    if (!this.hasCapture(element, pointerId)) return;
    this.pointer(pointerId).nextCaptor = null;
    this.layer.releasePointerCapture(pointerId);
  }

  /**
   * Lets an over or out event elsewhere in the page name the shape that the pointer came from or goes to, and
   * not just the canvas. React works its enter events out from that.
   */
  nameRelatedShape(event: MouseEvent): void {
    if (event.relatedTarget !== this.canvas.element || isCopy(event)) return;
    const shape = event.type.endsWith('out') ? this.aimAt(event).element : this.left;
    if (shape?.getRootNode() === event.currentTarget)
      Object.defineProperty(event, 'relatedTarget', { value: shape });
  }

  private route(event: MouseEvent): void {
    const [source] = event.composedPath();
    if (isCopy(event) || (source !== this.layer && source !== this.canvas.element)) return;
    if (event.type.includes('pointer')) this.routePointer(event as PointerEvent);
    else if (event.type.startsWith('mouse')) this.routeMouse(event);
    else if (CLICKS.includes(event.type)) this.routeClick(event);
    else if (event.type === 'wheel') this.routeWheel(event as WheelEvent);
    else this.forward(this.aimLikePointer(event), event);
  }

  private routePointer(event: PointerEvent): void {
    const { type, pointerId } = event;
    const pointer = this.pointer(pointerId);
    if (type === 'pointerout') return this.pointerLeft(pointer, event);
    if (type === 'pointerover') return this.pointerCame(pointer, event);
    if (type.endsWith('capture')) return this.captureChanged(pointer, event);

    // A cancel has no coordinates.
    const aim = (type === 'pointercancel' && pointer.hover.aim) || this.follow(pointer, event);
    if (type === 'pointerdown') this.pointerPressed(pointer, aim, event);
    if (type === 'pointerup')
      this.clicked =
        pointer.captor ?? clickTarget(this.canvas.element, this.pressed ?? this.canvas.element, aim.element);
    this.forward(aim, event);

    if (type === 'pointerdown') this.gestures.press(pointer, aim, event);
    else if (type === 'pointermove') this.gestures.move(aim.point, event);
    else this.gestures.release(pointerId);
  }

  private pointerCame(pointer: Pointer, event: PointerEvent): void {
    const aim = (pointer.hover.aim = this.aimAt(event, pointer.nextCaptor));
    pointer.event = event;
    this.latest = { event, aim };
    showHints(this.canvas, this.layer, aim);
    this.forward(aim, event);
  }

  private pointerLeft(pointer: Pointer, event: PointerEvent): void {
    this.pointers.delete(event.pointerId);
    this.gestures.release(event.pointerId);
    showHints(this.canvas, this.layer, null);
    this.exit(pointer.hover, event);
  }

  private pointerPressed(pointer: Pointer, { element }: Aim, { pointerId }: PointerEvent): void {
    this.pressed = element;
    pointer.isClaimed = false;
    // A finger is captured by what it lands on.
    if (this.layer.hasPointerCapture(pointerId)) pointer.nextCaptor ??= element;
  }

  private captureChanged(pointer: Pointer, event: PointerEvent): void {
    event.stopImmediatePropagation();
    // The event that comes next tells the shape that got it.
    if (event.type === 'gotpointercapture') return;
    pointer.nextCaptor = null;
    pointer.passCapture(event);
    this.gestures.release(event.pointerId);
    // The browser looks at what is under a freed pointer once the click is over, and so do we.
    setTimeout(() => this.refresh());
  }

  /** Brings a pointer's capture and hover up to date, and gives what its events now go to. */
  private follow(pointer: Pointer, event: PointerEvent): Aim {
    const isNewlyCaptured = pointer.passCapture(event);
    const aim = this.aimAt(event, pointer.captor, pointer.hover.aim);
    pointer.event = event;
    this.latest = { event, aim };
    pointer.hover.moveTo(aim, event);
    if (isNewlyCaptured) pointer.tell('got', aim, event);
    if (event.isPrimary && event.pointerType !== 'touch' && this.mouse.aim) this.mouse.moveTo(aim, event);
    showHints(this.canvas, this.layer, aim);
    return aim;
  }

  private routeMouse(event: MouseEvent): void {
    const { mouse } = this;
    if (event.type === 'mouseout') return this.exit(mouse, event);
    const aim = this.aimLikePointer(event);
    if (event.type === 'mouseover') mouse.aim = aim;
    else mouse.moveTo(aim, event);
    const isCopied = this.forward(aim, event);
    if (event.type !== 'mousedown') return;
    if (event.defaultPrevented) this.gestures.releaseAll();
    else focusAround(this.canvas.element, aim.element, event);
    // Firefox's label measures from the original press to the copied click, and would take that for a drag.
    if (isCopied && isInLabel(event)) event.preventDefault();
  }

  private routeClick(event: MouseEvent): void {
    const aim = this.aimLikePointer(event);
    // The click of a script or a screen reader follows no press.
    const followsPress = event.isTrusted && event.detail > 0;
    const element = followsPress ? this.clicked : aim.element;
    if (element === null || (followsPress && this.gestures.hasDragged)) {
      event.stopImmediatePropagation();
      return event.preventDefault();
    }
    const isCopied = this.forward({ ...aim, element: element ?? aim.element }, event);
    if (isCopied && activatesAncestor(event)) event.preventDefault();
  }

  private routeWheel(event: WheelEvent): void {
    const aim = this.aimAt(event);
    const isZooming = this.gestures.zoomsBy(event);
    // The page has its say first, even over the background.
    this.forward(aim, event, isZooming);
    if (isZooming && !event.defaultPrevented) this.gestures.zoom(aim.point, event);
  }

  /** Sends a copy in the event's place, and gives true. One that is for the canvas just goes on. */
  private forward(aim: Aim, event: MouseEvent, isAlwaysCopied = false): boolean {
    if (aim.element === this.canvas.element && !isAlwaysCopied) return false;
    event.stopImmediatePropagation();
    if (!sendCopy(this.canvas, aim, event.type, event, { composed: true })) event.preventDefault();
    return true;
  }

  /** Handles the out event of a pointer that leaves the canvas. */
  private exit(hover: Hover, event: MouseEvent): void {
    if (!hover.aim) return;
    const aim = { ...hover.aim, point: clientToCss(this.layer, event) };
    hover.aim = null;
    this.left = aim.element;
    if (aim.element.isConnected) this.forward(aim, event);
    hover.leave(aim, event, event.relatedTarget);
  }

  private aimAt(event: MouseEvent, captor?: Element | null, before?: Aim | null): Aim {
    const { canvas } = this;
    const point = clientToCss(this.layer, event);
    if (!captor) {
      const [hit] = hitsAt(canvas, point, 1);
      return { element: hit ? shapeOf(hit) : canvas.element, hit, point };
    }
    const { node } = bindingOf(captor)!;
    const toCss = mappingToCss(node, canvas.updateScene());
    // A captor keeps the copy that it was caught on.
    const instanceIndex = before?.hit?.node === node ? before.hit.instanceIndex : null;
    return { element: captor, hit: node.parent ? { node, instanceIndex, toCss } : undefined, point };
  }

  private aimLikePointer(event: MouseEvent): Aim {
    const { event: previous, aim } = this.latest ?? {};
    const isSamePlace =
      previous &&
      Math.abs(previous.clientX - event.clientX) <= 1 &&
      Math.abs(previous.clientY - event.clientY) <= 1;
    return event.isTrusted && isSamePlace && aim!.element.isConnected ? aim! : this.aimAt(event);
  }

  private pointer(pointerId: number): Pointer {
    if (!this.pointers.has(pointerId)) this.pointers.set(pointerId, new Pointer(this.canvas));
    return this.pointers.get(pointerId)!;
  }
}
