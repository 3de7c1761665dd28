// The CSS properties that the importer knows: whether each inherits, and which values are valid in an SVG file.
import { Color } from '../../geometry/color.js';
import { Transform } from '../../geometry/transform.js';
import type { ValueType } from '../../style/attribute.js';
import { NODE_ATTRIBUTES as SHAPE } from '../../style/attributes/node.js';
import { oneOf } from '../../style/keywords.js';
import { fraction, length, size } from '../../style/numbers.js';
import type { Declaration } from '../css/syntax.js';
import { splitUrl } from '../css/syntax.js';

export interface Property {
  readonly inherits: boolean;
  /** What `initial` stands for. */
  readonly initial: string;
  /** Throws for a value that is not valid. Relative units have been replaced by pixels. */
  readonly check: (value: string) => unknown;
  /** Whether it has no presentation attribute. */
  readonly isCssOnly?: boolean;
}

type Check = Property['check'] | ValueType<unknown>;

const anything = () => true;
const declarer =
  (inherits: boolean) =>
  (initial: string, check: Check = anything): Property => ({
    inherits,
    initial,
    check: typeof check === 'function' ? check : check.parse,
  });
const inherited = declarer(true);
const own = declarer(false);
const cssOnly = (property: Property): Property => ({ ...property, isCssOnly: true });

const color = (value: string) => Color.parse(value.replace(/\bcurrentcolor\b/gi, 'black'));
const orAuto = (type: ValueType<unknown>) => (value: string) => /^auto$/i.test(value) || type.parse(value);
const urlOrNone = (value: string) => splitUrl(value)?.rest === '' || oneOf('none').parse(value);

/** Narrower than a shape's own: a file cannot use CSS gradients. */
function paint(value: string): unknown {
  const plain = splitUrl(value)?.rest ?? value;
  return (
    (plain === '' && value !== '') || /^(none|context-fill|context-stroke)$/i.test(plain) || color(plain)
  );
}

/** The inherited ones that are attributes of shapes too, under the same names. */
export const PAINT_PROPERTIES: Record<string, Property> = {
  color: inherited('black', color),
  fill: inherited('black', paint),
  'fill-rule': inherited('nonzero', SHAPE.fillRule.type),
  'fill-opacity': inherited('1', fraction),
  stroke: inherited('none', paint),
  'stroke-width': inherited('1', size),
  'stroke-opacity': inherited('1', fraction),
  'stroke-linecap': inherited('butt', SHAPE.strokeLinecap.type),
  'stroke-linejoin': inherited('miter', SHAPE.strokeLinejoin.type),
  'stroke-miterlimit': inherited('4', SHAPE.strokeMiterlimit.type),
  'stroke-dasharray': inherited('none', SHAPE.strokeDasharray.type),
  'stroke-dashoffset': inherited('0', length),
  'paint-order': inherited('normal', SHAPE.paintOrder.type),
  'marker-start': inherited('none', urlOrNone),
  'marker-mid': inherited('none', urlOrNone),
  'marker-end': inherited('none', urlOrNone),
  'clip-rule': inherited('nonzero', SHAPE.fillRule.type),
  visibility: inherited('visible', SHAPE.visibility.type),
  'image-rendering': inherited('auto', SHAPE.imageRendering.type),
  'pointer-events': inherited('auto', SHAPE.pointerEvents.type),
  cursor: inherited('auto', SHAPE.cursor.type),
};

const TEXT_PROPERTIES: Record<string, Property> = {
  'font-family': inherited('serif', SHAPE.fontFamily.type),
  'font-size': inherited('medium', SHAPE.fontSize.type),
  'font-weight': inherited('normal', SHAPE.fontWeight.type),
  'font-style': inherited('normal', SHAPE.fontStyle.type),
  'letter-spacing': inherited('normal', SHAPE.letterSpacing.type),
  'word-spacing': inherited('normal', SHAPE.wordSpacing.type),
  direction: inherited('ltr', SHAPE.direction.type),
  'text-anchor': inherited('start', oneOf('start', 'middle', 'end')),
  'text-decoration': inherited('none'),
  'text-transform': cssOnly(inherited('none')),
  'white-space': cssOnly(inherited('normal')),
  'dominant-baseline': inherited('auto'),
  'alignment-baseline': own('auto'),
  'baseline-shift': own('baseline'),
};

/** Properties of text that shapes cannot follow, each with the values that change nothing. */
export const LEFT_OUT_OF_TEXT: Record<string, RegExp> = {
  'writing-mode': /^(horizontal-tb|lr|lr-tb|rl|rl-tb)$/,
  'unicode-bidi': /^(?!.*override)/,
  'font-variant': /^normal$/,
  'font-variant-caps': /^normal$/,
  'font-variant-numeric': /^normal$/,
  'font-variant-ligatures': /^normal$/,
  'font-feature-settings': /^normal$/,
  'font-variation-settings': /^normal$/,
  'font-stretch': /^(normal|100%)$/,
  'font-size-adjust': /^none$/,
  'font-kerning': /^(auto|normal)$/,
  'text-shadow': /^none$/,
};

