import type { Point } from '../../src/geometry/point.js';
import type { Gesture } from '../../src/style/interaction.js';
import type { CanvasController } from '../canvas-controller.js';
import type { CameraControl } from './camera-control.js';
import type { Aim } from './event-copy.js';
import { Move } from './move.js';
import type { Pointer } from './pointer.js';

/** A press that strays no further than this many client pixels is still a click. */
const MOUSE_SLOP = 3;
const TOUCH_SLOP = 8;

/** The pixels in a wheel's pixel, line and page: a notch is 100 pixels, 3 lines or one page. */
const WHEEL_UNITS = [1, 100 / 3, 100];
/** The logarithm of the zoom for each pixel of the wheel. */
const WHEEL_RATE = 0.002;
/** The same for a trackpad's pinch, which arrives as small steps of the wheel with Ctrl, and its largest step. */
const PINCH_RATE = 0.01;
const LARGEST_PINCH_STEP = 0.25;

interface Press {
  readonly pointer: Pointer;
  readonly event: PointerEvent;
  readonly element: Element;
  /** Where it is on screen, or where it went down until it is dragging. */
  point: Point;
  /** Without one, it is for the camera. */
  move: Move | null;
  isDragging: boolean;
}

/** Turns presses and the wheel into moves of `movable` shapes and of the camera. */
export class Gestures {
  /** Whether the latest press became a drag, which no click follows. */
  hasDragged = false;

  private readonly presses = new Map<number, Press>();
  /** What the camera's pointers took hold of, when their number last changed. */
  private grip: { inScene: Point; spread: number; zoom: number } | null = null;

  constructor(
    private readonly canvas: CanvasController,
    private readonly layer: HTMLElement,
    private readonly camera: CameraControl,
  ) {
    // `touch-action` cannot differ from shape to shape, so this is what keeps the page still under a finger.
    const holdPage = (event: TouchEvent) => {
      if (event.cancelable && [...this.presses.values()].some((press) => this.isOfUse(press)))
        event.preventDefault();
    };
    layer.addEventListener('touchmove', holdPage, { passive: false });
  }

  press(pointer: Pointer, { element, point }: Aim, event: PointerEvent): void {
    this.release(event.pointerId);
    if (this.presses.size === 0) this.hasDragged = false;
    if (event.defaultPrevented || event.button > 1 || !this.layer.isConnected) return;
    const move = event.button === 0 ? Move.around(this.canvas, element, point) : null;
    if (!move && !this.allows('drag') && !(this.allows('pinch') && event.pointerType === 'touch')) return;

    // From the start, since the first move may already be outside the canvas.
    if (event.isTrusted) this.layer.setPointerCapture(event.pointerId);
    this.presses.set(event.pointerId, { pointer, event, element, point, move, isDragging: false });
    const resting = [...this.presses.values()].filter((press) => !press.isDragging || !press.move);
    if (resting.length > 1 && this.allows('pinch')) for (const press of resting) press.move = null;
    this.takeGrip();
  }

  move(point: Point, event: PointerEvent): void {
    const press = this.presses.get(event.pointerId);
    if (!press || event.defaultPrevented) return;
    if (!press.isDragging && !this.startDrag(press, point, event)) return;
    press.point = point;
    if (press.move) press.move.to(point);
    else this.moveCamera();
  }

  release(pointerId: number): void {
    const press = this.presses.get(pointerId);
    if (!press) return;
    this.presses.delete(pointerId);
    this.takeGrip();
    if (press.isDragging) press.move?.end();
  }

  releaseAll(): void {
    for (const pointerId of [...this.presses.keys()]) this.release(pointerId);
  }

  zoomsBy({ deltaY, ctrlKey, metaKey }: WheelEvent): boolean {
    const isWanted = (ctrlKey && this.allows('pinch')) || ((ctrlKey || metaKey) && this.allows('ctrl-wheel'));
    return deltaY !== 0 && (isWanted || (this.allows('wheel') && !this.allows('ctrl-wheel')));
  }

  zoom(about: Point, event: WheelEvent): void {
    event.preventDefault();
    const pixels = Math.abs(event.deltaY) * WHEEL_UNITS[event.deltaMode];
    const pinchStep = event.ctrlKey ? Math.min(pixels * PINCH_RATE, LARGEST_PINCH_STEP) : 0;
    this.camera.zoomBy(Math.exp(-Math.sign(event.deltaY) * Math.max(pixels * WHEEL_RATE, pinchStep)), about);
    this.takeGrip();
  }

  allows(gesture: Gesture): boolean {
    return this.canvas.scene.values.panZoom.includes(gesture);
  }

  private get cameraPresses(): Press[] {
    return [...this.presses.values()].filter((press) => !press.move);
  }

  /** A listener on the canvas or above sees a press on the background only after we have, so this is asked late. */
  private isOfUse({ event, move, pointer }: Press): boolean {
    if (event.defaultPrevented) return false;
    return !!move || (!pointer.isClaimed && (this.allows('drag') || this.cameraPresses.length > 1));
  }

  private startDrag(press: Press, point: Point, { x, y, pointerType }: PointerEvent): boolean {
    const slop = pointerType === 'touch' ? TOUCH_SLOP : MOUSE_SLOP;
    const isPinching = !press.move && this.cameraPresses.length > 1;
    const hasStrayed = Math.hypot(x - press.event.x, y - press.event.y) > slop;
    if (!(hasStrayed || isPinching) || !this.isOfUse(press) || Number.isNaN(point.x)) return false;
    this.hasDragged = press.isDragging = true;
    press.pointer.nextCaptor ??= press.element;
    press.move?.start();
    return true;
  }

  private takeGrip(): void {
    const span = spanOf(this.cameraPresses);
    this.grip = span && { ...span, inScene: this.camera.sceneAt(span.middle), zoom: this.canvas.camera.zoom };
    if (!span) this.layer.classList.remove('panning');
  }

  private moveCamera(): void {
    const { grip, cameraPresses } = this;
    if (!grip || (cameraPresses.length < 2 && !this.allows('drag'))) return;
    const { middle, spread } = spanOf(cameraPresses)!;
    const isPinching = grip.spread > 0 && spread > 0 && this.allows('pinch');
    this.layer.classList.add('panning');
    this.camera.hold(grip.inScene, middle, isPinching ? (grip.zoom * spread) / grip.spread : undefined);
  }
}

/** Of the first two presses, or of the only one. */
function spanOf([first, second = first]: Press[]): { middle: Point; spread: number } | null {
  if (!first) return null;
  const [from, to] = [first.point, second.point];
  return {
    middle: { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 },
    spread: Math.hypot(to.x - from.x, to.y - from.y),
  };
}
