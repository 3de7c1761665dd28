// Parses CSS selectors into tests of the file's own elements.
import { lookUp, Scanner } from '../../geometry/scanner.js';
import { MAX_NESTING } from '../limits.js';
import type { XmlElement } from '../xml/element.js';
import { findOutside, splitAtCommas, unescape } from './syntax.js';

type Test = (element: XmlElement) => boolean;

export interface Selector {
  readonly matches: Test;
  readonly specificity: number;
  /** The `#id`, `.class` or tag that every match has, or `*`. */
  readonly key: string;
}

/** What a selector needs from its style sheet. */
export interface SelectorHost {
  /** Called for each element that is tried, so that it can put an end to runaway matching. */
  countStep(element: XmlElement): void;
  /** The element that a `<use>` copies, while its copy is matched. As in SVG 2, that has no parent or siblings. */
  readonly copiedRoot: XmlElement | null;
}

const [TYPE_WEIGHT, CLASS_WEIGHT, ID_WEIGHT] = [1, 2 ** 10, 2 ** 20];
const IDENTIFIER = /(?:[\w\u0080-\uFFFF-]|\\[\da-f]{1,6}\s?|\\[^])+/iy;
const NAMESPACE_PREFIX = /(?:\*|[\w-]*)\|(?!=)/y;
const QUOTED = /"[^"]*"|'[^']*'/y;
const COMBINATOR = /\s*[>+~]\s*|\s+/y;
const STEP_AND_START = /^(?:([+-]?\d*)n)?([+-]?\d+)?$/;
/** Matching recurses once for each. */
const MOST_COMPOUNDS = 64;

export const wordsOf = (text = ''): string[] => text.split(/\s+/).filter(Boolean);

const ATTRIBUTE_TESTS: Record<string, (actual: string, wanted: string) => boolean> = {
  '': () => true,
  '=': (actual, wanted) => actual === wanted,
  '~=': (actual, wanted) => wordsOf(actual).includes(wanted),
  '|=': (actual, wanted) => `${actual}-`.startsWith(`${wanted}-`),
  '^=': (actual, wanted) => wanted !== '' && actual.startsWith(wanted),
  '$=': (actual, wanted) => wanted !== '' && actual.endsWith(wanted),
  '*=': (actual, wanted) => wanted !== '' && actual.includes(wanted),
};

const isLink: Test = (element) => element.is('a') && element.href !== undefined;
const never: Test = () => false;

/** A file is drawn as it looks before anyone touches it. */
export const INTERACTIVE_STATES = /:(hover|active|focus|target|visited)/i;

const PLAIN_PSEUDO_CLASSES: Record<string, Test> = {
  root: ({ parent }) => !parent,
  empty: ({ content }) => content.length === 0,
  link: isLink,
  'any-link': isLink,
};

/** Throws a `ParseError` for what is invalid or not supported. */
export function parseSelectors(text: string, host: SelectorHost, depth = 0): Selector[] {
  return splitAtCommas(text).map((part) => new SelectorReader(part, host, depth).read());
}

class SelectorReader extends Scanner {
  private specificity = 0;
  private key = '*';

  constructor(
    text: string,
    private readonly host: SelectorHost,
    private readonly depth: number,
  ) {
    super(text);
    if (depth > MAX_NESTING) this.fail('It nests too deep');
  }

  read(): Selector {
    let matches = this.readCompound();
    for (let count = 1; this.offset < this.text.length; count++) {
      if (count === MOST_COMPOUNDS) this.fail('It is too long');
      const combinator = this.match(COMBINATOR) || this.fail('Expected a combinator');
      matches = combine(matches, combinator.trim(), this.readCompound(), this.host);
    }
    return { matches, specificity: this.specificity, key: this.key };
  }

