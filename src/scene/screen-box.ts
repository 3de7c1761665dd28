import { MutableExtent } from '../geometry/extent.js';
import type { SceneNode } from './node.js';
import { mappingToCss } from './probe.js';
import { Shape } from './shape.js';
import type { View } from './view.js';

/** The tight box of a node's geometry, in CSS pixels. */
export function boxOnScreen(node: SceneNode, view: View): MutableExtent {
  const box = new MutableExtent();
  node.addBounds(mappingToCss(node, view), box);
  return box.grow((node instanceof Shape && node.outline.dots?.disc.cornerRadius) || 0);
}
