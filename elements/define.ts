import { ShapeArcElement } from './shape-arc.js';
import { ShapeCanvasElement } from './shape-canvas.js';
import { ShapeCircleElement } from './shape-circle.js';
import { ShapeClipElement } from './shape-clip.js';
import { ShapeEffectElement } from './shape-effect.js';
import { ShapeEllipseElement } from './shape-ellipse.js';
import { ShapeGroupElement } from './shape-group.js';
import { ShapeImageElement } from './shape-image.js';
import { ShapeInstancesElement } from './shape-instances.js';
import { ShapeLineElement } from './shape-line.js';
import { ShapeLinearGradientElement } from './shape-linear-gradient.js';
import { ShapeMarkerElement } from './shape-marker.js';
import { ShapeMeshElement } from './shape-mesh.js';
import { ShapeMaskElement } from './shape-mask.js';
import { ShapePathElement } from './shape-path.js';
import { ShapePatternElement } from './shape-pattern.js';
import { ShapePointElement } from './shape-point.js';
import { ShapePointsElement } from './shape-points.js';
import { ShapePolygonElement } from './shape-polygon.js';
import { ShapePolylineElement } from './shape-polyline.js';
import { ShapeRadialGradientElement } from './shape-radial-gradient.js';
import { ShapeRectElement } from './shape-rect.js';
import { ShapeStopElement } from './shape-stop.js';
import { ShapeTextElement } from './shape-text.js';
import { ShapeTriangleElement } from './shape-triangle.js';

/** Containers first, so that the shapes already in a page find theirs as they are upgraded. */
const ELEMENTS = {
  'shape-canvas': ShapeCanvasElement,
  'shape-group': ShapeGroupElement,
  'shape-instances': ShapeInstancesElement,
  'shape-linear-gradient': ShapeLinearGradientElement,
  'shape-radial-gradient': ShapeRadialGradientElement,
  'shape-stop': ShapeStopElement,
  'shape-pattern': ShapePatternElement,
  'shape-marker': ShapeMarkerElement,
  'shape-clip': ShapeClipElement,
  'shape-mask': ShapeMaskElement,
  'shape-effect': ShapeEffectElement,
  'shape-rect': ShapeRectElement,
  'shape-circle': ShapeCircleElement,
  'shape-ellipse': ShapeEllipseElement,
  'shape-arc': ShapeArcElement,
  'shape-line': ShapeLineElement,
  'shape-polyline': ShapePolylineElement,
  'shape-polygon': ShapePolygonElement,
  'shape-text': ShapeTextElement,
  'shape-triangle': ShapeTriangleElement,
  'shape-point': ShapePointElement,
  'shape-points': ShapePointsElement,
  'shape-path': ShapePathElement,
  'shape-image': ShapeImageElement,
  'shape-mesh': ShapeMeshElement,
};

type ElementsByTag = { [Tag in keyof typeof ELEMENTS]: InstanceType<(typeof ELEMENTS)[Tag]> };

declare global {
  interface HTMLElementTagNameMap extends ElementsByTag {}
}

/** Does nothing where there is no DOM, or where another copy of the library came first. */
export function defineElement(tag: string, element: CustomElementConstructor): void {
  if (globalThis.document && !customElements.get(tag)) customElements.define(tag, element);
}

for (const [tag, element] of Object.entries(ELEMENTS)) defineElement(tag, element);
