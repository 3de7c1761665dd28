import type { Scene } from '../scene/scene.js';
import type { View } from '../scene/view.js';
import { frameLoop } from './frame-loop.js';
import { Picture } from './picture.js';
import { emptyStats } from './stats.js';

/** Draws a whole, exact picture into a new canvas. Gives null if the context is lost, and throws if there is none. */
export function drawStill(scene: Scene, view: View): HTMLCanvasElement | null {
  const { context } = frameLoop;
  const { gpu } = context;
  if (context.isLost) return null;
  if (!gpu) throw new Error('WebGL2 is not available');
  const picture = new Picture(scene, document.createElement('canvas'));
  picture.useView(view);
  gpu.stats = emptyStats();
  gpu.presenter.fit(view.size.width, view.size.height);
  try {
    picture.draw(gpu, { isExact: true, isMoving: false, isStreaming: false });
  } catch (error) {
    gpu.batch.discard();
    if (!context.isLost) throw error;
  } finally {
    picture.release(gpu);
  }
  return context.isLost ? null : picture.canvas;
}
