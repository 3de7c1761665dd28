import { EVERYWHERE, type Extent, MutableExtent } from '../geometry/extent.js';
import { Mapping } from '../geometry/mapping.js';
import { Group } from '../scene/group.js';
import { ImageNode } from '../scene/image.js';
import { Instances } from '../scene/instances.js';
import { MeshNode } from '../scene/mesh.js';
import type { SceneNode } from '../scene/node.js';
import type { Scene } from '../scene/scene.js';
import { Shape } from '../scene/shape.js';
import { TextShape } from '../scene/text/text.js';
import { drawComposited, needsCompositing } from './draw-composited.js';
import type { MarkedShape } from './draw-markers.js';
import { drawImage } from './draw-image.js';
import { drawInstances } from './draw-instances.js';
import { drawMesh } from './draw-mesh.js';
import { drawShape } from './draw-shape.js';
import { FrameOfReference } from './frame-of-reference.js';
import type { Gpu } from './gpu.js';
import { PaintQueue } from './paint-queue.js';
import type { Pass } from './pass.js';
import type { RecordHolder } from './record-store.js';
import type { Layer } from './target.js';
import { drawText } from './text/draw-text.js';

/** How far past its geometry a shape can touch pixels: by antialiasing, and by the widening of a thin stroke. */
export const FRINGE_PIXELS = 1;

/** A group with fewer children than this saves too little by a frame of reference of its own. */
const LEAST_FOR_FRAME = 16;

/** Places in a group's paint order, the end not included. */
export type ChildRange = readonly [start: number, end: number];

const ALL_CHILDREN: ChildRange = [0, Infinity];

/** Walks a scene in paint order, and adds what lies within the batch's clip to the batch. */
export class Painter {
  /** What boxes are stored relative to. */
  frame = FrameOfReference.device;
  marked: MarkedShape | null = null;
  /** How many nodes with layers lie around what is being drawn. */
  layerDepth = 0;

  /** While it is above 0, the same node may be drawn again before the batch is, and so cannot keep a slot. */
  private repeatDepth = 0;
  private readonly mappings: Mapping[] = [];
  private depth = 0;
  private readonly inverse = new Mapping();

  constructor(
    readonly gpu: Gpu,
    public pass: Pass,
  ) {}

  drawScene(scene: Scene, range?: ChildRange): void {
    if (range && range[0] >= Math.min(range[1], scene.children.nodes.length)) return;
    this.drawGroup(scene, new Mapping().setProduct(this.pass.toDevice, scene.childMapping), 1, range);
  }

  /**
   * Draws a node with everything that applies to it as a whole, and an `outerOpacity` that its group handed down.
   * With a queue, that may be put off until the queue is drawn.
   */
  drawNode(node: SceneNode, parentToDevice: Mapping, outerOpacity = 1, queue?: PaintQueue): void {
    const toDevice = (this.mappings[this.depth++] ??= new Mapping());
    if (node instanceof Group && node.values.fixed)
      toDevice.setProduct(this.pass.fixedToDevice, node.worldMapping);
    else toDevice.setProduct(parentToDevice, node.local);

    const isTurnedAway =
      toDevice.spatial && node.values.backfaceVisibility === 'hidden' && toDevice.spatial.isBackfaceVisible;
    if (!isTurnedAway) {
      const opacity = outerOpacity * node.opacity;
      const isComposited = needsCompositing(node, toDevice, opacity);
      if (!isComposited && node instanceof Group && !(node instanceof Instances)) {
        this.drawChildren(node, node.forChildren(toDevice), opacity, queue);
      } else if (!queue?.takes(node, toDevice, opacity, isComposited)) {
        this.drawPlaced(node, toDevice, opacity, isComposited);
      }
    }
    this.depth--;
  }

