export const RADIANS_PER_DEGREE = 0.017453292519943295;

/** Returns the numbers, or throws a `RangeError` that names what they were for. */
export function requireFinite<List extends readonly number[]>(subject: string, numbers: List): List {
  if (numbers.every(Number.isFinite)) return numbers;
  throw new RangeError(`${subject} needs finite numbers, not ${numbers.join(', ')}`);
}

/** Exact at both ends, and goes on beyond them. */
export function lerp(from: number, to: number, t: number): number {
  return t === 1 ? to : from + (to - from) * t;
}

export function lerpEach(from: readonly number[], to: readonly number[], t: number): number[] {
  return from.map((value, index) => lerp(value, to[index], t));
}

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(value, most));
}

/** Exact at quarter turns, so that a turned rect stays on the pixel grid. */
export function sinDegrees(degrees: number): number {
  const sine = Math.sin((degrees % 360) * RADIANS_PER_DEGREE);
  return degrees % 180 === 0 ? 0 : sine;
}

export function cosDegrees(degrees: number): number {
  return sinDegrees((degrees % 360) + 90);
}

export function tanDegrees(degrees: number): number {
  return Math.tan((degrees % 180) * RADIANS_PER_DEGREE);
}

export function atan2Degrees(y: number, x: number): number {
  return Math.atan2(y, x) / RADIANS_PER_DEGREE;
}
