// Draws a pattern's tile to a texture at the scale that it is seen at, and keeps it.
import { type Extent, MutableExtent } from '../geometry/extent.js';
import { Mapping } from '../geometry/mapping.js';
import type { Matrix } from '../geometry/matrix.js';
import type { PatternLayout } from '../scene/drawn-paint.js';
import type { Pattern } from '../scene/pattern.js';
import type { Gpu } from './gpu.js';
import { Painter } from './painter.js';
import { createTexture } from './texture.js';

/** Of a tile larger than this many pixels, only the part in view is drawn. */
const LARGEST_WHOLE_TILE = 2048;
/** A tile that would need a larger texture than this is drawn coarser. */
const LARGEST_TEXTURE = 4096;
/** In perspective, a texture is about this many times as fine as the farthest tile at most. */
const GREATEST_OVERSAMPLING = 4;

/** Tiles are kept up to this many bytes, each counted as `TILE_COST` more. */
export const TILE_BUDGET = 64 * 2 ** 20;
const TILE_COST = 8192;

/** Rounding noise must not add a row of pixels to a tile. */
const SIZE_SLACK = 1e-6;

/** The longest unused first. */
const kept = new Set<Tile>();
let keptBytes = 0;

class Tile {
  readonly texture: WebGLTexture;
  private readonly byteCount: number;

  /** Copies the pixels of the bound framebuffer. A texture of exactly their size can wrap round. */
  constructor(
    readonly gpu: Gpu,
    private readonly content: Pattern,
    private readonly key: string,
    { width, height }: MutableExtent,
  ) {
    const { gl } = gpu;
    this.texture = createTexture(gl, { format: gl.RGBA8, width, height, filter: gl.LINEAR });
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_S, gl.REPEAT);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_T, gl.REPEAT);
    gl.copyTexSubImage2D(gl.TEXTURE_2D, 0, 0, 0, 0, 0, width, height);
    keptBytes += this.byteCount = width * height * 4 + TILE_COST;
    kept.add(this);
    content.tiles.set(key, this);
  }

  dispose(): void {
    if (!this.gpu.isRetired) this.gpu.gl.deleteTexture(this.texture);
    keptBytes -= this.byteCount;
    kept.delete(this);
    this.content.tiles.delete(this.key);
  }
}

/** The pixels of one axis: how many a tile has, and the stretch of them that the texture holds. */
interface Span {
  readonly size: number;
  readonly start: number;
  readonly length: number;
}

/** Gives the texture, and the mapping from its unit square to the device. Null where nothing can be drawn. */
export function tileOf(
  painter: Painter,
  { content, contentToTile, toOwn, box }: PatternLayout,
  ownToDevice: Mapping,
): { texture: WebGLTexture; toDevice: Mapping } | null {
  const tileToDevice = new Mapping().setProduct(ownToDevice, toOwn);
  const depth = ownToDevice.hasPerspective ? nearestDepth(ownToDevice.spatial!, box) : 1;
  const [across, down] = spansOf(painter, tileToDevice, depth);
  if (!(across.length > 0 && down.length > 0)) return null;
  const toPixels = new Mapping().scale(across.size, down.size);
  const { a, b, c, d, e, f } = toPixels.setProduct(toPixels, contentToTile);
  const { pixelRatio, tolerance } = painter.pass;
  const spans = [across, down].flatMap(Object.values);
  const key = [[a, b, c, d, e, f].map(Math.fround), spans, pixelRatio, tolerance].join();

  let tile = content.tiles.get(key) as Tile | undefined;
  if (tile?.gpu === painter.gpu) {
    kept.delete(tile);
    kept.add(tile);
  } else {
    tile?.dispose();
    tile = content.use(() => drawTile(painter, content, key, toPixels, across, down));
  }
  if (!tile) return null;
  const toDevice = tileToDevice
    .scale(1 / across.size, 1 / down.size)
    .translate(across.start, down.start)
    .scale(across.length, down.length);
  return { texture: tile.texture, toDevice };
}

function spansOf({ gpu, pass }: Painter, toDevice: Mapping, depth: number): Span[] {
  const most = Math.min(LARGEST_TEXTURE, gpu.greatestTextureSize);
  const inView = new Mapping().setInverse(toDevice)?.mapExtent(new MutableExtent().copy(pass.window).grow(2));
  const [width, height] = tileSize(toDevice, depth, pass.window);
  const spanOf = (exactSize: number, low = 0, high = 1): Span => {
    const size = Math.ceil(exactSize - SIZE_SLACK);
    const start = Math.floor(low * size);
    const length = Math.ceil(high * size) - start;
    if (size > LARGEST_WHOLE_TILE && length < Math.min(size, most)) return { size, start, length };
    const whole = Math.min(size, inView ? most : LARGEST_WHOLE_TILE);
    return { size: whole, start: 0, length: whole };
  };
  return [spanOf(width, inView?.left, inView?.right), spanOf(height, inView?.top, inView?.bottom)];
}

/** The w at which a box is seen largest, short of where it rushes past the eye. */
function nearestDepth({ m14, m24, m44 }: Matrix, { left, top, right, bottom }: Extent): number {
  const depths = [left, right].flatMap((x) => [top, bottom].map((y) => m14 * x + m24 * y + m44));
  return Math.max(Math.min(...depths), Math.max(...depths) / GREATEST_OVERSAMPLING);
}

/** In device pixels. In perspective, that of a tile at this depth in the middle of the picture. */
function tileSize(toDevice: Mapping, depth: number, { left, top, right, bottom }: Extent): number[] {
  if (!toDevice.hasPerspective)
    return [Math.hypot(toDevice.a, toDevice.b), Math.hypot(toDevice.c, toDevice.d)];
  const { a, b, c, d, m14, m24 } = toDevice.spatial!;
  const [x, y] = [(left + right) / 2, (top + bottom) / 2];
  return [Math.hypot(a - x * m14, b - y * m14) / depth, Math.hypot(c - x * m24, d - y * m24) / depth];
}

function drawTile(
  outer: Painter,
  content: Pattern,
  key: string,
  toPixels: Mapping,
  across: Span,
  down: Span,
): Tile {
  const { gpu } = outer;
  const { gl, batch } = gpu;
  const window = new MutableExtent().set(0, 0, across.length, down.length);
  const painter = new Painter(gpu, { ...outer.pass, window, workLimit: Infinity });
  painter.layerDepth = outer.layerDepth;
  const layer = painter.drawToLayer(window, () => {
    const { target } = batch;
    // The part in view can lie across the seam between tiles, each of which is cut off at its edges.
    for (const x of tileStarts(across)) {
      for (const y of tileStarts(down)) {
        batch.setTarget(
          target,
          new MutableExtent().set(x, y, x + across.size, y + down.size).intersect(window),
        );
        const toDevice = new Mapping().setTranslation(x, y);
        painter.repeating(() => painter.drawContent(content, toDevice.setProduct(toDevice, toPixels), 1));
      }
    }
  });
  // The batch is empty now, so no waiting primitive shows a tile. The last one may be the same shape's fill.
  for (const old of kept) if (keptBytes > TILE_BUDGET && kept.size > 1) old.dispose();
  gl.bindFramebuffer(gl.FRAMEBUFFER, layer.framebuffer);
  const tile = new Tile(gpu, content, key, window);
  gpu.layers.release(layer);
  return tile;
}

/** Where the tiles that reach into a span start, in its pixels. */
function tileStarts({ size, start, length }: Span): number[] {
  const first = Math.floor(start / size) * size - start;
  return first + size < length ? [first, first + size] : [first];
}
