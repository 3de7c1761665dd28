import type { ValuesOf } from '../style/attribute.js';
import type { EFFECT_ATTRIBUTES } from '../style/attributes/layers.js';
import type { UniformItems } from '../style/shader-uniforms.js';
import { Group } from './group.js';

/** A greater `reach`, in CSS pixels, counts as none given: drawing that much around the canvas would cost more. */
export const MAX_EFFECT_REACH = 256;

const PRESET_UNIFORMS = { pixelate: { size: [8] }, scanlines: { spacing: [4], strength: [0.4] } };

/** A group whose picture passes through a fragment shader. */
export class Effect extends Group<ValuesOf<typeof EFFECT_ATTRIBUTES>> {
  /** The renderer's: lets go of the compiled shader. */
  releaseShader: (() => void) | null = null;

  /** The page's, over the defaults of a preset. */
  get uniforms(): ReadonlyMap<string, UniformItems> {
    const { preset, shader, uniforms } = this.values;
    return new Map([
      ...Object.entries(preset && !shader ? PRESET_UNIFORMS[preset] : {}),
      ...(uniforms ?? []),
    ]) as Map<string, UniformItems>;
  }

  override get shaderReach(): number | null {
    const { preset, shader, reach } = this.values;
    if (this.style.isInClip || !(shader || preset)) return null;
    const ofPreset = preset === 'pixelate' ? Math.max(Number(this.uniforms.get('size')?.[0]), 1) : 0;
    const pixels = shader ? (reach ?? Infinity) : ofPreset;
    return pixels <= MAX_EFFECT_REACH ? pixels : Infinity;
  }

  protected override refreshContent(changes: number, handedDown: number): number {
    if (this.shaderReach === null) this.releaseShader?.();
    return super.refreshContent(changes, handedDown);
  }
}
