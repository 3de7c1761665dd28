import { camelCased, geometric } from '../attribute.js';
import { flag, oneOf, orWord } from '../keywords.js';
import { size } from '../numbers.js';
import { aspectRatio } from '../view-box.js';
import { TEXTURED_ATTRIBUTES } from './images.js';
import { GROUP_ATTRIBUTES } from './node.js';

const optionalSize = orWord(size, 'auto', null);

export const SVG_ATTRIBUTES = {
  ...GROUP_ATTRIBUTES,
  /** The URL of an SVG or SVGZ file. */
  src: geometric(TEXTURED_ATTRIBUTES.src.type),
  /** The width that the file is fitted into. By default it follows from `height`, or is the file's own. */
  width: geometric(optionalSize),
  /** The height that the file is fitted into. By default it follows from `width`, or is the file's own. */
  height: geometric(optionalSize),
  /** How the file is fitted, as in SVG. By default, as the file says. */
  preserveAspectRatio: camelCased(geometric(aspectRatio)),
  /** With `visible`, what lies outside `width` and `height` shows too. */
  overflow: geometric(oneOf('hidden', 'visible'), 'hidden'),
  /** Lets the file's `<image>` elements load from other addresses than `data:`. */
  externalImages: geometric(flag, false),
};
