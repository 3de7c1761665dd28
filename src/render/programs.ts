import copiesCode from '../../shaders/copies.glsl';
import imageCode from '../../shaders/image.glsl';
import paintCode from '../../shaders/paint.glsl';
import fragmentShader from '../../shaders/primitive.frag';
import sharedCode from '../../shaders/primitive.glsl';
import vertexShader from '../../shaders/primitive.vert';
import spriteShader from '../../shaders/sprite.frag';
import { COLUMN_NAMES } from '../scene/instances.js';
import { TextureUnit } from './texture.js';

/**
 * What a batch needs of the one shader. Each is a `#define`. A software rasteriser runs the arithmetic of every
 * branch for every pixel, so what a batch does not use is left out.
 */
export const Feature = {
  BOX: 1,
  STROKE: 2,
  COVERAGE: 4,
  TEXTURE: 8,
  POINTS: 16,
  PAINT: 32,
  IMAGE: 64,
  COPIES: 128,
  TURNED: 256,
  /** Some primitive's axes are not those of the device. */
  AXES: 512,
  /** Some box has corners that are drawn sharp, or rounded. */
  SHARP: 1024,
  ROUNDED: 2048,
  PROJECTED: 4096,
  ONE_TEXTURE: 8192,
  /** An image that `sprite.frag` can shade. `Batch` settles which shader does. */
  SPRITE: 16384,
  /** Some box is not a disc. */
  STRAIGHT: 32768,
  /** The entries are for several slots of one sheet of layers. */
  SHIFTED: 65536,
} as const;

export const IMAGE_FEATURES = Feature.TEXTURE | Feature.IMAGE | Feature.AXES;

export const TEXTURES_PER_BATCH = 4;

/** A linked program, with its uniforms looked up once. */
export class Program {
  readonly handle: WebGLProgram;
  private readonly locations = new Map<string, WebGLUniformLocation | null>();

  /** Throws the compiler's message if the shaders are wrong. */
  constructor(
    private readonly gl: WebGL2RenderingContext,
    vertexSource: string,
    fragmentSource: string,
  ) {
    const handle = (this.handle = gl.createProgram());
    const shaders = [
      compile(gl, gl.VERTEX_SHADER, vertexSource),
      compile(gl, gl.FRAGMENT_SHADER, fragmentSource),
    ];
    for (const shader of shaders) if (shader) gl.attachShader(handle, shader);
    gl.linkProgram(handle);

    const isLinked = gl.getProgramParameter(handle, gl.LINK_STATUS) || gl.isContextLost();
    const log = isLinked ? '' : shaders.map((shader) => gl.getShaderInfoLog(shader!)).join('');
    for (const shader of shaders) gl.deleteShader(shader);
    if (isLinked) return;
    const message = log || gl.getProgramInfoLog(handle)!;
    this.dispose();
    throw new Error(message);
  }

  use(): this {
    this.gl.useProgram(this.handle);
    return this;
  }

  uniform(name: string): WebGLUniformLocation | null {
    if (!this.locations.has(name)) this.locations.set(name, this.gl.getUniformLocation(this.handle, name));
    return this.locations.get(name)!;
  }

  dispose(): void {
    this.gl.deleteProgram(this.handle);
  }
}

function compile(gl: WebGL2RenderingContext, type: GLenum, source: string): WebGLShader | null {
  const shader = gl.createShader(type);
  if (!shader) return null;
  gl.shaderSource(shader, `#version 300 es\n${source}`);
  gl.compileShader(shader);
  return shader;
}

/** The variants of the primitive shader, each compiled when it is first needed. */
export class PrimitivePrograms {
  private readonly variants = new Map<number | string, Program>();

  constructor(private readonly gl: WebGL2RenderingContext) {}

  has(features: number): boolean {
    return this.variants.has(features);
  }

  use(features: number): Program {
    if (!this.variants.has(features)) this.variants.set(features, this.build(features));
    return this.variants.get(features)!.use();
  }

  /** A program that is no variant of the primitive shader, kept as long as the context. */
  useOther(vertexSource: string, fragmentSource: string): Program {
    if (!this.variants.has(fragmentSource))
      this.variants.set(fragmentSource, new Program(this.gl, vertexSource, fragmentSource));
    return this.variants.get(fragmentSource)!.use();
  }

  private build(features: number): Program {
    const { gl } = this;
    const defines = Object.entries(Feature).map(([name, bit]) => (features & bit ? `#define ${name}\n` : ''));
    const prelude = `${defines.join('')}${sharedCode}\n${imageCode}\n`;
    const program = new Program(
      gl,
      `#define VERTEX_STAGE\n${prelude}${vertexShader}${copiesCode}`,
      prelude + (features & Feature.SPRITE ? spriteShader : fragmentShader + paintCode),
    ).use();

    for (const name of ['records', 'drawList', 'coverageAtlas'] as const) {
      gl.uniform1i(program.uniform(name), TextureUnit[name]);
    }
    COLUMN_NAMES.forEach((name, index) => gl.uniform1i(program.uniform(name), TextureUnit.columns + index));
    const units = Array.from({ length: TEXTURES_PER_BATCH }, (_, index) => TextureUnit.textures + index);
    gl.uniform1iv(program.uniform('textures'), units);
    return program;
  }
}
