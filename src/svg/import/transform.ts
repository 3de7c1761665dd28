import { Rect } from '../../geometry/rect.js';
import { type Coordinate, origin, type Position, resolveCoordinate } from '../../style/position.js';
import { transform } from '../../style/transform.js';
import type { DraftAttributes } from '../draft.js';
import type { Item } from './item.js';

const BOXES_OF_THE_SHAPE = ['fill-box', 'content-box', 'stroke-box', 'border-box'];

/** The attributes that transform a shape or group as the file does. `inner` is a transform that acts first. */
export function transformAttributes(item: Item, inner: string): DraftAttributes {
  const { style } = item;
  const own = style.get('transform');
  const box = style.keyword('transform-box');
  if (own && own !== 'none' && BOXES_OF_THE_SHAPE.includes(box)) {
    if (/stroke|border/.test(box) || inner) item.warn(`transform-box: ${box} is measured differently here`);
    const { x, y } = originOf(item);
    const inBox = ({ share, pixels }: Coordinate) => `calc(${(share ?? 0) * 100}% + ${pixels}px)`;
    return { transform: `${own} ${inner}`.trim(), 'transform-origin': `${inBox(x)} ${inBox(y)}` };
  }
  const whole = `${transformOf(item) ?? ''} ${inner}`.trim();
  return whole ? { transform: whole, 'transform-box': 'view-box' } : {};
}

/** An element's transform about the origin of its user space, with `transform-origin` worked in. */
export function transformOf(item: Item): string | undefined {
  const own = item.style.get('transform');
  if (!own || /^none$/i.test(own)) return undefined;
  const { width, height } = item.setting.viewport;
  const parsed = transform.parse(own);
  let flat = own;
  if (parsed.needsBox || /3d|any/.test(parsed.category)) {
    const { a, b, c, d, e, f } = parsed.toMatrix(new Rect(0, 0, width, height));
    flat = `matrix(${[a, b, c, d, e, f].join(' ')})`;
  }
  if (!item.style.get('transform-origin')) return flat;
  const pivot = originOf(item);
  const [x, y] = [resolveCoordinate(pivot.x, 0, width), resolveCoordinate(pivot.y, 0, height)];
  return `translate(${x} ${y}) ${flat} translate(${-x} ${-y})`;
}

function originOf({ style }: Item): Position {
  const given = origin.parse(style.keyword('transform-origin'));
  return typeof given === 'string' ? (origin.parse('0 0') as Position) : given;
}
