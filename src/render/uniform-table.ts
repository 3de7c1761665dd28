import type { Program } from './programs.js';

/** Values by name. Vectors, matrices and arrays are flat lists. */
export type Uniforms = Readonly<Record<string, readonly number[]>>;

interface UniformType {
  /** How many numbers one value has. */
  readonly count: number;
  readonly setter: string;
}

type Setter = (location: WebGLUniformLocation | null, ...values: unknown[]) => void;

const SETTER_SUFFIXES = { FLOAT: 'f', INT: 'i', BOOL: 'i', UNSIGNED_INT: 'ui' };
const COUNTS = [1, 2, 3, 4];

/** Gives null for a sampler. GL's names for its types and their setters follow a pattern. */
function uniformType(gl: WebGL2RenderingContext, type: GLenum): UniformType | null {
  const isNamed = (name: string) => Reflect.get(gl, name) === type;
  for (const count of COUNTS) {
    for (const [scalar, suffix] of Object.entries(SETTER_SUFFIXES)) {
      if (isNamed(count > 1 ? `${scalar}_VEC${count}` : scalar))
        return { count, setter: `uniform${count}${suffix}v` };
    }
    for (const rows of COUNTS) {
      const shape = rows === count ? count : `${count}x${rows}`;
      if (isNamed(`FLOAT_MAT${shape}`)) return { count: count * rows, setter: `uniformMatrix${shape}fv` };
    }
  }
  return null;
}

/** The uniforms that a program uses, each set by the call that its type needs. */
export class UniformTable {
  /** `length` is that of an array, or 1. */
  readonly declared = new Map<string, UniformType & { length: number }>();

  constructor(
    private readonly gl: WebGL2RenderingContext,
    private readonly program: Program,
  ) {
    const count = gl.getProgramParameter(program.handle, gl.ACTIVE_UNIFORMS);
    for (let index = 0; index < count; index++) {
      const info = gl.getActiveUniform(program.handle, index);
      const type = info && uniformType(gl, info.type);
      if (type) this.declared.set(info.name.replace(/\[0]$/, ''), { ...type, length: info.size });
    }
  }

  /** The program must be in use. Names that it lacks are passed over: a compiler drops what is unused. */
  set(uniforms: Uniforms): void {
    const { gl } = this;
    for (const [name, values] of Object.entries(uniforms)) {
      const setter = this.declared.get(name)?.setter;
      if (!setter) continue;
      const rest = setter.includes('Matrix') ? [false, values] : [values];
      (Reflect.get(gl, setter) as Setter).call(gl, this.program.uniform(name), ...rest);
    }
  }
}
