import type { CanvasController } from '../canvas-controller.js';
import { type Aim, sendCopy } from './event-copy.js';
import { Hover } from './hover.js';

/**
 * One mouse, pen or finger on a canvas. The browser's capture is always on the input layer, since an element that
 * is not rendered would take the pointer out of the canvas and all around it; which shape has it is kept here.
 */
export class Pointer {
  readonly hover: Hover;
  /** Its latest event. */
  event: PointerEvent | null = null;
  /** The element that has the capture, and the one that gets it at the next event. */
  captor: Element | null = null;
  nextCaptor: Element | null = null;
  /** Whether the page has asked for the capture since the pointer went down, and so has a use for the drag. */
  isClaimed = false;

  constructor(private readonly canvas: CanvasController) {
    this.hover = new Hover(canvas, 'pointer');
  }

  /** Takes the capture from an element that is to lose it. Gives whether a new one has it now. */
  passCapture(event: PointerEvent): boolean {
    const { captor, hover } = this;
    if (!this.nextCaptor?.isConnected) this.nextCaptor = null;
    if (captor === this.nextCaptor) return false;
    this.captor = this.nextCaptor;
    if (captor?.isConnected && hover.aim) this.tell('lost', { ...hover.aim, element: captor }, event);
    return !!this.captor;
  }

  tell(news: 'got' | 'lost', aim: Aim, event: PointerEvent): void {
    sendCopy(this.canvas, aim, `${news}pointercapture`, event, { cancelable: false });
  }
}
