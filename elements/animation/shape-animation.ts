import type { Binding } from '../binding.js';
import { decodeKeyframes, encodeKeyframes, type ShapeKeyframes, type Stop } from './keyframes.js';

/** Lets the class load where there is no DOM. */
const BaseAnimation = (globalThis.Animation ?? class {}) as typeof Animation;

/** The browser fires no event when an animation is paused, played or sought, so these are watched. */
const METHODS = ['play', 'pause', 'reverse', 'finish', 'cancel', 'persist', 'updatePlaybackRate'];
const SETTERS = ['currentTime', 'startTime', 'playbackRate', 'effect', 'timeline'];

let count = 0;

/** A native animation that keeps the time for keyframes over a shape's properties. */
export class ShapeAnimation extends BaseAnimation {
  static {
    for (const name of [...METHODS, ...SETTERS]) {
      const native = Object.getOwnPropertyDescriptor(BaseAnimation.prototype, name);
      const kind = METHODS.includes(name) ? 'value' : 'set';
      const act = native?.[kind];
      if (!act) continue;
      const watched = function (this: ShapeAnimation, ...parameters: unknown[]) {
        act.apply(this, parameters);
        this.onChange(this);
      };
      Object.defineProperty(this.prototype, name, { ...native, [kind]: watched });
    }
  }

  /** A later animation wins over an earlier one. */
  readonly order = count++;
  readonly tracks: Map<string, Stop[]>;

  constructor(
    binding: Binding,
    keyframes: ShapeKeyframes | undefined,
    options: number | KeyframeAnimationOptions | undefined,
    private readonly onChange: (animation: ShapeAnimation) => void,
  ) {
    const { element, declaration } = binding;
    const { encoded, inputs } = encodeKeyframes(keyframes, declaration.attributes, (name) =>
      binding.report(name, 'There is no such property to animate'),
    );
    const effect = new KeyframeEffect(element, encoded, options);
    const { id = '', timeline = element.ownerDocument.timeline } =
      typeof options === 'object' ? (options ?? {}) : {};
    super(effect, timeline);
    this.id = id;
    this.tracks = decodeKeyframes(effect, inputs);
    effect.updateTiming = (timing) => {
      KeyframeEffect.prototype.updateTiming.call(effect, timing);
      onChange(this);
    };
  }

  /** Whether its time is passing. */
  get isMoving(): boolean {
    return this.pending || (this.playState === 'running' && this.playbackRate !== 0);
  }

  /** Null while it has no effect. */
  get progress(): number | null {
    return this.effect?.getComputedTiming().progress ?? null;
  }
}
