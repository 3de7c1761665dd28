// Converts what is drawn through a reference, when it is first named. No reference is left that could find
// something of the page's.
import { MARKER_ATTRIBUTES } from '../../style/attributes/marker.js';
import { aspectRatio, viewBox } from '../../style/view-box.js';
import { draft, type Draft, type DraftAttributes } from '../draft.js';
import { quote } from '../svg-error.js';
import type { XmlElement } from '../xml/element.js';
import { meetsConditions } from './conditions.js';
import type { Conversion } from './conversion.js';
import { convertChildren } from './convert.js';
import type { Item } from './item.js';
import { convertGradient, convertPattern } from './paint-servers.js';
import { labelsOf, maskingUrl, paintAttributes } from './presentation.js';
import { PAINT_PROPERTIES } from './properties.js';
import { regionOf, UNITS } from './region.js';
import { transformOf } from './transform.js';
import { hidesOverflow } from './viewport.js';

const CONVERTERS: Record<string, (item: Item) => Draft> = {
  linearGradient: convertGradient,
  radialGradient: convertGradient,
  pattern: convertPattern,
  marker: convertMarker,
  clipPath: convertClip,
  mask: convertMask,
};

export function definitionUrl(referrer: Item, address: string, kinds: string[]): string | undefined {
  const { conversion, setting } = referrer;
  const element = referrer.find(address);
  if (!element) return undefined;
  if (!element.is(...kinds))
    return referrer.warn(
      `The reference ${quote(address)} names a <${element.name}>, which does not fit`,
      'kind',
    );
  if (isSwitchedOff(element, conversion))
    return referrer.warn(`The reference ${quote(address)} names a hidden element`, 'hidden');
  if (conversion.inProgress.has(element)) return referrer.warnOfCycle(address);

  return conversion.once(element, setting.viewport, () => {
    conversion.inProgress.add(element);
    const item = referrer.referent(element);
    const definition = CONVERTERS[element.name](item);
    Object.assign(definition.attributes, labelsOf(item));
    conversion.inProgress.delete(element);
    return conversion.define(element.attributes.get('id')!, definition);
  });
}

/** As in Chromium: a hidden group leaves its definitions working, but a hidden `<defs>` does not. */
function isSwitchedOff(definition: XmlElement, conversion: Conversion): boolean {
  const isHidden = (element: XmlElement) => conversion.styleOf(element).keyword('display') === 'none';
  if (definition.is('clipPath', 'mask', 'pattern') && isHidden(definition)) return true;
  for (let outer = definition.parent; outer; outer = outer.parent) {
    if (!meetsConditions(outer) || (outer.is('defs') && isHidden(outer))) return true;
  }
  return false;
}

/** A definition stands apart from its ancestors, so it is given all that it inherits from them. */
export function inheritedPaint(item: Item): DraftAttributes {
  return paintAttributes(item, Object.keys(PAINT_PROPERTIES));
}

function convertMarker(item: Item): Draft {
  const size = (name: string, axis: 'width' | 'height') => Math.max(item.length(name, axis) ?? 3, 0);
  const attributes = {
    markerWidth: size('markerWidth', 'width'),
    markerHeight: size('markerHeight', 'height'),
    markerUnits: item.checked('markerUnits', MARKER_ATTRIBUTES.markerUnits.type),
    refX: item.length('refX', 'width'),
    refY: item.length('refY', 'height'),
    orient: item.checked('orient', MARKER_ATTRIBUTES.orient.type),
    viewBox: item.checked('viewBox', viewBox),
    preserveAspectRatio: item.checked('preserveAspectRatio', aspectRatio),
    overflow: hidesOverflow(item) ? undefined : 'visible',
    ...inheritedPaint(item),
  };
  const effects = { opacity: item.style.get('opacity'), 'clip-path': maskingUrl(item, 'clip-path') };
  const content = convertChildren(item);
  const hasEffects = Object.values(effects).some(Boolean);
  return draft('shape-marker', attributes, hasEffects ? [draft('shape-group', effects, content)] : content);
}

function convertClip(item: Item): Draft {
  const attributes = {
    clipPathUnits: item.parsed('clipPathUnits', UNITS),
    transform: transformOf(item),
    'clip-path': maskingUrl(item, 'clip-path'),
    ...paintAttributes(item, ['clip-rule', 'visibility']),
  };
  return draft('shape-clip', attributes, convertChildren(item));
}

function convertMask(item: Item): Draft {
  const { units, ...region } = regionOf(item, 'maskUnits');
  if (item.style.keyword('color-interpolation') === 'linearrgb')
    item.warn('color-interpolation on a <mask> is left out');
  const attributes = {
    ...region,
    maskUnits: units,
    maskContentUnits: item.parsed('maskContentUnits', UNITS),
    'mask-type': item.style.get('mask-type'),
    ...inheritedPaint(item),
  };
  return draft('shape-mask', attributes, convertChildren(item));
}
