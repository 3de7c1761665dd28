import { frameLoop } from '../src/render/frame-loop.js';
import { MeshRenderer } from '../src/render/mesh-renderer.js';
import { MeshNode } from '../src/scene/mesh.js';
import { Change } from '../src/style/attribute.js';
import { MESH_ATTRIBUTES } from '../src/style/attributes/images.js';
import { BINDING } from './binding.js';
import type { ShapeProperties } from './shape-element.js';
import { textured, TexturedElement } from './textured-element.js';

export interface ShapeMeshElement extends ShapeProperties<typeof MESH_ATTRIBUTES> {}

/** Triangles in 2D or 3D, with a colour for each vertex or an image. Its default anchor is its origin. */
export class ShapeMeshElement extends TexturedElement {
  static {
    this.declare(textured(MESH_ATTRIBUTES, MeshNode, Change.appearance));
  }

  /** Says that an array or the `source` was edited in place. */
  override markChanged(): void {
    super.markChanged();
    const binding = this[BINDING];
    // A list of CSS colours is the one array that was copied.
    binding.apply('colors', MESH_ATTRIBUTES.colors, binding.written.colors);
    binding.node.invalidate(Change.geometry);
  }

  /** @internal */
  override releaseGpu(): void {
    const gpu = frameLoop.gpuInUse;
    if (gpu) MeshRenderer.forget(gpu, this[BINDING].node as MeshNode);
  }
}
