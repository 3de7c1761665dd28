// The colour spaces of CSS Color 4, as a tree: each converts to and from its base, and XYZ is the root.
import { atan2Degrees, clamp, cosDegrees, sinDegrees } from './numbers.js';

export type ColorSpace =
  | 'srgb'
  | 'srgb-linear'
  | 'hsl'
  | 'hwb'
  | 'lab'
  | 'lch'
  | 'oklab'
  | 'oklch'
  | 'display-p3'
  | 'display-p3-linear'
  | 'a98-rgb'
  | 'prophoto-rgb'
  | 'rec2020'
  | 'xyz'
  | 'xyz-d50'
  | 'xyz-d65';

type Channels = readonly number[];
type Conversion = (channels: Channels) => Channels;

export interface Space {
  /** One letter for each channel, as relative colours name them. */
  readonly letters: string;
  readonly base?: Space;
  readonly toBase: Conversion;
  readonly fromBase: Conversion;
}

export function convert(channels: Channels, from: Space, to: Space): Channels {
  if (from === to) return channels;
  return descendsFrom(to, from)
    ? to.fromBase(convert(channels, from, to.base!))
    : convert(from.toBase(channels), from.base!, to);
}

function descendsFrom({ base }: Space, ancestor: Space): boolean {
  return !!base && (base === ancestor || descendsFrom(base, ancestor));
}

export function normalHue(degrees: number): number {
  return degrees >= 0 && degrees < 360 ? degrees : ((degrees % 360) + 360) % 360;
}

/** A 3 × 3 matrix, row by row. */
type Rows = readonly Channels[];

function apply(rows: Rows, [x, y, z]: Channels): Channels {
  return rows.map((row) => row[0] * x + row[1] * y + row[2] * z);
}

function cross(u: Channels, v: Channels): Channels {
  return [u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]];
}

/** Undoes `apply`, so that no inverse need be tabled: its columns are the cross products of the rows. */
function solve(rows: Rows, image: Channels): Channels {
  const [x, y, z] = [cross(rows[1], rows[2]), cross(rows[2], rows[0]), cross(rows[0], rows[1])];
  const [determinant] = apply(rows, x);
  return x.map((_, at) => (x[at] * image[0] + y[at] * image[1] + z[at] * image[2]) / determinant);
}

function chromaticityToXyz(x: number, y: number): Channels {
  return [x / y, 1, (1 - x - y) / y];
}

function weigh(channels: Channels, weights: Channels): Channels {
  return channels.map((value, index) => value * weights[index]);
}

function unweigh(channels: Channels, weights: Channels): Channels {
  return channels.map((value, index) => value / weights[index]);
}

/** Linear light, from the chromaticities of the red, green and blue primaries. */
function linearRgb(base: Space, white: Channels, xs: Channels, ys: Channels): Space {
  const primaries = [xs, ys, xs.map((x, index) => 1 - x - ys[index])];
  const strengths = solve(primaries, white);
  const rows = primaries.map((row) => weigh(row, strengths));
  return { letters: 'rgb', base, toBase: (rgb) => apply(rows, rgb), fromBase: (xyz) => solve(rows, xyz) };
}

/** A power curve, mirrored for negative light. It may be straight, at `slope`, up to the encoded value `toe`. */
function encodedRgb(base: Space, gamma: number, offset = 0, toe = 0, slope = 1): Space {
  const mirrored = (curve: (value: number) => number) => (rgb: Channels) =>
    rgb.map((value) => Math.sign(value) * curve(Math.abs(value)));
  return {
    letters: 'rgb',
    base,
    toBase: mirrored((value) => (value <= toe ? value / slope : ((value + offset) / (1 + offset)) ** gamma)),
    fromBase: mirrored((light) =>
      light * slope <= toe ? light * slope : (1 + offset) * light ** (1 / gamma) - offset,
    ),
  };
}

const BRADFORD_CONES = [
  [0.8951, 0.2664, -0.1614],
  [-0.7502, 1.7135, 0.0367],
  [0.0389, -0.0685, 1.0296],
];

function adaptedXyz(base: Space, baseWhite: Channels, white: Channels): Space {
  const adapt = (from: Channels, to: Channels) => {
    const gains = unweigh(apply(BRADFORD_CONES, to), apply(BRADFORD_CONES, from));
    return (xyz: Channels) => solve(BRADFORD_CONES, weigh(apply(BRADFORD_CONES, xyz), gains));
  };
  return { letters: 'xyz', base, toBase: adapt(white, baseWhite), fromBase: adapt(baseWhite, white) };
}

function cieLab(base: Space, white: Channels): Space {
  // The cube root gives way to a straight line near black.
  const knee = 6 / 29;
  const slope = 3 * knee ** 2;
  const compress = (value: number) => (value > knee ** 3 ? Math.cbrt(value) : value / slope + 4 / 29);
  const expand = (value: number) => (value > knee ? value ** 3 : (value - 4 / 29) * slope);
  return {
    letters: 'lab',
    base,
    toBase([lightness, a, b]) {
      const y = (lightness + 16) / 116;
      return weigh([y + a / 500, y, y - b / 200].map(expand), white);
    },
    fromBase(xyz) {
      const [x, y, z] = unweigh(xyz, white).map(compress);
      return [116 * y - 16, 500 * (x - y), 200 * (y - z)];
    },
  };
}

