import { MutableExtent } from '../geometry/extent.js';
import type { Scene } from '../scene/scene.js';
import type { View } from '../scene/view.js';
import { frameLoop } from './frame-loop.js';
import type { Gpu } from './gpu.js';
import { Painter } from './painter.js';
import type { Pass } from './pass.js';
import { emptyStats } from './stats.js';

export interface Redraw extends Pick<Pass, 'workLimit' | 'approximate'> {
  readonly regions: readonly MutableExtent[];
  /** As for `Presenter.present`. */
  readonly isStreaming: boolean;
}

/** Redraws regions of the 2D canvas that holds a view's picture. */
export function drawPicture(
  gpu: Gpu,
  scene: Scene,
  view: View,
  picture: HTMLCanvasElement,
  redraw: Redraw,
): void {
  const { toDevice, fixedToDevice, size } = view;
  const { workLimit, approximate } = redraw;
  const pass = {
    toDevice,
    fixedToDevice,
    pixelRatio: size.pixelRatio,
    tolerance: scene.values.tolerance,
    workLimit,
    approximate,
  };
  gpu.batch.recycle();
  gpu.presenter.present(picture, redraw.regions, redraw.isStreaming, (window) =>
    new Painter(gpu, { ...pass, window }).drawScene(scene),
  );
}

/** Draws a whole, exact picture into a new canvas. Throws where there is no context to draw with. */
export function drawStill(scene: Scene, view: View): HTMLCanvasElement {
  const { width, height } = view.size;
  const picture = Object.assign(document.createElement('canvas'), { width, height });
  const { gpu } = frameLoop.context;
  if (!gpu) throw new Error('WebGL2 is not available');

  gpu.stats = emptyStats();
  gpu.presenter.fit(width, height);
  const regions = [new MutableExtent().set(0, 0, width, height)];
  drawPicture(gpu, scene, view, picture, {
    regions,
    isStreaming: false,
    workLimit: Infinity,
    approximate: new MutableExtent(),
  });
  gpu.presenter.release();
  if (gpu.gl.isContextLost()) throw new Error('The WebGL2 context was lost');
  return picture;
}
