import type { Extent, MutableExtent } from '../geometry/extent.js';
import { Mapping } from '../geometry/mapping.js';
import type { Path } from '../geometry/path/path.js';
import type { Point } from '../geometry/point.js';
import { Change } from '../style/attribute.js';
import { type DrawnPaint, resolvePaint } from './drawn-paint.js';
import { takesPointer, touchesShape } from './hit-shape.js';
import { Markers } from './markers.js';
import { FRACTIONAL_ZERO, type NodeOwner, type NodeValues, ORIGIN, SceneNode } from './node.js';
import { centerOfArea, type Outline } from './outline.js';
import { Pen } from './pen.js';
import type { Probe } from './probe.js';
import { EMPTY_OUTLINE } from './vertex-outlines.js';

/** Makes the outline of one kind of shape from its values. */
export type OutlineMaker<Values extends NodeValues> = (node: SceneNode<Values>) => Outline;

/** An outline with a fill and a stroke. */
export class Shape<Values extends NodeValues = NodeValues> extends SceneNode<Values> {
  outline = EMPTY_OUTLINE;
  /** Null where there is nothing to paint. */
  fill: DrawnPaint | null = null;
  stroke: DrawnPaint | null = null;
  markers: Markers | null = null;
  /** In own space, or CSS pixels if `hasScreenStroke`. It has a value even without a stroke paint. */
  strokeWidth = FRACTIONAL_ZERO;

  private madePen: Pen | null = null;
  /** How far the stroke reaches beyond the bounds, in own space. */
  protected reach = FRACTIONAL_ZERO;
  private readonly makeOutline: OutlineMaker<NodeValues>;

  constructor(owner: NodeOwner, values: Values, makeOutline: OutlineMaker<Values>) {
    super(owner, values);
    this.makeOutline = makeOutline as OutlineMaker<NodeValues>;
  }

  get bounds(): Extent | null {
    return this.outline.bounds;
  }

  /** A single dot has no extent but in CSS pixels, and so its paints are laid over its disc. */
  override get paintBox(): Extent | null {
    const { dots, bounds } = this.outline;
    return dots?.centers.length === 2 ? dots.disc.bounds : bounds;
  }

  get path(): Path {
    return this.outline.path;
  }

  get centroid(): Point {
    return this.outline.centroid ?? centerOfArea(this.path, this.style.fillRule);
  }

  /** As in SVG, a shape of no size does not stretch its group's bounds. */
  override get isShown(): boolean {
    return !this.values.hidden && !this.outline.isBlank;
  }

  override get defaultAnchor(): Point {
    return this.outline.anchor ?? ORIGIN;
  }

  override get staysInPlace(): boolean {
    return this.outline.staysInPlace === true;
  }

  /** Whether the stroke is measured in CSS pixels. */
  get hasScreenStroke(): boolean {
    return this.values.vectorEffect === 'non-scaling-stroke' || this.outline.dots !== undefined;
  }

  /** Whether the stroke is all of the outline, centred on it. */
  get hasPlainStroke(): boolean {
    const { strokeDasharray, strokeAlign, trimStart, trimEnd } = this.style;
    return strokeDasharray === null && strokeAlign === 'center' && trimStart === 0 && trimEnd === 1;
  }

  /** The stroke's geometry. Shapes that are drawn without a path never make one. */
  get pen(): Pen {
    return (this.madePen ??= new Pen(this));
  }

  paintExtent(out: MutableExtent): MutableExtent {
    const { bounds, isBlank } = this.outline;
    return bounds && !isBlank ? out.copy(bounds).grow(this.reach) : out.clear();
  }

  override pick(probe: Probe, toCss: Mapping): void {
    if (touchesShape(this, probe, toCss)) probe.add(this, toCss);
  }

  override pathForReference(): Path | null {
    this.refreshEarly();
    const { x, y } = this.userOffset;
    return x === 0 && y === 0 ? this.path : this.path.transform(new Mapping().setTranslation(x, y));
  }

  protected refreshContent(changes: number): number {
    if (changes & Change.geometry) this.outline = this.currentOutline();
    if (!(changes & (Change.geometry | Change.style | Change.appearance))) return 0;

    const { style, outline } = this;
    this.madePen = null;
    this.strokeWidth = Math.max(this.length(style.strokeWidth, 'diagonal'), 0);
    this.fill = outline.isNeverFilled ? null : resolvePaint(style.fill, this);
    this.stroke = this.strokeWidth > 0 ? resolvePaint(style.stroke, this) : null;
    if (this.stroke && style.strokeDasharray) this.pen.reportExcessDashes(this.owner);

    const reach = this.stroke || takesPointer(style, 'stroke', false) ? this.strokeReach() : 0;
    this.reach = this.hasScreenStroke ? 0 : reach;
    this.padding = (this.hasScreenStroke ? reach : 0) + (outline.dots?.disc.cornerRadius ?? 0);
    this.padding += style.hitTolerance;
    this.markers = Markers.of(this);
    if (this.markers) {
      const { own, pixels } = this.markers.reach;
      this.reach = Math.max(this.reach, own);
      this.padding += pixels;
    }
    // The centre of area depends on the fill rule.
    return changes & Change.style ? Change.placement : 0;
  }

  private currentOutline(): Outline {
    try {
      return this.makeOutline(this);
    } catch (error) {
      this.owner.report('', (error as Error).message);
      return EMPTY_OUTLINE;
    }
  }

  private strokeReach(): number {
    const { strokeAlign, strokeLinejoin, strokeMiterlimit } = this.style;
    const { cornerRadius, segment, dots } = this.outline;
    const halfWidth = strokeAlign === 'center' ? this.strokeWidth / 2 : this.strokeWidth;
    const staysSquare = (cornerRadius !== undefined && !this.hasScreenStroke) || dots;
    if (staysSquare && this.hasPlainStroke) return halfWidth;
    return halfWidth * Math.max(Math.SQRT2, strokeLinejoin === 'miter' && !segment ? strokeMiterlimit : 0);
  }
}
