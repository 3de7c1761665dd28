import { EVERYWHERE, type Extent, MutableExtent } from '../geometry/extent.js';
import { Mapping } from '../geometry/mapping.js';
import type { Point } from '../geometry/point.js';
import type { BoxIndex } from './box-index.js';
import type { Group, GroupValues } from './group.js';
import type { SceneNode } from './node.js';
import type { View } from './view.js';

export interface Hit {
  readonly node: SceneNode;
  /** Which copy, for a node that draws many. */
  readonly instanceIndex: number | null;
  /** From the own space of what was hit to CSS pixels. */
  readonly toCss: Mapping;
}

/** A pick counts as this many scans towards building a group's tree, since more picks will follow. */
const URGENCY = 8;

const inverse = new Mapping();

/** Walks a scene from the top down, and gathers what lies under a point or a box of CSS pixels. */
export class Probe {
  /** Topmost first. */
  readonly hits: Hit[] = [];
  readonly isPoint: boolean;
  readonly center: Point;

  constructor(
    readonly region: Extent,
    private readonly view: View,
    private readonly mostHits = Infinity,
  ) {
    const { left, top, right, bottom } = region;
    this.isPoint = left === right && top === bottom;
    this.center = { x: (left + right) / 2, y: (top + bottom) / 2 };
  }

  /** Whether it has all the hits that it wants. */
  get isDone(): boolean {
    return this.hits.length >= this.mostHits;
  }

  add(node: SceneNode, toCss: Mapping, instanceIndex: number | null = null): void {
    this.hits.push({ node, instanceIndex, toCss });
  }

  /** A box that holds the region, grown by `margin` CSS pixels, in the space that `toCss` maps from. */
  regionIn(toCss: Mapping, margin: number): Extent {
    return (
      inverse.setInverse(toCss)?.mapExtent(new MutableExtent().copy(this.region).grow(margin)) ?? EVERYWHERE
    );
  }

  /** The boxes that come within `margin` CSS pixels of the region, in order. */
  search(boxes: BoxIndex, toCss: Mapping, margin: number): number[] {
    const near: number[] = [];
    boxes.forEachIn(this.regionIn(toCss, margin), (index) => near.push(index), URGENCY);
    return near;
  }

  /** Whether anything of a node is hit. It adds no hit. */
  touches(node: SceneNode, parentToCss: Mapping): boolean {
    const trial = new Probe(this.region, this.view, 1);
    trial.visit(node, parentToCss);
    return trial.isDone;
  }

  visitChildren(group: Group, ownToCss: Mapping): void {
    const toCss = group.forChildren(ownToCss);
    const near = this.search(group.children.boxes, toCss, group.padding);
    while (near.length > 0 && !this.isDone) this.visit(group.children.nodes[near.pop()!]!, toCss);
  }

  /** Tests a node with everything that applies to it as a whole. */
  visit(node: SceneNode, parentToCss: Mapping): void {
    const toCss = (node.values as GroupValues).fixed
      ? new Mapping().setProduct(this.view.fixedToCss, node.worldMapping)
      : new Mapping().setProduct(parentToCss, node.local);
    if (node.values.backfaceVisibility === 'hidden' && toCss.spatial?.isBackfaceVisible) return;
    if (this.passesClip(node, toCss)) node.pick?.(this, toCss);
  }

  /** Whether the probe touches what a node's clip keeps. As in SVG, a mask does not count. */
  passesClip(node: SceneNode, toCss: Mapping, clip = node.layering?.clip): boolean {
    if (!clip) return true;
    const touchesClip = () => {
      const probe = new Probe(this.region, this.view, 1);
      probe.visitChildren(clip, clip.contentMapping(node, toCss));
      return probe.isDone && this.passesClip(node, toCss, clip.layering?.clip ?? null);
    };
    return clip.use(touchesClip) ?? true;
  }
}

/** From a node's own space to CSS pixels. With `ownToScene`, from another space that lies where the node does. */
export function mappingToCss(node: SceneNode, view: View, ownToScene = node.worldMapping): Mapping {
  return new Mapping().setProduct(isFixed(node) ? view.fixedToCss : view.toCss, ownToScene);
}

/** Whether it ignores the camera. */
export function isFixed(node: SceneNode | null): boolean {
  return !!node && ((node.values as GroupValues).fixed || isFixed(node.parent));
}

/** The point of the plane z = 0 that is seen at `x`, `y`. Null if the plane is seen edge-on or lies behind the eye. */
export function unproject(toCss: Mapping, { x, y }: Point): Point | null {
  const { a, b, c, d, e, f, m14, m24, m44 } = planeOf(toCss);
  // Each coordinate gives one linear equation: x · w = a · ownX + c · ownY + e.
  const rayA = a - x * m14;
  const rayB = b - y * m14;
  const rayC = c - x * m24;
  const rayD = d - y * m24;
  const across = x * m44 - e;
  const down = y * m44 - f;
  const determinant = rayA * rayD - rayB * rayC;
  const own = {
    x: (across * rayD - down * rayC) / determinant,
    y: (down * rayA - across * rayB) / determinant,
  };
  return Number.isFinite(own.x + own.y) && m14 * own.x + m24 * own.y + m44 > 0 ? own : null;
}

/** The nine entries that act on the plane z = 0. */
export function planeOf({ a, b, c, d, e, f, spatial }: Mapping) {
  return spatial ?? { a, b, c, d, e, f, m14: 0, m24: 0, m44: 1 };
}
