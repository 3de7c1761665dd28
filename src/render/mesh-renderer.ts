import fragmentShader from '../../shaders/mesh.frag';
import vertexShader from '../../shaders/mesh.vert';
import type { MutableExtent } from '../geometry/extent.js';
import { Mapping } from '../geometry/mapping.js';
import type { Matrix } from '../geometry/matrix.js';
import type { MeshNode } from '../scene/mesh.js';
import type { Gpu } from './gpu.js';
import { isPixelated } from './image-renditions.js';
import { MeshBuffers } from './mesh-buffers.js';
import { addTexture } from './primitive.js';
import { Program } from './programs.js';
import { Layer } from './target.js';
import { bindTexture, TextureUnit } from './texture.js';

/** Meshes are drawn in squares of a fixed grid, so that a redrawn part is rasterised just as the whole is. */
export const MESH_TILE_SIDE = 1024;

/** The buffers of meshes are kept up to this many bytes. Past it, the longest unused go. */
export const MESH_BUDGET = 256 * 2 ** 20;

/** As many as WebGL2 promises. */
const SAMPLES = 4;

/** How one mesh is drawn into one square of the grid. */
export interface MeshPass {
  readonly toClip: Matrix;
  /** The device pixel at the square's top-left. */
  readonly left: number;
  readonly top: number;
  /** The pixels of the square that are wanted. */
  readonly part: MutableExtent;
  readonly texture: WebGLTexture | null;
  /** The colour of the whole, as a primitive's. */
  readonly tint: number;
}

const renderers = new WeakMap<Gpu, MeshRenderer>();

/**
 * Draws triangles with multisampling, and adds the result to the batch. Samples belong to one triangle or its
 * neighbour, so outer edges are smooth and inner ones cannot show, which coverage per triangle could not give.
 */
export class MeshRenderer {
  static of(gpu: Gpu): MeshRenderer {
    return renderers.get(gpu) ?? renderers.set(gpu, new MeshRenderer(gpu)).get(gpu)!;
  }

  /** Frees a mesh's buffers, and with the last mesh all the rest. */
  static forget(gpu: Gpu, node: MeshNode): void {
    const renderer = renderers.get(gpu);
    renderer?.drop(node);
    if (renderer?.buffers.size === 0) renderer.dispose();
  }

  private readonly program: Program;
  private readonly framebuffer: WebGLFramebuffer;
  private readonly renderbuffers: WebGLRenderbuffer[];
  private readonly resolved: Layer;
  /** The longest unused first. */
  private readonly buffers = new Map<MeshNode, MeshBuffers>();
  private byteCount = 0;

  private constructor(private readonly gpu: Gpu) {
    const { gl } = gpu;
    this.program = new Program(gl, vertexShader, fragmentShader);
    this.resolved = new Layer(gl, MESH_TILE_SIDE, MESH_TILE_SIDE);
    gl.bindFramebuffer(gl.FRAMEBUFFER, (this.framebuffer = gl.createFramebuffer()));
    this.renderbuffers = [
      attachSamples(gl, gl.COLOR_ATTACHMENT0, gl.RGBA8),
      attachSamples(gl, gl.DEPTH_ATTACHMENT, gl.DEPTH_COMPONENT24),
    ];
  }

  draw(node: MeshNode, pass: MeshPass): void {
    const { gpu, resolved } = this;
    const { gl } = gpu;
    const { left, top, right, bottom, width, height } = pass.part;
    const { is3d } = node.mesh!;
    // The last mesh may still be waiting in `resolved`.
    gpu.batch.flush();
    gl.bindFramebuffer(gl.FRAMEBUFFER, this.framebuffer);
    gl.viewport(0, 0, MESH_TILE_SIDE, MESH_TILE_SIDE);
    gl.scissor(left, top, width, height);
    gl.clear(gl.COLOR_BUFFER_BIT | (is3d ? gl.DEPTH_BUFFER_BIT : 0));

    this.useProgram(node, pass);
    if (is3d) gl.enable(gl.DEPTH_TEST);
    gl.depthFunc(gl.LEQUAL);
    this.drawBuffers(node);
    gl.disable(gl.DEPTH_TEST);

    gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, resolved.framebuffer);
    // Without this, ANGLE at times resolves the whole square, which is slower and rounds differently.
    gl.clear(gl.COLOR_BUFFER_BIT);
    gl.blitFramebuffer(left, top, right, bottom, left, top, right, bottom, gl.COLOR_BUFFER_BIT, gl.NEAREST);
    addTexture(
      gpu,
      resolved.texture,
      pass.part,
      new Mapping().setTranslation(pass.left, pass.top),
      pass.tint,
    );
  }

  private useProgram(node: MeshNode, { toClip, texture }: MeshPass): void {
    const { gl } = this.gpu;
    const program = this.program.use();
    gl.uniformMatrix4fv(program.uniform('toClip'), false, toClip.toArray());
    gl.uniform1i(program.uniform('hasImage'), texture ? 1 : 0);
    gl.uniform1i(program.uniform('isPixelated'), +isPixelated(node));
    const { red = 1, green = 1, blue = 1, alpha = 1 } = node.plainColor?.color ?? {};
    gl.uniform4f(program.uniform('tint'), red * alpha, green * alpha, blue * alpha, alpha);
    bindTexture(gl, TextureUnit.scratch, texture);
    const isRepeated = node.values.wrap === 'repeat';
    gl.uniform1i(program.uniform('isRepeated'), +isRepeated);
    const wrap = isRepeated ? gl.REPEAT : gl.CLAMP_TO_EDGE;
    if (texture)
      for (const axis of [gl.TEXTURE_WRAP_S, gl.TEXTURE_WRAP_T]) gl.texParameteri(gl.TEXTURE_2D, axis, wrap);
  }

  private drawBuffers(node: MeshNode): void {
    const buffers = this.buffers.get(node) ?? new MeshBuffers(this.gpu);
    this.buffers.delete(node);
    this.byteCount -= buffers.byteCount;
    buffers.draw(node.mesh!);
    this.byteCount += buffers.byteCount;
    for (const oldest of this.buffers.keys()) {
      if (this.byteCount <= MESH_BUDGET) break;
      this.drop(oldest);
    }
    this.buffers.set(node, buffers);
  }

  private drop(node: MeshNode): void {
    const buffers = this.buffers.get(node);
    this.buffers.delete(node);
    this.byteCount -= buffers?.byteCount ?? 0;
    buffers?.dispose();
  }

  private dispose(): void {
    const { gl } = this.gpu;
    renderers.delete(this.gpu);
    this.program.dispose();
    this.resolved.dispose();
    gl.deleteFramebuffer(this.framebuffer);
    for (const renderbuffer of this.renderbuffers) gl.deleteRenderbuffer(renderbuffer);
  }
}

function attachSamples(gl: WebGL2RenderingContext, attachment: GLenum, format: GLenum): WebGLRenderbuffer {
  const renderbuffer = gl.createRenderbuffer();
  gl.bindRenderbuffer(gl.RENDERBUFFER, renderbuffer);
  gl.renderbufferStorageMultisample(gl.RENDERBUFFER, SAMPLES, format, MESH_TILE_SIDE, MESH_TILE_SIDE);
  gl.framebufferRenderbuffer(gl.FRAMEBUFFER, attachment, gl.RENDERBUFFER, renderbuffer);
  return renderbuffer;
}
