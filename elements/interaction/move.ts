import { Mapping } from '../../src/geometry/mapping.js';
import type { Point } from '../../src/geometry/point.js';
import type { SceneNode } from '../../src/scene/node.js';
import { landingPoint } from '../../src/scene/placement.js';
import { mappingToCss, unproject } from '../../src/scene/probe.js';
import { bindingOf, elementOf } from '../binding.js';
import type { CanvasController } from '../canvas-controller.js';
import { emit } from '../events.js';
import { ancestorsWithin } from '../flat-tree.js';

/** What is written is rounded to this many digits, which drops the noise of the way through the matrices. */
const DIGITS = 12;

/** One move of a `movable` shape, from `shape-movestart` to `shape-moveend`. */
export class Move {
  private readonly element: HTMLElement;

  /** `grip` is the point of the shape that is held, in its own space. */
  private constructor(
    private readonly canvas: CanvasController,
    private readonly node: SceneNode,
    private readonly grip: Point,
  ) {
    this.element = elementOf(node);
  }

  /** Takes hold of the innermost movable shape or group around an element, at a point on screen. */
  static around(canvas: CanvasController, element: Element, onScreen: Point): Move | null {
    const nodes = ancestorsWithin(element, canvas.element).map((each) => bindingOf(each)?.node);
    const node = nodes.find((each) => each?.values.movable);
    const grip = node && unproject(mappingToCss(node, canvas.updateScene()), onScreen);
    return grip ? new Move(canvas, node, grip) : null;
  }

  start(): void {
    emit(this.element, 'shape-movestart', landingPoint(this.node));
  }

  /** Brings the held point to a place on screen, unless a listener has a better idea. */
  to(onScreen: Point): void {
    const { element, node } = this;
    const view = this.canvas.updateScene();
    const shiftToScene = element.isConnected && node.values.movable && this.shiftToScene();
    const shift = shiftToScene && unproject(mappingToCss(node, view, shiftToScene), onScreen);
    if (!shift) return;
    const { x, y } = landingPoint(node);
    const detail = { x: +(x + shift.x).toPrecision(DIGITS), y: +(y + shift.y).toPrecision(DIGITS) };
    if (emit(element, 'shape-move', detail, true)) Object.assign(element, { x: detail.x, y: detail.y });
  }

  end(): void {
    emit(this.element, 'shape-moveend', landingPoint(this.node));
  }

  /** Maps a change of x and y to where that would put the held point. */
  private shiftToScene(): Mapping | null {
    const { node, grip } = this;
    // With this box, x and y act before the shape's own transform.
    if (node.values.transformBox === 'view-box') return node.worldMapping.translate(grip.x, grip.y);
    const inParent = node.local.toMatrix().transformPoint(grip);
    if (!inParent) return null;
    const mapping = new Mapping().translate(inParent.x, inParent.y, inParent.z);
    for (let group = node.parent; group; group = group.parent)
      mapping.setProduct(group.childMapping, mapping);
    return mapping;
  }
}
