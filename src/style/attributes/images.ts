import { readNumber } from '../../geometry/css-values.js';
import { parseWhole, type Scanner } from '../../geometry/scanner.js';
import { appearing, geometric, type ValueType } from '../attribute.js';
import { colorColumn, numberColumn } from '../columns.js';
import { oneOf, orWord } from '../keywords.js';
import { size, sizeList } from '../numbers.js';
import { color } from '../paint.js';
import { cached } from '../parse-cache.js';
import { anchor, CENTER } from '../position.js';
import { viewBox } from '../view-box.js';
import { NODE_ATTRIBUTES } from './node.js';

/** By name and not by `instanceof`, so that one from another frame counts too. */
const IMAGE_SOURCE_TAG = /(Image|Canvas|Video)Element]|OffscreenCanvas]|ImageBitmap]|VideoFrame]/;

function refuseSource(): never {
  throw new TypeError('Expected an image, canvas, video, ImageBitmap or VideoFrame. A URL goes in src');
}

const imageSource: ValueType<CanvasImageSource> = {
  parse: refuseSource,
  accept: (input) =>
    IMAGE_SOURCE_TAG.test(Object.prototype.toString.call(input))
      ? (input as CanvasImageSource)
      : refuseSource(),
};

function readDimensions(scanner: Scanner): number {
  const start = scanner.skipSpace();
  const count = readNumber(scanner);
  return count === 2 || count === 3 ? count : scanner.fail('Expected 2 or 3', start);
}

const dimensions: ValueType<number> = {
  keywords: ['2', '3'],
  parse: (text) => parseWhole(text, readDimensions),
};
const address: ValueType<string, URL> = { isVerbatim: true, parse: (text) => text.trim() };
const corsMode = geometric(oneOf('anonymous', 'use-credentials'));
const optionalSize = orWord(size, 'auto', null);

/** The attributes of whatever shows an image. */
export const TEXTURED_ATTRIBUTES = {
  ...NODE_ATTRIBUTES,
  /** The URL of the image. */
  src: geometric(address),
  /** As a property only: an image, canvas, video, `ImageBitmap` or `VideoFrame`. It wins over `src`. */
  source: geometric(imageSource),
  /** Loads `src` with CORS, which an image from another origin needs. */
  crossorigin: corsMode,
  /** Another name for `crossorigin`. */
  crossOrigin: { ...corsMode, aliasOf: 'crossorigin' },
  /** A colour that every pixel is multiplied by. */
  tint: appearing(color),
};

export const IMAGE_ATTRIBUTES = {
  ...TEXTURED_ATTRIBUTES,
  /** The width of the box. By default it follows from `height`, or is that of the image or its `crop`. */
  width: geometric(optionalSize),
  /** The height of the box. By default it follows from `width`, or is that of the image or its `crop`. */
  height: geometric(optionalSize),
  /** The part of the image to show: x, y, width and height in its own pixels. */
  crop: geometric(orWord({ ...viewBox, parse: cached(viewBox.parse) }, 'none', null)),
  /** How the image is sized to the box, as by CSS's `object-fit`. */
  fit: geometric(oneOf('fill', 'contain', 'cover', 'none', 'scale-down'), 'fill'),
  /** Where the image lies in a box that it does not fit exactly, as in CSS. */
  objectPosition: geometric(anchor, CENTER),
  /** One to four insets, as in CSS's `border-image-slice`: the corners keep their size and the rest stretches. */
  slice: geometric(orWord(sizeList(4), 'none', null)),
};

export const MESH_ATTRIBUTES = {
  ...TEXTURED_ATTRIBUTES,
  /** The vertices: x and y for each, and z too if `dimensions` is 3. */
  positions: geometric(numberColumn),
  /** With 3, the vertices have a z, and nearer triangles hide those behind them. */
  dimensions: geometric(dimensions, 2),
  /** Three vertex numbers for each triangle. Without them, 2D vertices are a polygon and 3D ones go in threes. */
  indices: geometric(numberColumn),
  /** A colour for each vertex: RGBA bytes or CSS colours. With an image too, the two are multiplied. */
  colors: geometric(colorColumn),
  /** Each vertex's place in the image, from 0 0 at its top-left to 1 1. By default the image covers the bounds. */
  uvs: geometric(numberColumn),
  /** What `uvs` outside 0 to 1 show: the image's edge, or the image again. */
  wrap: appearing(oneOf('clamp', 'repeat'), 'clamp'),
};
