import { type Extent, MutableExtent } from '../geometry/extent.js';
import type { Mapping } from '../geometry/mapping.js';
import type { Tolerance } from '../raster/figure.js';
import type { Scene } from '../scene/scene.js';
import type { View } from '../scene/view.js';

/** While things move, cached pixels may be shown at up to this many times their size, or as much smaller. */
export const GREATEST_STRETCH = 1.25;

/** How a scene is drawn this time. */
export interface Pass {
  /** From the scene to device pixels. */
  readonly toDevice: Mapping;
  /** The same for `fixed` groups. */
  readonly fixedToDevice: Mapping;
  /** Device pixels to a CSS pixel. */
  readonly pixelRatio: number;
  readonly tolerance: Tolerance;
  /**
   * The device pixels that large figures are rasterised for. It does not depend on the region being redrawn, so
   * that coverage can be kept, and a part has the same pixels as the whole.
   */
  readonly window: Extent;
  /** Once the rasteriser's running count of work is past this, stretched coverage may stand in. */
  readonly workLimit: number;
  /** Collects the device pixels where something stood in, and that need drawing again at rest. */
  readonly approximate: MutableExtent;
}

/** An exact pass. */
export function passFor(scene: Scene, { toDevice, fixedToDevice, size }: View, window: Extent): Pass {
  const { tolerance } = scene.values;
  const approximate = new MutableExtent();
  return {
    toDevice,
    fixedToDevice,
    pixelRatio: size.pixelRatio,
    tolerance,
    window,
    workLimit: Infinity,
    approximate,
  };
}
