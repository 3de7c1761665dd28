// A gradient's colours as SVG has them: between two offsets, and mixed without premultiplying.
import type { GradientLayout } from '../../../elements/drawn-scene.js';
import { mix } from '../../style/numbers.js';

export interface Stop {
  readonly offset: number;
  /** Red, green, blue and alpha, from 0 to 255. */
  readonly color: readonly number[];
}

const ALPHA = 3;
/** This many straight pieces follow a premultiplied mix to within a few of 255. */
const PREMULTIPLIED_PIECES = 8;
/** A repeating gradient that is finer than this is cut short. No screen could show its stripes apart. */
const MOST_REPEATS = 2000;

/** The stops from one offset of the ramp to another, with offsets from 0 to 1. */
export function stopsBetween({ ramp, spread }: GradientLayout, from: number, to: number): Stop[] {
  const given = ramp.colors.map((rgba, index) => ({
    offset: ramp.offsets[index],
    color: [0, 8, 16, 24].map((shift) => (rgba >> shift) & 0xff),
  }));
  const straight = ramp.isPremultiplied ? withoutPremultiplying(given) : given;
  const stops = spread === 'repeat' ? repeated(straight, from, to) : straight;
  const within = stops.filter(({ offset }) => offset >= from && offset <= to);
  const start = within[0]?.offset === from ? [] : [stopAt(stops, from)];
  const end = within.at(-1)?.offset === to ? [] : [stopAt(stops, to)];
  return [...start, ...within, ...end].map(({ offset, color }) => ({
    offset: (offset - from) / (to - from),
    color,
  }));
}

function stopAt(stops: Stop[], offset: number): Stop {
  const next = stops.findIndex((stop) => stop.offset > offset);
  if (next <= 0) return { offset, color: stops.at(next)!.color };
  const [before, after] = [stops[next - 1], stops[next]];
  const share = (offset - before.offset) / (after.offset - before.offset);
  return { offset, color: before.color.map((channel, index) => mix(channel, after.color[index], share)) };
}

function repeated(stops: Stop[], from: number, to: number): Stop[] {
  const start = stops[0].offset;
  const period = stops.at(-1)!.offset - start;
  if (!(period > 0)) return stops;
  const first = Math.floor((from - start) / period);
  const length = Math.min(Math.ceil((to - start) / period) - first, MOST_REPEATS);
  return Array.from({ length }, (_, turn) =>
    stops.map(({ offset, color }) => ({ offset: offset + (first + turn) * period, color })),
  ).flat();
}

function withoutPremultiplying(stops: Stop[]): Stop[] {
  return stops.flatMap((to, index) => {
    const from = stops[index - 1];
    if (!from || from.color[ALPHA] === to.color[ALPHA] || from.offset === to.offset) return [to];
    // Toward transparent, only the other end's colour shows.
    const tinted = (clear: Stop, other: Stop) => ({ ...clear, color: [...other.color.slice(0, ALPHA), 0] });
    if (from.color[ALPHA] === 0) return [tinted(from, to), to];
    if (to.color[ALPHA] === 0) return [tinted(to, from), to];
    return Array.from({ length: PREMULTIPLIED_PIECES }, (_, piece) =>
      mixPremultiplied(from, to, (piece + 1) / PREMULTIPLIED_PIECES),
    );
  });
}

function mixPremultiplied(from: Stop, to: Stop, share: number): Stop {
  const alpha = mix(from.color[ALPHA], to.color[ALPHA], share);
  const weight = (to.color[ALPHA] * share) / alpha;
  const channels = from.color.slice(0, ALPHA).map((channel, index) => mix(channel, to.color[index], weight));
  return {
    offset: share === 1 ? to.offset : mix(from.offset, to.offset, share),
    color: [...channels, alpha],
  };
}
