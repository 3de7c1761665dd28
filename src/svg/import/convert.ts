// Turns each kind of element into a draft of shapes.
import { draft, type Draft } from '../draft.js';
import type { XmlElement } from '../xml/element.js';
import { meetsConditions } from './conditions.js';
import { convertImage } from './image.js';
import type { Item } from './item.js';
import { present } from './presentation.js';
import { convertShape, SHAPES } from './shapes.js';
import { convertText } from './text.js';
import { convertViewport } from './viewport.js';

/** These are drawn through a reference or not at all. */
const NOT_DRAWN = new Set(
  `defs symbol linearGradient radialGradient stop pattern marker clipPath mask filter style title desc metadata
  view cursor color-profile tspan textPath`.split(/\s+/),
);
const CLIPPING = [...SHAPES, 'text'];

export function convertChildren(item: Item, setting = item.setting): (Draft | null)[] {
  return item.element.children.map((child) => (isDrawn(child) ? convert(item.child(child, setting)) : null));
}

function isDrawn(element: XmlElement): boolean {
  return element.isSvg && !NOT_DRAWN.has(element.name) && meetsConditions(element);
}

function convert(item: Item): Draft | null {
  const { element, style, setting } = item;
  if (style.get('display')?.toLowerCase() === 'none') return null;
  if (setting.within === 'clipPath' && !element.is(...CLIPPING) && !(element.is('use') && !setting.use))
    return leaveOut(item, ' of a <clipPath>, which cannot hold it');

  switch (element.name) {
    case 'g':
    case 'a':
      return present(item, draft('shape-group', {}, convertChildren(item)));
    case 'switch':
      return present(item, draft('shape-group', {}, [convertChoice(item)]));
    case 'svg':
    case 'symbol':
      return convertViewport(item);
    case 'use':
      return convertUse(item);
    case 'text':
      return convertText(item);
    case 'image':
      return convertImage(item);
    default:
      return SHAPES.includes(element.name) ? convertShape(item) : leaveOut(item);
  }
}

function leaveOut(item: Item, where = ''): null {
  const { name } = item.element;
  item.warn(`<${name}> is left out${where}`);
  return null;
}

/** A `<foreignObject>` gives way to the fallback after it, which is there for readers such as this one. */
function convertChoice(item: Item): Draft | null {
  for (const child of item.element.children) {
    if (!isDrawn(child)) continue;
    const converted = convert(item.child(child));
    if (!child.is('foreignObject')) return converted;
  }
  return null;
}

function convertUse(item: Item): Draft | null {
  const { href } = item.element;
  const target = href ? item.find(href) : undefined;
  if (!target?.isSvg || isWithinForeignElement(target)) return null;
  if (isWithin(item, target)) {
    item.warnOfCycle(href!);
    return null;
  }
  if (target.name !== 'symbol' && !isDrawn(target)) return null;
  const content = convert(item.copy(target));
  const [x, y] = [item.length('x', 'width') ?? 0, item.length('y', 'height') ?? 0];
  return present(item, draft('shape-group', {}, [content]), x || y ? `translate(${x} ${y})` : '');
}

function isWithinForeignElement({ parent }: XmlElement): boolean {
  return !!parent && (parent.is('foreignObject') || isWithinForeignElement(parent));
}

/** The search ends at a definition, whose referrer may well be what its content uses. */
function isWithin({ element, outer, conversion }: Item, ancestor: XmlElement): boolean {
  return (
    element === ancestor || (!!outer && !conversion.inProgress.has(element) && isWithin(outer, ancestor))
  );
}
