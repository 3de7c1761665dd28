import { MutableExtent } from '../../geometry/extent.js';
import { Mapping } from '../../geometry/mapping.js';
import { PathBuilder } from '../../geometry/path/builder.js';
import type { Path } from '../../geometry/path/path.js';
import type { Point } from '../../geometry/point.js';
import { Rect } from '../../geometry/rect.js';
import { Change } from '../../style/attribute.js';
import { FONT_ATTRIBUTES } from '../../style/attributes/font.js';
import { resolveLength } from '../../style/numbers.js';
import { isReference } from '../../style/reference.js';
import type { Style } from '../computed-style.js';
import { touchesShape } from '../hit-shape.js';
import { type NodeOwner, ORIGIN } from '../node.js';
import type { Outline } from '../outline.js';
import { measureOf } from '../placement.js';
import type { Probe } from '../probe.js';
import { Shape } from '../shape.js';
import { EMPTY_OUTLINE } from '../vertex-outlines.js';
import { alongPath } from './along-path.js';
import { decorate } from './decorations.js';
import type { FontFinder, TextRun } from './font.js';
import { alignmentShare, layOut, type TextLayout, type TextValues } from './layout.js';

/** In UTF-16 code units. Chromium's time to shape a line in two directions grows with the square of its length. */
export const MAX_TEXT_LENGTH = 30_000;

/** In CSS pixels: glyphs are snapped and hinted to the device's, and so can leave their ink by a little. */
const SNAP_PADDING = 1;

const FONT_NAMES = Object.keys(FONT_ATTRIBUTES) as (keyof Style)[];

/** What text needs from the page. */
export interface TextHost {
  readonly findFont: FontFinder;
  contentOf(text: TextShape): string;
  /** It has been laid out anew, perhaps with characters or a font that must be loaded. */
  laidOut(text: TextShape): void;
}

/** A shape whose outline is its text box, and which paints runs of text in place of that. */
export class TextShape extends Shape<TextValues> {
  /** Null where there is no text. */
  layout: TextLayout | null = null;
  /** All that is painted, decorations included, in order. */
  runs: readonly TextRun[] = [];

  private readonly ink = new MutableExtent();
  private laidOutStyle = this.style;

  constructor(
    owner: NodeOwner,
    values: TextValues,
    private readonly host: TextHost,
  ) {
    super(owner, values, (node) => (node as TextShape).setText());
  }

  override pointOnBaseline(share: number): Point {
    const { layout } = this;
    if (!layout || this.staysInPlace) return ORIGIN;
    return {
      x: layout.box.width * (this.style.direction === 'rtl' ? 1 - share : share),
      y: layout.lines[0].y,
    };
  }

  override paintExtent(out: MutableExtent): MutableExtent {
    const { bounds } = this;
    return bounds ? out.copy(this.ink).grow(this.reach).add(bounds) : out.clear();
  }

  /** As in SVG, the whole box is hit, whether it is the fill or the stroke that is painted. */
  override pick(probe: Probe, toCss: Mapping): void {
    if (touchesShape(this, probe, toCss, !!(this.fill ?? this.stroke))) probe.add(this, toCss);
  }

  protected override refreshContent(changes: number): number {
    const { style, laidOutStyle } = this;
    if (changes & Change.style && FONT_NAMES.some((name) => style[name] !== laidOutStyle[name]))
      changes |= Change.geometry;
    this.laidOutStyle = style;
    const following = super.refreshContent(changes);
    if (changes & (Change.geometry | Change.style | Change.appearance)) this.padding += SNAP_PADDING;
    return following;
  }

  private setText(): Outline {
    const { values, style, host } = this;
    this.layout = null;
    this.runs = [];
    const source = this.source();
    if (!source || style.fontSize === 0) return EMPTY_OUTLINE;

    const path = this.textPath();
    const width = values.width === null ? null : Math.max(this.length(values.width, 'width'), 0);
    const straight = layOut(source, width, values, style, host.findFont);
    const layout = (this.layout = path ? this.bend(straight, path) : straight);
    const glyphs = layout.lines.flatMap((line) => line.runs);
    const bars = (style.textDecoration ?? []).flatMap((decoration) =>
      (path ? glyphs : layout.lines).map((stretch) => decorate(stretch, decoration, layout.font)),
    );
    this.runs = [...bars.filter((bar) => bar.width > 0), ...glyphs];
    this.ink.clear();
    for (const run of this.runs) this.ink.add(placeRun(run).mapExtent(runInk.copy(run.ink)));
    host.laidOut(this);
    return path ? bentOutline(glyphs) : new TextBox(layout.box, bars.length > 0);
  }

  private source(): string {
    const source = this.values.text ?? this.host.contentOf(this);
    if (source.length > MAX_TEXT_LENGTH)
      this.owner.report('text', `The text is cut off after ${MAX_TEXT_LENGTH} characters`);
    return source.slice(0, MAX_TEXT_LENGTH);
  }

  /** As in SVG, a shape that is named lends its path with its transform. */
  private textPath(): Path | null {
    const { textPath } = this.values;
    if (!isReference(textPath)) return textPath;
    const { target } = textPath;
    if (!(target instanceof Shape) || target instanceof TextShape) return null;
    target.refreshEarly();
    return target.path.transform(target.local.toMatrix());
  }

  private bend(layout: TextLayout, path: Path): TextLayout {
    const { startOffset } = this.values;
    const share = alignmentShare(this.style);
    const offset = startOffset === null ? share * path.length : resolveLength(startOffset, path.length);
    return alongPath(layout, measureOf(path), offset - share * layout.box.width);
  }
}

const runInk = new MutableExtent();
const runToOwn = new Mapping();

/** From a run's space to the text's own. The result holds until the next call. */
export function placeRun({ x, y, angleDegrees }: TextRun): Mapping {
  return runToOwn.setTranslation(x, y).rotate(angleDegrees);
}

/** Most text is never asked for its path. */
class TextBox implements Outline {
  readonly inheritsNoMarkers = true;
  private built: Path | undefined;

  constructor(
    readonly bounds: Rect,
    readonly hasOverlaps = false,
  ) {}

  get path(): Path {
    return (this.built ??= new PathBuilder().addRect(this.bounds).toPath());
  }
}

/** The cells of the characters. */
function bentOutline(glyphs: TextRun[]): Outline {
  const builder = new PathBuilder();
  for (const glyph of glyphs) {
    const { ascent, descent } = glyph.font;
    const cell = new TextBox(new Rect(0, -ascent, glyph.width, ascent + descent));
    builder.addPath(cell.path.transform(placeRun(glyph))!);
  }
  const path = builder.toPath();
  return { path, bounds: path.bounds, staysInPlace: true, inheritsNoMarkers: true, hasOverlaps: true };
}
