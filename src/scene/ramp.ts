// Brings any gradient's colours down to what the shader draws: straight lines through sRGB.
import type { Color, ColorInterpolation } from '../geometry/color.js';
import { MAX_STOPS } from '../style/gradient.js';
import { mix } from '../style/numbers.js';
import { solidPaint } from '../style/paint.js';

/** A stop without a colour is a hint, and lies between two that have one. */
export interface PlacedStop {
  readonly offset: number;
  readonly color: Color | null;
}

/** A curve through sRGB is followed to within this, on the scale of 0 to 1. */
const COLOR_TOLERANCE = 1.5 / 255;
const MOST_PIECES_PER_STOP = 64;

/** Two or more colours at offsets that never fall. */
export class Ramp {
  readonly offsets: number[] = [];
  /** RGBA bytes, red lowest, not premultiplied. */
  readonly colors: number[] = [];

  /** The renderer's: where its records are, and in which round of passing records. */
  slot = 0;
  round = 0;

  /** CSS mixes premultiplied colours, and SVG does not. */
  constructor(
    stops: readonly PlacedStop[],
    interpolation: ColorInterpolation,
    readonly isPremultiplied: boolean,
  ) {
    const room = Math.min(MAX_STOPS / stops.length, MOST_PIECES_PER_STOP);
    let from = stops[0];
    this.add(from.offset, from.color!);
    for (let index = 1; index < stops.length; index++) {
      const hint = stops[index].color ? null : stops[index++].offset;
      const [start, end] = [from, (from = stops[index])];
      const colorAt = mixer(start.color!, end.color!, interpolation);
      if (hint !== null && end.offset > start.offset && room >= HINT_PIECES / 2) {
        this.addHinted(start.offset, hint, end.offset, colorAt);
      } else if (interpolation.space !== 'srgb' && end.offset > start.offset) {
        this.addCurve(start.offset, end.offset, colorAt, room);
      }
      this.add(end.offset, end.color!);
    }
    if (stops.length === 1) this.add(from.offset, from.color!);
  }

  private add(offset: number, color: Color): void {
    this.offsets.push(offset);
    this.colors.push(solidPaint(color).rgb | (Math.round(color.alpha * 255) << 24));
  }

  /** Halves the stretch until each piece is straight enough, or there are `most` of them. */
  private addCurve(start: number, end: number, colorAt: (share: number) => Color, most: number): void {
    const split = (low: number, high: number, lowColor: Color, highColor: Color) => {
      if ((high - low) * most < 2) return;
      const middle = (low + high) / 2;
      const color = colorAt(middle);
      // A whole curve can cross its chord in the middle, so the first halving is never skipped.
      if (high - low < 1 && isHalfway(color, lowColor, highColor)) return;
      split(low, middle, lowColor, color);
      this.add(mix(start, end, middle), color);
      split(middle, high, color, highColor);
    };
    split(0, 1, colorAt(0), colorAt(1));
  }

  private addHinted(start: number, hint: number, end: number, colorAt: (share: number) => Color): void {
    const halfway = (hint - start) / (end - start);
    if (!(halfway > 0 && halfway < 1)) return this.add(hint, colorAt(halfway > 0 ? 0 : 1));
    const exponent = Math.log(0.5) / Math.log(halfway);
    for (const share of hintSamples(halfway)) this.add(mix(start, end, share), colorAt(share ** exponent));
  }
}

/** Converts the two colours once, and not again for each mix. */
function mixer(from: Color, to: Color, { space, hue }: ColorInterpolation): (share: number) => Color {
  const [start, end] = [from, to].map((color) =>
    space === 'srgb' ? color : color.interpolate(color, 0, space),
  );
  return (share) => start.interpolate(end, share, space, hue);
}

const HINT_PIECES = 10;

/** Browsers draw a hint's curve through these nine places, and so it looks the same here. */
function hintSamples(halfway: number): number[] {
  if (halfway > 0.5) {
    return hintSamples(1 - halfway)
      .map((share) => 1 - share)
      .reverse();
  }
  const onLongSide = Array.from({ length: 7 }, (_, step) => mix(halfway, 1, step / 13));
  return [halfway / 3, (halfway * 2) / 3, ...onLongSide];
}

function isHalfway(color: Color, from: Color, to: Color): boolean {
  return (['red', 'green', 'blue'] as const).every((channel) => {
    const premultiplied = (each: Color) => each[channel] * each.alpha;
    return Math.abs(premultiplied(color) - (premultiplied(from) + premultiplied(to)) / 2) < COLOR_TOLERANCE;
  });
}
