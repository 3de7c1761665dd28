import { type Attribute, attributeName } from '../src/style/attribute.js';
import type { Binding } from './binding.js';
import type { ShapeErrorDetail } from './events.js';

interface Problem {
  readonly value: unknown;
  readonly cause: string;
  /** Set when the value was written under another name for the property. */
  readonly alias?: string;
  isAnnounced: boolean;
}

/** Longer values are cut short in the console. */
const LONGEST_LOGGED_VALUE = 80;

/**
 * What is wrong with one element. It is told a microtask after the element is connected, so that a framework has
 * time to add a listener, or to mend a value that it sets in steps.
 */
export class Problems {
  /** By property name, or by '' for the element as a whole. */
  private readonly current = new Map<string, Problem>();

  constructor(private readonly binding: Binding) {}

  add(name: string, value: unknown, cause: string, attribute?: Attribute): void {
    if (this.current.get(name)?.cause === cause) return;
    const { attributes } = this.binding.declaration;
    const alias = attribute?.aliasOf && Object.keys(attributes).find((key) => attributes[key] === attribute);
    this.current.set(name, { value, cause, alias, isAnnounced: false });
    this.announceSoon();
  }

  /** Forgets the problem with a value, unless the same value is being written again. */
  clear(name: string, input: unknown): void {
    const problem = this.current.get(name);
    if (problem && !(problem.isAnnounced && Object.is(problem.value, input))) this.current.delete(name);
  }

  announceSoon(): void {
    queueMicrotask(() => this.announce());
  }

  private announce(): void {
    const { element, declaration } = this.binding;
    for (const [name, problem] of [...this.current]) {
      if (problem.isAnnounced || !element.isConnected) continue;
      problem.isAnnounced = true;
      const attribute = name ? attributeName(problem.alias ?? name, declaration.attributes[name]) : null;
      announceError(element, { attribute, value: problem.value, message: problem.cause });
    }
  }
}

/** Fires `shape-error`, and logs it unless a listener cancels it. */
export function announceError(element: Element, detail: ShapeErrorDetail): void {
  const event = new CustomEvent('shape-error', { detail, bubbles: true, composed: true, cancelable: true });
  if (!element.dispatchEvent(event)) return;
  const { attribute, value, message } = detail;
  const shown =
    typeof value === 'string' || typeof value === 'number'
      ? `="${`${value}`.slice(0, LONGEST_LOGGED_VALUE)}"`
      : '';
  // The page's text goes in as an argument, where a % in it is not a format.
  console.error(
    '%s',
    `<${element.localName}${attribute ? ` ${attribute}${shown}` : ''}>: ${message}`,
    element,
  );
}
