import type { Scene } from '../scene/scene.js';
import type { View } from '../scene/view.js';
import { frameLoop } from './frame-loop.js';
import { Picture } from './picture.js';
import { emptyStats } from './stats.js';

/** Draws a whole, exact picture into a new canvas. Throws where there is no context to draw with. */
export function drawStill(scene: Scene, view: View): HTMLCanvasElement {
  const { gpu } = frameLoop.context;
  if (!gpu) throw new Error('WebGL2 is not available');
  const picture = new Picture(scene, document.createElement('canvas'));
  picture.useView(view);
  gpu.stats = emptyStats();
  gpu.presenter.fit(view.size.width, view.size.height);
  picture.draw(gpu, { isExact: true, isMoving: false, isStreaming: false });
  picture.release(gpu);
  if (gpu.gl.isContextLost()) throw new Error('The WebGL2 context was lost');
  return picture.canvas;
}
