// The compiled shaders of effects. Equal code is compiled once, and freed with its last user.
import effectPrelude from '../../shaders/layer/effect.frag';
import pixelate from '../../shaders/layer/pixelate.frag';
import scanlines from '../../shaders/layer/scanlines.frag';
import type { Effect } from '../scene/effect.js';
import type { Gpu } from './gpu.js';
import { LayerShader } from './layer-pass.js';

const PRESETS = { pixelate, scanlines };

/** The prelude has this line already. Its line break stays, so that the numbers hold. */
const VERSION_LINE = /^[ \t]*#[ \t]*version.*/m;

interface Compiled {
  /** The compiler's message, if the code is wrong. */
  readonly shader: LayerShader | string;
  readonly users: Set<Effect>;
}

const compiledByCode = new WeakMap<Gpu, Map<string, Compiled>>();

/** Gives null, and reports why, if it does not compile. */
export function shaderOf(gpu: Gpu, effect: Effect): LayerShader | null {
  const code = effect.values.shader || PRESETS[effect.values.preset!];
  const known = compiledByCode.get(gpu) ?? new Map<string, Compiled>();
  if (!known.has(code))
    compiledByCode.set(gpu, known.set(code, { shader: compile(gpu, code), users: new Set() }));

  const { shader, users } = known.get(code)!;
  if (!users.has(effect)) {
    effect.releaseShader?.();
    users.add(effect);
    effect.releaseShader = () => {
      effect.releaseShader = null;
      users.delete(effect);
      if (users.size > 0) return;
      known.delete(code);
      if (shader instanceof LayerShader && !gpu.isRetired) shader.program.dispose();
    };
  }
  if (shader instanceof LayerShader) return shader;
  if (!gpu.gl.isContextLost()) effect.owner.report('shader', shader);
  return null;
}

function compile({ gl }: Gpu, code: string): LayerShader | string {
  if (!/\beffect\s*\(/.test(code)) return 'The shader must define vec4 effect(vec2 position)';
  try {
    return new LayerShader(gl, `${effectPrelude}\n#line 1\n${code.replace(VERSION_LINE, '')}\n`);
  } catch (error) {
    const log = (error as Error).message.replace(/^ERROR: \d+:(\d+):/gm, 'line $1:').replaceAll('\0', '');
    return `The shader does not compile: ${log.trim()}`;
  }
}
