// What any drawn element carries over besides its geometry: paint, placement, effects, and its names.
import { splitUrl } from '../css/syntax.js';
import type { Draft, DraftAttributes } from '../draft.js';
import { quote } from '../svg-error.js';
import { definitionUrl } from './definitions.js';
import { filterAttributes } from './filter.js';
import type { Item } from './item.js';
import { splitList } from './lengths.js';
import { LEFT_OUT, PAINT_PROPERTIES } from './properties.js';
import { transformAttributes } from './transform.js';

const PAINT_SERVERS = ['linearGradient', 'radialGradient', 'pattern'];
const WITH_MARKERS = ['shape-path', 'shape-line', 'shape-polyline', 'shape-polygon', 'shape-group'];
const ANIMATIONS = ['animate', 'animateTransform', 'animateMotion', 'animateColor', 'set'];
const DATA_ATTRIBUTE = /^data-[\w.-]+$/;
const UNSAFE_LINK = /^(?!https?:|mailto:)[^/?#]*:/i;

/** Completes a draft from its element. Gives null if an effect leaves nothing of it. `inner` transforms it first. */
export function present(item: Item, shape: Draft, inner = ''): Draft | null {
  const effects = effectAttributes(item, shape);
  if (!effects) return null;
  const paint = paintAttributes(item, item.style.own.keys(), WITH_MARKERS.includes(shape.tag));
  Object.assign(
    shape.attributes,
    { id: idOf(item) },
    labelsOf(item),
    paint,
    transformAttributes(item, inner),
    effects,
  );
  warnOfLeftOut(item);
  return shape;
}

/** Those of the named properties that shapes inherit, as the file has them at this item. */
export function paintAttributes(item: Item, names: Iterable<string>, takesMarkers = true): DraftAttributes {
  const attributes: DraftAttributes = {};
  for (const name of names) {
    const value = Object.hasOwn(PAINT_PROPERTIES, name) && item.style.get(name);
    if (value && (takesMarkers || !name.startsWith('marker-')))
      attributes[name] = convertValue(item, name, value);
  }
  return attributes;
}

function convertValue(item: Item, name: string, value: string): string | undefined {
  if (name === 'fill' || name === 'stroke') return convertPaint(item, value);
  if (name.startsWith('marker-')) return referenceUrl(item, value, ['marker']) ?? 'none';
  // The keyword alone: a cursor's images would be fetched.
  if (name === 'cursor') return value.slice(value.lastIndexOf(',') + 1).trim();
  if (!/^stroke-(width|dash)/.test(name) || !value.includes('%')) return value;
  const lengths = name === 'stroke-dasharray' ? splitList(value) : [value];
  return lengths.map((length) => item.measure(length, 'diagonal') ?? 0).join(' ');
}

function convertPaint(item: Item, value: string): string {
  const url = splitUrl(value);
  if (url) {
    const server = referenceUrl(item, value, PAINT_SERVERS);
    return server ? `${server} ${url.rest}`.trim() : url.rest || 'none';
  }
  const part = /^context-(fill|stroke)$/i.exec(value)?.[1].toLowerCase();
  const { use, within } = item.setting;
  if (!part || (!use && within === 'marker')) return value;
  const paint = use ? convertPaint(use, use.style.get(part) ?? PAINT_PROPERTIES[part].initial) : 'none';
  if (splitUrl(paint))
    item.warn(`A gradient or pattern in context-${part} is laid out on each shape, not on the <use>`);
  return paint;
}

/** The `url(#id)` of the converted definition that a value names, if it is of one of the kinds. */
function referenceUrl(item: Item, value: string, kinds: string[]): string | undefined {
  const url = splitUrl(value);
  return url ? definitionUrl(item, url.address, kinds) : undefined;
}

/** The converted value of `clip-path` or `mask`. */
export function maskingUrl(item: Item, name: 'clip-path' | 'mask'): string | undefined {
  const value = item.style.get(name);
  if (!value || /^none$/i.test(value)) return undefined;
  if (splitUrl(value)?.rest === '') return referenceUrl(item, value, [name === 'mask' ? name : 'clipPath']);
  return item.warn(`The ${name} ${quote(value)} is left out: only url(#id) is supported`, name);
}

function effectAttributes(item: Item, shape: Draft): DraftAttributes | null {
  const { style, setting, conversion } = item;
  const clipPath = maskingUrl(item, 'clip-path');
  if (setting.within === 'clipPath') return { 'clip-path': clipPath };
  const filter = filterAttributes(item, shape, clipPath);
  conversion.hasBlending ||= style.keyword('mix-blend-mode') !== 'normal';
  return (
    filter && {
      opacity: style.get('opacity'),
      'vector-effect': shape.tag === 'shape-group' ? undefined : style.get('vector-effect'),
      'mix-blend-mode': style.get('mix-blend-mode'),
      isolation: style.get('isolation'),
      mask: maskingUrl(item, 'mask'),
      'clip-path': clipPath,
      ...filter,
    }
  );
}

/** A copy has none, since the id stays with the original. */
export function idOf({ element, setting, conversion }: Item): string | undefined {
  const id = element.attributes.get('id');
  return id && !setting.use ? conversion.ids.forShape(id) : undefined;
}

/** What else lets the page find an element. */
export function labelsOf({ element }: Item): DraftAttributes {
  const { attributes, children, href } = element;
  const title = children.find((child) => child.is('title'))?.text ?? attributes.get('xlink:title');
  const found: DraftAttributes = {
    class: attributes.get('class'),
    title: title?.replace(/\s+/g, ' ').trim(),
  };
  if (element.name === 'a' && href && !UNSAFE_LINK.test(href)) found['data-href'] = href;
  for (const [name, value] of attributes) if (DATA_ATTRIBUTE.test(name)) found[name] = value;
  return found;
}

function warnOfLeftOut(item: Item): void {
  const { element, style } = item;
  for (const [name, value] of style.own) {
    if (Object.hasOwn(LEFT_OUT, name) && !LEFT_OUT[name].test(value))
      item.warn(`The CSS property ${name} is left out`);
  }
  for (const name of element.attributes.keys()) {
    if (/^on[a-z]+$/i.test(name)) item.warn(`Event attributes such as ${name} are left out`, 'event');
  }
  for (const child of element.children) {
    if (child.is(...ANIMATIONS)) item.conversion.source.warn(child, `<${child.name}> is left out`);
  }
}
