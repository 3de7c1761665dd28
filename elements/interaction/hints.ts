import { bindingOf } from '../binding.js';
import type { CanvasController } from '../canvas-controller.js';
import { ancestorsWithin } from '../flat-tree.js';
import type { Aim } from './event-copy.js';

/** Gives a canvas's input layer the cursor and the tooltip of what the pointer is over. */
export function showHints(canvas: CanvasController, layer: HTMLElement, aim: Aim | null): void {
  const around = aim ? ancestorsWithin(aim.element, canvas.element) : [];
  const title = around.find((element) => element.hasAttribute('title'))?.getAttribute('title') ?? null;
  const isMovable = around.some((element) => bindingOf(element)?.node.values.movable);
  layer.style.cursor = (aim && (aim.hit?.node ?? canvas.scene).style.cursor) ?? (isMovable ? 'move' : '');
  if (title === null) layer.removeAttribute('title');
  else if (layer.getAttribute('title') !== title) layer.title = title;
}
