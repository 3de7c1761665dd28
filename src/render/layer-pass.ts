// Shades a box of the current target from a layer, with one of the shaders in `shaders/layer/`.
import sharedCode from '../../shaders/layer/pass.glsl';
import vertexShader from '../../shaders/layer/pass.vert';
import { type Extent, MutableExtent } from '../geometry/extent.js';
import { Mapping } from '../geometry/mapping.js';
import type { Gpu } from './gpu.js';
import { addTexture, WHITE, withAlpha } from './primitive.js';
import { Program } from './programs.js';
import type { Layer } from './target.js';
import { bindTexture, TextureUnit } from './texture.js';
import { type Uniforms, UniformTable } from './uniform-table.js';

export class LayerShader {
  readonly program: Program;
  readonly uniforms: UniformTable;

  /** `code` defines `shadeLayer`. Throws the compiler's message if it is wrong. */
  constructor(gl: WebGL2RenderingContext, code: string) {
    this.program = new Program(gl, vertexShader, sharedCode + code);
    this.uniforms = new UniformTable(gl, this.program);
  }
}

const builtIn = new WeakMap<Gpu, Map<string, LayerShader>>();

/** One of the library's own shaders, which are kept as long as the context. */
export function layerShader(gpu: Gpu, code: string): LayerShader {
  const shaders = builtIn.get(gpu) ?? new Map<string, LayerShader>();
  if (!shaders.has(code)) builtIn.set(gpu, shaders.set(code, new LayerShader(gpu.gl, code)));
  return shaders.get(code)!;
}

/** Blends the shader's result over the batch's clip. A second layer has the same box as the first. */
export function runPass(gpu: Gpu, shader: LayerShader, layers: readonly Layer[], uniforms: Uniforms): void {
  const { gl, batch } = gpu;
  const { program } = shader;
  const { left, top, right, bottom } = layers[0];
  batch.flush();
  program.use();
  shader.uniforms.set(uniforms);
  gl.uniform4i(program.uniform('layerBox'), left, top, right, bottom);
  gl.uniform1i(program.uniform('layerTexture'), TextureUnit.textures);
  gl.uniform1i(program.uniform('secondTexture'), TextureUnit.textures + 1);
  batch.bindTarget();
  batch.setTargetUniforms(program);

  layers.forEach(({ texture }, index) => bindTexture(gl, TextureUnit.textures + index, texture));
  gl.drawArrays(gl.TRIANGLES, 0, 3);
  gpu.stats.drawCalls++;
  layers.forEach((_, index) => bindTexture(gl, TextureUnit.textures + index, null));
}

/** Adds a layer's pixels to the batch where they were drawn, and releases it once they are shown. */
export function addLayer(gpu: Gpu, layer: Layer, opacity: number): void {
  const texels = new MutableExtent().copy(layer).shift(-layer.left, -layer.top);
  const toDevice = new Mapping().setTranslation(layer.left, layer.top);
  addTexture(gpu, layer.texture, texels, toDevice, withAlpha(WHITE, opacity));
  gpu.batch.releaseAfterFlush(layer);
}

/** The whole pixels that an extent touches within the batch's clip, or null if there are none. */
export function visibleRegion({ batch }: Gpu, extent: Extent): MutableExtent | null {
  const region = new MutableExtent().copy(extent).intersect(batch.clip).roundOut();
  return region.area > 0 ? region : null;
}

/** Runs `draw` with the batch's clip narrowed to an extent, unless that leaves nothing. */
export function drawWithin(gpu: Gpu, extent: Extent, draw: (region: MutableExtent) => void): void {
  const { batch } = gpu;
  const region = visibleRegion(gpu, extent);
  if (!region) return;
  const { target } = batch;
  const outer = new MutableExtent().copy(batch.clip);
  if (region.area === outer.area) return draw(region);
  batch.setTarget(target, region);
  draw(region);
  batch.setTarget(target, outer);
}
