// Follows a <filter>'s primitives without pixels, to find the blur and the shadows that they amount to. Editors
// each spell a drop shadow as a chain of their own.
import { Color } from '../../geometry/color.js';
import { fraction } from '../../style/numbers.js';
import type { Item } from './item.js';
import { splitList } from './lengths.js';

/** The source graphic, moved, blurred, faded, and in its own colours or in one. */
export interface Layer {
  readonly x: number;
  readonly y: number;
  readonly deviationX: number;
  readonly deviationY: number;
  readonly alpha: number;
  readonly color: Color | null;
  /** Whether it is right only where the source is opaque. */
  readonly needsOpaqueSource?: boolean;
}

/** The lowest layer first; or one colour all over. */
type Picture = readonly Layer[] | { readonly flood: Color; readonly alpha: number };

/** Thrown with what it is that CSS filter functions cannot do. */
export class UnsupportedFilter extends Error {}

const SOURCE: Layer = { x: 0, y: 0, deviationX: 0, deviationY: 0, alpha: 1, color: null };
const BLACK = Color.parse('black');
const MATRIX_COLUMNS = 5;

const isUnmoved = ({ x, y, deviationX, deviationY }: Layer): boolean => !(x || y || deviationX || deviationY);

export function evaluateFilter(primitives: Item[]): readonly Layer[] {
  const results = new Map<string | undefined, Picture>([
    ['SourceGraphic', [SOURCE]],
    ['SourceAlpha', [{ ...SOURCE, color: BLACK }]],
  ]);
  let previous: Picture = [SOURCE];
  for (const item of primitives) {
    const input = (name: string | undefined) => {
      if (/^(Background(Image|Alpha)|(Fill|Stroke)Paint)$/.test(name ?? ''))
        throw new UnsupportedFilter(name);
      return (name && results.get(name)) || previous;
    };
    previous = new Primitive(item, input).evaluate();
    results.set(item.attribute('result'), previous);
  }
  if ('flood' in previous) throw new UnsupportedFilter('<feFlood>');
  return previous;
}

/** No filter of a blur and shadows comes near it, and merges could double it at every step. */
const MOST_LAYERS = 8;

class Primitive {
  constructor(
    private readonly item: Item,
    private readonly input: (name: string | undefined) => Picture,
  ) {}

  evaluate(): Picture {
    const { item } = this;
    switch (item.element.name) {
      case 'feFlood':
        return this.flood.alpha === 0 ? [] : this.flood;
      case 'feOffset':
        return this.layers('in').map((layer) => this.moved(layer, 0));
      case 'feGaussianBlur':
        return this.layers('in').map((layer) => this.blurred(layer, 0));
      case 'feDropShadow':
        return this.stack([
          [this.tinted(this.moved(this.blurred(this.layer('in'), 2), 2), this.flood)],
          this.layers('in'),
        ]);
      case 'feColorMatrix':
        return [this.recolored(this.layer('in'))];
      case 'feComponentTransfer':
        return [this.faded(this.layer('in'), this.alphaSlope())];
      case 'feMerge': {
        const nodes = item.element.children.filter((child) => child.is('feMergeNode'));
        return this.stack(nodes.map(({ attributes }) => this.input(attributes.get('in'))));
      }
      case 'feBlend':
        if ((item.attribute('mode') ?? 'normal') !== 'normal' && this.layers('in2').length > 0) this.giveUp();
        return this.stack([this.layers('in2'), this.layers('in')]);
      case 'feComposite':
        return this.composite(item.attribute('operator') ?? 'over');
      default:
        return this.giveUp();
    }
  }

  private giveUp(): never {
    throw new UnsupportedFilter(`<${this.item.element.name}>`);
  }

  private numbers(name: string): number[] {
    const numbers = splitList(this.item.attribute(name) ?? '').map(Number);
    return numbers.every(Number.isFinite) ? numbers : this.giveUp();
  }

  private layers(name: 'in' | 'in2'): readonly Layer[] {
    return this.stack([this.input(this.item.attribute(name))]);
  }

