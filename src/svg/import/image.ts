import { aspectRatio, CENTERED } from '../../style/view-box.js';
import { draft, type Draft } from '../draft.js';
import { quote } from '../svg-error.js';
import type { Item } from './item.js';
import { present } from './presentation.js';

const FITS = { none: 'fill', meet: 'contain', slice: 'cover' };

export function convertImage(item: Item): Draft | null {
  const { href } = item.element;
  const src = href && allowedAddress(item, href);
  if (!src) return null;
  const { scaling, alignX, alignY } = item.parsed('preserveAspectRatio', aspectRatio) ?? CENTERED;
  if (/^data:image\/svg/i.test(src) && scaling !== 'none' && (scaling === 'slice' || !hasViewBox(src)))
    item.warn('An SVG file in an <image> is fitted as a picture of its own size, which a browser may not do');
  const image = draft('shape-image', {
    anchor: 'top left',
    x: item.length('x', 'width'),
    y: item.length('y', 'height'),
    width: item.size('width', 'width'),
    height: item.size('height', 'height'),
    fit: FITS[scaling],
    'object-position': `${alignX * 100}% ${alignY * 100}%`,
    src,
    crossorigin: src.startsWith('data:') ? undefined : 'anonymous',
  });
  const presented = present(item, image);
  // A shape would draw it as a border.
  delete image.attributes.stroke;
  return presented;
}

function hasViewBox(dataUrl: string): boolean {
  // The three ways that the word can lie in base64.
  return /viewBox|dmlld0Jve|ZpZXdCb3|2aWV3Qm94/.test(dataUrl);
}

function allowedAddress(item: Item, href: string): string | undefined {
  if (/^data:/i.test(href)) return `data:${href.slice('data:'.length)}`;
  const { externalImages, baseUrl = document.baseURI } = item.conversion.options;
  const url = externalImages && URL.canParse(href, baseUrl) ? new URL(href, baseUrl) : null;
  if (url && /^(https?|blob):$/.test(url.protocol)) return url.href;
  const reason = externalImages
    ? 'its address is not on the web'
    : 'only data: images load unless external ones are allowed';
  return item.warn(`The external <image> ${quote(href)} is left out: ${reason}`, 'image');
}
