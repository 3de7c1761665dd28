// The colour filters, as the uniforms of `shaders/layer/recolor.frag`. The figures are the Filter Effects standard's.
import type { ColorFilter } from '../style/filter.js';
import { mix } from '../style/numbers.js';
import type { Uniforms } from './uniform-table.js';

// Row by row.
const IDENTITY = [1, 0, 0, 0, 1, 0, 0, 0, 1];
const GREY = [0.2126, 0.7152, 0.0722, 0.2126, 0.7152, 0.0722, 0.2126, 0.7152, 0.0722];
const SEPIA = [0.393, 0.769, 0.189, 0.349, 0.686, 0.168, 0.272, 0.534, 0.131];
const QUARTER_TURN_OF_HUE = [-0.213, -0.715, 0.928, 0.143, 0.14, -0.283, -0.787, 0.715, 0.072];

const towards = (end: number[], share: number) => IDENTITY.map((entry, at) => mix(entry, end[at], share));
const scaling = (factor: number) => IDENTITY.map((entry) => entry * factor);

function hueTurn(radians: number): number[] {
  return towards(GREY, 1 - Math.cos(radians)).map(
    (entry, at) => entry + Math.sin(radians) * QUARTER_TURN_OF_HUE[at],
  );
}

const CHANGES: Record<ColorFilter['name'], (amount: number) => Uniforms> = {
  brightness: (amount) => ({ matrix: scaling(amount) }),
  contrast: (amount) => ({ matrix: scaling(amount), offset: [(1 - amount) / 2] }),
  grayscale: (amount) => ({ matrix: towards(GREY, amount) }),
  'hue-rotate': (degrees) => ({ matrix: hueTurn((degrees * Math.PI) / 180) }),
  invert: (amount) => ({ matrix: scaling(1 - 2 * amount), offset: [amount] }),
  opacity: (amount) => ({ opacity: [amount] }),
  saturate: (amount) => ({ matrix: towards(GREY, 1 - amount) }),
  sepia: (amount) => ({ matrix: towards(SEPIA, amount) }),
  'to-linear': () => ({ toLinear: [1] }),
  'to-srgb': () => ({ toSrgb: [1] }),
};

export function recolorUniforms({ name, amount }: ColorFilter): Uniforms {
  return {
    matrix: IDENTITY,
    offset: [0],
    opacity: [1],
    toLinear: [0],
    toSrgb: [0],
    ...CHANGES[name](amount),
  };
}
