/*
 * The coordinate spaces, innermost first, and where each becomes the next:
 *
 *   own      what a shape's geometry is given in       `SceneNode.local`
 *   parent   where its x and y are                     `Group.forChildren`, for each group above it
 *   scene    what the canvas's children are given in   `View.toCss`: the camera, then the view box
 *   CSS      pixels from the canvas's top-left         `View.toDevice`: the pixel ratio
 *   device   the pixels of the picture                 `targetToDevice` in the shaders, the other way
 *   target   the pixels of the framebuffer drawn into
 *
 * SVG's user space, in which clips and gradients are given, is own space moved by `SceneNode.userOffset`.
 * Everything up to device space is in doubles. `render/frame-of-reference.ts` says how records get into 32 bits.
 */
import { EVERYWHERE, type Extent, MutableExtent } from '../geometry/extent.js';
import { Mapping } from '../geometry/mapping.js';
import type { Path } from '../geometry/path/path.js';
import type { Point } from '../geometry/point.js';
import { type Attribute, Change, type ValuesOf } from '../style/attribute.js';
import type { NODE_ATTRIBUTES } from '../style/attributes/node.js';
import { type LengthValue, resolveLength } from '../style/numbers.js';
import { computeStyle, INITIAL_STYLE, isSameStyle, type Style } from './computed-style.js';
import type { Group } from './group.js';
import { Layering } from './layering.js';
import { place, userOffset } from './placement.js';
import type { Probe } from './probe.js';

export type NodeValues = ValuesOf<typeof NODE_ATTRIBUTES>;

/** The element behind a node, as far as the scene needs it. */
export interface NodeOwner {
  /** The nodes that this one holds, in document order. */
  collectChildren(): SceneNode[];
  /** Looks up again the values that hold `url()` or `var()`. */
  relink(): void;
  /** Makes stale the nodes whose `url()` names this one. */
  invalidateReferrers(): void;
  /** Tells the page that a value, named by its property, cannot be drawn as given. */
  report(name: string, message: string): void;
}

/** What percentages are of. */
export interface Viewport {
  readonly width: number;
  readonly height: number;
}

export type Axis = 'width' | 'height' | 'diagonal';

/** Zero, for a field that will hold fractions. V8 would convert every node, slowly, when a plain 0 met its first. */
export const FRACTIONAL_ZERO = -0;

/** A longer length counts as this one, as CSS clamps its own. Sums of them stay within what a `Path` can hold. */
export const LONGEST_LENGTH = 1e30;

export const ORIGIN: Point = { x: 0, y: 0 };
export const DEFAULT_VIEWPORT: Viewport = { width: 300, height: 150 };
export const EVERY_CHANGE = Change.geometry | Change.placement | Change.style | Change.appearance;

/** Counts the calls of `update`, on any tree. */
export let updateNumber = 0;

/**
 * One retained renderable. Setters only note what changed; `refresh` works the rest out, top down, before a frame
 * or a question. Everything but `values` is as of the last refresh.
 */
export abstract class SceneNode<Values extends NodeValues = NodeValues> {
  parent: Group | null = null;
  /** Its place in the parent's paint order. */
  index = -1;
  /** `Change` bits. */
  changes: number = EVERY_CHANGE;
  style: Style = INITIAL_STYLE;
  /** From own space to the parent's. */
  readonly local = new Mapping();
  /** How many CSS pixels it paints beyond `paintExtent`, with whatever keeps its size under zoom. */
  padding = FRACTIONAL_ZERO;
  layering: Layering | null = null;
  /** Whether some `url()` has named it. */
  isReferenced = false;

  /** The renderer's: where this node's record is kept, and for which generation of records that holds. */
  recordSlot = 0;
  recordGeneration = 0;

  constructor(
    readonly owner: NodeOwner,
    readonly values: Values,
  ) {}

  /** The tight box of the geometry in own space, or null if there is none. */
  abstract get bounds(): Extent | null;

  abstract get path(): Path;

  abstract get centroid(): Point;

  /** The box that a gradient or pattern is laid over. It is the same object until it changes. */
  get paintBox(): Extent | null {
    return this.bounds;
  }

  get defaultAnchor(): Point {
    return ORIGIN;
  }

  /** The point that lies a share of the way along the first baseline. Only text has one. */
  pointOnBaseline?(share: number): Point;

  /** Whether an unset x or y leaves it where its vertices put it, rather than at 0. */
  get staysInPlace(): boolean {
    return false;
  }

  /** Whether it has a part in its parent's picture, bounds and path. */
  get isShown(): boolean {
    return !this.values.hidden;
  }

  /** Of its picture as a whole. A clip is made of geometry alone. */
  get opacity(): number {
    const { opacity } = this.values;
    return opacity < 1 && this.style.isInClip ? 1 : opacity;
  }

  /** `padding`, with what its filters add. */
  get outerPadding(): number {
    return this.layering ? this.padding + this.layering.padding : this.padding;
  }

  /** How many CSS pixels from a position its shader reads, or null if it has none. */
  get shaderReach(): number | null {
    return null;
  }

  /** Whether some of it has a blend mode that mixes with what lies behind it in its parent. */
  get blendsWithBackdrop(): boolean {
    return !!this.layering && this.layering.blendMode !== 'normal';
  }

  /** Where own space's origin lies in SVG's user space. */
  get userOffset(): Point {
    return userOffset(this);
  }

