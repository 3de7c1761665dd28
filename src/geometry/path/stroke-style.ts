import { inRange } from './verbs.js';

export type LineCap = 'butt' | 'round' | 'square';
export type LineJoin = 'miter' | 'round' | 'bevel';

/** How a path is stroked, with SVG's meanings and defaults. */
export interface Stroke {
  readonly width?: number;
  readonly linecap?: LineCap;
  readonly linejoin?: LineJoin;
  readonly miterlimit?: number;
  readonly dasharray?: readonly number[];
  readonly dashoffset?: number;
}

/** A stroke with every field present and finite. An empty `dasharray` is solid. */
export interface ResolvedStroke extends Required<Stroke> {
  /** The length on which its dashes count towards their limit, where that is not the path's. */
  readonly dashedLength?: number;
}

/** Fills in the defaults. Throws a `RangeError` that names any field that SVG would not accept. */
export function resolveStroke(stroke: Stroke = {}): ResolvedStroke {
  const resolved = {
    width: stroke.width ?? 1,
    linecap: stroke.linecap ?? 'butt',
    linejoin: stroke.linejoin ?? 'miter',
    miterlimit: stroke.miterlimit ?? 4,
    dasharray: stroke.dasharray ?? [],
    dashoffset: stroke.dashoffset ?? 0,
  };
  const check = (field: keyof Stroke, valid: boolean) => {
    if (!valid) throw new RangeError(`Invalid stroke ${field}: ${resolved[field]}`);
  };
  check('width', isSize(resolved.width));
  check('linecap', ['butt', 'round', 'square'].includes(resolved.linecap));
  check('linejoin', ['miter', 'round', 'bevel'].includes(resolved.linejoin));
  check('miterlimit', isSize(resolved.miterlimit));
  check('dasharray', typeof resolved.dasharray === 'object' && resolved.dasharray.every(isSize));
  check('dashoffset', inRange(resolved.dashoffset));
  return resolved;
}

function isSize(value: number): boolean {
  return value >= 0 && inRange(value);
}

/** How far the stroke can reach from its path, miters left out. */
export function capReach({ width, linecap }: ResolvedStroke): number {
  return (width / 2) * (linecap === 'square' ? Math.SQRT2 : 1);
}

/** How far the stroke can reach from its path. */
export function strokeReach(stroke: ResolvedStroke): number {
  return Math.max(capReach(stroke), stroke.linejoin === 'miter' ? (stroke.width / 2) * stroke.miterlimit : 0);
}
