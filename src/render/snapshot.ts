import fragmentShader from '../../shaders/snapshot.frag';
import vertexShader from '../../shaders/snapshot.vert';
import { greatestScale } from '../geometry/affine.js';
import { encloses, type Extent, MutableExtent } from '../geometry/extent.js';
import { Mapping } from '../geometry/mapping.js';
import { Damage } from './damage.js';
import type { Gpu } from './gpu.js';
import { addLayer } from './layer-pass.js';
import type { Layer } from './target.js';
import { bindTexture, TextureUnit } from './texture.js';

/** Draws the exact picture under `toPixels` into the batch's clip. `window` is as in `Pass`. */
export type SnapshotPainter = (toPixels: Mapping, window: Extent) => void;

/** When it has to grow, it grows by this share of the view on the sides that ran short, to last a while. */
const SPARE_SHARE = 0.1;
/** It keeps what is no longer in view, up to this many times the area that is. */
const KEPT_AREA = 2;

/** An exact picture of a scene at one zoom, which frames of a moving camera can show moved and a little stretched. */
export class Snapshot {
  /** Its pixels that the scene has changed since. */
  readonly damage = new Damage();
  layer: Layer | null = null;

  constructor(
    private readonly gpu: Gpu,
    /** From the scene to its pixels. */
    readonly toPixels: Mapping,
  ) {}

  /** How many times larger or smaller it would be shown in a view. */
  stretchIn(toDevice: Mapping): number {
    const ratio = greatestScale(toDevice) / greatestScale(this.toPixels);
    return Math.max(ratio, 1 / ratio);
  }

  /** Draws a box of its pixels anew, and holds only that. */
  fill(region: Extent, paint: SnapshotPainter): void {
    this.dispose();
    this.layer = this.gpu.layers.take(region);
    this.paintPart(region, region, paint);
  }

  /** Draws whatever it lacks for a view. Gives false if that would be too large for a texture. */
  cover(toDevice: Mapping, picture: Extent, paint: SnapshotPainter): boolean {
    const toOwn = new Mapping().setInverse(this.placementIn(toDevice));
    if (!toOwn) return false;
    const needed = toOwn.mapExtent(new MutableExtent().copy(picture));
    // Filtering reads the texel past each side.
    needed.grow(0.5).roundOut();
    const old = this.layer;
    if (old) for (const region of this.damage.regions) this.paintPart(region, old, paint);
    this.damage.clear();
    if (old && encloses(old, needed)) return true;

    const region = regionFor(needed, old);
    if (!(Math.max(region.width, region.height) <= this.gpu.greatestTextureSize)) return false;
    const kept = old && new MutableExtent().copy(old).intersect(region);
    if (!kept?.area) this.fill(region, paint);
    else this.moveTo(region, kept, paint);
    return true;
  }

  /** Draws itself into the batch's clip, as the view shows it. Over nothing, it need not be blended. */
  show(toDevice: Mapping, isOverNothing: boolean): void {
    const { gpu } = this;
    const { gl, batch } = gpu;
    const layer = this.layer!;
    const toOwn = new Mapping().setInverse(this.placementIn(toDevice))!;
    const part = toOwn.mapExtent(new MutableExtent().copy(batch.clip)).shift(-layer.left, -layer.top);
    const direction = batch.target.framebuffer ? 1 : -1;
    batch.flush();

    const program = gpu.programs.useOther(vertexShader, fragmentShader);
    gl.uniform1i(program.uniform('snapshot'), TextureUnit.scratch);
    gl.uniform4f(
      program.uniform('clipToTexture'),
      part.width / 2 / layer.width,
      (direction * part.height) / 2 / layer.height,
      (part.left + part.right) / 2 / layer.width,
      (part.top + part.bottom) / 2 / layer.height,
    );
    bindTexture(gl, TextureUnit.scratch, layer.texture);
    batch.bindTarget();
    if (isOverNothing) gl.disable(gl.BLEND);
    gl.drawArrays(gl.TRIANGLES, 0, 3);
    gl.enable(gl.BLEND);
    gpu.stats.drawCalls++;
  }

  dispose(): void {
    if (this.layer) this.gpu.layers.release(this.layer);
    this.layer = null;
    this.damage.clear();
  }

  /** From its pixels to those of a view. */
  private placementIn(toDevice: Mapping): Mapping {
    const fromPixels = new Mapping().setInverse(this.toPixels) ?? new Mapping().scale(0);
    return fromPixels.setProduct(toDevice, fromPixels);
  }

  private moveTo(region: MutableExtent, kept: MutableExtent, paint: SnapshotPainter): void {
    const { layers, batch } = this.gpu;
    const old = this.layer!;
    const layer = (this.layer = layers.take(region));
    batch.setTarget(layer, region);
    batch.clear();
    // Drawn, not blitted: Firefox can blit from a layer before the draws into it are done.
    addLayer(this.gpu, old, 1);
    batch.flush();

    const strips = [
      { ...region, bottom: kept.top },
      { ...region, top: kept.bottom },
      { ...kept, left: region.left, right: kept.left },
      { ...kept, left: kept.right, right: region.right },
    ];
    for (const strip of strips) this.paintPart(strip, strip, paint);
  }

  private paintPart(part: Extent, window: Extent, paint: SnapshotPainter): void {
    if (part.left === part.right || part.top === part.bottom) return;
    const { batch } = this.gpu;
    batch.setTarget(this.layer!, part);
    batch.clear();
    paint(this.toPixels, window);
    batch.flush();
  }
}

function regionFor(needed: MutableExtent, old: Extent | null): MutableExtent {
  const spare = Math.ceil(Math.max(needed.width, needed.height) * SPARE_SHARE);
  const roomy = new MutableExtent().copy(needed).grow(spare);
  if (!old) return roomy.copy(needed).grow(spare >> 2);
  const { left, top, right, bottom } = old;
  const grown = new MutableExtent().set(
    needed.left < left ? roomy.left : left,
    needed.top < top ? roomy.top : top,
    needed.right > right ? roomy.right : right,
    needed.bottom > bottom ? roomy.bottom : bottom,
  );
  return grown.area <= needed.area * KEPT_AREA ? grown : grown.intersect(roomy);
}