  private readCompound(): Test {
    const start = this.offset;
    const tests: Test[] = [];
    this.key = '*';
    this.match(NAMESPACE_PREFIX);
    const tag = this.match(/\*/y) ? '' : this.match(IDENTIFIER);
    if (tag) {
      this.key = tag;
      this.specificity += TYPE_WEIGHT;
      tests.push(({ name }) => name === tag);
    }
    for (let mark; (mark = this.match(/[#.[:]/y));) tests.push(this.readSimple(mark));
    if (this.offset === start) this.fail('Expected a selector');
    return (element) => {
      this.host.countStep(element);
      return tests.every((test) => test(element));
    };
  }

  private readSimple(mark: string): Test {
    if (mark === ':') return this.readPseudoClass();
    this.specificity += mark === '#' ? ID_WEIGHT : CLASS_WEIGHT;
    if (mark === '[') return this.readAttributeTest();
    const name = this.readIdentifier();
    if (this.key[0] !== '#') this.key = mark + name;
    if (mark === '#') return ({ attributes }) => attributes.get('id') === name;
    return ({ attributes }) => wordsOf(attributes.get('class')).includes(name);
  }

  private readIdentifier(): string {
    return unescape(this.match(IDENTIFIER) || this.fail('Expected a name'));
  }

  private readAttributeTest(): Test {
    this.skipSpace();
    const isPrefixed = this.match(NAMESPACE_PREFIX) !== '';
    const name = this.readIdentifier();
    this.skipSpace();
    const operator = this.match(/[~|^$*]?=/y);
    this.skipSpace();
    const wanted = operator && unescape(this.match(QUOTED) || this.match(IDENTIFIER));
    const fold = this.word() === 'i' ? (text: string) => text.toLowerCase() : String;
    this.expect(']');
    return ({ attributes }) => {
      const actual = attributes.get(name) ?? (isPrefixed ? attributes.get(`xlink:${name}`) : undefined);
      return actual !== undefined && ATTRIBUTE_TESTS[operator](fold(actual), fold(wanted));
    };
  }

  private readPseudoClass(): Test {
    const name = this.readIdentifier().toLowerCase();
    const argument = this.match(/\(/y) ? this.readArgument() : '';
    if (name === 'not' || name === 'is' || name === 'where') {
      const selectors = parseSelectors(argument, this.host, this.depth + 1);
      if (name !== 'where')
        this.specificity += selectors.reduce((most, each) => Math.max(most, each.specificity), 0);
      return (element) => selectors.some(({ matches }) => matches(element)) !== (name === 'not');
    }
    this.specificity += CLASS_WEIGHT;
    if (INTERACTIVE_STATES.test(`:${name}`)) return never;
    return (
      lookUp(PLAIN_PSEUDO_CLASSES, name) ??
      positionTest(name, argument, this.host) ??
      this.fail('Unknown pseudo-class')
    );
  }

  private readArgument(): string {
    const start = this.offset;
    this.offset = findOutside(this.text, ')', start) + 1;
    return this.text.slice(start, this.offset - 1);
  }
}

function combine(left: Test, combinator: string, right: Test, host: SelectorHost): Test {
  const step =
    combinator === '+' || combinator === '~'
      ? ({ parent, index }: XmlElement) => parent?.children[index - 1]
      : ({ parent }: XmlElement) => parent;
  const next = (element: XmlElement) => (element === host.copiedRoot ? null : step(element));
  const isAdjacent = combinator === '+' || combinator === '>';
  return (element) => {
    if (!right(element)) return false;
    for (let other = next(element); other; other = isAdjacent ? null : next(other))
      if (left(other)) return true;
    return false;
  };
}

/** The test of `:first-child`, `:nth-last-of-type()` and the rest of that family. */
function positionTest(name: string, argument: string, host: SelectorHost): Test | undefined {
  const [, which, among] = /^(first|last|only|nth|nth-last)-(child|of-type)$/.exec(name) ?? [];
  const formula = which?.startsWith('nth') ? argument.toLowerCase().replace(/\s/g, '') : '1';
  const terms = STEP_AND_START.exec(formula.replace('odd', '2n+1').replace('even', '2n'));
  if (!which || !formula || !terms) return undefined;
  const step = Number(terms[1]?.replace(/^[+-]?$/, '$&1') ?? 0);
  const start = Number(terms[2] ?? 0);

  return (element) => {
    const placeOf = among === 'child' ? placeAmongAll : placeAmongType;
    const [index, count] = element === host.copiedRoot ? [0, 1] : placeOf(element);
    if (which === 'only') return count === 1;
    const distance = (which.endsWith('last') ? count - index : index + 1) - start;
    return step === 0 ? distance === 0 : distance % step === 0 && distance / step >= 0;
  };
}

type Place = [index: number, count: number];

const placeAmongAll = ({ index, parent }: XmlElement): Place => [index, parent?.children.length ?? 1];

/** Filled for all siblings at once, which keeps a long row of them linear. */
const placesAmongType = new WeakMap<XmlElement, Place>();

function placeAmongType(element: XmlElement): Place {
  if (!placesAmongType.has(element)) {
    const siblings = element.parent?.children ?? [element];
    const counts = new Map<string, number>();
    const indices = siblings.map(({ name }) => counts.set(name, (counts.get(name) ?? 0) + 1).get(name)! - 1);
    siblings.forEach((each, at) => placesAmongType.set(each, [indices[at], counts.get(each.name)!]));
  }
  return placesAmongType.get(element)!;
}
