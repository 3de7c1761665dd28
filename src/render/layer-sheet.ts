import { type Extent, MutableExtent } from '../geometry/extent.js';
import { Mapping } from '../geometry/mapping.js';
import { drawAdding } from './draw-blended.js';
import { drawMasked } from './draw-clipped.js';
import { oneLayerDeeper } from './draw-composited.js';
import { Filtered } from './draw-filtered.js';
import { drawDefinition } from './draw-masking.js';
import type { Painter } from './painter.js';
import type { Pass } from './pass.js';
import { addTexture, WHITE, withAlpha } from './primitive.js';
import { areTreatedAlike, type SmallLayer } from './small-layer.js';
import type { Layer } from './target.js';

const WIDTH = 1024;
const GREATEST_HEIGHT = 1024;

/** A layer's place on a sheet: its device pixels, moved by `shiftX` and `shiftY`. */
export interface Slot {
  readonly sheet: LayerSheet;
  readonly layer: SmallLayer;
  readonly shiftX: number;
  readonly shiftY: number;
}

/**
 * Small layers side by side in one texture. One draw call fills them all, and each pass of their filters and
 * clips runs once. They are still drawn in device pixels, so no pixel depends on where its slot is.
 */
export class LayerSheet {
  private readonly slots: Slot[] = [];
  private readonly used = new MutableExtent().set(0, 0, 0, 0);
  // Where the next slot goes. Rows are filled in turn.
  private nextLeft = 0;
  private rowTop = 0;
  private picture: Layer | null = null;

  constructor(
    private readonly painter: Painter,
    private readonly first: SmallLayer,
  ) {}

  suits(layer: SmallLayer): boolean {
    return areTreatedAlike(this.first, layer);
  }

  /** Gives null when it is full. */
  add(layer: SmallLayer): Slot | null {
    const { left, top, width, height } = layer.region;
    const startsRow = this.nextLeft + width > WIDTH;
    const [x, y] = startsRow ? [0, this.used.bottom] : [this.nextLeft, this.rowTop];
    if (y + height > GREATEST_HEIGHT) return null;
    [this.nextLeft, this.rowTop] = [x + width, y];
    this.used.addPoint(x + width, y + height);
    const slot = { sheet: this, layer, shiftX: x - left, shiftY: y - top };
    this.slots.push(slot);
    return slot;
  }

  draw(): void {
    const { painter, first, used } = this;
    const { pass } = painter;
    const drawContents = () =>
      this.fill(pass, ({ node, toDevice }) => painter.drawPlaced(node, toDevice, 1, false));
    const filtered = new Filtered(painter, first.node, drawContents, used);
    const drawFiltered = () => filtered.draw(new Mapping().scale(first.toDevice.a, first.toDevice.d));
    const drawClipped = () => drawMasked(painter, used, () => this.drawClips(pass), drawFiltered);

    painter.pass = { ...pass, window: used };
    oneLayerDeeper(painter, () => {
      this.picture = painter.drawToLayer(used, first.clip ? drawClipped : drawFiltered);
    });
    painter.pass = pass;
  }

  /** Adds one layer's finished pixels to the batch, where they belong on the device. */
  show({ layer, shiftX, shiftY }: Slot, opacity: number): void {
    const { gpu } = this.painter;
    const texels = new MutableExtent().copy(layer.region).shift(shiftX, shiftY);
    const toDevice = new Mapping().setTranslation(-shiftX, -shiftY);
    gpu.batch.makeRoom();
    addTexture(gpu, this.picture!.texture, texels, toDevice, withAlpha(WHITE, opacity));
  }

  release(): void {
    this.painter.gpu.batch.releaseAfterFlush(this.picture!);
  }

  private drawClips(pass: Pass): void {
    const { painter } = this;
    drawAdding(painter.gpu, () =>
      this.fill(pass, ({ node, toDevice, clip }) =>
        drawDefinition(painter, clip!, () =>
          painter.drawContent(clip!, clip!.contentMapping(node, toDevice), 1),
        ),
      ),
    );
  }

  /** Runs `draw` for each layer, into its slot of the batch's target, which stands for the whole sheet. */
  private fill(pass: Pass, draw: (layer: SmallLayer) => void): void {
    const { painter } = this;
    const { batch } = painter.gpu;
    const { target } = batch;
    const outer = { pass: painter.pass, frame: painter.frame };
    for (const { layer, shiftX, shiftY } of this.slots) {
      const { region } = layer;
      const approximate = new MutableExtent();
      painter.frame = layer.frame;
      painter.pass = { ...pass, window: joined(pass.window, region), approximate };
      batch.moveToSlot({ ...target, left: target.left - shiftX, top: target.top - shiftY }, region);
      draw(layer);
      if (!approximate.isEmpty) pass.approximate.add(region);
    }
    batch.setTarget(target, this.used);
    Object.assign(painter, outer);
  }
}

function joined(one: Extent, other: Extent): Extent {
  return new MutableExtent().copy(one).add(other);
}
