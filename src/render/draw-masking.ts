// `clip-path` and `mask`.
import { IDENTITY_AFFINE } from '../geometry/affine.js';
import { type Extent, MutableExtent } from '../geometry/extent.js';
import { Mapping } from '../geometry/mapping.js';
import { Path } from '../geometry/path/path.js';
import type { Clip, Mask } from '../scene/masking.js';
import type { SceneNode } from '../scene/node.js';
import { Shape } from '../scene/shape.js';
import { drawAdding } from './draw-blended.js';
import { drawClipped, drawMasked, drawScissored, MASK_WEIGHTS, scissorFor } from './draw-clipped.js';
import type { Painter } from './painter.js';
import { addCoverage, SOLID, WHITE, withAlpha } from './primitive.js';

/** A node that is being drawn, with the device pixels that it can touch. */
export interface Subject {
  readonly painter: Painter;
  readonly node: SceneNode;
  readonly toDevice: Mapping;
  readonly extent: Extent;
}

const UNIT_SQUARE = Path.parse('M0 0H1V1H0Z');

export function drawThroughClip(subject: Subject, clip: Clip, draw: () => void): void {
  const { painter, node } = subject;
  const scissor = scissorOfClip(subject, clip);
  if (scissor) return drawScissored(painter, scissor, draw);

  const toDevice = clip.contentMapping(node, subject.toDevice);
  const outerClip = clip.layering?.clip;
  // Added, the children's coverage leaves no seam where two of them meet.
  const drawChildren = () => drawAdding(painter.gpu, () => painter.drawContent(clip, toDevice, 1));
  const drawClip = outerClip ? () => drawThroughClip(subject, outerClip, drawChildren) : drawChildren;
  drawMasked(painter, clippedExtent(subject, clip), () => drawDefinition(painter, clip, drawClip), draw);
}

/** As `scissorFor`. */
export function scissorOfClip({ node, toDevice, extent }: Subject, clip: Clip): Extent | null {
  const shape = !clip.layering?.clip && soleShape(clip);
  if (!shape) return null;
  const shapeToDevice = new Mapping().setProduct(clip.contentMapping(node, toDevice), shape.local);
  return scissorFor(shape.outline, shapeToDevice, extent);
}

export function drawThroughMask(subject: Subject, mask: Mask, draw: () => void): void {
  const { painter, node } = subject;
  const toDevice = mask.contentMapping(node, subject.toDevice);
  const extent = clippedExtent(subject, mask);
  const drawMask = () => drawDefinition(painter, mask, () => painter.drawContent(mask, toDevice, 1));
  const drawInRegion = () => drawMasked(painter, extent, drawMask, draw, MASK_WEIGHTS[mask.values.maskType]);
  drawClipped(painter, UNIT_SQUARE, mask.regionMapping(node, subject.toDevice), drawInRegion, extent);
}

/** The one child of a clip, if its outline is all there is to the clip. */
function soleShape({ onlyChild: child }: Clip): Shape | null {
  // A kind of shape with a class of its own, such as text, paints something other than its outline.
  if (!(child instanceof Shape) || Object.getPrototypeOf(child) !== Shape.prototype) return null;
  const { isShown, layering, fill, outline, style } = child;
  const isFilled = isShown && fill && style.visibility === 'visible' && !outline.isBlank;
  return isFilled && !layering && !outline.dots ? child : null;
}

/** The part of the subject's extent that a clip or mask can let through. */
export function clippedExtent({ painter, node, toDevice, extent }: Subject, definition: Clip | Mask): Extent {
  return painter
    .deviceExtent(definition, definition.contentMapping(node, toDevice), new MutableExtent())
    .intersect(extent);
}

/** A reference that closes a cycle lets everything through, as in browsers. */
export function drawDefinition(painter: Painter, definition: Clip | Mask, draw: () => void): void {
  const { gpu } = painter;
  const isDrawn = definition.use(() => {
    painter.repeating(draw);
    return true;
  });
  if (!isDrawn) addCoverage(gpu, gpu.batch.clip, IDENTITY_AFFINE, SOLID, withAlpha(WHITE, 1));
}
