// Clips and masks, and where their content lies for the node that uses one.
import { Mapping } from '../geometry/mapping.js';
import { Rect } from '../geometry/rect.js';
import type { ValuesOf } from '../style/attribute.js';
import type { CLIP_ATTRIBUTES, MASK_ATTRIBUTES } from '../style/attributes/layers.js';
import { resolveLength } from '../style/numbers.js';
import { computeStyle, type Style } from './computed-style.js';
import { Definition } from './definition.js';
import type { GroupValues } from './group.js';
import type { SceneNode } from './node.js';
import { place } from './placement.js';

const BOUNDING_BOX = 'objectBoundingBox';

/** Its children are styled as plain opaque fills, so that their alpha is the clip. */
export class Clip extends Definition<GroupValues & ValuesOf<typeof CLIP_ATTRIBUTES>> {
  readonly usedAs = 'clipPath';

  get usesBounds(): boolean {
    return this.values.clipPathUnits === BOUNDING_BOX || !!this.values.clipPath;
  }

  /** From the children's space to the one that `fromOwn` takes the clipped node's own space to. */
  contentMapping(node: SceneNode, fromOwn: Mapping): Mapping {
    const mapping = fromUserSpace(node, fromOwn);
    return inUnits(mapping.setProduct(mapping, this.local), this.values.clipPathUnits, node);
  }

  protected override refreshPlacement(): void {
    place(this);
  }

  protected override get parentStyle(): Style {
    return computeStyle(super.parentStyle, { isInClip: true });
  }
}

export class Mask extends Definition<GroupValues & ValuesOf<typeof MASK_ATTRIBUTES>> {
  readonly usedAs = 'mask';

  get usesBounds(): boolean {
    return this.values.maskUnits === BOUNDING_BOX || this.values.maskContentUnits === BOUNDING_BOX;
  }

  /** From the children's space to the one that `fromOwn` takes the masked node's own space to. */
  contentMapping(node: SceneNode, fromOwn: Mapping): Mapping {
    return inUnits(fromUserSpace(node, fromOwn), this.values.maskContentUnits, node);
  }

  /** The same from the unit square, for the region outside which nothing shows. */
  regionMapping(node: SceneNode, fromOwn: Mapping): Mapping {
    const { maskUnits, x, y, width, height } = this.values;
    const [left, top, across, down] = [x, y, width, height].map((length, index) =>
      maskUnits === BOUNDING_BOX
        ? resolveLength(length, 1)
        : node.length(length, index % 2 ? 'height' : 'width'),
    );
    return inUnits(fromUserSpace(node, fromOwn), maskUnits, node)
      .translate(left, top)
      .scale(Math.max(across, 0), Math.max(down, 0));
  }
}

function fromUserSpace({ userOffset }: SceneNode, fromOwn: Mapping): Mapping {
  return new Mapping().copy(fromOwn).translate(-userOffset.x, -userOffset.y);
}

/** Makes a mapping from user space start from the node's bounding box instead, if the units say so. */
function inUnits(fromUser: Mapping, units: string, node: SceneNode): Mapping {
  if (units !== BOUNDING_BOX) return fromUser;
  const { left, top, right, bottom } = node.bounds ?? Rect.zero;
  const { x, y } = node.userOffset;
  return fromUser.translate(left + x, top + y).scale(right - left, bottom - top);
}
