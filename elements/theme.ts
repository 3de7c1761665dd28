// What shapes take from the page's CSS: the inherited colour, custom properties and the colour scheme.
import { color, type SolidPaint } from '../src/style/paint.js';

const THEME_FUNCTION = /(?<![\w-])(var|light-dark)\(/i;

export function isThemed(text: string): boolean {
  return text.includes('(') && THEME_FUNCTION.test(text);
}

/** Replaces each `var()` and `light-dark()`. Gives null if a variable has no value: CSS then unsets the property. */
export function substituteTheme(text: string, theme: Theme | null): string | null {
  for (let call; (call = THEME_FUNCTION.exec(text));) {
    const { first, rest, end } = splitArguments(text, call.index + call[0].length);
    const isVariable = call[1].toLowerCase() === 'var';
    const value = isVariable ? theme?.variable(first.trim()) || rest : theme?.isDark ? rest : first;
    if (value === null) return null;
    text = text.slice(0, call.index) + value + text.slice(end);
  }
  return text;
}

/** Splits a call's arguments at the first comma, and finds its end. As in CSS, the text's end closes it. */
function splitArguments(text: string, start: number): { first: string; rest: string | null; end: number } {
  let [depth, comma, at] = [0, -1, start];
  for (; at < text.length && (depth > 0 || text[at] !== ')'); at++) {
    if (text[at] === '(') depth++;
    else if (text[at] === ')') depth--;
    else if (text[at] === ',' && depth === 0 && comma < 0) comma = at;
  }
  return {
    first: text.slice(start, comma < 0 ? at : comma),
    rest: comma < 0 ? null : text.slice(comma + 1, at),
    end: at + 1,
  };
}

/**
 * Reads the canvas's computed style, and notices changes without polling: a hidden element inherits the same
 * values and has a transition on each, so the browser fires an event when one changes.
 */
export class Theme {
  /** Every property that has been asked for, with the value that it had. */
  private readonly known = new Map<string, string>();

  /** `reader` has no transition and so always the final values. Both have `background-color: light-dark()`. */
  constructor(
    private readonly reader: HTMLElement,
    private readonly watcher: HTMLElement,
    private readonly onChange: () => void,
  ) {
    watcher.addEventListener('transitionrun', () => this.check());
  }

  get color(): SolidPaint | undefined {
    const text = this.value('color');
    return text ? (color.parse(text) as SolidPaint) : undefined;
  }

  get isDark(): boolean {
    return this.value('background-color') === 'rgb(0, 0, 0)';
  }

  variable(name: string): string {
    return name.startsWith('--') ? this.value(name) : '';
  }

  /** The computed value of a property, which is watched from then on. */
  value(property: string): string {
    if (!this.known.has(property)) {
      this.known.set(property, getComputedStyle(this.reader).getPropertyValue(property).trim());
      this.watcher.style.transitionProperty = [...this.known.keys()].map(CSS.escape).join();
    }
    return this.known.get(property)!;
  }

  /** Looks for a change now. No transition runs while the canvas is not rendered, or before the next frame. */
  check(): void {
    if (!this.reader.isConnected) return;
    const style = getComputedStyle(this.reader);
    let hasChanged = false;
    for (const [property, old] of this.known) {
      const value = style.getPropertyValue(property).trim();
      hasChanged ||= value !== old;
      this.known.set(property, value);
    }
    if (hasChanged) this.onChange();
  }
}
