// The events that shapes get in place of the browser's own.
import type { Point } from '../../src/geometry/point.js';
import { type Hit, mappingToCss } from '../../src/scene/probe.js';
import { bindingOf } from '../binding.js';
import type { CanvasController } from '../canvas-controller.js';
import { positionOn, type ShapePosition } from './picking.js';

export type ShapePointerEvent = PointerEvent & ShapePosition;
export type ShapeMouseEvent = MouseEvent & ShapePosition;
export type ShapeWheelEvent = WheelEvent & ShapePosition;

/** The events of a shape: those of any element, and on those of the pointer, where on the shape it is. */
export type ShapeEventMap = {
  [Type in keyof HTMLElementEventMap]: Type extends `drag${string}` | 'drop'
    ? HTMLElementEventMap[Type]
    : HTMLElementEventMap[Type] & (HTMLElementEventMap[Type] extends MouseEvent ? ShapePosition : unknown);
};

/** What a pointer is directed at. */
export interface Aim {
  /** A shape, or the canvas. */
  readonly element: Element;
  readonly hit?: Hit;
  /** In the canvas's CSS pixels. */
  readonly point: Point;
}

const copies = new WeakSet<Event>();

export function isCopy(event: Event): boolean {
  return copies.has(event);
}

/** Dispatches an event that is like `source` but for its type and `changes`. Gives whether it was not cancelled. */
export function sendCopy(
  canvas: CanvasController,
  { element, hit, point }: Aim,
  type: string,
  source: MouseEvent,
  changes: PointerEventInit = {},
): boolean {
  const init: PointerEventInit = {
    coalescedEvents: (source as PointerEvent).getCoalescedEvents?.(),
    ...changes,
  };
  const Kind = (type.startsWith('mouse') ? MouseEvent : source.constructor) as typeof MouseEvent;
  const copy = new Kind(
    type,
    new Proxy(init, { get: (_, key) => Reflect.get(key in init ? init : source, key) }),
  );
  copies.add(copy);

  const node = bindingOf(element)?.node;
  const place =
    node &&
    (hit?.node === node ? hit : { toCss: mappingToCss(node, canvas.currentView()), instanceIndex: null });
  // As in SVG, offsets are from the corner of the whole drawing.
  const extras = { offsetX: point.x, offsetY: point.y, ...(place && positionOn(place, point)) };
  for (const [key, value] of Object.entries(extras)) Object.defineProperty(copy, key, { value });
  return element.dispatchEvent(copy);
}
