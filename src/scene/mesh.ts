import { EVERYWHERE, type MutableExtent } from '../geometry/extent.js';
import { Mapping } from '../geometry/mapping.js';
import type { Matrix } from '../geometry/matrix.js';
import type { Point, Point3D } from '../geometry/point.js';
import { Change } from '../style/attribute.js';
import type { SolidPaint } from '../style/paint.js';
import { LocalProbe, takesPointer, touchesShape } from './hit-shape.js';
import { MeshOutline, type MeshValues } from './mesh-outline.js';
import type { NodeOwner } from './node.js';
import type { Probe } from './probe.js';
import { Textured } from './textured.js';

/** A flat mesh of one colour and up to this many triangles is filled as a path, which does not break the batch. */
const MOST_TRIANGLES_AS_PATH = 1000;

export class MeshNode extends Textured<MeshValues> {
  /** Whether it is drawn as triangles. If not, it is a path with the `fill` of any shape. */
  isShaded = false;
  /** What shades it when it has neither colours nor an image. */
  plainColor: SolidPaint | null = null;

  constructor(owner: NodeOwner, values: MeshValues) {
    super(owner, values, (node) => new MeshOutline(node.values, owner));
  }

  /** Null if there are no triangles. */
  get mesh(): MeshOutline | null {
    return this.outline.bounds && (this.outline as MeshOutline);
  }

  override paintExtent(out: MutableExtent): MutableExtent {
    // Where a vertex off the plane lands depends on the matrices above it.
    return this.mesh?.is3d ? out.copy(EVERYWHERE) : super.paintExtent(out);
  }

  override addBounds(mapping: Mapping, out: MutableExtent): void {
    const { mesh } = this;
    const matrix = finiteMatrix(mapping);
    if (!mesh || !matrix) return;
    for (const index of mesh.triangles) {
      const point = projectVertex(matrix, mesh.vertex(index));
      if (point) out.addPoint(point.x, point.y);
    }
  }

  override pick(probe: Probe, toCss: Mapping): void {
    const { mesh, style } = this;
    const isPainted = this.isShaded || !!this.fill;
    const matrix = finiteMatrix(toCss);
    if (!mesh || !matrix) return;
    const isPlainPoint = probe.isPoint && style.hitTolerance === 0 && !this.stroke;
    if (!mesh.is3d && !(isPlainPoint && style.pointerEvents === 'auto')) {
      if (touchesShape(this, probe, toCss, isPainted)) probe.add(this, toCss);
    } else if (takesPointer(style, 'fill', isPainted) || style.pointerEvents === 'bounding-box') {
      const z = nearestHit(mesh, matrix, probe.center);
      // The plane of the point that was hit, so that its own x and y can be told.
      if (z !== null) return probe.add(this, new Mapping().copy(toCss).translate(0, 0, z));
      const seen = !isPlainPoint && mesh.pathThrough((vertex) => projectVertex(matrix, vertex));
      if (seen && new LocalProbe(probe, new Mapping(), style.hitTolerance).touchesFill(seen, 'nonzero')) {
        probe.add(this, toCss);
      }
    }
  }

  protected override refreshContent(changes: number): number {
    const further = super.refreshContent(changes);
    const { mesh, values, fill } = this;
    if (!mesh || !(changes & (Change.geometry | Change.style | Change.appearance))) return further;

    const isPlain = !(mesh.colors || values.src || values.source);
    const needsTriangles = mesh.is3d || mesh.triangles.length > MOST_TRIANGLES_AS_PATH * 3 || !!this.tint;
    this.plainColor = isPlain && needsTriangles && fill?.kind === 'solid' ? fill : null;
    this.isShaded = !!(mesh.colors || this.asset || this.plainColor);
    if (!isPlain || this.plainColor) this.fill = null;
    if (mesh.is3d) this.stroke = null;
    return further;
  }
}

function finiteMatrix(mapping: Mapping): Matrix | null {
  const { a, b, c, d, e, f, spatial } = mapping;
  return spatial ?? (Number.isFinite(a + b + c + d + e + f) ? mapping.toMatrix() : null);
}

/** Null for a vertex that is not in front of the eye. */
function projectVertex(matrix: Matrix, vertex: Point3D): Point | null {
  const w = matrix.m14 * vertex.x + matrix.m24 * vertex.y + matrix.m34 * vertex.z + matrix.m44;
  return w > 0 ? matrix.transformPoint(vertex) : null;
}

/** The own z of the nearest point of the mesh that is seen at a CSS pixel, or null if there is none. */
function nearestHit(mesh: MeshOutline, toCss: Matrix, at: Point): number | null {
  const { triangles } = mesh;
  const { m11, m12, m13, m14, m21, m22, m23, m24, m31, m32, m33, m34, m41, m42, m43, m44 } = toCss;
  // Before the division by w, which would fold a triangle that passes the eye.
  const fromRay = (corner: number) => {
    const { x, y, z } = mesh.vertex(triangles[corner]);
    const w = m14 * x + m24 * y + m34 * z + m44;
    const across = m11 * x + m21 * y + m31 * z + m41 - at.x * w;
    const down = m12 * x + m22 * y + m32 * z + m42 - at.y * w;
    return { across, down, depth: m13 * x + m23 * y + m33 * z + m43, w, z };
  };
  let [nearest, hitZ] = [-Infinity, null as number | null];
  for (let start = 0; start < triangles.length; start += 3) {
    const a = fromRay(start);
    const b = fromRay(start + 1);
    const c = fromRay(start + 2);
    const ofA = b.across * c.down - b.down * c.across;
    const ofB = c.across * a.down - c.down * a.across;
    const ofC = a.across * b.down - a.down * b.across;
    const sum = ofA + ofB + ofC;
    if (!(Math.min(ofA / sum, ofB / sum, ofC / sum) >= 0)) continue;
    const w = (ofA * a.w + ofB * b.w + ofC * c.w) / sum;
    const depth = (ofA * a.depth + ofB * b.depth + ofC * c.depth) / sum / w;
    if (w > 0 && depth >= nearest) [nearest, hitZ] = [depth, (ofA * a.z + ofB * b.z + ofC * c.z) / sum];
  }
  return hitZ;
}