  private layer(name: 'in' | 'in2'): Layer {
    const layers = this.layers(name);
    return layers.length === 1 ? layers[0] : this.giveUp();
  }

  private stack(pictures: Picture[]): readonly Layer[] {
    const layers = pictures.flatMap((picture) => ('flood' in picture ? this.giveUp() : picture));
    return layers.length > MOST_LAYERS ? this.giveUp() : layers;
  }

  private get flood(): { flood: Color; alpha: number } {
    const { style } = this.item;
    const current = style.keyword('color').replaceAll('currentcolor', 'black');
    const flood = Color.parse(style.keyword('flood-color').replaceAll('currentcolor', current));
    return { flood, alpha: flood.alpha * fraction.parse(style.keyword('flood-opacity')) };
  }

  private moved(layer: Layer, initial: number): Layer {
    const [[x = initial], [y = initial]] = [this.numbers('dx'), this.numbers('dy')];
    return { ...layer, x: layer.x + x, y: layer.y + y };
  }

  private blurred(layer: Layer, initial: number): Layer {
    const [x = initial, y = x] = this.numbers('stdDeviation');
    if (x < 0 || y < 0) return layer;
    return {
      ...layer,
      deviationX: Math.hypot(layer.deviationX, x),
      deviationY: Math.hypot(layer.deviationY, y),
    };
  }

  private tinted(layer: Layer, { flood, alpha }: { flood: Color; alpha: number }): Layer {
    return { ...layer, color: flood, alpha: layer.alpha * alpha };
  }

  /** Figma multiplies alpha by 127 for a hard silhouette, which that of an opaque source is already. */
  private faded(layer: Layer, factor: number): Layer {
    const alpha = Math.max(layer.alpha * factor, 0);
    if (alpha <= 1) return { ...layer, alpha };
    return layer.deviationX || layer.deviationY
      ? this.giveUp()
      : { ...layer, alpha: 1, needsOpaqueSource: true };
  }

  private recolored(layer: Layer): Layer {
    if ((this.item.attribute('type') ?? 'matrix') !== 'matrix') this.giveUp();
    const values = this.numbers('values');
    if (values.length !== 4 * MATRIX_COLUMNS) return layer;
    const rows = [0, 1, 2, 3].map((row) => values.slice(row * MATRIX_COLUMNS, (row + 1) * MATRIX_COLUMNS));
    const [red, green, blue, factor, constant] = rows.pop()!;
    const isBlack = layer.color?.equals(BLACK);
    const readsInput = rows.some((row) => row[3] || (!isBlack && (row[0] || row[1] || row[2])));
    if (readsInput || constant || (!isBlack && (red || green || blue))) this.giveUp();
    const space =
      this.item.style.keyword('color-interpolation-filters') === 'linearrgb' ? 'srgb-linear' : 'srgb';
    const channels = rows.map((row) => Math.min(Math.max(row[4], 0), 1));
    return this.faded({ ...layer, color: Color.parse(`color(${space} ${channels.join(' ')})`) }, factor);
  }

  /** Only a straight scaling of alpha can be followed. */
  private alphaSlope(): number {
    let slope = 1;
    for (const { name, attributes } of this.item.element.children) {
      const type = attributes.get('type') ?? 'identity';
      if (type === 'identity') continue;
      if (name !== 'feFuncA' || type !== 'linear' || Number(attributes.get('intercept') ?? 0) !== 0)
        this.giveUp();
      slope = Number(attributes.get('slope') ?? 1);
    }
    return Number.isFinite(slope) ? slope : this.giveUp();
  }

  private composite(operator: string): Picture {
    if (operator === 'over') return this.stack([this.layers('in2'), this.layers('in')]);
    const top = this.input(this.item.attribute('in'));
    const below = this.layer('in2');
    if (operator === 'in' && 'flood' in top) return [this.tinted(below, top)];
    // A shadow that is cut away under the source is hidden there anyway, if the source is opaque.
    if (operator === 'out' && isUnmoved(below) && this.layer('in').color)
      return [{ ...this.layer('in'), needsOpaqueSource: true }];
    return this.giveUp();
  }
}
