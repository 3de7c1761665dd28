import { fontSize, fontWeight } from '../../style/font.js';
import { resolveLength, withinFloatRange } from '../../style/numbers.js';
import { needsSubstitution, substitute } from '../css/substitution.js';
import { MAX_NESTING } from '../limits.js';
import type { XmlElement } from '../xml/element.js';
import type { Cascade, Values } from './cascade.js';
import { type Font, measureText, xHeightOf } from './font.js';
import { attempt, parseLength, type Viewport, withAbsoluteUnits } from './lengths.js';
import { CSS_WIDE_KEYWORD, PROPERTIES } from './properties.js';

const INITIAL_FONT_SIZE = 16;
/** Browsers keep a smaller default for the generic family alone. */
const INITIAL_MONOSPACE_SIZE = 13;
const NORMAL_WEIGHT = 400;
/** Their values are names, in which "2em" is no length. */
const HOLDS_NAMES = /^(font-family|fill|stroke|marker|clip-path|mask|cursor|d)(-start|-mid|-end)?$/;

/** What all the styles of one file share. */
export interface StyleHost {
  readonly cascade: Cascade;
  /** What `vw` and `vh` are of. */
  readonly size: Viewport;
}

/** The computed values of an element, at one place in the drawing. */
export class Style {
  /** What the element itself sets. */
  readonly own = new Map<string, string>();
  readonly fontSize: number;
  private readonly specified: Values;
  private variables: Map<string, string | undefined> | undefined;

  constructor(
    private readonly host: StyleHost,
    private readonly element: XmlElement,
    private readonly parent: Style | null,
    private readonly copiedRoot: XmlElement | null = parent?.copiedRoot ?? null,
  ) {
    this.specified = host.cascade.valuesOf(element, copiedRoot);
    const size = this.specified.get('font-size');
    this.fontSize = this.computeFontSize(size && this.resolve('font-size', size));
    for (const [name, written] of this.specified) {
      const value = name === 'font-size' || name.startsWith('--') ? undefined : this.resolve(name, written);
      if (value === undefined) continue;
      this.own.set(name, HOLDS_NAMES.test(name) || /url\(/i.test(value) ? value : this.absolute(value));
    }
  }

  /** Gives `undefined` where nothing in the file sets it. */
  get(name: string): string | undefined {
    return this.own.get(name) ?? (PROPERTIES.get(name)!.inherits ? this.parent?.get(name) : undefined);
  }

  /** The value in lower case, or the initial one. */
  keyword(name: string): string {
    return (this.get(name) || PROPERTIES.get(name)!.initial).toLowerCase();
  }

  get font(): Font {
    const spacing = (name: string) => parseLength(this.keyword(name).replace('normal', '0'), this.fontSize);
    const family = this.get('font-family') ?? 'serif';
    return {
      'font-family': family,
      'font-size': family === 'monospace' && !this.hasFontSize ? INITIAL_MONOSPACE_SIZE : this.fontSize,
      'font-weight': this.fontWeight,
      'font-style': this.keyword('font-style'),
      'letter-spacing': spacing('letter-spacing'),
      'word-spacing': spacing('word-spacing'),
    };
  }

  /** Replaces `em` and the other relative units by pixels. */
  absolute(value: string): string {
    return withAbsoluteUnits(value, (unit) => this.sizeOf(unit));
  }

  private get fontWeight(): number {
    const outer = this.parent?.fontWeight ?? NORMAL_WEIGHT;
    const own = this.own.get('font-weight');
    const weight = own ? fontWeight.parse(own) : outer;
    // The steps of CSS Fonts 4.
    if (weight === 'bolder') return outer < 350 ? 400 : outer < 550 ? 700 : 900;
    if (weight === 'lighter') return outer < 550 ? 100 : outer < 750 ? 400 : 700;
    return weight;
  }

  private get hasFontSize(): boolean {
    return this.specified.has('font-size') || !!this.parent?.hasFontSize;
  }

  private get root(): Style {
    return this.parent?.root ?? this;
  }

  private sizeOf(unit: string): number {
    const { width, height } = this.host.size;
    if (unit === 'em') return this.fontSize;
    if (unit === 'rem') return this.root.fontSize;
    if (unit === 'ex') return xHeightOf(this.font);
    if (unit === 'ch') return measureText('0', { ...this.font, 'letter-spacing': 0 }).width;
    return (
      { vw: width, vh: height, vmin: Math.min(width, height), vmax: Math.max(width, height) }[unit]! / 100
    );
  }

  private computeFontSize(value: string | undefined): number {
    const outer = this.parent?.fontSize ?? INITIAL_FONT_SIZE;
    if (!value) return outer;
    const absolute = this.parent?.absolute(value) ?? withAbsoluteUnits(value, () => outer);
    const size = resolveLength(attempt(() => fontSize.parse(absolute)) ?? outer, outer);
    return withinFloatRange(Math.max(size, 0));
  }

  /** Works out `var()` and the CSS-wide keywords. Gives `undefined` where the property acts as unset. */
  private resolve(name: string, written: string): string | undefined {
    let value: string | undefined = written;
    if (needsSubstitution(written)) {
      value = substitute(written, (variable) => this.variable(variable, 0));
      if (value === undefined) this.host.cascade.refuse(name, written, this.element);
      if (value === undefined || !this.host.cascade.accepts(name, value, this.element)) return undefined;
    }
    if (!CSS_WIDE_KEYWORD.test(value)) return value;
    const { inherits, initial } = PROPERTIES.get(name)!;
    const keyword = value.toLowerCase();
    if (keyword === 'initial' || (keyword === 'unset' && !inherits)) return initial;
    return keyword === 'inherit' && !inherits ? (this.parent?.get(name) ?? initial) : undefined;
  }

  private variable(name: string, depth: number): string | undefined {
    const written = this.specified.get(name);
    if (written === undefined || !name.startsWith('--')) return this.parent?.variable(name, depth);
    const variables = (this.variables ??= new Map());
    if (!variables.has(name) && depth < MAX_NESTING) {
      // While it is being worked out it has no value, which ends a cycle.
      variables.set(name, undefined);
      variables.set(
        name,
        substitute(written, (inner) => this.variable(inner, depth + 1)),
      );
    }
    return variables.get(name);
  }
}
