import { ParseError } from '../../geometry/parse-error.js';
import { MAX_NESTING, MAX_SELECTOR_STEPS } from '../limits.js';
import { quote } from '../svg-error.js';
import type { XmlElement } from '../xml/element.js';
import type { Source } from '../xml/source.js';
import { INTERACTIVE_STATES, parseSelectors, type Selector, type SelectorHost, wordsOf } from './selector.js';
import { type Declaration, splitAtCommas, statementsOf, toDeclaration, withoutComments } from './syntax.js';

interface Rule {
  readonly selector: Selector;
  readonly declarations: readonly Declaration[];
  readonly order: number;
}

const HARMLESS_AT_RULES = ['charset', 'namespace', 'page'];
const KNOWN_AT_RULES = ['import', 'font-face', 'keyframes', 'layer', 'container', 'scope', 'property'];
const TRUE_MEDIA = /^(all|screen|\(\s*prefers-color-scheme\s*:\s*light\s*\))$/;
const FALSE_MEDIA = /^(\w+|\(\s*prefers-color-scheme\s*:\s*dark\s*\))$/;

/** The rules of all of a file's `<style>` elements. They never become a style sheet of the page. */
export class StyleSheets implements SelectorHost {
  copiedRoot: XmlElement | null = null;

  /** By their selector's key, so that an element is tried against few of them. */
  private readonly rules = new Map<string, Rule[]>();
  private ruleCount = 0;
  private stepCount = 0;

  constructor(private readonly source: Source) {}

  add(style: XmlElement): void {
    const type = style.attributes.get('type')?.trim().toLowerCase() || 'text/css';
    if (type !== 'text/css') this.source.warn(style, 'A style sheet that is not CSS is left out');
    else if (this.mediaApplies(style.attributes.get('media') || 'all', style))
      this.addRules(withoutComments(style.text), style, 0);
  }

  /** Those of the rules that match, the weakest first. */
  declarationsFor(element: XmlElement, copiedRoot: XmlElement | null): Declaration[] {
    if (this.ruleCount === 0) return [];
    this.copiedRoot = copiedRoot;
    const { name, attributes } = element;
    const classes = [...new Set(wordsOf(attributes.get('class')))].map((word) => `.${word}`);
    return ['*', name, `#${attributes.get('id') ?? ''}`, ...classes]
      .flatMap((key) => this.rules.get(key)?.filter(({ selector }) => selector.matches(element)) ?? [])
      .sort((a, b) => a.selector.specificity - b.selector.specificity || a.order - b.order)
      .flatMap(({ declarations }) => {
        this.countStep(element, declarations.length);
        return declarations;
      });
  }

  /** Reads a `style` attribute, or the block of a rule. */
  readDeclarations(text: string, at: XmlElement): Declaration[] {
    const statements = statementsOf(withoutComments(text));
    if (statements.some(({ block }) => block !== null)) this.source.warn(at, 'Nested CSS rules are left out');
    return statements.map(toDeclaration).filter((declaration) => declaration !== null);
  }

  countStep(element: XmlElement, count = 1): void {
    if ((this.stepCount += count) > MAX_SELECTOR_STEPS)
      this.source.fail(
        element,
        `Matching the style sheet takes more than the limit of ${MAX_SELECTOR_STEPS} steps`,
      );
  }

  private addRules(text: string, style: XmlElement, depth: number): void {
    if (depth > MAX_NESTING)
      this.source.fail(style, `CSS rules nest deeper than the limit of ${MAX_NESTING}`);
    for (const { head, block } of statementsOf(text)) {
      if (head[0] !== '@') this.addRule(head, block ?? '', style);
      else if (this.atRuleApplies(head, style)) this.addRules(block ?? '', style, depth + 1);
    }
  }

  private addRule(head: string, block: string, style: XmlElement): void {
    if (INTERACTIVE_STATES.test(head))
      this.source.warn(style, 'Styles for :hover and other states are left out');
    const declarations = this.readDeclarations(block, style);
    const order = this.ruleCount++;
    for (const selector of this.readSelectors(head, style)) {
      if (!this.rules.has(selector.key)) this.rules.set(selector.key, []);
      this.rules.get(selector.key)!.push({ selector, declarations, order });
    }
  }

  private readSelectors(text: string, style: XmlElement): Selector[] {
    try {
      return parseSelectors(text, this);
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
      this.source.warn(
        style,
        `The CSS selector ${quote(text)} is not understood, so its rule is left out`,
        'selector',
      );
      return [];
    }
  }

  private atRuleApplies(head: string, style: XmlElement): boolean {
    const [, name, condition] = /^@([\w-]*)(.*)/s.exec(head.toLowerCase())!;
    if (name === 'media') return this.mediaApplies(condition, style);
    if (name === 'supports') return CSS.supports(condition);
    const kind = KNOWN_AT_RULES.includes(name) ? name : 'at-rule';
    if (!HARMLESS_AT_RULES.includes(name)) this.source.warn(style, `The CSS rule @${name} is left out`, kind);
    return false;
  }

  /** A file is drawn for a light screen. Its size there is not known. */
  private mediaApplies(queries: string, style: XmlElement): boolean {
    return splitAtCommas(queries.toLowerCase()).some((query) => {
      const terms = query
        .replace(/^(only|not)\s+/, '')
        .split(/\sand\s/)
        .map((term) => term.trim());
      if (terms.every((term) => TRUE_MEDIA.test(term))) return !query.startsWith('not');
      if (terms.some((term) => !TRUE_MEDIA.test(term) && FALSE_MEDIA.test(term)))
        return query.startsWith('not');
      this.source.warn(style, `Styles under @media ${quote(query)} are left out`, 'media');
      return false;
    });
  }
}
