// Points on a shape: `anchor`, `transform-origin` and `perspective-origin`.
import { readLength } from '../geometry/css-values.js';
import { lookUp, parseWhole, type Scanner } from '../geometry/scanner.js';
import type { ValueType } from './attribute.js';
import { checkFinite, mix } from './numbers.js';
import { cached } from './parse-cache.js';

/** Pixels from a place in a box, given as a share of its size; or from the shape's own origin, if that is null. */
export interface Coordinate {
  readonly share: number | null;
  readonly pixels: number;
}

export interface Position {
  readonly x: Coordinate;
  readonly y: Coordinate;
  readonly z: number;
  /** On text, it lies on the first baseline, and `x` counts from where lines start. */
  readonly isOnBaseline?: boolean;
}

/** A position, or a point that each kind of shape finds in its own way. */
export type Anchor = Position | 'default' | 'centroid';

export function resolveCoordinate({ share, pixels }: Coordinate, low: number, high: number): number {
  return pixels + (share === null ? 0 : mix(low, high, share));
}

const at = (share: number | null, pixels = 0): Coordinate => ({ share, pixels });

export const CENTER: Position = { x: at(0.5), y: at(0.5), z: 0 };

const COMPASS: Record<string, [x: number, y: number]> = {
  north: [0.5, 0],
  'north-east': [1, 0],
  east: [1, 0.5],
  'south-east': [1, 1],
  south: [0.5, 1],
  'south-west': [0, 1],
  west: [0, 0.5],
  'north-west': [0, 0],
};

const ON_BASELINE: Record<string, number> = { baseline: 0, 'baseline-center': 0.5, 'baseline-end': 1 };

const SIDES: Record<string, { axis?: 'x' | 'y'; share: number }> = {
  left: { axis: 'x', share: 0 },
  right: { axis: 'x', share: 1 },
  top: { axis: 'y', share: 0 },
  bottom: { axis: 'y', share: 1 },
  center: { share: 0.5 },
};

/** One word or length of a CSS position. */
interface Term {
  readonly coordinate: Coordinate;
  readonly axis?: 'x' | 'y';
  readonly isWord: boolean;
  readonly offset: number;
}

function readTerm(scanner: Scanner): Term {
  const offset = scanner.skipSpace();
  const word = scanner.word();
  const side = lookUp(SIDES, word);
  if (side) return { coordinate: at(side.share), axis: side.axis, isWord: true, offset };
  if (word && !scanner.accept('(')) scanner.fail(`Unknown position "${word}"`, offset);

  scanner.offset = offset;
  const { pixels, percent } = readLength(scanner);
  const isOfBox = scanner.text.slice(offset, scanner.offset).includes('%');
  return { coordinate: at(isOfBox ? percent / 100 : null, pixels), isWord: false, offset };
}

function readTerms(scanner: Scanner): Term[] {
  const terms = [];
  do {
    terms.push(readTerm(scanner));
    scanner.accept(',');
  } while (!scanner.atEnd && terms.length < 4);
  return terms;
}

/** Joins each side with the length after it, as in `right 10px bottom 5px`. */
function joinInsets(terms: Term[]): Term[] {
  const joined: Term[] = [];
  for (let index = 0; index < terms.length; index++) {
    const term = terms[index];
    if (term.axis && terms[index + 1]?.isWord === false) {
      const inset = terms[++index].coordinate;
      const side = term.coordinate.share!;
      const inward = side === 0 ? 1 : -1;
      joined.push({ ...term, coordinate: at(side + inward * (inset.share ?? 0), inward * inset.pixels) });
    } else {
      joined.push(term);
    }
  }
  return joined;
}

function readPosition(scanner: Scanner, takesDepth: boolean): Position {
  const start = scanner.skipSpace();
  const word = scanner.word();
  const alongBaseline = lookUp(ON_BASELINE, word);
  if (alongBaseline !== undefined) return { x: at(alongBaseline), y: at(1), z: 0, isOnBaseline: true };
  const compassPoint = lookUp(COMPASS, word);
  if (compassPoint) return { x: at(compassPoint[0]), y: at(compassPoint[1]), z: 0 };
  scanner.offset = start;

  const terms = readTerms(scanner);
  const hasDepth = takesDepth && terms.length === 3 && terms[2].coordinate.share === null;
  const z = hasDepth ? terms.pop()!.coordinate.pixels : 0;
  return positionOf(scanner, terms, z);
}

const POSITION_END = /,|in\s/iy;

/** Reads the position in a gradient, which ends at a comma or at `in`. */
export function readCssPosition(scanner: Scanner): Position {
  const terms = [];
  do {
    terms.push(readTerm(scanner));
    POSITION_END.lastIndex = scanner.skipSpace();
  } while (terms.length < 4 && !POSITION_END.test(scanner.text));
  return positionOf(scanner, terms, 0);
}

function positionOf(scanner: Scanner, terms: Term[], z: number): Position {
  if (terms.length > 2) terms = joinInsets(terms);
  if (terms.length > 2) scanner.fail('Expected at most two coordinates', terms[2].offset);

  const [first, second = { ...first, coordinate: at(0.5), axis: undefined }] = terms;
  const isSwapped = first.isWord && second.isWord && (first.axis === 'y' || second.axis === 'x');
  const [x, y] = isSwapped ? [second, first] : [first, second];
  if (x.axis === 'y' || y.axis === 'x') scanner.fail('Expected one position for each axis', second.offset);
  return { x: x.coordinate, y: y.coordinate, z };
}

function mixPositions(from: Position, to: Position, progress: number): Position | undefined {
  if (from.isOnBaseline || to.isOnBaseline) return undefined;
  const [x, y] = (['x', 'y'] as const).map((axis) => {
    const [start, end] = [from[axis], to[axis]];
    const pixels = mix(start.pixels, end.pixels, progress);
    if (start.share !== null && end.share !== null) return at(mix(start.share, end.share, progress), pixels);
    return start.share === end.share ? at(null, pixels) : undefined;
  });
  return x && y && { x, y, z: mix(from.z, to.z, progress) };
}

type PositionInput = readonly number[] | { readonly x: number; readonly y: number };

function anchorType(takesDepth: boolean): ValueType<Anchor, PositionInput> {
  const read = (scanner: Scanner): Anchor => {
    if (scanner.acceptWord('default')) return 'default';
    return scanner.acceptWord('centroid') ? 'centroid' : readPosition(scanner, takesDepth);
  };
  return {
    keywords: ['default', 'centroid', ...Object.keys({ ...SIDES, ...COMPASS, ...ON_BASELINE })],
    parse: cached((text) => parseWhole(text, read)),
    accept(input) {
      if (!(typeof input === 'object' && input && 'x' in input && 'y' in input)) return undefined;
      return { x: at(null, checkFinite(input.x)), y: at(null, checkFinite(input.y)), z: 0 };
    },
    interpolate: (from, to, progress) =>
      typeof from === 'string' || typeof to === 'string' ? undefined : mixPositions(from, to, progress),
  };
}

export const anchor = anchorType(false);

/** As an anchor, with a depth as its third length. */
export const origin = anchorType(true);
