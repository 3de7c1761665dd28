import type { StyleSheets } from '../css/style-sheets.js';
import { needsSubstitution } from '../css/substitution.js';
import { withoutComments } from '../css/syntax.js';
import { quote } from '../svg-error.js';
import type { XmlElement } from '../xml/element.js';
import type { Source } from '../xml/source.js';
import { attempt, withAbsoluteUnits } from './lengths.js';
import { CSS_WIDE_KEYWORD, longhandsOf, PROPERTIES } from './properties.js';

/** By property name. */
export type Values = ReadonlyMap<string, string>;

/** Longer values, path data aside, are invalid: an inherited one may be written out on many elements. */
const LONGEST_VALUE = 10_000;
/** The attribute's grammar, which is narrower than a shape's: no units, no 3D, and names in one case only. */
const SVG_TRANSFORM = /^(none|([\s,]*(matrix|translate|scale|rotate|skewX|skewY)\s*\([\d\s,.eE+-]*\))+)$/;
const TRANSFORM_ATTRIBUTES = new Map([
  ['linearGradient', 'gradientTransform'],
  ['radialGradient', 'gradientTransform'],
  ['pattern', 'patternTransform'],
]);

/** Finds which of an element's presentation attributes, rules and `style` declarations win. */
export class Cascade {
  /** By the root of the copy that the element is in, if any. */
  private readonly known = new Map<XmlElement | null, Map<XmlElement, Values>>();
  private readonly validity = new Map<string, Map<string, boolean>>();

  constructor(
    private readonly source: Source,
    private readonly sheets: StyleSheets,
  ) {}

  valuesOf(element: XmlElement, copiedRoot: XmlElement | null): Values {
    if (!this.known.has(copiedRoot)) this.known.set(copiedRoot, new Map());
    const known = this.known.get(copiedRoot)!;
    if (!known.has(element)) known.set(element, this.collect(element, copiedRoot));
    return known.get(element)!;
  }

  /** Warns of a value that is not valid. */
  accepts(name: string, value: string, at: XmlElement): boolean {
    if (!this.validity.has(name)) this.validity.set(name, new Map());
    const verdicts = this.validity.get(name)!;
    if (!verdicts.has(value)) verdicts.set(value, isValid(name, value));
    return verdicts.get(value)! || this.refuse(name, value, at);
  }

  refuse(name: string, value: string, at: XmlElement): false {
    const message = `The value ${quote(value)} of ${name} is invalid or not supported, so it is left out`;
    this.source.warn(at, message, `value of ${name}`);
    return false;
  }

  private collect(element: XmlElement, copiedRoot: XmlElement | null): Values {
    const values = this.presentationAttributes(element);
    const style = element.attributes.get('style');
    const declarations = this.sheets.declarationsFor(element, copiedRoot);
    const all = style ? declarations.concat(this.sheets.readDeclarations(style, element)) : declarations;
    for (const declaration of all.sort((a, b) => +a.isImportant - +b.isImportant)) {
      const longhands = longhandsOf(declaration);
      if (!longhands) this.refuse(declaration.name, declaration.value, element);
      for (const [name, value] of longhands ?? []) {
        if (name === 'transform' && !CSS.supports(name, value)) this.refuse(name, value, element);
        else if (name.startsWith('--') || (PROPERTIES.has(name) && this.accepts(name, value, element)))
          values.set(name, value);
      }
    }
    return values;
  }

  private presentationAttributes(element: XmlElement): Map<string, string> {
    const values = new Map<string, string>();
    const transformName = TRANSFORM_ATTRIBUTES.get(element.name) ?? 'transform';
    for (const [attribute, written] of element.attributes) {
      if (attribute === 'xml:space') values.set('white-space', written === 'preserve' ? 'pre' : 'normal');
      const name = attribute === transformName ? 'transform' : attribute === 'transform' ? '' : attribute;
      const property = PROPERTIES.get(name);
      const value = property && !property.isCssOnly && withoutComments(written).trim();
      if (!value) continue;
      if (name === 'transform' && !SVG_TRANSFORM.test(value)) this.refuse(attribute, value, element);
      else if (this.accepts(name, value, element)) values.set(name, value);
    }
    return values;
  }
}

function isValid(name: string, value: string): boolean {
  if (value === '' || (value.length > LONGEST_VALUE && name !== 'd')) return false;
  if (CSS_WIDE_KEYWORD.test(value) || needsSubstitution(value)) return true;
  return attempt(() => [PROPERTIES.get(name)!.check(withAbsoluteUnits(value, () => 1))]) !== undefined;
}
