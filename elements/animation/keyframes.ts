// Web Animations keyframes over a shape's properties. The browser works out their offsets and checks their easings.
import type { AttributeTable } from '../../src/style/attribute.js';

/** Keyframes as `Element.animate` takes them, with any value that a shape's property takes. */
export type ShapeKeyframes = readonly Record<string, unknown>[] | Record<string, unknown> | null;

export interface Stop {
  readonly offset: number;
  readonly easing: string;
  readonly composite: CompositeOperationOrAuto;
  /** `undefined` stands for the value that the shape has without the animation. */
  readonly input?: unknown;
}

const TIMING_KEYS = ['offset', 'easing', 'composite'];

/** The browser is given a custom property for each of ours, with the value's place in a list. */
const PREFIX = '--shape-';

/** The keyframes for the browser, and the values that their numbers stand for. */
export function encodeKeyframes(
  keyframes: ShapeKeyframes | undefined,
  attributes: AttributeTable,
  onUnknown: (name: string) => void,
): { encoded: Keyframe[] | PropertyIndexedKeyframes; inputs: unknown[] } {
  const inputs: unknown[] = [];
  const place = (input: unknown) => `${inputs.push(input) - 1}`;
  const encode = (keyframe: object, isIndexed: boolean) => {
    const encoded: Record<string, unknown> = {};
    for (const [key, value] of Object.entries(keyframe)) {
      if (TIMING_KEYS.includes(key)) encoded[key] = value;
      else if (!Object.hasOwn(attributes, key)) onUnknown(key);
      else {
        const name = PREFIX + (attributes[key].aliasOf ?? key);
        encoded[name] = isIndexed && Array.isArray(value) ? value.map(place) : place(value);
      }
    }
    return encoded as Keyframe;
  };
  const isList = !keyframes || Symbol.iterator in keyframes;
  const encoded = isList
    ? Array.from((keyframes ?? []) as Iterable<object>, (keyframe) => encode(keyframe ?? {}, false))
    : (encode(keyframes, true) as PropertyIndexedKeyframes);
  return { encoded, inputs };
}

/** The stops of each property, from offset 0 to offset 1. */
export function decodeKeyframes(effect: KeyframeEffect, inputs: unknown[]): Map<string, Stop[]> {
  const tracks = new Map<string, Stop[]>();
  for (const { computedOffset: offset, easing, composite, ...values } of effect.getKeyframes()) {
    for (const [key, place] of Object.entries(values)) {
      if (!key.startsWith(PREFIX)) continue;
      const name = key.slice(PREFIX.length);
      if (!tracks.has(name)) tracks.set(name, []);
      tracks.get(name)!.push({ offset, easing, composite, input: inputs[Number(place)] });
    }
  }
  for (const stops of tracks.values()) {
    const neutral = { easing: 'linear', composite: 'replace' } as const;
    if (stops[0].offset > 0) stops.unshift({ ...neutral, offset: 0 });
    if (stops.at(-1)!.offset < 1) stops.push({ ...neutral, offset: 1 });
  }
  return tracks;
}

/** The two stops around a progress, which may overshoot, and how far it is from the one to the other. */
export function stopsAround(stops: Stop[], progress: number): [from: Stop, to: Stop, share: number] {
  const index = Math.min(
    Math.max(
      stops.findLastIndex(({ offset }) => offset <= progress),
      0,
    ),
    stops.length - 2,
  );
  const [from, to] = [stops[index], stops[index + 1]];
  if (from.offset === to.offset) return [from, to, progress < from.offset ? 0 : 1];
  return [from, to, ease(from.easing, (progress - from.offset) / (to.offset - from.offset))];
}

const EASING_DURATION = 1e6;
let easer: Animation | undefined;

/** Asks the browser, through an animation of nothing that is never played. */
function ease(easing: string, share: number): number {
  if (easing === 'linear' || share < 0 || share > 1) return share;
  easer ??= new Animation(new KeyframeEffect(null, null, { duration: EASING_DURATION, fill: 'both' }), null);
  easer.effect!.updateTiming({ easing });
  easer.currentTime = share * EASING_DURATION;
  return easer.effect!.getComputedTiming().progress!;
}
