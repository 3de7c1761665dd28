import { appearing, camelCased } from '../attribute.js';
import { oneOf } from '../keywords.js';
import { length, numberFrom } from '../numbers.js';
import { shaderUniforms } from '../shader-uniforms.js';
import { INHERITED_ATTRIBUTES } from './inherited.js';
import { GROUP_ATTRIBUTES } from './node.js';

const units = oneOf('userSpaceOnUse', 'objectBoundingBox');
const percent = (share: number) => ({ pixels: 0, percent: share });

export const CLIP_ATTRIBUTES = {
  ...INHERITED_ATTRIBUTES,
  /** With `objectBoundingBox`, the children's coordinates run from 0 to 1 across the bounds of what is clipped. */
  clipPathUnits: camelCased(appearing(units, 'userSpaceOnUse')),
  /** A transform of the clip, about the origin of the user space of what is clipped. */
  transform: GROUP_ATTRIBUTES.transform,
  /** The `url(#id)` of another `<shape-clip>`, which this one is intersected with. */
  clipPath: GROUP_ATTRIBUTES.clipPath,
};

export const MASK_ATTRIBUTES = {
  ...INHERITED_ATTRIBUTES,
  /** The left of the region outside which nothing shows. */
  x: appearing(length, percent(-10)),
  /** The top of the region outside which nothing shows. */
  y: appearing(length, percent(-10)),
  /** The width of the region. */
  width: appearing(length, percent(120)),
  /** The height of the region. */
  height: appearing(length, percent(120)),
  /** Whether the region is in user space, or in shares of the bounds of what is masked. */
  maskUnits: camelCased(appearing(units, 'objectBoundingBox')),
  /** Whether the children are in user space, or in shares of the bounds of what is masked. */
  maskContentUnits: camelCased(appearing(units, 'userSpaceOnUse')),
  /** Whether the children's brightness lets the picture through, or their alpha alone. */
  maskType: appearing(oneOf('luminance', 'alpha'), 'luminance'),
};

export const EFFECT_ATTRIBUTES = {
  ...GROUP_ATTRIBUTES,
  /** A built-in shader. `shader` wins over it. */
  preset: appearing(oneOf('pixelate', 'scanlines')),
  /** GLSL ES 3.00 that defines `vec4 effect(vec2 position)`, and may call `source(position)`. */
  shader: appearing<string, never>({ isVerbatim: true, parse: (text) => text }),
  /** The values of the shader's uniforms, by name: an object, or JSON in the attribute. */
  uniforms: appearing(shaderUniforms),
  /** How many CSS pixels from a position the shader reads. Without it, the effect covers the whole canvas. */
  reach: appearing(numberFrom(0)),
};
