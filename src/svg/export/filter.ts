import type { DrawnFilter, SceneNode } from '../../../elements/drawn-scene.js';
import type { BlurFilter } from '../../style/filter.js';
import type { SolidPaint } from '../../style/paint.js';
import { draft, type Draft } from '../draft.js';
import { rectAttributes, visibleExtent } from './effects.js';
import { colorText, listText, tidy, unless } from './markup.js';
import type { Place } from './place.js';

type Blur = BlurFilter<SolidPaint>;

const isBlur = (filter: DrawnFilter): filter is Blur => 'color' in filter;

/** Blurs and one shadow become a `<filter>`, which every editor reads. Anything more stays CSS functions. */
export function filterValue(node: SceneNode, place: Place): string | undefined {
  const all = node.layering!.filters;
  const filters = all.filter(({ name }) => !name.startsWith('to-'));
  const isLinear = filters.length < all.length;
  if (filters.length === 0) return undefined;

  if (filters.every(isBlur) && filters.filter(({ name }) => name === 'drop-shadow').length <= 1) {
    const attributes = {
      filterUnits: 'userSpaceOnUse',
      ...rectAttributes(visibleExtent(node, place)),
      'color-interpolation-filters': isLinear ? undefined : 'sRGB',
    };
    return place.output.urlOf(draft('filter', attributes, filters.map(toPrimitive)));
  }
  if (isLinear || filters.some((filter) => isBlur(filter) && filter.deviationX !== filter.deviationY))
    place.output.warnings.add('A list of filters is written in sRGB, with its blurs the same both ways');
  return filters.map(toFunction).join(' ');
}

function toPrimitive({ name, x, y, deviationX, deviationY, color }: Blur): Draft {
  const stdDeviation = listText(deviationX === deviationY ? [deviationX] : [deviationX, deviationY]);
  if (name === 'blur') return draft('feGaussianBlur', { stdDeviation });
  const flood = { 'flood-color': colorText(color.rgb), 'flood-opacity': unless(1, color.alpha) };
  return draft('feDropShadow', { dx: x, dy: y, stdDeviation, ...flood });
}

function toFunction(filter: DrawnFilter): string {
  if (!isBlur(filter))
    return `${filter.name}(${tidy(filter.amount)}${filter.name === 'hue-rotate' ? 'deg' : ''})`;
  const { name, x, y, deviationX, color } = filter;
  if (name === 'blur') return `blur(${tidy(deviationX)}px)`;
  const alpha = Math.round(color.alpha * 255)
    .toString(16)
    .padStart(2, '0');
  return `drop-shadow(${[x, y, deviationX].map((length) => `${tidy(length)}px`).join(' ')} ${colorText(color.rgb)}${alpha})`;
}
