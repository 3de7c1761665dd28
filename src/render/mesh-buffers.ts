import type { MeshOutline } from '../scene/mesh-outline.js';
import type { Gpu } from './gpu.js';

/** A vertex is x, y, z, u and v as floats, then four bytes of colour. */
const WORDS_PER_VERTEX = 6;
const VERTEX_BYTES = WORDS_PER_VERTEX * 4;
const UV_OFFSET = 12;
const COLOR_OFFSET = 20;

/** One mesh on the GPU. Its positions are from the top-left of its bounds, so 32 bits do anywhere in the scene. */
export class MeshBuffers {
  byteCount = 0;

  private readonly vertexArray: WebGLVertexArrayObject;
  private readonly vertices: WebGLBuffer;
  private readonly indices: WebGLBuffer;
  private uploaded: MeshOutline | null = null;

  constructor(private readonly gpu: Gpu) {
    const { gl } = gpu;
    gl.bindVertexArray((this.vertexArray = gl.createVertexArray()));
    gl.bindBuffer(gl.ARRAY_BUFFER, (this.vertices = gl.createBuffer()));
    gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, (this.indices = gl.createBuffer()));
    gl.vertexAttribPointer(0, 3, gl.FLOAT, false, VERTEX_BYTES, 0);
    gl.vertexAttribPointer(1, 2, gl.FLOAT, false, VERTEX_BYTES, UV_OFFSET);
    gl.vertexAttribPointer(2, 4, gl.UNSIGNED_BYTE, true, VERTEX_BYTES, COLOR_OFFSET);
    for (const location of [0, 1, 2]) gl.enableVertexAttribArray(location);
    gl.bindVertexArray(null);
  }

  draw(mesh: MeshOutline): void {
    const { gl, stats } = this.gpu;
    gl.bindVertexArray(this.vertexArray);
    if (mesh !== this.uploaded) this.upload(mesh);
    gl.drawElements(gl.TRIANGLES, mesh.triangles.length, gl.UNSIGNED_INT, 0);
    gl.bindVertexArray(null);
    stats.drawCalls++;
  }

  dispose(): void {
    const { gl } = this.gpu;
    gl.deleteVertexArray(this.vertexArray);
    gl.deleteBuffer(this.vertices);
    gl.deleteBuffer(this.indices);
  }

  private upload(mesh: MeshOutline): void {
    const { gl, stats } = this.gpu;
    const vertices = interleave(mesh);
    const usage = this.uploaded ? gl.DYNAMIC_DRAW : gl.STATIC_DRAW;
    gl.bindBuffer(gl.ARRAY_BUFFER, this.vertices);
    gl.bufferData(gl.ARRAY_BUFFER, vertices, usage);
    gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, mesh.triangles, usage);
    this.uploaded = mesh;
    this.byteCount = vertices.byteLength + mesh.triangles.byteLength;
    stats.uploadedBytes += this.byteCount;
  }
}

function interleave(mesh: MeshOutline): Float32Array {
  const { vertexCount, colors, uvs, leastZ } = mesh;
  const { left, top, width, height } = mesh.bounds!;
  const floats = new Float32Array(vertexCount * WORDS_PER_VERTEX);
  const bytes = new Uint8Array(floats.buffer);
  for (let index = 0; index < vertexCount; index++) {
    const { x, y, z } = mesh.vertex(index);
    const u = uvs ? uvs[index * 2] : 0;
    const v = uvs ? uvs[index * 2 + 1] : 0;
    // No triangle uses such a vertex, and arithmetic on it might throw.
    if (!(
      Number.isFinite(x) &&
      Number.isFinite(y) &&
      Number.isFinite(z) &&
      Number.isFinite(u) &&
      Number.isFinite(v)
    ))
      continue;
    const at = index * WORDS_PER_VERTEX;
    floats[at] = x - left;
    floats[at + 1] = y - top;
    floats[at + 2] = z - leastZ;
    floats[at + 3] = uvs ? u : (x - left) / (width || 1);
    floats[at + 4] = uvs ? v : (y - top) / (height || 1);
    for (let channel = 0; channel < 4; channel++) {
      bytes[at * 4 + COLOR_OFFSET + channel] = colors ? colors[index * 4 + channel] : 255;
    }
  }
  return floats;
}
