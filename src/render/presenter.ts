import { type Extent, MutableExtent } from '../geometry/extent.js';
import { Mapping } from '../geometry/mapping.js';
import type { Gpu } from './gpu.js';
import { addTexture, WHITE, withAlpha } from './primitive.js';
import type { Target } from './target.js';
import { createTexture } from './texture.js';

/** A larger picture is drawn in tiles of this size, or of half the GPU's limit: layers need room around them. */
const LARGEST_TILE = 4096;

/** While the GL canvas is shown, the picture's own canvas is brought up to date this often, in case of a loss. */
const BACKUP_INTERVAL_MS = 1000;
/** A copy can wait for the frames in flight, so slow ones get it more seldom. */
const LEAST_FRAMES_PER_BACKUP = 30;

/** Draws a region. `window` is the tile that holds it, and the batch is set up and cleared. */
export type RegionPainter = (window: Extent) => void;

/**
 * Gets pixels from the one GL canvas into the 2D canvas that holds each picture. Copying costs a good part of a
 * frame, so while just one picture keeps changing, the GL canvas is shown in its place.
 */
export class Presenter {
  private readonly glCanvas: HTMLCanvasElement;
  private readonly tileSize: number;
  /** The picture that the GL canvas holds all of, if any. */
  private held: HTMLCanvasElement | null = null;
  private shownSince: number | null = null;
  private framesSinceBackup = 0;

  constructor(private readonly gpu: Gpu) {
    this.glCanvas = gpu.gl.canvas as HTMLCanvasElement;
    this.tileSize = Math.min(LARGEST_TILE, gpu.greatestTextureSize / 2);
  }

  /** Sizes the GL canvas to serve pictures of up to this size. */
  fit(width: number, height: number): void {
    const { glCanvas, tileSize } = this;
    [width, height] = [Math.min(width, tileSize), Math.min(height, tileSize)];
    if (glCanvas.width === width && glCanvas.height === height) return;
    this.release();
    Object.assign(glCanvas, { width, height });
  }

  /** Redraws regions of a picture. `isStreaming` says that the next frame will likely be of this picture too. */
  present(
    picture: HTMLCanvasElement,
    regions: readonly MutableExtent[],
    isStreaming: boolean,
    paint: RegionPainter,
  ): void {
    const { glCanvas } = this;
    const fits = glCanvas.width === picture.width && glCanvas.height === picture.height;
    const isWhole = regions[0].area === picture.width * picture.height;
    if (this.held !== picture) this.release();
    if (fits && isWhole) this.held = picture;

    if (isStreaming && fits && picture.ownerDocument === glCanvas.ownerDocument) this.show(picture);
    for (const region of regions) this.drawTiles(picture, region, paint);
    if (!isStreaming) this.hide();
    else if (this.shownSince !== null && ++this.framesSinceBackup >= LEAST_FRAMES_PER_BACKUP) {
      if (performance.now() - this.shownSince > BACKUP_INTERVAL_MS) this.backUp();
    }
  }

  /** Lets the picture's own canvas show again, if the GL canvas stands in for it. */
  hide(picture = this.held): void {
    if (this.shownSince === null || picture !== this.held) return;
    this.backUp();
    this.shownSince = null;
    this.glCanvas.remove();
    this.held!.style.visibility = '';
  }

  /** Stops holding a picture, or only the one that is given. */
  release(picture = this.held): void {
    if (picture !== this.held) return;
    this.hide();
    this.held = null;
  }

  private show(picture: HTMLCanvasElement): void {
    if (this.shownSince !== null) return;
    if (this.held !== picture) this.load(picture);
    this.shownSince = performance.now();
    this.glCanvas.style.cssText = picture.style.cssText;
    picture.style.visibility = 'hidden';
    picture.after(this.glCanvas);
  }

  /** Puts a picture back into the GL canvas, which is far quicker than drawing its scene again. */
  private load(picture: HTMLCanvasElement): void {
    const { gpu } = this;
    const { gl } = gpu;
    const { width, height } = picture;
    const whole = new MutableExtent().set(0, 0, width, height);
    const texture = createTexture(gl, { format: gl.RGBA8, width, height, filter: gl.NEAREST });
    gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, true);
    gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, gl.RGBA, gl.UNSIGNED_BYTE, picture);
    gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, false);
    gpu.stats.uploadedBytes += whole.area * 4;
    this.drawRegion(whole, whole, () => addTexture(gpu, texture, whole, new Mapping(), withAlpha(WHITE, 1)));
    gl.deleteTexture(texture);
    this.held = picture;
  }

  private drawTiles(picture: HTMLCanvasElement, region: Extent, paint: RegionPainter): void {
    const size = this.tileSize;
    for (let top = region.top - (region.top % size); top < region.bottom; top += size) {
      for (let left = region.left - (region.left % size); left < region.right; left += size) {
        const tile = {
          left,
          top,
          right: Math.min(left + size, picture.width),
          bottom: Math.min(top + size, picture.height),
        };
        const part = new MutableExtent().copy(region).intersect(tile);
        this.drawRegion(tile, part, paint);
        if (this.shownSince === null) this.copy(picture, part, tile);
      }
    }
  }

  private drawRegion(tile: Extent, region: Extent, paint: RegionPainter): void {
    const { batch } = this.gpu;
    const target: Target = {
      framebuffer: null,
      height: this.glCanvas.height,
      left: tile.left,
      top: tile.top,
    };
    batch.setTarget(target, region);
    batch.clear();
    paint(tile);
    batch.flush();
  }

  private backUp(): void {
    const whole = new MutableExtent().set(0, 0, this.glCanvas.width, this.glCanvas.height);
    this.copy(this.held!, whole, whole);
    this.framesSinceBackup = 0;
    this.shownSince = performance.now();
  }

  private copy(picture: HTMLCanvasElement, { left, top, width, height }: MutableExtent, tile: Extent): void {
    // A lost context has nothing to give, and the last picture is better than none.
    if (this.gpu.gl.isContextLost()) return;
    const context = picture.getContext('2d')!;
    context.clearRect(left, top, width, height);
    context.drawImage(
      this.glCanvas,
      left - tile.left,
      top - tile.top,
      width,
      height,
      left,
      top,
      width,
      height,
    );
  }
}