// Björn Ottosson's matrices: linear sRGB to cone responses, and their cube roots to Oklab.
const OKLAB_CONES = [
  [0.4122214708, 0.5363325363, 0.0514459929],
  [0.2119034982, 0.6806995451, 0.1073969566],
  [0.0883024619, 0.2817188376, 0.6299787005],
];
const OKLAB_AXES = [
  [0.2104542553, 0.793617785, -0.0040720468],
  [1.9779984951, -2.428592205, 0.4505937099],
  [0.0259040371, 0.7827717662, -0.808675766],
];

function okLab(base: Space): Space {
  return {
    letters: 'lab',
    base,
    toBase: (lab) =>
      solve(
        OKLAB_CONES,
        solve(OKLAB_AXES, lab).map((root) => root ** 3),
      ),
    fromBase: (rgb) => apply(OKLAB_AXES, apply(OKLAB_CONES, rgb).map(Math.cbrt)),
  };
}

/** A colour with no more chroma than `grayChroma` has no hue, which is written NaN. */
function polar(base: Space, grayChroma: number): Space {
  return {
    letters: 'lch',
    base,
    toBase: ([lightness, chroma, hue]) => [lightness, chroma * cosDegrees(hue), chroma * sinDegrees(hue)],
    fromBase([lightness, a, b]) {
      const chroma = Math.hypot(a, b);
      return [lightness, chroma, chroma > grayChroma ? normalHue(atan2Degrees(b, a)) : NaN];
    },
  };
}

const GRAY_RGB_SPREAD = 1e-6;

function hueAndRange(rgb: Channels): [hue: number, least: number, most: number] {
  const least = Math.min(...rgb);
  const most = Math.max(...rgb);
  const strongest = rgb.indexOf(most);
  const sextant = 2 * strongest + (rgb[(strongest + 1) % 3] - rgb[(strongest + 2) % 3]) / (most - least);
  return [most - least > GRAY_RGB_SPREAD ? normalHue(60 * sextant) : NaN, least, most];
}

/** Each channel is `most` within 60° of its own hue, and falls to `least` over the next 60°. */
function rgbOfHue(hue: number, least: number, most: number): Channels {
  return [0, 120, 240].map((own) => {
    const share = clamp(Math.abs(normalHue(hue - own) - 180) / 60 - 1, 0, 1);
    return least * (1 - share) + most * share;
  });
}

function hsl(base: Space): Space {
  return {
    letters: 'hsl',
    base,
    toBase([hue, saturation, lightness]) {
      const reach = (saturation * Math.min(lightness, 100 - lightness)) / 100;
      return rgbOfHue(hue, (lightness - reach) / 100, (lightness + reach) / 100);
    },
    fromBase(rgb) {
      const [hue, least, most] = hueAndRange(rgb);
      const lightness = (least + most) / 2;
      const room = Math.min(lightness, 1 - lightness);
      const saturation = room && hue >= 0 ? (most - lightness) / room : 0;
      // Far out of gamut the saturation is negative, which is the opposite hue.
      return [saturation < 0 ? normalHue(hue + 180) : hue, 100 * Math.abs(saturation), 100 * lightness];
    },
  };
}

function hwb(base: Space): Space {
  return {
    letters: 'hwb',
    base,
    toBase([hue, whiteness, blackness]) {
      const whole = Math.max(100, whiteness + blackness);
      return rgbOfHue(hue, whiteness / whole, (whole - blackness) / whole);
    },
    fromBase(rgb) {
      const [hue, least, most] = hueAndRange(rgb);
      return [hue, 100 * least, 100 * (1 - most)];
    },
  };
}

function buildSpaces(): Record<ColorSpace, Space> {
  const d65 = chromaticityToXyz(0.3127, 0.329);
  const d50 = chromaticityToXyz(0.3457, 0.3585);
  const xyz = { letters: 'xyz' } as Space;
  const xyzD50 = adaptedXyz(xyz, d65, d50);
  const withSrgbCurve = (linear: Space) => encodedRgb(linear, 2.4, 0.055, 0.04045, 12.92);
  const srgbLinear = linearRgb(xyz, d65, [0.64, 0.3, 0.15], [0.33, 0.6, 0.06]);
  const p3Linear = linearRgb(xyz, d65, [0.68, 0.265, 0.15], [0.32, 0.69, 0.06]);
  const a98Linear = linearRgb(xyz, d65, [0.64, 0.21, 0.15], [0.33, 0.71, 0.06]);
  const rec2020Linear = linearRgb(xyz, d65, [0.708, 0.17, 0.131], [0.292, 0.797, 0.046]);
  const prophotoLinear = linearRgb(
    xyzD50,
    d50,
    [0.734699, 0.159597, 0.036598],
    [0.265301, 0.840403, 0.000105],
  );
  const srgb = withSrgbCurve(srgbLinear);
  const lab = cieLab(xyzD50, d50);
  const oklab = okLab(srgbLinear);
  return {
    srgb,
    'srgb-linear': srgbLinear,
    hsl: hsl(srgb),
    hwb: hwb(srgb),
    lab,
    lch: polar(lab, 0.0015),
    oklab,
    oklch: polar(oklab, 0.000004),
    'display-p3': withSrgbCurve(p3Linear),
    'display-p3-linear': p3Linear,
    'a98-rgb': encodedRgb(a98Linear, 563 / 256),
    'prophoto-rgb': encodedRgb(prophotoLinear, 1.8, 0, 1 / 32, 16),
    rec2020: encodedRgb(rec2020Linear, 1 / 0.45, 0.0992968, 0.0812429, 4.5),
    xyz,
    'xyz-d50': xyzD50,
    'xyz-d65': xyz,
  };
}

export const SPACES = /* @__PURE__ */ buildSpaces();
