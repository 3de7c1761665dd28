import { appearing, camelCased } from '../attribute.js';
import { gestures, NO_GESTURES } from '../interaction.js';
import { orWord } from '../keywords.js';
import { numberFrom, size } from '../numbers.js';
import { aspectRatio, CENTERED, viewBox } from '../view-box.js';
import { INHERITED_ATTRIBUTES } from './inherited.js';
import { PERSPECTIVE_ATTRIBUTES } from './node.js';

export const CANVAS_ATTRIBUTES = {
  ...INHERITED_ATTRIBUTES,
  ...PERSPECTIVE_ATTRIBUTES,
  /** The width, 300 by default. A CSS width wins. */
  width: appearing(orWord(size, 'auto', null)),
  /** The height, 150 by default. A CSS height wins. */
  height: appearing(orWord(size, 'auto', null)),
  /** The part of the scene that is fitted into the canvas: x, y, width and height. */
  viewBox: camelCased(appearing(viewBox)),
  /** How the view box is fitted, as in SVG. */
  preserveAspectRatio: camelCased(appearing(aspectRatio, CENTERED)),
  /** The greatest error of a curve, in device pixels. A larger one draws faster. By default, curves are as Chromium draws SVG. */
  tolerance: appearing(numberFrom(0.001)),
  /** Lets the user move the camera: by `drag`, `wheel`, `pinch` and `keys`, or by those listed, or `ctrl-wheel`. */
  panZoom: appearing(gestures, NO_GESTURES),
  /** The least zoom that gestures and `zoomToFit` go to. */
  minZoom: appearing(numberFrom(0), 0.001),
  /** The greatest zoom that gestures and `zoomToFit` go to. */
  maxZoom: appearing(numberFrom(0), 1e6),
};
