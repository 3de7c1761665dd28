import { geometric } from '../attribute.js';
import { tabStops, verbatim } from '../font.js';
import { oneOf, orWord } from '../keywords.js';
import { length, numberFrom, size } from '../numbers.js';
import { pathOrReference } from '../outlines.js';
import { NODE_ATTRIBUTES } from './node.js';

export const TEXT_ATTRIBUTES = {
  ...NODE_ATTRIBUTES,
  /** The text, with its line breaks and tabs. It wins over the element's content. */
  text: geometric(verbatim),
  /** The width of the text box, at which lines wrap. By default, that of the longest line. */
  width: geometric(orWord(size, 'auto', null)),
  /** The most lines shown. What is cut off, or is wider than `width`, ends in an ellipsis. */
  maxLines: geometric(orWord(numberFrom(1), 'none', null)),
  /** Whether a word wider than `width` overflows, or is broken. */
  overflowWrap: geometric(oneOf('normal', 'break-word', 'anywhere'), 'normal'),
  /** Where tabs lead, as in `80 center:160 right:240 decimal:320`. The property also takes `TabStops`. */
  tabStops: geometric(tabStops),
  /** A path for the baseline to follow: path data, `path()`, or the `url(#id)` of a shape. */
  textPath: geometric(pathOrReference),
  /** The place on `text-path` that the text is aligned to: a length, or a percentage of the path's. */
  startOffset: geometric(length),
};
