import type { DrawnPaint, Shape } from '../../../elements/drawn-scene.js';
import { Mapping } from '../../geometry/mapping.js';
import type { Output } from './output.js';

export type Part = 'fill' | 'stroke';

/** Where a node is written. The "written" space is the user space of the SVG element that stands for it. */
export interface Place {
  readonly output: Output;
  /** From the node's own space to CSS pixels, as the canvas has it: perhaps in 3D. */
  readonly toCss: Mapping;
  /** From its own space to the written one. Always 2D. */
  readonly toWritten: Mapping;
  /** From the written space to CSS pixels. Always 2D. */
  readonly writtenToCss: Mapping;
  /** The colours of the copy that this is part of. */
  readonly recoloring?: Partial<Record<Part, DrawnPaint>>;
  /** The shape whose marker this is part of. */
  readonly marked?: { readonly shape: Shape; readonly place: Place };
  /** Whether the node may be written more than once, and so cannot have its id. */
  readonly isRepeated?: boolean;
}

export const product = (outer: Mapping, inner: Mapping): Mapping => new Mapping().setProduct(outer, inner);
export const inverseOf = (mapping: Mapping): Mapping | null => new Mapping().setInverse(mapping);

/** The place for the content of a definition, whose written space `toReferrer` takes to that of its referrer. */
export function placeWithin({ output, writtenToCss }: Place, toReferrer: Mapping): Place {
  const toCss = product(writtenToCss, toReferrer);
  return { output, toCss, toWritten: new Mapping(), writtenToCss: toCss, isRepeated: true };
}

/** The same place, written in CSS pixels, for what keeps its size under any transform. */
export function placeInPixels(place: Place): Place {
  return { ...place, toWritten: product(place.writtenToCss, place.toWritten), writtenToCss: new Mapping() };
}
