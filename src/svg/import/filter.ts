import { filterList } from '../../style/filter.js';
import { splitUrl } from '../css/syntax.js';
import type { Draft, DraftAttributes } from '../draft.js';
import { evaluateFilter, type Layer, UnsupportedFilter } from './filter-graph.js';
import type { Item } from './item.js';
import { attempt } from './lengths.js';
import { type Region, regionOf } from './region.js';

const TRANSLUCENCY = ['opacity', 'fill-opacity', 'stroke-opacity', 'mask', 'filter'];

/** A `<filter>` as CSS filter functions. */
interface ConvertedFilter {
  readonly functions: string;
  readonly space: 'sRGB' | 'linearRGB';
  readonly region: Region;
  readonly needsOpaqueSource: boolean;
}

/**
 * The attributes that do what an element's `filter` does, or null if it leaves nothing to see. A filter's region
 * becomes a clip, which takes in `clipPath`, the element's own.
 */
export function filterAttributes(
  item: Item,
  shape: Draft,
  clipPath: string | undefined,
): DraftAttributes | null {
  const value = item.style.get('filter');
  if (!value || /^none$/i.test(value)) return {};
  const url = splitUrl(value);
  if (url?.rest !== '') {
    if (attempt(() => filterList.parse(value)))
      return { filter: value, 'color-interpolation-filters': 'sRGB' };
    return item.refuse('filter', value) ?? {};
  }
  const element = item.find(url.address);
  if (!element?.is('filter')) return {};
  const filter = item.conversion.once(element, item.setting.viewport, () =>
    convertFilter(item.referent(element)),
  );
  if (!filter) return filter === null ? null : {};

  if (filter.needsOpaqueSource && isTranslucent(item, shape))
    item.warn("A <filter>'s shadow differs behind translucent shapes");
  return {
    filter: filter.functions,
    'color-interpolation-filters': filter.space,
    'clip-path': item.conversion.clipTo(filter.region, {
      clipPathUnits: filter.region.units,
      'clip-path': clipPath,
    }),
  };
}

/** Gives null for one that is empty and so draws nothing, and `undefined` for one that is left out. */
function convertFilter(filter: Item): ConvertedFilter | null | undefined {
  const { children, href } = filter.element;
  if (href) return filter.warn('A <filter> with an href is left out');
  const primitives = children
    .filter(({ isSvg, name }) => isSvg && name.startsWith('fe'))
    .map((child) => filter.child(child));
  if (primitives.length === 0) return null;
  try {
    const layers = checkedLayers(filter, primitives);
    const isLinear = primitives.at(-1)!.style.keyword('color-interpolation-filters') === 'linearrgb';
    return {
      functions: toFunctions(layers),
      space: isLinear ? 'linearRGB' : 'sRGB',
      region: regionOf(filter, 'filterUnits'),
      needsOpaqueSource: layers.some((layer) => layer.needsOpaqueSource),
    };
  } catch (error) {
    if (!(error instanceof UnsupportedFilter)) throw error;
    return filter.warn(`A <filter> with ${error.message} is left out: it is no blur or drop shadow`);
  }
}

function checkedLayers(filter: Item, primitives: Item[]): readonly Layer[] {
  if (filter.attribute('primitiveUnits') === 'objectBoundingBox')
    throw new UnsupportedFilter('primitiveUnits');
  const layers = evaluateFilter(primitives);
  const top = layers.at(-1);
  const shadows = layers.slice(0, -1);
  const isTopPlain = top && !top.x && !top.y && (!top.color || (shadows.length === 0 && isBlack(top)));
  if (!isTopPlain || shadows.some(({ color }) => !color))
    throw new UnsupportedFilter(
      [...new Set(primitives.map(({ element }) => `<${element.name}>`))].join(', '),
    );

  if (primitives.some((each) => ['x', 'y', 'width', 'height'].some((name) => each.attribute(name))))
    filter.warn("The subregions of a <filter>'s primitives are left out");
  if (shadows.length > 1) filter.warn('In a <filter> with several shadows, each also shades the next');
  return layers;
}

function isBlack({ color }: Layer): boolean {
  return color!.red + color!.green + color!.blue === 0;
}

function isTranslucent({ style }: Item, shape: Draft): boolean {
  const within = ({ attributes, children }: Draft): boolean =>
    TRANSLUCENCY.some((name) => Number(attributes[name] ?? 1) !== 1) || children.some(within);
  return (
    ['fill-opacity', 'stroke-opacity'].some((name) => Number(style.keyword(name)) !== 1) || within(shape)
  );
}

function toFunctions(layers: readonly Layer[]): string {
  const top = layers.at(-1)!;
  const lengths = (x: number, y: number) => (x === y ? `${x}px` : `${x}px ${y}px`);
  // A shadow is cast by what is blurred already.
  const further = (whole: number, done: number) => Math.sqrt(Math.max(whole ** 2 - done ** 2, 0));
  const toShadow = ({ x, y, deviationX, deviationY, color, alpha }: Layer) => {
    const blur = lengths(further(deviationX, top.deviationX), further(deviationY, top.deviationY));
    const channels = [color!.red, color!.green, color!.blue].map((channel) => Math.round(channel * 255));
    return `drop-shadow(${x}px ${y}px ${blur} rgb(${channels.join(' ')} / ${alpha}))`;
  };
  const functions = [
    top.color && 'brightness(0)',
    (top.deviationX || top.deviationY) && `blur(${lengths(top.deviationX, top.deviationY)})`,
    top.alpha < 1 && `opacity(${top.alpha})`,
    ...layers.slice(0, -1).reverse().map(toShadow),
  ];
  return functions.filter(Boolean).join(' ') || 'none';
}
