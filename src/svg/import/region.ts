import { oneOf } from '../../style/keywords.js';
import type { Item } from './item.js';

export const UNITS = oneOf('userSpaceOnUse', 'objectBoundingBox');

export interface Region {
  readonly units: 'userSpaceOnUse' | 'objectBoundingBox';
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** The rectangle outside which a mask or a filter shows nothing. */
export function regionOf(item: Item, unitsAttribute: string): Region {
  const units = item.parsed(unitsAttribute, UNITS) ?? 'objectBoundingBox';
  const read = (name: string, direction: 'width' | 'height', initial: string) => {
    const axis = units === 'objectBoundingBox' ? 'unit' : direction;
    return item.length(name, axis) ?? item.measure(initial, axis)!;
  };
  return {
    units,
    x: read('x', 'width', '-10%'),
    y: read('y', 'height', '-10%'),
    width: Math.max(read('width', 'width', '120%'), 0),
    height: Math.max(read('height', 'height', '120%'), 0),
  };
}
