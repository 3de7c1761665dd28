import { encloses, EVERYWHERE, type Extent, MutableExtent } from '../geometry/extent.js';
import { Mapping } from '../geometry/mapping.js';
import { Matrix } from '../geometry/matrix.js';
import { clamp } from '../geometry/numbers.js';
import { PathBuilder } from '../geometry/path/builder.js';
import type { Path } from '../geometry/path/path.js';
import type { Point } from '../geometry/point.js';
import { Change, type ValuesOf } from '../style/attribute.js';
import type { GROUP_ATTRIBUTES } from '../style/attributes/node.js';
import { ChildList } from './child-list.js';
import { LocalProbe } from './hit-shape.js';
import { EVERY_CHANGE, SceneNode } from './node.js';
import { centerOfArea } from './outline.js';
import { dependsOnBounds, resolveAnchor } from './placement.js';
import type { Probe } from './probe.js';

export type GroupValues = ValuesOf<typeof GROUP_ATTRIBUTES>;

/** Groups nested deeper than this draw nothing. It keeps every recursion well within the stack. */
export const MAX_DEPTH = 512;

/** Past this many changed children, their damage is reported as one box. */
const MOST_SEPARATE_DAMAGE = 128;

const box = new MutableExtent();

/** A node that paints its children, and knows which of them changed and where each one lies. */
export class Group<Values extends GroupValues = GroupValues> extends SceneNode<Values> {
  override changes = EVERY_CHANGE | Change.children;
  readonly children = new ChildList();

  /** From the children's space to its own, when it has a `perspective`. */
  projection: Matrix | null = null;
  /** From the children's space to the parent's: `local`, and any `projection`. */
  childMapping: Mapping = this.local;

  // Like `content`, these can stay true until a recount.
  /** Whether some child blends with its backdrop. */
  holdsBlending = false;
  /** Whether something within has a shader, which works in the pixels of the canvas. */
  holdsShader = false;

  private staleChildren: SceneNode[] = [];
  /** Holds every child's box. It only grows, until enough has changed to make a recount cheap. */
  private readonly content = new MutableExtent();
  private changesSinceRecount = 0;
  private knownBounds: Extent | null | undefined;

  get bounds(): Extent | null {
    if (this.knownBounds === undefined) {
      const bounds = new MutableExtent();
      // Without the projection, whose origin is found from these bounds.
      this.addChildBounds(new Mapping(), bounds);
      this.knownBounds = bounds.isEmpty ? null : bounds;
    }
    return this.knownBounds;
  }

  get path(): Path {
    const builder = new PathBuilder();
    for (const child of this.children) {
      const placed = child.isShown && child.path.transform(child.local.toMatrix());
      if (placed) builder.addPath(placed);
    }
    return builder.toPath();
  }

  get centroid(): Point {
    return centerOfArea(this.path, 'nonzero');
  }

  override get staysInPlace(): boolean {
    return true;
  }

  get onlyChild(): SceneNode | null {
    const { nodes, holeCount } = this.children;
    return nodes.length - holeCount === 1 ? nodes.find(Boolean)! : null;
  }

  override get blendsWithBackdrop(): boolean {
    return this.isIsolated ? super.blendsWithBackdrop : this.holdsBlending;
  }

  /** Whether its children make one flat picture before anything else is done with them. */
  private get isIsolated(): boolean {
    return this.layering !== null || this.opacity < 1;
  }

  /** Makes a mapping from its own space start from its children's. As in CSS, a layer flattens the 3D within it. */
  forChildren(fromOwn: Mapping): Mapping {
    const flat =
      fromOwn.spatial && this.isIsolated ? new Mapping().setMatrix(fromOwn.toPlaneMatrix()) : fromOwn;
    return this.projection ? new Mapping().copy(flat).multiply(this.projection) : flat;
  }

  override addBounds(mapping: Mapping, out: MutableExtent): void {
    const { projection } = this;
    this.addChildBounds(projection ? new Mapping().copy(mapping).multiply(projection) : mapping, out);
  }

  paintExtent(out: MutableExtent): MutableExtent {
    return out.copy(this.content);
  }

  override boxInParent(out: MutableExtent): MutableExtent {
    super.boxInParent(out);
    return this.values.fixed && !out.isEmpty ? out.copy(EVERYWHERE) : out;
  }

  override pick(probe: Probe, toCss: Mapping): void {
    probe.visitChildren(this, toCss);
    if (probe.isDone || !this.parent || this.style.pointerEvents !== 'bounding-box') return;
    if (new LocalProbe(probe, toCss, this.style.hitTolerance).touchesBox(this.bounds)) probe.add(this, toCss);
  }

  /** Adds a node known to be last in document order, without a look at its siblings. */
  append(node: SceneNode): void {
    if (this.children.isReordered || node.values.zIndex !== 0 || this.changes & Change.children) {
      return this.invalidate(Change.children);
    }
    this.children.append(node);
    this.adopt(node);
    this.invalidate(Change.descendant);
  }

  remove(node: SceneNode): void {
    const { children } = this;
    this.damageChild(node);
    children.remove(node);
    node.parent = null;
    node.invalidate(Change.parent | Change.links);
    this.changesSinceRecount++;
    this.invalidate(children.holeCount * 2 > children.nodes.length ? Change.children : Change.descendant);
  }

  childBecameStale(child: SceneNode): void {
    this.staleChildren.push(child);
    this.invalidate(Change.descendant);
  }

