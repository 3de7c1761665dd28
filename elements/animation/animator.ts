import { resolveAnchor } from '../../src/scene/placement.js';
import { attributeName, Change, PartialValue } from '../../src/style/attribute.js';
import { type Paint, resolveCurrentColor } from '../../src/style/paint.js';
import { readValue } from '../../src/style/read-value.js';
import type { Binding } from '../binding.js';
import { announceError } from '../problems.js';
import { themeOf } from '../theme-lending.js';
import { readThemed } from '../themed-text.js';
import { type ShapeKeyframes, type Stop, stopsAround } from './keyframes.js';
import { ShapeAnimation } from './shape-animation.js';

/** A property's typed value, and what the page wrote for it unless it lies between two such. */
interface Sample {
  readonly value: unknown;
  readonly input?: unknown;
}

/** Lays one element's animations over the values that its node is given. */
export class Animator {
  /** Those that have an effect or will have one, in the order in which they were made. */
  private animations: ShapeAnimation[] = [];
  private overridden = new Set<string>();
  /** Keyframes' values as they were read, unless they depend on the theme. */
  private readonly known = new WeakMap<Stop, Sample | undefined>();

  constructor(readonly binding: Binding) {}

  get isMoving(): boolean {
    return this.animations.some((animation) => animation.isMoving);
  }

  animate(keyframes: ShapeKeyframes | undefined, options?: number | KeyframeAnimationOptions): Animation {
    const animation = new ShapeAnimation(this.binding, keyframes, options, (changed) => {
      if (!this.animations.includes(changed)) this.animations.push(changed);
      this.animations.sort((a, b) => a.order - b.order);
      this.wake();
    });
    for (const [name, stops] of animation.tracks) for (const stop of stops) this.readStop(name, stop);
    animation.addEventListener('remove', () => this.dropReplaced());
    animation.play();
    return animation;
  }

  /** Applies the animations now, and in every frame for as long as their time passes. */
  wake(): void {
    this.apply();
    if (this.isMoving) this.binding.canvas?.animations.add(this);
  }

  apply(): void {
    const { binding, overridden } = this;
    const samples = new Map<string, Sample>();
    this.animations = this.animations.filter((animation) => {
      const { progress } = animation;
      if (progress === null) return animation.isMoving;
      for (const name of animation.tracks.keys()) {
        samples.set(name, this.sample(animation, name, progress, samples.get(name) ?? this.underlying(name)));
      }
      return true;
    });

    this.overridden = new Set(samples.keys());
    for (const name of overridden) if (!samples.has(name)) samples.set(name, this.underlying(name));
    for (const [name, sample] of samples) {
      const attribute = binding.declaration.attributes[name];
      if ('input' in sample) binding.apply(name, attribute, sample.input);
      else binding.node.set(name, attribute, sample.value);
    }
  }

  /** Firefox removes every finished animation of an element that it does not style, replaced by another or not. */
  private dropReplaced(): void {
    const finished = this.animations.filter(({ playState }) => playState === 'finished');
    const isReplaced = ({ replaceState, tracks, order }: ShapeAnimation) =>
      replaceState === 'removed' &&
      [...tracks.keys()].every((name) =>
        finished.some((other) => other.order > order && other.tracks.has(name)),
      );
    this.animations = this.animations.filter((animation) => !isReplaced(animation));
    this.apply();
  }

  private sample(animation: ShapeAnimation, name: string, progress: number, under: Sample): Sample {
    const [fromStop, toStop, share] = stopsAround(animation.tracks.get(name)!, progress);
    const [from, to] = [fromStop, toStop].map((stop): Sample => {
      const own = this.readStop(name, stop) ?? under;
      const composite =
        stop.composite === 'auto' ? (animation.effect as KeyframeEffect).composite : stop.composite;
      const isAdded =
        composite !== 'replace' && typeof own.value === 'number' && typeof under.value === 'number';
      return isAdded ? { value: own.value + under.value } : own;
    });
    const { type } = this.binding.declaration.attributes[name];
    const isBetween = share !== 0 && share !== 1 && from.value !== null && to.value !== null;
    const value = isBetween ? type.interpolate?.(this.solid(from), this.solid(to), share) : undefined;
    return value === undefined ? (share < 0.5 ? from : to) : { value };
  }

  /** What the shape has without any animation. */
  private underlying(name: string): Sample {
    const input = this.binding.written[name];
    try {
      return this.read(name, input);
    } catch (error) {
      return { input, value: error instanceof PartialValue ? error.value : this.unsetValue(name) };
    }
  }

  /** Gives `undefined` for a stop that has no value, or a bad one. */
  private readStop(name: string, stop: Stop): Sample | undefined {
    const { input } = stop;
    if (input === undefined || this.known.has(stop)) return this.known.get(stop);
    try {
      let isFixed = input !== null;
      const sample = this.read(name, input, () => (isFixed = false));
      if (isFixed) this.known.set(stop, sample);
      return sample;
    } catch (error) {
      this.known.set(stop, undefined);
      // Not one of the element's problems, which the next value that it is given would clear.
      const detail = { attribute: attributeName(name), value: input, message: (error as Error).message };
      queueMicrotask(() => announceError(this.binding.element, detail));
      return undefined;
    }
  }

  private read(name: string, input: unknown, onThemed?: () => void): Sample {
    const attribute = this.binding.declaration.attributes[name];
    const useTheme = () => {
      onThemed?.();
      return themeOf(this.binding);
    };
    const isCss = typeof input === 'string' && !attribute.type.isVerbatim;
    const value = isCss ? readThemed(input, attribute, useTheme) : readValue(input, attribute);
    return { input, value: value ?? this.unsetValue(name) };
  }

  private unsetValue(name: string): unknown {
    const { node, declaration } = this.binding;
    const { initial, invalidates } = declaration.attributes[name];
    if (invalidates === Change.style && node.parent) return Reflect.get(node.parent.style, name);
    if (name !== 'x' && name !== 'y') return initial;
    return node.staysInPlace ? resolveAnchor(node, node.values.anchor)[name] : 0;
  }

  /** `currentColor` is mixed as the colour that it stands for. */
  private solid({ value }: Sample): unknown {
    const paint = value as Paint;
    return paint.kind === 'current' ? resolveCurrentColor(paint, this.binding.node.style.color) : value;
  }
}
