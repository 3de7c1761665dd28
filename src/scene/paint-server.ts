import type { Extent } from '../geometry/extent.js';
import { Mapping } from '../geometry/mapping.js';
import type { Transform } from '../geometry/transform.js';
import { type LengthValue, resolveLength } from '../style/numbers.js';
import type { Reference } from '../style/reference.js';
import { Definition, definitionOf, MAX_REFERENCE_DEPTH } from './definition.js';
import type { PaintLayout } from './drawn-paint.js';
import type { GroupValues } from './group.js';
import type { Axis, SceneNode } from './node.js';

type ServerValues = GroupValues & { href: Reference | null };

/** A gradient or pattern element: it paints whatever names it, and takes what it lacks from its `href`. */
export abstract class PaintServer<Values extends ServerValues = ServerValues> extends Definition<Values> {
  /** Itself, and then each that `href` leads to. */
  protected chain: this[] = [this];

  /** Whether it is measured by the box of what it paints. */
  abstract get isOfBox(): boolean;

  /** Gives null where it cannot paint the node, and the fallback is used. `box` is in the node's own space. */
  abstract layOut(node: SceneNode, box: Extent): PaintLayout | null;

  protected abstract canTakeFrom(other: PaintServer): boolean;

  /** Call it in the referrer's refresh. It is a loop, since a chain can be longer than the stack is deep. */
  followChain(): void {
    const chain = (this.chain = [this]);
    for (let next; (next = definitionOf(chain.at(-1)!.values.href, PaintServer) as this | null);) {
      if (!this.canTakeFrom(next)) return;
      if (chain.includes(next)) return this.owner.report('href', 'It leads round in a circle');
      if (chain.length > MAX_REFERENCE_DEPTH)
        return this.owner.report('href', `It leads through more than ${MAX_REFERENCE_DEPTH} others`);
      chain.push(next);
    }
  }

  protected given<Name extends keyof Values>(name: Name): NonNullable<Values[Name]> | undefined {
    return this.chain.find(({ values }) => (values[name] ?? null) !== null)?.values[name] ?? undefined;
  }

  /** A length in its units: a share of the box, or the node's user units. */
  protected measure(node: SceneNode, length: LengthValue, axis: Axis): number {
    return this.isOfBox ? resolveLength(length, 1) : node.length(length, axis);
  }
}

export function userToOwn({ userOffset }: SceneNode): Mapping {
  return new Mapping().setTranslation(-userOffset.x, -userOffset.y);
}

/** As in SVG, a paint's transform is flattened to 2D. */
export function applyTransform(mapping: Mapping, transform: Transform | undefined): Mapping {
  if (!transform) return mapping;
  const { a, b, c, d, e, f } = transform.toMatrix();
  return mapping.setProduct(mapping, new Mapping().set(a, b, c, d, e, f));
}