  /** Passes up a box, in the children's space, that must be redrawn. The box is changed on the way. */
  damage(extent: MutableExtent, padding: number, isFixed: boolean): void {
    if (extent.isEmpty || !this.isShown) return;
    const mapping = this.childMapping;
    const { layering } = this;
    // A blur scales with the camera, so its reach is not known in the space of something fixed.
    if (this.local.spatial || (isFixed && layering?.hasBlur)) extent.copy(EVERYWHERE);
    layering?.spread(extent);
    this.parent?.damage(
      mapping.mapExtent(extent),
      padding + (layering?.padding ?? 0),
      isFixed || this.values.fixed,
    );
  }

  protected refreshContent(changes: number, handedDown: number): number {
    if (changes & Change.children) this.replaceChildren(this.collectChildren());
    const forChildren = (changes & Change.style) | (handedDown & Change.geometry ? EVERY_CHANGE : 0);
    if (forChildren === 0 && !(changes & (Change.children | Change.descendant))) return 0;

    const oldBounds = this.knownBounds;
    this.knownBounds = undefined;
    this.refreshChildren(forChildren);
    if (this.changesSinceRecount * 8 > this.children.nodes.length) this.recount();
    const isMaskMoved = this.layering?.usesBounds && !isSameBox(oldBounds, this.bounds);
    const isMoved = dependsOnBounds(this) || this.values.perspective !== null;
    return (isMoved ? Change.placement : 0) | (isMaskMoved ? Change.appearance : 0);
  }

  protected override refreshPlacement(): void {
    super.refreshPlacement();
    const { perspective } = this.values;
    if (perspective === null) {
      this.projection = null;
      this.childMapping = this.local;
      return;
    }
    const { x, y } = this.perspectiveOrigin;
    // As in CSS, the eye is never nearer than one pixel.
    const depth = clamp(this.length(perspective, 'diagonal'), 1, Number.MAX_VALUE);
    this.projection = new Mapping()
      .translate(x, y)
      .multiply(Matrix.identity.perspective(depth))
      .translate(-x, -y)
      .toMatrix();
    this.childMapping = new Mapping().copy(this.local).multiply(this.projection);
  }

  protected get perspectiveOrigin(): Point {
    return resolveAnchor(this, this.values.perspectiveOrigin);
  }

  protected addChildBounds(mapping: Mapping, out: MutableExtent): void {
    const childMapping = new Mapping();
    for (const child of this.children) {
      if (child.isShown) child.addBounds(childMapping.setProduct(mapping, child.local), out);
    }
  }

  private collectChildren(): SceneNode[] {
    let depth = 0;
    for (let group = this.parent; group; group = group.parent) depth++;
    if (depth <= MAX_DEPTH) return this.owner.collectChildren();
    this.owner.report('', `Groups are nested more than ${MAX_DEPTH} deep`);
    return [];
  }

  private replaceChildren(nodes: SceneNode[]): void {
    const { children } = this;
    const stayingCount = nodes.reduce((count, node) => count + +(node.parent === this), 0);
    if (stayingCount < children.nodes.length - children.holeCount) {
      const staying = new Set(nodes);
      for (const child of children) if (!staying.has(child)) this.remove(child);
    }
    for (const node of nodes) {
      if (node.parent === this) continue;
      node.parent?.remove(node);
      this.adopt(node);
    }
    for (const moved of children.replace(nodes)) this.damageChild(moved);
  }

  private adopt(node: SceneNode): void {
    node.parent = this;
    node.changes |= Change.parent | Change.links;
    this.staleChildren.push(node);
  }

  private refreshChildren(handedDown: number): void {
    const stale = handedDown ? this.children.nodes : this.staleChildren;
    this.staleChildren = [];
    const joined = stale.length > MOST_SEPARATE_DAMAGE ? new MutableExtent() : null;
    for (const child of stale) {
      if (child?.parent === this && (child.changes | handedDown) !== 0)
        this.refreshChild(child, handedDown, joined);
    }
    this.changesSinceRecount += stale.length;
    if (joined) this.damage(joined, this.padding, false);
  }

  /** Refreshes one child, and reports its damage or adds it to `joinedDamage`. */
  refreshChild(child: SceneNode, handedDown: number, joinedDamage: MutableExtent | null): void {
    const { boxes } = this.children;
    const isRedrawn = child.refresh(handedDown);
    if (isRedrawn) this.damageChild(child, joinedDamage);

    boxes.set(child.index, child.boxInParent(box));
    this.content.add(box);
    this.takeAccountOf(child);
    if (isRedrawn) this.damageChild(child, joinedDamage);
  }

  private takeAccountOf(child: SceneNode): void {
    this.padding = Math.max(this.padding, child.outerPadding);
    this.holdsBlending ||= child.blendsWithBackdrop;
    this.holdsShader ||= hasShader(child);
  }

  private damageChild(child: SceneNode, joinedDamage?: MutableExtent | null): void {
    this.children.boxes.get(child.index, box);
    if (joinedDamage) joinedDamage.add(box);
    else this.damage(box, this.padding, false);
  }

  private recount(): void {
    const { nodes, boxes } = this.children;
    this.content.clear();
    this.padding = this.changesSinceRecount = 0;
    this.holdsBlending = this.holdsShader = false;
    for (let index = 0; index < nodes.length; index++) {
      this.content.add(boxes.get(index, box));
      if (nodes[index]) this.takeAccountOf(nodes[index]!);
    }
  }
}

export function hasShader(node: SceneNode): boolean {
  return node.shaderReach !== null || (node instanceof Group && node.holdsShader);
}

function isSameBox(a: Extent | null | undefined, b: Extent | null): boolean {
  return a && b ? encloses(a, b) && encloses(b, a) : a === b;
}
