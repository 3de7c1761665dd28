// Draws through an outline or a mask.
import maskShader from '../../shaders/layer/mask.frag';
import { encloses, EVERYWHERE, type Extent, MutableExtent } from '../geometry/extent.js';
import { Mapping } from '../geometry/mapping.js';
import type { Path } from '../geometry/path/path.js';
import { LINE, MOVE, QUAD } from '../geometry/path/verbs.js';
import type { Outline } from '../scene/outline.js';
import { drawWithin, layerShader, runPass } from './layer-pass.js';
import type { Painter } from './painter.js';
import { WHITE, withAlpha } from './primitive.js';

/** How much each channel of a mask lets through. */
export const MASK_WEIGHTS = { alpha: [0, 0, 0, 1], luminance: [0.2126, 0.7152, 0.0722, 0] };

/** An edge this near a pixel's covers less than one step of a byte. */
const ALIGNED_PIXELS = 1 / 512;
/** A rounded corner cuts this share of its radius off a box, along each axis. */
const CORNER_INSET = 1 - Math.SQRT1_2;

/** Runs `draw`, and shows only what falls in the nonzero fill of a path. `content` holds all that it draws. */
export function drawClipped(
  painter: Painter,
  path: Path,
  toDevice: Mapping,
  draw: () => void,
  content: Extent = EVERYWHERE,
): void {
  const { bounds } = path;
  if (!bounds) return;
  const scissor = scissorFor({ path, bounds }, toDevice, content);
  if (scissor) return drawScissored(painter, scissor, draw);

  const extent = toDevice.mapExtent(new MutableExtent().copy(bounds));
  const figure = { path, stroke: null, limit: null, isStrokeInPixels: false, keepsOutside: false };
  const fill = () =>
    painter.gpu.coverage.draw(
      { ...figure, rule: 'nonzero' },
      toDevice,
      extent,
      withAlpha(WHITE, 1),
      painter.pass,
    );
  drawMasked(painter, new MutableExtent().copy(extent).intersect(content), fill, draw);
}

/** Clips by a box from `scissorFor`. */
export function drawScissored({ gpu }: Painter, scissor: Extent, draw: () => void): void {
  if (scissor === EVERYWHERE) draw();
  else drawWithin(gpu, scissor, () => draw());
}

/**
 * What clips as an outline does, with no layer: `EVERYWHERE` for a rect that holds all the content, and the box
 * of one that lies on whole pixels. Null for any other outline.
 */
export function scissorFor(outline: Outline, toDevice: Mapping, content: Extent): Extent | null {
  const radius = outline.cornerRadius ?? (isUprightRect(outline.path) ? 0 : null);
  const inverse = new Mapping().setInverse(toDevice);
  if (radius === null || !outline.bounds || !inverse) return null;

  const inner = new MutableExtent().copy(outline.bounds).grow(-radius * CORNER_INSET);
  if (encloses(inner, inverse.mapExtent(new MutableExtent().copy(content)))) return EVERYWHERE;
  const { a, b, c, d } = toDevice;
  const { left, top, right, bottom } = toDevice.mapExtent(inner);
  const sides = [left, top, right, bottom];
  const isAligned = sides.every((side) => Math.abs(side - Math.round(side)) < ALIGNED_PIXELS);
  return radius === 0 && a * b === 0 && c * d === 0 && isAligned ? inner.grow(-ALIGNED_PIXELS) : null;
}

/** Shows what `draw` draws within an extent, as far as what `drawMask` draws lets it through. */
export function drawMasked(
  painter: Painter,
  extent: Extent,
  drawMask: () => void,
  draw: () => void,
  weights = MASK_WEIGHTS.alpha,
): void {
  const { gpu } = painter;
  drawWithin(gpu, extent, (region) => {
    const layers = [painter.drawToLayer(region, draw), painter.drawToLayer(region, drawMask)];
    runPass(gpu, layerShader(gpu, maskShader), layers, { weights });
    for (const layer of layers) gpu.layers.release(layer);
  });
}

/** Whether the path is four lines that go once round its bounds. */
function isUprightRect({ verbs, coords }: Path): boolean {
  const isOnePolygon =
    verbs[3] === LINE && verbs.lastIndexOf(MOVE) === 0 && verbs.every((verb) => verb < QUAD);
  if (!isOnePolygon) return false;
  const [x0, y0, x1, y1, x2, y2, x3, y3] = coords;
  const startsAcross = y0 === y1 && x1 === x2 && y2 === y3 && x3 === x0;
  const startsDown = x0 === x1 && y1 === y2 && x2 === x3 && y3 === y0;
  return (startsAcross || startsDown) && coords.every((value, at) => at < 8 || value === coords[at % 2]);
}
