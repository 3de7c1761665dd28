// Keeps `url(#id)` live: who names which id, among the elements that are in a document.
import { Change } from '../src/style/attribute.js';
import type { Binding } from './binding.js';

const referrers = new Map<string, Set<Binding>>();

export function trackReferrer(id: string, binding: Binding): void {
  if (!referrers.has(id)) referrers.set(id, new Set());
  referrers.get(id)!.add(binding);
}

export function stopReferring(id: string, binding: Binding): void {
  const bindings = referrers.get(id);
  if (bindings?.delete(binding) && bindings.size === 0) referrers.delete(id);
}

/** A referrer may be named in turn. A chain of them can be longer than the stack is deep, so they queue. */
const queuedIds: (string | null)[] = [];

/** Has whatever names one of these ids look it up again. */
export function invalidateReferrersOf(...ids: (string | null)[]): void {
  if (queuedIds.push(...ids) > ids.length) return;
  for (const id of queuedIds) referrers.get(id!)?.forEach(({ node }) => node.invalidate(Change.links));
  queuedIds.length = 0;
}

export function invalidateReferrers(element: Element): void {
  if (referrers.size > 0) invalidateReferrersOf(element.id);
}

/** Looks in the element's own tree, then in each tree further out. */
export function findById(from: Element, id: string): Element | null {
  const root = from.getRootNode() as Element | ShadowRoot;
  const found = 'getElementById' in root ? root.getElementById(id) : findInDetached(root, id);
  return (
    found ??
    (root.nodeType === Node.DOCUMENT_FRAGMENT_NODE && 'host' in root ? findById(root.host, id) : null)
  );
}

function findInDetached(root: Element, id: string): Element | undefined {
  return [root, ...root.querySelectorAll('[id]')].find((element) => element.id === id);
}
