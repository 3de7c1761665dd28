import type { Path } from '../geometry/path/path.js';
import { exceedsDashLimit, MAX_DASHES, type ResolvedStroke } from '../geometry/path/stroke.js';
import { trimPath } from '../geometry/path/trim.js';
import { CLOSE } from '../geometry/path/verbs.js';
import type { NodeOwner } from './node.js';
import type { Shape } from './shape.js';

/** A non-scaling stroke grows with the zoom, but is dashed only in view: its dashes count on this many pixels. */
const LENGTH_IN_VIEW = 10_000;

/** What a shape strokes and how. It never changes: a restyled shape makes a new one. */
export class Pen {
  /** The outline, trimmed. */
  readonly path: Path;
  /** For an aligned stroke it is twice as wide as asked, and one half is cut away. */
  readonly stroke: ResolvedStroke;
  readonly align: 'center' | 'inside' | 'outside';

  constructor(shape: Shape) {
    const { style, outline } = shape;
    const { trimStart, trimEnd } = style;
    const whole = (outline.dots?.disc ?? outline).path;
    const inOwnSpace = (length: typeof style.strokeDashoffset) => shape.length(length, 'diagonal');

    this.path = trimStart === 0 && trimEnd === 1 ? whole : trimPath(whole, trimStart, trimEnd);
    this.align = style.strokeAlign !== 'center' && whole.verbs.includes(CLOSE) ? style.strokeAlign : 'center';
    this.stroke = {
      width: this.align === 'center' ? shape.strokeWidth : shape.strokeWidth * 2,
      linecap: style.strokeLinecap,
      linejoin: style.strokeLinejoin,
      miterlimit: style.strokeMiterlimit,
      dasharray: style.strokeDasharray?.map((dash) => Math.max(inOwnSpace(dash), 0)) ?? [],
      dashoffset: inOwnSpace(style.strokeDashoffset),
      dashedLength: shape.hasScreenStroke ? LENGTH_IN_VIEW : undefined,
    };
  }

  reportExcessDashes(owner: NodeOwner): void {
    if (!exceedsDashLimit(this.path, this.stroke)) return;
    owner.report('strokeDasharray', `It makes more than ${MAX_DASHES} dashes, so the stroke is drawn solid`);
  }
}

/** The same stroke in a space `factor` times as fine. */
export function scaleStroke(stroke: ResolvedStroke, factor: number): ResolvedStroke {
  return {
    ...stroke,
    width: stroke.width * factor,
    dasharray: stroke.dasharray.map((dash) => dash * factor),
    dashoffset: stroke.dashoffset * factor,
    dashedLength: stroke.dashedLength && stroke.dashedLength * factor,
  };
}
