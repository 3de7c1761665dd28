// Gradients and patterns, each with what it takes along its `href` chain written out.
import { GRADIENT_ATTRIBUTES } from '../../style/attributes/paint-servers.js';
import { fraction } from '../../style/numbers.js';
import { aspectRatio, viewBox } from '../../style/view-box.js';
import { draft, type Draft, type DraftAttributes } from '../draft.js';
import { convertChildren } from './convert.js';
import { inheritedPaint } from './definitions.js';
import type { Item } from './item.js';
import type { Axis } from './lengths.js';
import { UNITS } from './region.js';
import { transformOf } from './transform.js';

const GRADIENTS = ['linearGradient', 'radialGradient'];
const LINEAR_LENGTHS = { x1: 'width', y1: 'height', x2: 'width', y2: 'height' } as const;
const RADIAL_LENGTHS = {
  cx: 'width',
  cy: 'height',
  r: 'diagonal',
  fx: 'width',
  fy: 'height',
  fr: 'diagonal',
} as const;
const TILE_LENGTHS = { x: 'width', y: 'height', width: 'width', height: 'height' } as const;
/** Written out, since a shape would take the percentage of the canvas and not of the file. */
const DEFAULT_LENGTHS: Record<string, string> = { x2: '100%', cx: '50%', cy: '50%', r: '50%' };
const NEVER_NEGATIVE = ['r', 'fr', 'width', 'height'];

/** An element, and those that its `href` leads to. */
class Chain {
  readonly items: Item[];

  constructor(first: Item, kinds: string[]) {
    const items = (this.items = [first]);
    for (let last = first; last.element.href; last = items.at(-1)!) {
      const next = last.find(last.element.href);
      if (!next?.is(...kinds)) break;
      if (items.some(({ element }) => element === next)) {
        last.warnOfCycle(last.element.href);
        break;
      }
      items.push(last.referent(next));
    }
  }

  first<Value>(read: (item: Item) => Value | undefined): Value | undefined {
    for (const item of this.items) {
      const value = read(item);
      if (value !== undefined) return value;
    }
    return undefined;
  }

  /** Only elements of the first one's kind give lengths. */
  lengths(axes: Record<string, Axis>, units: string | undefined): DraftAttributes {
    const [own] = this.items;
    const entries = Object.entries(axes).map(([name, direction]) => {
      const axis = units === 'userSpaceOnUse' ? direction : 'unit';
      const given = this.first((item) =>
        item.element.name === own.element.name ? item.length(name, axis) : undefined,
      );
      const length =
        given ?? (name in DEFAULT_LENGTHS ? own.measure(DEFAULT_LENGTHS[name], axis) : undefined);
      return [name, length && NEVER_NEGATIVE.includes(name) ? Math.max(length, 0) : length];
    });
    return Object.fromEntries(entries);
  }
}

export function convertGradient(item: Item): Draft {
  const chain = new Chain(item, GRADIENTS);
  const isLinear = item.element.name === 'linearGradient';
  const gradientUnits = chain.first((each) => each.parsed('gradientUnits', UNITS));
  const attributes = {
    gradientUnits,
    ...chain.lengths(isLinear ? LINEAR_LENGTHS : RADIAL_LENGTHS, gradientUnits),
    gradientTransform: chain.first(transformOf),
    spreadMethod: chain.first((each) => each.checked('spreadMethod', GRADIENT_ATTRIBUTES.spreadMethod.type)),
    'color-interpolation': item.style.get('color-interpolation'),
  };
  const stopsOf = ({ element }: Item) => element.children.filter((child) => child.is('stop'));
  const holder = chain.items.find((each) => stopsOf(each).length > 0) ?? item;
  const stops = stopsOf(holder).map((stop) => convertStop(holder.child(stop)));
  return draft(isLinear ? 'shape-linear-gradient' : 'shape-radial-gradient', attributes, stops);
}

function convertStop(stop: Item): Draft {
  const { style } = stop;
  if (stop.element.children.some((child) => child.is('animate', 'set'))) stop.warn('<animate> is left out');
  return draft('shape-stop', {
    offset: stop.parsed('offset', fraction),
    'stop-color': style.get('stop-color'),
    'stop-opacity': style.get('stop-opacity'),
    color: /currentcolor/.test(style.keyword('stop-color')) ? style.get('color') : undefined,
  });
}

export function convertPattern(item: Item): Draft {
  const chain = new Chain(item, ['pattern']);
  const patternUnits = chain.first((each) => each.parsed('patternUnits', UNITS));
  const holder = chain.items.find(({ element }) => element.children.length > 0) ?? item;
  const attributes = {
    patternUnits,
    ...chain.lengths(TILE_LENGTHS, patternUnits),
    patternContentUnits: chain.first((each) => each.parsed('patternContentUnits', UNITS)),
    patternTransform: chain.first(transformOf),
    viewBox: chain.first((each) => each.checked('viewBox', viewBox)),
    preserveAspectRatio: chain.first((each) => each.checked('preserveAspectRatio', aspectRatio)),
    ...inheritedPaint(holder),
  };
  // One whose content draws nothing is still a paint, and so keeps a fallback colour from showing.
  const content = convertChildren(holder);
  return draft(
    'shape-pattern',
    attributes,
    content.length > 0 && !content.some(Boolean) ? [draft('shape-group')] : content,
  );
}