/** The same for any element, where they are set in CSS. */
export const LEFT_OUT: Record<string, RegExp> = {
  display: /^(?!contents$)/,
  animation: /^none$/,
  'animation-name': /^none$/,
  offset: /^none$/,
  'offset-path': /^none$/,
  translate: /^none$/,
  rotate: /^none$/,
  scale: /^none$/,
  zoom: /^(1|normal)$/,
  outline: /^(none|0)/,
  border: /^(none|0)/,
  'border-radius': /^0/,
  'backdrop-filter': /^none$/,
  'background-image': /^none$/,
  'mask-mode': /^match-source$/,
  all: /^$/,
};

const each = (table: object, property: Property) =>
  Object.keys(table).map((name) => [name, property] as const);

export const PROPERTIES = new Map<string, Property>([
  ...each(LEFT_OUT, cssOnly(own('none'))),
  ...each(LEFT_OUT_OF_TEXT, inherited('')),
  ...Object.entries({
    ...PAINT_PROPERTIES,
    ...TEXT_PROPERTIES,
    'shape-rendering': inherited('auto'),
    'color-interpolation': inherited('sRGB', SHAPE.colorInterpolationFilters.type),
    'color-interpolation-filters': inherited('linearRGB', SHAPE.colorInterpolationFilters.type),
    display: own('inline'),
    overflow: own('visible', oneOf('visible', 'hidden', 'scroll', 'auto', 'clip')),
    opacity: own('1', fraction),
    'vector-effect': own('none', SHAPE.vectorEffect.type),
    'clip-path': own('none'),
    mask: own('none'),
    'mask-type': own('luminance', oneOf('luminance', 'alpha')),
    filter: own('none'),
    'mix-blend-mode': cssOnly(own('normal', SHAPE.mixBlendMode.type)),
    isolation: cssOnly(own('auto', SHAPE.isolation.type)),
    transform: own('none', Transform.parse),
    'transform-origin': own('0 0', SHAPE.transformOrigin.type),
    'transform-box': cssOnly(own('view-box')),
    'stop-color': own('black', color),
    'stop-opacity': own('1', fraction),
    'flood-color': own('black', color),
    'flood-opacity': own('1', fraction),
    background: cssOnly(own('none')),
    // Geometry. Its attributes are read where they apply, since on text and gradients they mean something else.
    d: cssOnly(own('none')),
    x: cssOnly(own('0', length)),
    y: cssOnly(own('0', length)),
    cx: cssOnly(own('0', length)),
    cy: cssOnly(own('0', length)),
    r: cssOnly(own('0', size)),
    rx: cssOnly(own('auto', orAuto(size))),
    ry: cssOnly(own('auto', orAuto(size))),
    width: cssOnly(own('auto')),
    height: cssOnly(own('auto')),
  }),
]);

export const CSS_WIDE_KEYWORD = /^(inherit|initial|unset|revert|revert-layer)$/i;

const OTHER_NAMES = new Map([
  ['background-color', 'background'],
  ['mask-image', 'mask'],
  ['text-decoration-line', 'text-decoration'],
  ['white-space-collapse', 'white-space'],
]);
const MARKERS = ['marker-start', 'marker-mid', 'marker-end'];
const FONT_PARTS = ['font-style', 'font-variant', 'font-weight', 'font-stretch', 'font-size', 'font-family'];
const FONT_SHORTHAND =
  /^((?:(?:[a-z-]+|\d+)\s+){0,4}?)([\d.]+(?:[a-z]+|%)|(?:x+-)?(?:small|large)(?:e?r)?|medium)(?:\s*\/\s*\S+)?\s+(.+)$/is;

/** The longhands that a declaration of a style sheet or `style` attribute sets. Null if it cannot be read. */
export function longhandsOf({ name, value }: Declaration): [name: string, value: string][] | null {
  if (name === 'marker') return MARKERS.map((longhand) => [longhand, value]);
  if (name !== 'font') return [[OTHER_NAMES.get(name) ?? name, value]];
  if (CSS_WIDE_KEYWORD.test(value)) return FONT_PARTS.map((longhand) => [longhand, value]);

  const [, words, fontSize, family] = FONT_SHORTHAND.exec(value) ?? [];
  if (!family) return null;
  const among = (pattern: RegExp) => pattern.exec(words)?.[0] ?? 'normal';
  const patterns = [/italic|oblique/i, /small-caps/i, /bold(er)?|lighter|\d+/i, /\S*(condensed|expanded)/i];
  return [...patterns.map(among), fontSize, family].map((part, index) => [FONT_PARTS[index], part]);
}
