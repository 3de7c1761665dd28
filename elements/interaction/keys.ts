// The keys that move a focused shape or the camera.
import { boxOnScreen } from '../../src/scene/screen-box.js';
import { bindingOf } from '../binding.js';
import type { CanvasController } from '../canvas-controller.js';
import type { CameraControl } from './camera-control.js';
import { Move } from './move.js';

const ARROWS: Partial<Record<string, [x: number, y: number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
const ZOOM_FACTORS: Partial<Record<string, number>> = { '+': 1.25, '=': 1.25, '-': 0.8, _: 0.8 };

/** In CSS pixels, without and with Shift. */
const MOVE_STEPS = [1, 10];
const PAN_STEPS = [50, 200];

export function onKeyDown(canvas: CanvasController, camera: CameraControl, event: KeyboardEvent): void {
  const target = event.composedPath()[0] as Element;
  const node = bindingOf(target)?.node;
  // Keys that are typed into the overlay, and the browser's shortcuts, are not ours.
  if (!node || event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
  const [arrow, factor] = [ARROWS[event.key], ZOOM_FACTORS[event.key]];
  const stepOf = (steps: number[]) => arrow!.map((sign) => sign * steps[+event.shiftKey]);

  if (arrow && nudge(canvas, camera, target, stepOf(MOVE_STEPS))) return event.preventDefault();
  if (!(arrow || factor) || !canvas.scene.values.panZoom.includes('keys')) return;
  event.preventDefault();
  if (factor) camera.zoomBy(factor);
  else camera.panBy(...(stepOf(PAN_STEPS) as [number, number]));
}

/** Gives whether the element is movable, or lies in a group that is. */
function nudge(canvas: CanvasController, camera: CameraControl, element: Element, [x, y]: number[]): boolean {
  if (element === canvas.element) return false;
  const { node } = bindingOf(element)!;
  const { left, top, width, height } = boxOnScreen(node, canvas.updateScene());
  const middle = { x: left + width / 2, y: top + height / 2 };
  const move = Move.around(canvas, element, middle);
  if (!move) return false;
  move.start();
  move.to({ x: middle.x + x, y: middle.y + y });
  move.end();
  if (canvas.scene.values.panZoom.length > 0) camera.reveal(node);
  return true;
}
