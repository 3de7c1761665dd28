import { describeNumberTypo } from '../number-typo.js';
import { ParseError } from '../parse-error.js';
import type { Path } from './path.js';
import { inRange } from './verbs.js';
import { PathWriter } from './writer.js';

/** Path data with more segments than this is an error. */
export const MAX_PATH_SEGMENTS = 4_000_000;

const SPACE = 32;
const PLUS = 43;
const COMMA = 44;
const MINUS = 45;
const DOT = 46;
const ZERO = 48;
const LOWER_E = 101;
/** The bit that makes an ASCII letter lower case. */
const LOWER_CASE = 32;
/** Up to this many digits, a whole number divided by a power of ten is correctly rounded. */
const EXACT_DIGITS = 15;

/** Reads SVG path data, with `O` for conics. As in SVG, the segments before an error are kept. */
export function parsePathData(text: string): { path: Path; error: ParseError | null } {
  const writer = new PathWriter();
  let error = null;
  try {
    new PathDataReader(text, writer).readAll();
  } catch (thrown) {
    if (!(thrown instanceof ParseError)) throw thrown;
    error = thrown;
  }
  return { path: writer.toPath(), error };
}

function isDigit(code: number): boolean {
  return code >= ZERO && code <= ZERO + 9;
}

/** Space, tab, line feed, form feed or carriage return. */
function isSpace(code: number): boolean {
  return code === SPACE || code === 9 || code === 10 || code === 12 || code === 13;
}

class PathDataReader {
  private at = 0;
  private relative = false;
  /** The last control point, and the command that may reflect it: `s`, `t` or none. */
  private controlX = 0;
  private controlY = 0;
  private reflectedBy = '';

  constructor(
    private readonly text: string,
    private readonly writer: PathWriter,
  ) {}

  readAll(): void {
    const { text, writer } = this;
    let command = '';
    this.skipSpace();
    while (this.at < text.length) {
      const start = this.at;
      const code = text.charCodeAt(start);
      if (writer.verbs.length >= MAX_PATH_SEGMENTS) {
        throw new ParseError(`More than ${MAX_PATH_SEGMENTS} path segments`, start);
      }
      if (!command && text[start] !== 'M' && text[start] !== 'm') this.expected('"M" or "m"', start);
      if (isDigit(code) || code === MINUS || code === DOT || code === PLUS) {
        if (command === 'z') this.expected('a path command', start);
        if (command === 'm') command = 'l';
      } else {
        command = String.fromCharCode(code | LOWER_CASE);
        this.relative = (code & LOWER_CASE) !== 0;
        this.at++;
        this.skipSpace();
      }
      this.readSegment(command, start);
    }
  }

  /** Arguments are all read before the writer is called, so a segment that is cut short leaves nothing. */
  private readSegment(command: string, start: number): void {
    const { writer } = this;
    const reflects = command === this.reflectedBy;
    const reflectedX = reflects ? 2 * writer.x - this.controlX : writer.x;
    const reflectedY = reflects ? 2 * writer.y - this.controlY : writer.y;
    this.reflectedBy = '';
    switch (command) {
      case 'l':
        return writer.lineTo(this.x(), this.y());
      case 'm':
        return writer.moveTo(this.x(), this.y());
      case 'h':
        return writer.lineTo(this.x(), writer.y);
      case 'v':
        return writer.lineTo(writer.x, this.y());
      case 'c':
        return this.readCubic(this.x(), this.y());
      case 's':
        return this.readCubic(reflectedX, reflectedY);
      case 'q':
        return this.readQuad(this.x(), this.y());
      case 't':
        return this.readQuad(reflectedX, reflectedY);
      case 'a':
        return writer.svgArcTo(
          this.number(),
          this.number(),
          this.number(),
          this.flag(),
          this.flag(),
          this.x(),
          this.y(),
        );
      case 'o':
        return writer.conicTo(this.x(), this.y(), this.x(), this.y(), this.weight());
      case 'z':
        return writer.close();
      default:
        this.expected('a path command', start);
    }
  }

  private readCubic(x1: number, y1: number): void {
    this.controlX = this.x();
    this.controlY = this.y();
    this.reflectedBy = 's';
    this.writer.cubicTo(x1, y1, this.controlX, this.controlY, this.x(), this.y());
  }

  private readQuad(x1: number, y1: number): void {
    this.controlX = x1;
    this.controlY = y1;
    this.reflectedBy = 't';
    this.writer.quadTo(x1, y1, this.x(), this.y());
  }

  private x(): number {
    return this.number(this.relative ? this.writer.x : 0);
  }

  private y(): number {
    return this.number(this.relative ? this.writer.y : 0);
  }

  private weight(): number {
    const start = this.at;
    const weight = this.number();
    if (weight <= 0) throw new ParseError('A conic’s weight must be above 0', start);
    return weight;
  }

  private flag(): boolean {
    const flag = this.text[this.at];
    if (flag !== '0' && flag !== '1') this.expected('an arc flag, 0 or 1,', this.at);
    this.at++;
    this.skipSeparator();
    return flag === '1';
  }

  private number(origin = 0): number {
    const { text, at: start } = this;
    const sign = this.codeAt(start);
    let at = sign === MINUS || sign === PLUS ? start + 1 : start;
    let digits = 0;
    let divisor = 1;
    let code;
    for (; isDigit((code = this.codeAt(at))); at++) digits = digits * 10 + (code - ZERO);
    if (code === DOT) {
      for (at++; isDigit((code = this.codeAt(at))); at++, divisor *= 10) digits = digits * 10 + (code - ZERO);
    }
    if (at === start || !isDigit(text.charCodeAt(at - 1))) this.expected('a number', start);
    const end = (code | LOWER_CASE) === LOWER_E ? this.exponentEnd(at) : at;
    const exact = end === at && end - start <= EXACT_DIGITS;
    const value = origin + (exact ? (sign === MINUS ? -digits : digits) / divisor : +text.slice(start, end));
    if (!inRange(value)) throw new ParseError('Number out of range', start);
    this.at = end;
    this.skipSeparator();
    return value;
  }

  /** Where the exponent that begins with the `e` at `start` ends; `start` if it has no digits. */
  private exponentEnd(start: number): number {
    const sign = this.codeAt(start + 1);
    let end = start;
    for (let at = start + (sign === MINUS || sign === PLUS ? 2 : 1); isDigit(this.codeAt(at));) end = ++at;
    return end;
  }

  /** 0 past the end: reading there would give NaN, and take the engine off its fast path. */
  private codeAt(at: number): number {
    return at < this.text.length ? this.text.charCodeAt(at) : 0;
  }

  private skipSpace(): void {
    while (isSpace(this.codeAt(this.at))) this.at++;
  }

  /** Browsers take a comma after any number, also before a command or the end. */
  private skipSeparator(): void {
    this.skipSpace();
    if (this.codeAt(this.at) !== COMMA) return;
    this.at++;
    this.skipSpace();
  }

  private expected(what: string, at: number): never {
    const found = at < this.text.length ? JSON.stringify(this.text[at]) : 'the end';
    const typo = describeNumberTypo(this.text, at);
    throw new ParseError(`Expected ${what} but found ${found}${typo ? ` (${typo})` : ''}`, at);
  }
}
