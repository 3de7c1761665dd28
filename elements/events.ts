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

// A `@target` names the class whose elements fire the event, for the manifest. Without one, all of them do.
declare global {
  interface GlobalEventHandlersEventMap {
    /** A value is bad, or something could not be loaded or drawn. Unless cancelled, it is logged. */
    'shape-error': ShapeErrorEvent;
    /** A frame is about to be drawn. Changes made now are in it. @target ShapeCanvasElement */
    'shape-beforeframe': CustomEvent<null>;
    /** A frame was drawn. @target ShapeCanvasElement */
    'shape-frame': ShapeFrameEvent;
    /** The size or the device pixel ratio changed. @target ShapeCanvasElement */
    'shape-resize': ShapeResizeEvent;
    /** A gesture moved the camera. @target ShapeCanvasElement */
    'shape-camera': ShapeCameraEvent;
    /** The user starts to move a `movable` shape. @target ShapeElement */
    'shape-movestart': ShapeMoveEvent;
    /** A `movable` shape is about to move. Cancel it, or change its `detail`. @target ShapeElement */
    'shape-move': ShapeMoveEvent;
    /** The user has stopped moving a `movable` shape. @target ShapeElement */
    'shape-moveend': ShapeMoveEvent;
    /** The browser took the WebGL2 context away. @target ShapeCanvasElement */
    'shape-contextlost': CustomEvent<null>;
    /** There is a WebGL2 context again. @target ShapeCanvasElement */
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
