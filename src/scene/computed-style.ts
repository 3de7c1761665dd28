import { initialValues, type ValuesOf } from '../style/attribute.js';
import { INHERITED_ATTRIBUTES } from '../style/attributes/inherited.js';
import type { Multiple } from '../style/font.js';
import { BLACK, NO_PAINT, resolveCurrentColor, type SolidPaint } from '../style/paint.js';
import { resolveRelativeFont } from './text/relative-font.js';

type InheritedValues = ValuesOf<typeof INHERITED_ATTRIBUTES> & { isInClip: boolean };

/** The values that may be set relative to others, once they are worked out. */
export interface ResolvedValues extends Record<
  'fontSize' | 'fontWeight' | 'letterSpacing' | 'wordSpacing',
  number
> {
  color: SolidPaint;
  lineHeight: number | Multiple | null;
}

/** The inherited values in force at a node. A node that sets none shares its parent's object. */
export type Style = Readonly<Omit<InheritedValues, keyof ResolvedValues> & ResolvedValues>;

export const INITIAL_STYLE = { ...initialValues(INHERITED_ATTRIBUTES), isInClip: false } as Style;

/** Within a clip only geometry counts, whatever the paint. */
const CLIP_STYLE: Partial<Style> = {
  fill: BLACK,
  fillOpacity: 1,
  stroke: NO_PAINT,
  markerStart: null,
  markerMid: null,
  markerEnd: null,
  pointerEvents: 'auto',
  hitTolerance: 0,
};

const STYLE_NAMES = Object.keys(INITIAL_STYLE) as (keyof Style)[];

/** Lays a node's own values over its parent's style. Only own, defined properties of `values` count. */
export function computeStyle(parent: Style, values: Partial<InheritedValues>): Style {
  let style: Record<string, unknown> | undefined;
  for (const name of Object.keys(values) as (keyof Style)[]) {
    const value = values[name];
    if (value === undefined || !(name in INITIAL_STYLE)) continue;
    style ??= { ...parent };
    style[name] = name === 'color' ? resolveCurrentColor(values.color!, parent.color) : value;
  }
  if (style) resolveRelativeFont(style, parent);
  if (style?.isInClip) Object.assign(style, CLIP_STYLE, { fillRule: style.clipRule });
  return (style as Style | undefined) ?? parent;
}

export function isSameStyle(a: Style, b: Style): boolean {
  return a === b || STYLE_NAMES.every((name) => a[name] === b[name]);
}
