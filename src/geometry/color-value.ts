// A colour in the space it was written in, and how two of them mix.
import { SPACES, convert, normalHue, type ColorSpace } from './color-spaces.js';
import { clamp, lerp } from './numbers.js';

export interface ColorValue {
  readonly space: ColorSpace;
  /** Three channels and alpha. NaN stands for CSS's `none`, and never leaves these modules. */
  readonly components: readonly number[];
  /** Written as a name, in hexadecimal, or with `rgb()`, `hsl()` or `hwb()`. */
  readonly isLegacy?: boolean;
}

export const HUE_METHODS = ['shorter', 'longer', 'increasing', 'decreasing'] as const;
export type HueMethod = (typeof HUE_METHODS)[number];

/** Letters for the channels that CSS takes to mean the same in different spaces. */
const CHANNEL_ROLES: Record<string, string> = { xyz: 'rgb', hsl: 'hcl', hwb: 'hwk', lab: 'lpq' };

/** A legacy colour, clipped to the gamut. Its channels survive being printed on the scale of 255. */
export function legacyColor([red, green, blue, alpha]: readonly number[]): ColorValue {
  const channels = [red, green, blue].map((value) => (clamp(value, 0, 1) * 255) / 255);
  return { space: 'srgb', components: [...channels, clamp(alpha, 0, 1)], isLegacy: true };
}

/** The components in another space, with 0 for any that are missing. */
export function resolvedIn(space: ColorSpace, color: ColorValue): number[] {
  return converted(space, color).map((value) => value || 0);
}

function converted(space: ColorSpace, color: ColorValue): number[] {
  const channels = color.components.slice(0, 3).map((value) => value || 0);
  return [...convert(channels, SPACES[color.space], SPACES[space]), color.components[3]];
}

/** The components in another space. One that was missing stays so, if that space has its like. */
function carriedInto(space: ColorSpace, color: ColorValue): number[] {
  const [from, to] = [color.space, space].map(
    (name) => CHANNEL_ROLES[SPACES[name].letters] ?? SPACES[name].letters,
  );
  return converted(space, color).map((value, index) =>
    Number.isNaN(color.components[from.indexOf(to[index])]) ? NaN : value,
  );
}

/** Interpolates with premultiplied alpha. A missing component takes the other colour's value. */
export function mixColors(
  first: ColorValue,
  second: ColorValue,
  t: number,
  space: ColorSpace,
  hueMethod: HueMethod,
): ColorValue {
  const [start, end] = [carriedInto(space, first), carriedInto(space, second)];
  const filled = (own: number[], other: number[]) =>
    own.map((value, index) => (Number.isNaN(value) ? other[index] : value));
  const [from, to] = [filled(start, end), filled(end, start)];
  const alpha = lerp(from[3], to[3], t);
  const weight = alpha > 0 ? (t * to[3]) / alpha : t;
  const channels = [...SPACES[space].letters].map((letter, index) =>
    letter === 'h'
      ? normalHue(from[index] + t * hueTurn(to[index] - from[index], hueMethod))
      : clamp(lerp(from[index], to[index], weight), -Number.MAX_VALUE, Number.MAX_VALUE),
  );
  return { space, components: [...channels, clamp(alpha, 0, 1)] };
}

function hueTurn(difference: number, method: HueMethod): number {
  const goesRound = {
    shorter: Math.abs(difference) > 180,
    longer: Math.abs(difference) < 180,
    increasing: difference < 0,
    decreasing: difference > 0,
  }[method];
  return goesRound ? difference + (difference > 0 ? -360 : 360) : difference;
}
