import { readLength } from './css-values.js';
import { parseWhole, type Scanner } from './scanner.js';

const ALIGNMENTS = ['left', 'right', 'center', 'decimal'] as const;
export type TabAlignment = (typeof ALIGNMENTS)[number];

export interface TabStop {
  readonly alignment: TabAlignment;
  /** In pixels from the start of the line. */
  readonly position: number;
  /** The character that a `decimal` stop lines up, or `null` for the locale's. */
  readonly decimalPoint: string | null;
}

const MOST_TAB_STOPS = 10_000;
const LAST_CODE_POINT = 0x10ffff;
const DECIMAL_POINT = /\d+|\S/uy;

/** An immutable list of tab stops. The methods that would change it return a new one. */
export class TabStops {
  /** Stops of the form `[alignment:]position[:decimal point]`, between spaces, commas or line breaks. */
  static parse(text: string): TabStops {
    return parseWhole(text, (scanner) => {
      const stops: TabStop[] = [];
      while (!scanner.atEnd) {
        if (stops.length === MOST_TAB_STOPS) scanner.fail(`More than ${MOST_TAB_STOPS} tab stops`);
        if (stops.length > 0) scanner.accept(',');
        stops.push(readStop(scanner));
      }
      return new TabStops(stops);
    });
  }

  declare readonly tabs: readonly TabStop[];

  /** From stops, or from a count of stops at 0. Throws a `RangeError` for one that could not be parsed. */
  constructor(stops: Iterable<Partial<TabStop>> | number = []) {
    this.tabs = Object.freeze(Array.from(typeof stops === 'number' ? blankStops(stops) : stops, checkedStop));
    Object.freeze(this);
  }

  get size(): number {
    return this.tabs.length;
  }

  /** Always: a position without a unit is in pixels too. */
  get positionsInPixels(): true {
    return true;
  }

  tab(index: number): TabStop | null {
    return this.tabs[index] ?? null;
  }

  decimalPoint(index: number): string | null {
    return this.tab(index)?.decimalPoint ?? null;
  }

  /** An index past the end lengthens the list. */
  setTab(index: number, alignment: TabAlignment, position: number): TabStops {
    return this.#change(index, { alignment, position });
  }

  /** Only a `decimal` stop keeps one. */
  setDecimalPoint(index: number, decimalPoint: string | null): TabStops {
    return this.#change(index, { decimalPoint });
  }

  /** Cut off, or filled up with stops at 0. */
  resize(size: number): TabStops {
    return new TabStops(blankStops(size).map((blank, index) => this.tab(index) ?? blank));
  }

  sort(): TabStops {
    return new TabStops([...this.tabs].sort((a, b) => a.position - b.position));
  }

  equals(other: TabStops): boolean {
    return String(this) === String(other);
  }

  toString(): string {
    return this.tabs.map(printStop).join(' ');
  }

  #change(index: number, changes: Partial<TabStop>): TabStops {
    const { tabs } = this.resize(Math.max(this.size, index + 1));
    if (!tabs[index]) throw new RangeError(`There is no tab stop ${index}`);
    return new TabStops(tabs.map((stop, at) => (at === index ? { ...stop, ...changes } : stop)));
  }
}

function blankStops(count: number): Partial<TabStop>[] {
  if (!(count >= 0 && count <= MOST_TAB_STOPS))
    throw new RangeError(`Expected 0 to ${MOST_TAB_STOPS} tab stops, not ${count}`);
  return Array.from({ length: count }, () => ({}));
}

function checkedStop({ alignment = 'left', position = 0, decimalPoint = null }: Partial<TabStop>): TabStop {
  if (!ALIGNMENTS.includes(alignment)) throw new RangeError(`Unknown alignment "${alignment}"`);
  if (!(position >= 0 && position < Infinity)) throw new RangeError(`A tab stop cannot be at ${position}`);
  if (decimalPoint && [...decimalPoint].length > 1) throw new RangeError('A decimal point is one character');
  return Object.freeze({
    alignment,
    position,
    decimalPoint: (alignment === 'decimal' && decimalPoint) || null,
  });
}

function readStop(scanner: Scanner): TabStop {
  const alignment = ALIGNMENTS.find((name) => scanner.acceptWord(name));
  if (alignment) scanner.expect(':');
  const start = scanner.skipSpace();
  const { pixels, percent } = readLength(scanner);
  if (percent || pixels < 0) scanner.fail('Expected a length of 0 or more, and no percentage', start);
  const decimalPoint = alignment === 'decimal' && scanner.accept(':') ? readDecimalPoint(scanner) : null;
  return { alignment: alignment ?? 'left', position: pixels, decimalPoint };
}

/** A code point in decimal, with 0 for the locale's sign; or the character itself. */
function readDecimalPoint(scanner: Scanner): string | null {
  const start = scanner.skipSpace();
  const text = scanner.match(DECIMAL_POINT);
  const codePoint = /\d/.test(text) ? Number(text) : text.codePointAt(0);
  if (codePoint === undefined || codePoint > LAST_CODE_POINT)
    scanner.fail('Expected a character or its code point', start);
  return codePoint ? String.fromCodePoint(codePoint) : null;
}

function printStop({ alignment, position, decimalPoint }: TabStop): string {
  const prefix = alignment === 'left' ? '' : `${alignment}:`;
  return `${prefix}${position}px${decimalPoint ? `:${decimalPoint.codePointAt(0)}` : ''}`;
}