  get root(): SceneNode {
    return this.parent?.root ?? this;
  }

  /** Asked only for a percentage, so that a scene knows whether a resize matters to it. */
  get viewport(): Viewport {
    return this.parent?.viewport ?? DEFAULT_VIEWPORT;
  }

  /** From own space to the scene's. */
  get worldMapping(): Mapping {
    const { parent, local } = this;
    const world = parent ? parent.forChildren(parent.worldMapping) : new Mapping();
    return world.setProduct(world, local);
  }

  /** Sets a typed value, or unsets it with `undefined`. */
  set(name: string, attribute: Attribute, value: unknown): void {
    const values = this.values as Record<string, unknown>;
    const { invalidates } = attribute;
    if (invalidates === Change.style) {
      // The prototype holds the initial value, which is not the same as inheriting.
      if (Object.hasOwn(values, name) ? values[name] === value : value === undefined) return;
    } else {
      if (value === undefined) value = attribute.initial;
      if (values[name] === value) return;
    }
    values[name] = value;
    if (invalidates === Change.order) this.parent?.invalidate(Change.children);
    else this.invalidate(invalidates);
  }

  invalidate(changes: number): void {
    const wasCurrent = this.changes === 0;
    this.changes |= changes;
    if (wasCurrent) this.becameStale();
  }

  /** Brings the whole tree that holds this node up to date. */
  update(): void {
    const { root } = this;
    updateNumber++;
    // One refresh can make another node stale, as when a shape moves between groups. A cycle must still end.
    for (let round = 0; root.changes !== 0 && round < MOST_ROUNDS; round++) root.refresh(0);
  }

  /** Brings this node up to date for one that refers to it, which may be in the middle of its own refresh. */
  refreshEarly(): void {
    if (this.changes === 0) return;
    if (this.parent?.children.has(this)) this.parent.refreshChild(this, 0, null);
    else this.refresh(0);
  }

  /**
   * Applies its own changes and those handed down. Gives whether it must be redrawn as a whole; a group whose
   * children alone changed has reported their damage itself.
   */
  refresh(handedDown: number): boolean {
    if (this.changes & Change.links) this.owner.relink();
    if (this.changes & Change.parent) handedDown = EVERY_CHANGE;
    let changes = this.changes | handedDown;
    this.changes = 0;
    const isRedrawn = (changes & ~(Change.descendant | Change.children)) !== 0;

    if (changes & Change.style && !this.restyle()) changes &= ~Change.style;
    if (changes & (Change.style | Change.appearance)) this.layering = Layering.of(this);
    changes |= this.refreshContent(changes, handedDown);
    if (changes & (Change.geometry | Change.placement)) this.refreshPlacement();
    return isRedrawn || (changes & EVERY_CHANGE) !== 0;
  }

  /** The box in the parent's space outside which it paints nothing, `outerPadding` aside. */
  boxInParent(out: MutableExtent): MutableExtent {
    if (!this.isShown) return out.clear();
    this.paintExtent(out);
    this.layering?.spread(out);
    // Where a 3D box lands depends on the matrices above it as well.
    return this.local.spatial && !out.isEmpty ? out.copy(EVERYWHERE) : this.local.mapExtent(out);
  }

  /** Adds the tight box of the geometry, as a mapping from own space shows it. */
  addBounds(mapping: Mapping, out: MutableExtent): void {
    const { bounds } = this;
    if (!bounds) return;
    const isBoxEnough = !mapping.hasPerspective && mapping.b === 0 && mapping.c === 0;
    const tight = isBoxEnough ? null : this.path.transform(mapping.spatial ?? mapping)?.bounds;
    out.add(tight ?? mapping.mapExtent(mappedBounds.copy(bounds)));
  }

  /** Its outline in user space, for an `offset-path` or the like that names it. Only shapes give one. */
  pathForReference(): Path | null {
    return null;
  }

  length(value: LengthValue, axis: Axis): number {
    const pixels = typeof value === 'number' ? value : resolveLength(value, extentAlong(this.viewport, axis));
    return Math.min(Math.max(pixels, -LONGEST_LENGTH), LONGEST_LENGTH);
  }

  /** Calls `probe.add` for what of it the probe touches, topmost first, until `probe.isDone`. */
  pick?(probe: Probe, toCss: Mapping): void;

  /** The box in own space outside which it paints nothing, `padding` aside. */
  abstract paintExtent(out: MutableExtent): MutableExtent;

  /** Refreshes all but style and placement. Gives any `Change` bits that follow from that. */
  protected abstract refreshContent(changes: number, handedDown: number): number;

  protected refreshPlacement(): void {
    place(this);
  }

  protected becameStale(): void {
    if (this.isReferenced) this.owner.invalidateReferrers();
    this.parent?.childBecameStale(this);
  }

  protected get parentStyle(): Style {
    return this.parent?.style ?? INITIAL_STYLE;
  }

  protected computeStyle(): Style {
    return computeStyle(this.parentStyle, this.values);
  }

  /** Gives whether the style is now different. */
  private restyle(): boolean {
    const previous = this.style;
    this.style = this.computeStyle();
    return !isSameStyle(previous, this.style);
  }
}

function extentAlong({ width, height }: Viewport, axis: Axis): number {
  return axis === 'width' ? width : axis === 'height' ? height : Math.hypot(width, height) / Math.SQRT2;
}

const MOST_ROUNDS = 8;
const mappedBounds = new MutableExtent();
