// The grammar of CSS gradients. `scene/css-gradient.ts` lays them out over a box.
import { type Color, type ColorInterpolation, readColor, readColorInterpolation } from '../geometry/color.js';
import { ANGLE, NUMBER, quantity, readQuantity } from '../geometry/css-math.js';
import { readAngle } from '../geometry/css-values.js';
import type { Scanner } from '../geometry/scanner.js';
import { type LengthValue, readLengthValue } from './numbers.js';
import { CENTER, type Position, readCssPosition } from './position.js';

/** A gradient's stops fill at most one row of the renderer's records. */
export const MAX_STOPS = 1024;

export type GradientForm = 'linear' | 'radial' | 'conic';

/** A stop without a colour is a hint. A conic gradient's positions are all percentages, of a turn. */
export interface ColorStop {
  readonly color: Color | null;
  readonly position: LengthValue | null;
}

const REACHES = ['closest-side', 'closest-corner', 'farthest-side', 'farthest-corner'] as const;

/** What stands before the stops. Each form reads only its own part. */
interface Geometry {
  /** Clockwise from up: a linear gradient's direction, or where a conic one starts. */
  degrees: number;
  /** The side or corner that a linear gradient runs to, as -1, 0 or 1 on each axis. It outranks `degrees`. */
  toward: { x: number; y: number } | null;
  center: Position;
  isCircle: boolean;
  radii: (typeof REACHES)[number] | LengthValue[];
}

export interface CssGradient extends Readonly<Geometry>, ColorInterpolation {
  readonly kind: 'gradient';
  readonly form: GradientForm;
  readonly isRepeating: boolean;
  readonly stops: readonly ColorStop[];
}

const OPENING = /(?:repeating-)?(?:linear|radial|conic)-gradient\(/iy;
const QUANTITY_START = /[\d.+-]|(?:calc|min|max|clamp|round|mod|rem|abs|hypot|asin|acos|atan2?)\(/iy;
const PERCENT_OF_TURN = quantity(3.6, ANGLE);

/** Gives null if no gradient stands here. */
export function readGradient(scanner: Scanner): CssGradient | null {
  scanner.skipSpace();
  const words = scanner.match(OPENING).toLowerCase().split('-');
  const form = words.at(-2) as GradientForm | undefined;
  if (!form) return null;

  const start = scanner.skipSpace();
  const degrees = form === 'linear' ? 180 : 0;
  const geometry: Geometry = { degrees, toward: null, center: CENTER, isCircle: false, radii: REACHES[3] };
  let interpolation = readColorInterpolation(scanner);
  GEOMETRY_READERS[form](scanner, geometry);
  if (form !== 'linear' && scanner.acceptWord('at')) geometry.center = readCssPosition(scanner);
  interpolation ??= readColorInterpolation(scanner);
  if (scanner.skipSpace() > start) scanner.expect(',');

  const stops = readStops(scanner, form === 'conic' ? readShareOfTurn : readLengthValue);
  scanner.expect(')');
  const isLegacy = stops.every(({ color }) => color?.isLegacy !== false);
  interpolation ??= { space: isLegacy ? 'srgb' : 'oklab', hue: 'shorter' };
  return { kind: 'gradient', form, isRepeating: words.length > 2, stops, ...geometry, ...interpolation };
}

const GEOMETRY_READERS: Record<GradientForm, (scanner: Scanner, geometry: Geometry) => void> = {
  linear(scanner, geometry) {
    if (isAtQuantity(scanner)) geometry.degrees = readAngle(scanner);
    else if (scanner.acceptWord('to')) geometry.toward = readSideOrCorner(scanner);
  },
  radial: readEndingShape,
  conic(scanner, geometry) {
    if (scanner.acceptWord('from')) geometry.degrees = readAngle(scanner);
  },
};

function isAtQuantity(scanner: Scanner): boolean {
  QUANTITY_START.lastIndex = scanner.skipSpace();
  return QUANTITY_START.test(scanner.text);
}

function readSideOrCorner(scanner: Scanner): { x: number; y: number } {
  const readSide = (low: string, high: string) => (scanner.acceptWord(low) ? -1 : +scanner.acceptWord(high));
  const first = readSide('left', 'right');
  const y = readSide('top', 'bottom');
  const x = first || readSide('left', 'right');
  return x || y ? { x, y } : scanner.fail('Expected left, right, top or bottom');
}

function readEndingShape(scanner: Scanner, geometry: Geometry): void {
  const readShape = () => ['circle', 'ellipse'].find((word) => scanner.acceptWord(word));
  const start = scanner.skipSpace();
  let shape = readShape();
  const radii: LengthValue[] = [];
  while (radii.length < 2 && isAtQuantity(scanner)) radii.push(readLengthValue(scanner, 0));
  geometry.radii = radii.length ? radii : (REACHES.find((word) => scanner.acceptWord(word)) ?? REACHES[3]);
  shape ??= readShape();

  geometry.isCircle = shape ? shape === 'circle' : radii.length === 1;
  const fits = geometry.isCircle ? radii.length === 1 && typeof radii[0] === 'number' : radii.length === 2;
  if (radii.length && !fits) scanner.fail('Expected one length for a circle, or two for an ellipse', start);
}

function readShareOfTurn(scanner: Scanner): LengthValue {
  const start = scanner.skipSpace();
  const { value, dimension } = readQuantity(scanner, { onePercent: PERCENT_OF_TURN });
  if (dimension !== ANGLE && dimension !== NUMBER) scanner.fail('Expected an angle or a percentage', start);
  return { pixels: 0, percent: value / PERCENT_OF_TURN.value };
}

function readStops(scanner: Scanner, readPosition: (scanner: Scanner) => LengthValue): ColorStop[] {
  const stops: ColorStop[] = [];
  do {
    if (stops.length > 0 && isAtQuantity(scanner)) {
      stops.push({ color: null, position: readPosition(scanner) });
      scanner.expect(',');
    }
    const color = readColor(scanner);
    stops.push({ color, position: isAtQuantity(scanner) ? readPosition(scanner) : null });
    if (isAtQuantity(scanner)) stops.push({ color, position: readPosition(scanner) });
    if (stops.length > MAX_STOPS) scanner.fail(`More than ${MAX_STOPS} stops`);
  } while (scanner.accept(','));
  return stops;
}
