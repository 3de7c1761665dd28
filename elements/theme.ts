// What shapes take from the page's CSS: the inherited colour, custom properties and the colour scheme.
import { color, type SolidPaint } from '../src/style/paint.js';

const MOST_COMPUTED_COLORS = 1024;

/**
 * Reads the canvas's computed style, and notices changes without polling: a hidden element inherits the same
 * values and has a transition on each, so the browser fires an event when one changes.
 */
export class Theme {
  /** Counts the changes. */
  version = 0;

  /** Every property that has been asked for, with the value that it had. */
  private readonly known = new Map<string, string>();
  private readonly computedColors = new Map<string, string>();

  /** `reader` has no transition and so always the final values. Both have colours that follow the scheme. */
  constructor(
    private readonly reader: HTMLElement,
    private readonly watcher: HTMLElement,
    private readonly onChange: () => void,
  ) {
    watcher.addEventListener('transitionrun', () => this.check());
  }

  get isConnected(): boolean {
    return this.reader.isConnected;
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

  /** What the browser makes of a colour here, such as a system colour. */
  computeColor(text: string): string {
    const { computedColors, reader } = this;
    if (!computedColors.has(text)) {
      if (computedColors.size === MOST_COMPUTED_COLORS) computedColors.clear();
      // System colours change with the colour scheme and with forced colours, which these two show.
      for (const property of ['background-color', 'flood-color']) this.value(property);
      reader.style.outlineColor = text;
      computedColors.set(text, getComputedStyle(reader).outlineColor || 'transparent');
    }
    return computedColors.get(text)!;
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
    if (!this.isConnected) return;
    const style = getComputedStyle(this.reader);
    let hasChanged = false;
    for (const [property, old] of this.known) {
      const value = style.getPropertyValue(property).trim();
      hasChanged ||= value !== old;
      this.known.set(property, value);
    }
    if (!hasChanged) return;
    this.version++;
    this.computedColors.clear();
    this.onChange();
  }
}
