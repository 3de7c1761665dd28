// Finds where a mesh lands, and has each square of the grid that it touches drawn.
import { EVERYWHERE, MutableExtent } from '../geometry/extent.js';
import type { Mapping } from '../geometry/mapping.js';
import { Matrix } from '../geometry/matrix.js';
import type { MeshNode } from '../scene/mesh.js';
import type { MeshOutline } from '../scene/mesh-outline.js';
import { drawShape } from './draw-shape.js';
import type { Gpu } from './gpu.js';
import { mipmappedRendition, reportUndrawable, tintOf, wholeCrop } from './image-renditions.js';
import { ImageStore } from './image-store.js';
import { MESH_TILE_SIDE, MeshRenderer } from './mesh-renderer.js';
import { FRINGE_PIXELS, type Painter } from './painter.js';

/** What is nearer to the eye than this share of the furthest corner is cut off, which keeps depth precise. */
const NEAREST_SHARE = 1e-3;

export function drawMesh(painter: Painter, node: MeshNode, toDevice: Mapping, opacity: number): void {
  const { mesh, style } = node;
  if (mesh && node.isShaded && style.visibility === 'visible') {
    try {
      drawTriangles(painter.gpu, node, mesh, toDevice.toMatrix(), tintOf(node, opacity * style.fillOpacity));
    } catch (error) {
      reportUndrawable(node, error);
    }
  }
  drawShape(painter, node, toDevice, opacity);
}

function drawTriangles(gpu: Gpu, node: MeshNode, mesh: MeshOutline, toDevice: Matrix, tint: number): void {
  const { extent, leastDepth, greatestDepth } = projectBox(mesh, toDevice);
  const region = new MutableExtent().copy(extent).grow(FRINGE_PIXELS).intersect(gpu.batch.clip).roundOut();
  if (region.area === 0 || !Number.isFinite(greatestDepth - leastDepth)) return;
  if (!node.stroke) gpu.stats.shapesDrawn++;

  const { asset } = node;
  const rendition =
    asset && mipmappedRendition(gpu, asset, wholeCrop(asset), Math.max(extent.width, extent.height));
  const texture = rendition && ImageStore.of(gpu).tile(rendition).sheet.texture;
  // CSS's z runs towards the viewer, and GL's away. Half of GL's range is left as a margin.
  const depthScale = mesh.is3d ? -1 / (greatestDepth - leastDepth + 1) : 0;
  const fromBuffer = toDevice.translate(mesh.bounds!.left, mesh.bounds!.top, mesh.leastZ);
  const side = MESH_TILE_SIDE;
  for (let top = Math.floor(region.top / side) * side; top < region.bottom; top += side) {
    for (let left = Math.floor(region.left / side) * side; left < region.right; left += side) {
      const part = new MutableExtent()
        .set(left, top, left + side, top + side)
        .intersect(region)
        .shift(-left, -top);
      const toClip = Matrix.identity
        .scale(2 / side, 2 / side, depthScale)
        .translate(-left - side / 2, -top - side / 2, -(leastDepth + greatestDepth) / 2)
        .multiply(fromBuffer);
      MeshRenderer.of(gpu).draw(node, { toClip, left, top, part, texture, tint });
    }
  }
}

/** The device pixels and the depths that the box around a mesh takes up. */
function projectBox(mesh: MeshOutline, toDevice: Matrix) {
  const corners = mesh.corners.map((corner) => toDevice.transformVec4({ ...corner, w: 1 }));
  const nearest = Math.max(...corners.map(({ w }) => w)) * NEAREST_SHARE;
  const depths = corners.map(({ z, w }) => z / Math.max(w, nearest));
  const extent = new MutableExtent();
  for (const { x, y, w } of nearest > 0 ? corners : []) {
    if (w > 0) extent.addPoint(x / w, y / w);
    else extent.copy(EVERYWHERE);
  }
  return { extent, leastDepth: Math.min(...depths), greatestDepth: Math.max(...depths) };
}
