import type { CanvasController } from '../canvas-controller.js';
import { ancestorsWithin } from '../flat-tree.js';
import { type Aim, sendCopy } from './event-copy.js';

/** What one pointer is over, and the over, out, enter and leave events of one family that tell of a change. */
export class Hover {
  aim: Aim | null = null;

  /** The elements within the canvas that have had an enter event and no leave event, innermost first. */
  private entered: Element[] = [];

  constructor(
    private readonly canvas: CanvasController,
    private readonly family: 'pointer' | 'mouse',
  ) {}

  moveTo(aim: Aim, source: MouseEvent): void {
    const old = this.aim;
    this.aim = aim;
    if (old?.element === aim.element && old.hit?.instanceIndex === aim.hit?.instanceIndex) return;
    const from = old?.element.isConnected ? old.element : null;
    if (from) this.send('out', { ...old!, point: aim.point }, source, aim.element);
    this.leave(aim, source, aim.element, ancestorsWithin(aim.element, this.canvas.element));
    this.send('over', aim, source, from);
    this.enter(source, from);
  }

  /** Tells the elements around the one that it is over, outermost first, unless they know. */
  enter(source: MouseEvent, from: EventTarget | null): void {
    const { aim, entered } = this;
    if (!aim) return;
    this.entered = ancestorsWithin(aim.element, this.canvas.element);
    for (const element of this.entered.toReversed()) {
      if (!entered.includes(element)) this.send('enter', { ...aim, element }, source, from);
    }
  }

  /** Tells all that were entered but for those in `staying`, innermost first. */
  leave(aim: Aim, source: MouseEvent, to: EventTarget | null, staying: Element[] = []): void {
    const { entered } = this;
    this.entered = entered.filter((element) => staying.includes(element));
    for (const element of entered) {
      if (!staying.includes(element)) this.send('leave', { ...aim, element }, source, to);
    }
  }

  private send(kind: string, aim: Aim, source: MouseEvent, relatedTarget: EventTarget | null): void {
    const bubbles = kind === 'over' || kind === 'out';
    const changes = { bubbles, cancelable: bubbles, composed: bubbles, relatedTarget, coalescedEvents: [] };
    if (aim.element.isConnected) sendCopy(this.canvas, aim, this.family + kind, source, changes);
  }
}