  /** Draws a node now, given the mapping from its own space. */
  drawPlaced(node: SceneNode, toDevice: Mapping, opacity: number, isComposited: boolean): void {
    this.gpu.batch.makeRoom();
    if (isComposited) drawComposited(this, node, toDevice, opacity);
    else this.drawContent(node, toDevice, opacity);
    if (this.gpu.coverage.refusal) this.reportRefusal(node);
  }

  /** Draws what the node itself holds. `opacity` is 1 unless `takesOpacity` found that it can be applied directly. */
  drawContent(node: SceneNode, toDevice: Mapping, opacity: number): void {
    if (node instanceof ImageNode) {
      drawImage(this, node, toDevice, opacity);
    } else if (node instanceof MeshNode) {
      drawMesh(this, node, toDevice, opacity);
    } else if (node instanceof TextShape) {
      drawText(this, node, toDevice, opacity);
    } else if (node instanceof Shape) {
      drawShape(this, node, toDevice, opacity);
    } else if (node instanceof Instances) {
      drawInstances(this, node, toDevice);
    } else if (node instanceof Group) {
      this.drawGroup(node, node.forChildren(toDevice), opacity);
    }
  }

  /** Runs `draw`, in which nodes may be drawn any number of times. */
  repeating(draw: () => void): void {
    this.repeatDepth++;
    draw();
    this.repeatDepth--;
  }

  /** The node, if it may keep its record from frame to frame. */
  holderFor(node: SceneNode): RecordHolder | null {
    return this.repeatDepth === 0 ? node : null;
  }

  /** The device pixels that a node can touch. */
  deviceExtent(node: SceneNode, toDevice: Mapping, out: MutableExtent): MutableExtent {
    return toDevice.mapExtent(node.paintExtent(out)).grow(this.marginFor(node));
  }

  /** A box in a group's own space that holds whatever of it can show within the batch's clip. */
  visiblePart(group: Group, toDevice: Mapping): Extent {
    const region = new MutableExtent().copy(this.gpu.batch.clip).grow(this.marginFor(group));
    return this.inverse.setInverse(toDevice)?.mapExtent(region) ?? EVERYWHERE;
  }

  /** Runs `draw` on a new, transparent layer for a box of whole device pixels. The caller releases it. */
  drawToLayer(region: Extent, draw: () => void): Layer {
    const { batch, layers } = this.gpu;
    const { target } = batch;
    const clip = new MutableExtent().copy(batch.clip);
    batch.flush();
    const layer = layers.take(region);
    batch.setTarget(layer, region);
    batch.clear();
    draw();
    batch.setTarget(target, clip);
    return layer;
  }

  private reportRefusal({ owner }: SceneNode): void {
    const { coverage } = this.gpu;
    owner.report('', `${coverage.refusal!.message}, and is left out`);
    coverage.refusal = null;
  }

  private marginFor(node: SceneNode): number {
    return node.padding * this.pass.pixelRatio + FRINGE_PIXELS;
  }

  private drawGroup(group: Group, toDevice: Mapping, opacity: number, range?: ChildRange): void {
    // What is drawn many times may look different each time, and so cannot wait.
    const queue = this.repeatDepth === 0 ? new PaintQueue(this) : undefined;
    this.drawChildren(group, toDevice, opacity, queue, range);
    queue?.draw();
  }

  private drawChildren(
    group: Group,
    toDevice: Mapping,
    opacity: number,
    queue: PaintQueue | undefined,
    [start, end]: ChildRange = ALL_CHILDREN,
  ): void {
    const { nodes, boxes } = group.children;
    const outerFrame = this.frame;
    if (nodes.length >= LEAST_FOR_FRAME && this.repeatDepth === 0) {
      this.frame = FrameOfReference.following(toDevice, this.gpu.records, group);
    }
    boxes.forEachIn(this.visiblePart(group, toDevice), (index) => {
      if (index >= start && index < end) this.drawNode(nodes[index]!, toDevice, opacity, queue);
    });
    this.frame = outerFrame;
  }
}
