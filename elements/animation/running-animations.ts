import type { CanvasController } from '../canvas-controller.js';
import type { Animator } from './animator.js';

/** The animations of one canvas whose time is passing. They ride on its frames, and so rest when it is off screen. */
export class RunningAnimations {
  private readonly animators = new Set<Animator>();
  private appliedTime: CSSNumberish | null = null;

  constructor(private readonly canvas: CanvasController) {}

  add(animator: Animator): void {
    this.animators.add(animator);
    this.appliedTime = null;
    this.canvas.surface.sceneChanged();
  }

  /** Brings the scene to the present time. */
  apply(): void {
    if (this.animators.size === 0) return;
    const time = this.canvas.element.ownerDocument.timeline.currentTime;
    if (time === this.appliedTime) return;
    this.appliedTime = time;
    // What an animation starts from may be inherited, or follow from the geometry.
    this.canvas.scene.update();
    for (const animator of this.animators) {
      animator.apply();
      if (!animator.isMoving || animator.binding.canvas !== this.canvas) this.animators.delete(animator);
    }
  }

  frameDrawn(): void {
    if (this.animators.size > 0) this.canvas.surface.sceneChanged();
  }
}
