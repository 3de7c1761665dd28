// A read-only look at what a canvas draws, for writing it to a file.
import { Effect } from '../src/scene/effect.js';
import { Group } from '../src/scene/group.js';
import { ImageNode } from '../src/scene/image.js';
import { CHILD_PAINT, Instances } from '../src/scene/instances.js';
import { MeshNode } from '../src/scene/mesh.js';
import type { SceneNode } from '../src/scene/node.js';
import type { Scene } from '../src/scene/scene.js';
import type { Shape } from '../src/scene/shape.js';
import { TextShape } from '../src/scene/text/text.js';
import type { View } from '../src/scene/view.js';
import { Color } from '../src/geometry/color.js';
import { type SolidPaint, solidPaint } from '../src/style/paint.js';
import { BINDING } from './binding.js';
import type { ShapeCanvasElement } from './shape-canvas.js';

export type { DrawnPaint, GradientLayout, PatternLayout } from '../src/scene/drawn-paint.js';
export type { ImagePiece } from '../src/scene/image.js';
export type { DrawnFilter } from '../src/scene/layering.js';
export type { Marker } from '../src/scene/marker.js';
export type { Clip, Mask } from '../src/scene/masking.js';
export type { TextRun } from '../src/scene/text/font.js';
export type { Group, ImageNode, Instances, SceneNode, Shape, TextShape, View };

/** A node, told apart by what it draws. */
export type DrawnNode =
  | { kind: 'image'; node: ImageNode }
  | { kind: 'mesh'; node: MeshNode }
  | { kind: 'text'; node: TextShape }
  | { kind: 'shape'; node: Shape }
  | { kind: 'instances'; node: Instances }
  | { kind: 'effect' | 'group'; node: Group };

/** The scene and the view, with every change so far. */
export function drawnScene(canvas: ShapeCanvasElement): { scene: Scene; view: View } {
  const { controller } = canvas[BINDING];
  return { view: controller.update(), scene: controller.scene };
}

export function classify(node: SceneNode): DrawnNode {
  if (node instanceof ImageNode) return { kind: 'image', node };
  if (node instanceof MeshNode) return { kind: 'mesh', node };
  if (node instanceof TextShape) return { kind: 'text', node };
  if (node instanceof Instances) return { kind: 'instances', node };
  if (node instanceof Group) return { kind: node instanceof Effect ? 'effect' : 'group', node };
  return { kind: 'shape', node: node as Shape };
}

/** The colour that a column gives one copy, or `undefined` where the copy has the child's own paint. */
export function copyPaint(node: Instances, part: 'fill' | 'stroke', index: number): SolidPaint | undefined {
  const column = node.values[`${part}s`];
  if (!column || column.length < (index + 1) * 4) return undefined;
  const bytes = CHILD_PAINT.map((_, place) => column[index * 4 + place]);
  if (bytes.every((byte, place) => byte === CHILD_PAINT[place])) return undefined;
  const [red, green, blue, alpha] = bytes.map((byte) => byte / 255);
  return solidPaint(Color.fromRgba(red, green, blue, alpha));
}
