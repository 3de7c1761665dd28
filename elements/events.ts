// The events that shape elements fire.
import type { FrameReport } from '../src/render/surface.js';
import type { Camera } from '../src/scene/view.js';

export interface ShapeErrorDetail {
  /** Null when no one attribute is at fault. */
  readonly attribute: string | null;
  readonly value: unknown;
  /** The cause, and for text the offset at which it was found. */
  readonly message: string;
}

export interface ShapeResizeDetail {
  /** In CSS pixels. */
  readonly width: number;
  readonly height: number;
  readonly pixelRatio: number;
}

/** The `x` and `y` of a movable shape. A listener to `shape-move` may change them before they are written. */
export interface ShapeMoveDetail {
  x: number;
  y: number;
}

export type ShapeCameraEvent = CustomEvent<Camera>;
export type ShapeMoveEvent = CustomEvent<ShapeMoveDetail>;
export type ShapeErrorEvent = CustomEvent<ShapeErrorDetail>;
export type ShapeFrameEvent = CustomEvent<FrameReport>;
export type ShapeResizeEvent = CustomEvent<ShapeResizeDetail>;

declare global {
  interface GlobalEventHandlersEventMap {
    'shape-error': ShapeErrorEvent;
    'shape-beforeframe': CustomEvent<null>;
    'shape-frame': ShapeFrameEvent;
    'shape-resize': ShapeResizeEvent;
    'shape-camera': ShapeCameraEvent;
    'shape-movestart': ShapeMoveEvent;
    'shape-move': ShapeMoveEvent;
    'shape-moveend': ShapeMoveEvent;
    'shape-contextlost': CustomEvent<null>;
    'shape-contextrestored': CustomEvent<null>;
  }
}

/** Fires a bubbling, composed event, and gives whether it was not cancelled. */
export function emit(
  element: Element,
  type: `shape-${string}`,
  detail: unknown = null,
  cancelable = false,
): boolean {
  return element.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true, cancelable }));
}
