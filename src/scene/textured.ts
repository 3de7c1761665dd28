import { type Attribute, Change, type ValuesOf } from '../style/attribute.js';
import type { TEXTURED_ATTRIBUTES } from '../style/attributes/images.js';
import { resolveCurrentColor, type SolidPaint } from '../style/paint.js';
import { Shape } from './shape.js';

export type TexturedValues = ValuesOf<typeof TEXTURED_ATTRIBUTES>;

/** An image that is ready to draw, shared by all that show it. */
export interface ImageAsset {
  readonly source: CanvasImageSource;
  /** In its own pixels, and above 0. */
  readonly width: number;
  readonly height: number;
  /** Whether it gains detail when enlarged. */
  readonly isVector: boolean;
  /** Goes up whenever its pixels change. */
  readonly version: number;
  /** Says that the current pixels were drawn, and so that the next frame of a video is wanted. */
  wasDrawn(): void;
}

/** Finds the image that a node's values name. */
export interface ImageSupplier {
  /** Null while there is nothing to draw. */
  readonly asset: ImageAsset | null;
  /** The values may name another image now. */
  reconsider(): void;
}

const NAMING_VALUES = ['src', 'source', 'crossorigin'];

/** A shape that can show an image. */
export abstract class Textured<Values extends TexturedValues = TexturedValues> extends Shape<Values> {
  supplier: ImageSupplier | null = null;
  asset: ImageAsset | null = null;
  tint: SolidPaint | null = null;

  /** The property that is at fault if the image cannot be drawn. */
  get imageProperty(): string {
    return this.values.source ? 'source' : 'src';
  }

  override set(name: string, attribute: Attribute, value: unknown): void {
    super.set(name, attribute, value);
    if (attribute.invalidates === Change.geometry && NAMING_VALUES.includes(name))
      this.supplier?.reconsider();
  }

  protected override refreshContent(changes: number): number {
    if (!(changes & (Change.geometry | Change.style | Change.appearance))) return 0;
    this.asset = this.supplier?.asset ?? null;
    const further = super.refreshContent(changes);
    const { tint, stroke } = this.values;
    this.tint = tint && (resolveCurrentColor(tint, this.style.color) as SolidPaint);
    // A group's stroke leaves an SVG image alone, so only its own stroke counts.
    if (!stroke || !Object.hasOwn(this.values, 'stroke')) this.stroke = null;
    this.markers = null;
    return further;
  }
}
