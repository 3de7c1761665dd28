// Copies of a rect, circle, line or point, placed by the vertex shader: see `shaders/copies.glsl`.
import { type Extent, MutableExtent } from '../geometry/extent.js';
import { Mapping } from '../geometry/mapping.js';
import type { Instances } from '../scene/instances.js';
import { Shape } from '../scene/shape.js';
import { boxFlagsOf, fitSegment, fitTrueBox, isSimilarity, LARGEST_BOX } from './box-fitting.js';
import { needsCompositing } from './draw-composited.js';
import { originNearView } from './frame-of-reference.js';
import type { Painter } from './painter.js';
import { Box, boxFeatures, withAlpha } from './primitive.js';
import { Feature, type Program } from './programs.js';

/** While less than this share of the copies' area is redrawn, it pays to list the copies that lie in it. */
const LISTED_SHARE = 0.25;

/** The child at a position of 0, 0, in device pixels about that position. */
const box = new Box();

/** Gives false, having drawn nothing, unless the copies are all boxes of plain colours. */
export function drawBoxCopies(
  painter: Painter,
  node: Instances,
  toDevice: Mapping,
  visible: Extent,
): boolean {
  const { template: shape } = node;
  const origin = originNearView(toDevice);
  if (!origin || !(shape instanceof Shape) || !fitTemplate(painter, node, shape, toDevice)) return false;

  const { gpu } = painter;
  const { batch, copyTextures } = gpu;
  batch.flush();
  const counts = copyTextures.update(node, origin);
  const isSegment = !!shape.outline.segment;
  for (const name of ['positions', 'scales', 'rotations', 'strokes'] as const) copyTextures.bind(node, name);
  copyTextures.bind(node, isSegment ? 'strokes' : 'fills', 'fills');

  const whole = node.paintExtent(new MutableExtent());
  const isListed = whole.area * LISTED_SHARE > whole.intersect(visible).area;
  const halfDiagonal = Math.hypot(box.halfWidth + box.halfStroke, box.halfHeight + box.halfStroke);
  const span = 2 * halfDiagonal * node.greatestScale + 1;
  const features =
    Feature.COPIES |
    boxFeatures(box) |
    (counts.scales > 0 ? Feature.SHARP : 0) |
    (counts.rotations > 0 ? Feature.TURNED | Feature.AXES : 0);

  const setUniforms = (program: Program) => {
    const { gl } = gpu;
    const { a, b, c, d, e, f } = toDevice;
    const { fillOpacity, strokeOpacity } = shape.style;
    const set = (name: string, ...values: number[]) => gl.uniform4fv(program.uniform(name), values);
    const { x, y } = origin;
    set('copyToDevice', a, b, c, d);
    set(
      'originAndOpacities',
      a * x + c * y + e,
      b * x + d * y + f,
      isSegment ? strokeOpacity : fillOpacity,
      strokeOpacity,
    );
    set('childPlace', box.centerX, box.centerY, box.axisX, box.axisY);
    set('childSize', box.halfWidth, box.halfHeight, box.radius, box.halfStroke);
    const strokeScales = +!shape.hasScreenStroke;
    set('childManner', +!shape.outline.dots, strokeScales, Math.sign(a * d - b * c), shape.opacity);
    gl.uniform4ui(program.uniform('childWords'), box.fill, box.stroke, box.flags, +isListed);
    const strokeCount = shape.stroke ? counts.strokes : 0;
    const fillCount = isSegment ? strokeCount : shape.fill ? counts.fills : 0;
    gl.uniform4i(program.uniform('columnLengths'), counts.scales, counts.rotations, fillCount, strokeCount);
  };
  const list = isListed ? (add: (index: number) => void) => node.copyBoxes.forEachIn(visible, add) : null;
  gpu.stats.shapesDrawn += batch.drawCopies(features, span, list ?? node.count, setUniforms);
  return true;
}

function fitTemplate(
  { pass: { pixelRatio } }: Painter,
  node: Instances,
  shape: Shape,
  toDevice: Mapping,
): boolean {
  const { outline, style, fill, stroke } = shape;
  const { a, b, c, d } = toDevice;
  const mapping = new Mapping().set(a, b, c, d, 0, 0);
  mapping.setProduct(mapping, shape.local);
  const isPlain =
    (fill?.kind ?? 'solid') === 'solid' && (stroke?.kind ?? 'solid') === 'solid' && !shape.markers;
  if (!isPlain || toDevice.spatial || mapping.spatial || shape.constructor !== Shape) return false;
  if (style.visibility !== 'visible' || needsCompositing(shape, mapping, shape.opacity)) return false;
  // The shader turns a copy in device space, which is the same only under a similarity.
  if (node.values.rotations && !isSimilarity(toDevice)) return false;

  const inkOf = (paint: typeof fill, opacity: number) =>
    paint?.kind === 'solid' ? withAlpha(paint.rgb, paint.alpha * opacity) : 0;
  box.fill = inkOf(fill, style.fillOpacity);
  box.stroke = inkOf(stroke, style.strokeOpacity);
  box.flags = boxFlagsOf(shape);
  if (outline.segment) {
    box.fill = box.stroke;
    // Its width and its length would scale differently.
    if (!stroke || (shape.hasScreenStroke && node.values.scales)) return false;
    if (!fitSegment(box, shape, mapping, pixelRatio)) return false;
  } else if (outline.dots) {
    const { centers, disc } = outline.dots;
    const { left, top } = mapping.mapExtent(new MutableExtent().addPoint(centers[0], centers[1]));
    mapping.set(pixelRatio, 0, 0, pixelRatio, left, top);
    return centers.length === 2 && fitTrueBox(box, shape, disc, mapping, pixelRatio);
  } else if (!fitTrueBox(box, shape, outline, mapping, pixelRatio)) {
    return false;
  }
  return (box.halfWidth + box.halfHeight + box.halfStroke) * node.greatestScale < LARGEST_BOX;
}
