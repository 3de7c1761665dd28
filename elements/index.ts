// The element classes. Nothing is defined here.
export { ShapeArcElement } from './shape-arc.js';
export { ShapeCanvasElement } from './shape-canvas.js';
export { ShapeCircleElement } from './shape-circle.js';
export { ShapeClipElement } from './shape-clip.js';
export { ShapeEffectElement } from './shape-effect.js';
export { ShapeEllipseElement } from './shape-ellipse.js';
export { ShapeGroupElement } from './shape-group.js';
export { ShapeImageElement } from './shape-image.js';
export { ShapeInstancesElement } from './shape-instances.js';
export type { Copy } from './copy-columns.js';
export { ShapeLineElement } from './shape-line.js';
export { ShapeLinearGradientElement } from './shape-linear-gradient.js';
export { ShapeMarkerElement } from './shape-marker.js';
export { ShapeMeshElement } from './shape-mesh.js';
export { ShapeMaskElement } from './shape-mask.js';
export { ShapePathElement } from './shape-path.js';
export { ShapePatternElement } from './shape-pattern.js';
export { ShapePointElement } from './shape-point.js';
export { ShapePointsElement } from './shape-points.js';
export { ShapePolygonElement } from './shape-polygon.js';
export { ShapePolylineElement } from './shape-polyline.js';
export { ShapeRadialGradientElement } from './shape-radial-gradient.js';
export { ShapeRectElement } from './shape-rect.js';
export { ShapeStopElement } from './shape-stop.js';
export { ShapeTextElement } from './shape-text.js';
export { ShapeTriangleElement } from './shape-triangle.js';
export { ShapeElement } from './shape-element.js';
export type { ExportOptions } from './canvas-export.js';
export type {
  ShapeCameraEvent,
  ShapeErrorDetail,
  ShapeErrorEvent,
  ShapeFrameEvent,
  ShapeMoveDetail,
  ShapeMoveEvent,
  ShapeResizeDetail,
  ShapeResizeEvent,
} from './events.js';
export type { ShapeKeyframes } from './animation/keyframes.js';
export type {
  ShapeEventMap,
  ShapeMouseEvent,
  ShapePointerEvent,
  ShapeWheelEvent,
} from './interaction/event-copy.js';
export type { PickResult } from './interaction/picking.js';
export type { FrameStats } from '../src/render/stats.js';
export type { FrameReport } from '../src/render/surface.js';
export type { UniformValue } from '../src/style/shader-uniforms.js';
export type { Camera } from '../src/scene/view.js';
