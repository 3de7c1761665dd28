import { COLOR_FUNCTIONS, readColorValue } from './color-parser.js';
import { SPACES, type ColorSpace } from './color-spaces.js';
import { HUE_METHODS, legacyColor, mixColors, resolvedIn } from './color-value.js';
import type { ColorValue, HueMethod } from './color-value.js';
import { clamp, requireFinite } from './numbers.js';
import { lookUp, parseWhole, type Scanner } from './scanner.js';

export { readColorInterpolation, type ColorInterpolation } from './color-parser.js';

/** Channels closer than this differ by rounding alone. */
const ROUNDING = 1e-9;

/**
 * An immutable colour. `red`, `green`, `blue` and `alpha` are sRGB from 0 to 1, not premultiplied. A colour
 * outside sRGB is clipped channel by channel, as Chromium draws it, but prints and mixes as it was written.
 */
export class Color {
  /** Any CSS colour that does not depend on a page, as `currentColor` and the system colours do. */
  static parse(text: string): Color {
    return parseWhole(text, readColor);
  }

  /** All from 0 to 1, and clamped to that. */
  static fromRgba(red: number, green: number, blue: number, alpha = 1): Color {
    return new Color(legacyColor(requireFinite('A colour', [red, green, blue, alpha])));
  }

  /** The hue in degrees; the rest from 0 to 1, and clamped to that. */
  static fromHsla(hue: number, saturation: number, lightness: number, alpha = 1): Color {
    requireFinite('A colour', [hue, saturation, lightness, alpha]);
    const components = [hue, 100 * clamp(saturation, 0, 1), 100 * clamp(lightness, 0, 1), alpha];
    return new Color(legacyColor(resolvedIn('srgb', { space: 'hsl', components })));
  }

  static fromHsl(hue: number, saturation: number, lightness: number): Color {
    return Color.fromHsla(hue, saturation, lightness);
  }

  declare readonly red: number;
  declare readonly green: number;
  declare readonly blue: number;
  declare readonly alpha: number;
  readonly #value: ColorValue;

  /** @internal */
  constructor(value: ColorValue) {
    this.#value = value;
    [this.red, this.green, this.blue, this.alpha] = legacyColor(resolvedIn('srgb', value)).components;
    Object.freeze(this);
  }

  /** @internal CSS interpolates in sRGB by default if all colours are legacy ones, and otherwise in Oklab. */
  get isLegacy(): boolean {
    return !!this.#value.isLegacy;
  }

  /** Whether both are drawn alike. */
  equals(other: Color): boolean {
    return (['red', 'green', 'blue', 'alpha'] as const).every(
      (name) => Math.abs(this[name] - other[name]) < ROUNDING,
    );
  }

  /** As `color-mix()` and gradients do, with premultiplied alpha. */
  interpolate(other: Color, t: number, space: ColorSpace = 'srgb', hue: HueMethod = 'shorter'): Color {
    requireFinite('Interpolation', [t]);
    if (!lookUp(SPACES, space)) throw new RangeError(`Unknown colour space "${space}"`);
    if (!HUE_METHODS.includes(hue)) throw new RangeError(`Unknown hue method "${hue}"`);
    const mixed = mixColors(this.#value, other.#value, t, space, hue);
    const staysLegacy = space === 'srgb' && this.isLegacy && other.isLegacy;
    return new Color(staysLegacy ? legacyColor(mixed.components) : mixed);
  }

  /** Valid CSS that parses back to the same colour. */
  toString(): string {
    const { space, components, isLegacy } = this.#value;
    if (isLegacy && !components.some(Number.isNaN)) {
      const channels = [this.red, this.green, this.blue]
        .map((value) => printComponent(value, 255))
        .join(', ');
      return this.alpha < 1 ? `rgba(${channels}, ${this.alpha})` : `rgb(${channels})`;
    }
    const isRgb = isLegacy && space === 'srgb';
    const opening = isRgb ? 'rgb(' : COLOR_FUNCTIONS[space] ? `${space}(` : `color(${space} `;
    const channels = components.slice(0, 3).map((value) => printComponent(value, isRgb ? 255 : 1));
    return `${opening}${channels.join(' ')}${this.alpha < 1 ? ` / ${printComponent(components[3], 1)}` : ''})`;
  }
}

/** Reads a colour inside a larger grammar. */
export function readColor(scanner: Scanner): Color {
  return new Color(readColorValue(scanner));
}

function printComponent(value: number, scale: number): string {
  if (Number.isNaN(value)) return 'none';
  const short = Number((value * scale).toPrecision(10));
  return String(short / scale === value ? short : value * scale);
}
