import { encloses, MutableExtent } from '../geometry/extent.js';
import { Mapping } from '../geometry/mapping.js';
import type { MarkerVertex } from '../geometry/path/markers.js';
import { Rect } from '../geometry/rect.js';
import type { ValuesOf } from '../style/attribute.js';
import type { MARKER_ATTRIBUTES } from '../style/attributes/marker.js';
import { mix } from '../style/numbers.js';
import { fitViewBox } from '../style/view-box.js';
import type { Style } from './computed-style.js';
import { Definition } from './definition.js';
import type { GroupValues } from './group.js';

/** The node of a marker element. "Marker space" has the vertex at its origin and is in `markerUnits`. */
export class Marker extends Definition<GroupValues & ValuesOf<typeof MARKER_ATTRIBUTES>> {
  /** From the content to marker space. */
  readonly toMarker = new Mapping();
  /** In marker space: all that it paints, `padding` aside, and the viewport if that cuts some content off. */
  readonly extent = new MutableExtent();
  clip: Rect | null = null;

  get followsStrokeWidth(): boolean {
    return this.values.markerUnits === 'strokeWidth';
  }

  /** How far it paints from the vertex, in marker space. */
  get reach(): number {
    const { left, top, right, bottom, isEmpty } = this.extent;
    return isEmpty ? 0 : Math.hypot(Math.max(-left, right), Math.max(-top, bottom));
  }

  angleAt({ angleDegrees }: MarkerVertex, isStart: boolean): number {
    const { orient } = this.values;
    if (typeof orient === 'number') return orient;
    return isStart && orient === 'auto-start-reverse' ? angleDegrees + 180 : angleDegrees;
  }

  /** A marker set on the canvas or a group is not meant for the content of the markers within it. */
  protected override get parentStyle(): Style {
    return { ...super.parentStyle, markerStart: null, markerMid: null, markerEnd: null };
  }

  protected override refreshContent(changes: number, handedDown: number): number {
    const following = super.refreshContent(changes, handedDown);
    const { markerWidth, markerHeight, viewBox, preserveAspectRatio, overflow, refX, refY } = this.values;
    const [width, height] = [this.length(markerWidth, 'width'), this.length(markerHeight, 'height')];
    const { left, top, right, bottom } = viewBox ?? new Rect(0, 0, width, height);
    const isShare = (point: typeof refX) => typeof point === 'object' && 'share' in point;
    const x = isShare(refX) ? mix(left, right, refX.share) : this.length(refX, 'width');
    const y = isShare(refY) ? mix(top, bottom, refY.share) : this.length(refY, 'height');

    const { a, d, e, f } = fitViewBox(viewBox, preserveAspectRatio, width, height);
    this.toMarker.set(a, 0, 0, d, -a * x, -d * y);
    const viewport = new Rect(-a * x - e, -d * y - f, width, height);
    const extent = this.toMarker.mapExtent(this.paintExtent(this.extent));
    const isInside = this.padding === 0 && encloses(viewport, extent);
    this.clip = overflow === 'visible' || overflow === 'auto' || isInside ? null : viewport;
    if (this.clip) extent.copy(viewport);
    if (!(width > 0 && height > 0)) extent.clear();
    return following;
  }
}
