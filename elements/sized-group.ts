import { Group, type GroupValues } from '../src/scene/group.js';
import { type Attribute, type AttributeTable, Change } from '../src/style/attribute.js';
import { elementOf } from './binding.js';
import { Declaration } from './declaration.js';

/** What a group that arranges content of its own is told, each time with its element. */
export interface SizedGroupHooks<Host> {
  /** A value was written. */
  changed(element: Host): void;
  /** Its geometry, or what its percentages are of, has changed, and its children are about to be refreshed. */
  arrange(element: Host): void;
}

/** Declares a group whose element fits its own children to the group's size. */
export function sizedGroup<Host extends HTMLElement>(
  attributes: AttributeTable,
  hooks: SizedGroupHooks<Host>,
): Declaration {
  class SizedGroup extends Group {
    override set(name: string, attribute: Attribute, value: unknown): void {
      super.set(name, attribute, value);
      if (attribute.invalidates === Change.geometry) hooks.changed(elementOf(this) as Host);
    }

    protected override refreshContent(changes: number, handedDown: number): number {
      if (changes & Change.geometry) hooks.arrange(elementOf(this) as Host);
      return super.refreshContent(changes, handedDown);
    }
  }
  return new Declaration(attributes, (owner, values: GroupValues) => new SizedGroup(owner, values));
}
