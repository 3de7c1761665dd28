// What applies to a node as a whole: opacity, blending, clips, masks and filters.
import type { Clip, Mask, SceneNode } from '../../../elements/drawn-scene.js';
import { greatestScale } from '../../geometry/affine.js';
import { type Extent, MutableExtent } from '../../geometry/extent.js';
import { Rect, type RectLike } from '../../geometry/rect.js';
import { draft, type Draft, type DraftAttributes } from '../draft.js';
import { filterValue } from './filter.js';
import { transformText, unless } from './markup.js';
import { writeChildren } from './nodes.js';
import { inverseOf, type Place, placeWithin } from './place.js';

/** CSS pixels around what a node paints, for antialiasing. */
const FRINGE = 2;

export function effectAttributes(node: SceneNode, place: Place): DraftAttributes {
  const { layering, values } = node;
  const opacity = unless(1, node.opacity);
  if (!layering) return { opacity };
  const { clip, mask, blendMode } = layering;
  // Neither has a presentation attribute.
  const styles = [
    blendMode !== 'normal' && `mix-blend-mode: ${blendMode}`,
    values.isolation === 'isolate' && 'isolation: isolate',
  ];
  return {
    opacity,
    'clip-path': clip ? clipUrl(clip, node, place) : undefined,
    mask: mask ? maskUrl(mask, node, place) : undefined,
    filter: filterValue(node, place),
    style: styles.filter(Boolean).join('; ') || undefined,
  };
}

export function rectAttributes({ left, top, right, bottom }: Extent): RectLike {
  return { x: left, y: top, width: right - left, height: bottom - top };
}

export function clipToRect(extent: Extent, { output }: Place): string {
  return output.urlOf(draft('clipPath', {}, [draft('rect', { ...rectAttributes(extent) })]));
}

/** A box in the written space that holds all that a node paints, or else all that the canvas shows. */
export function visibleExtent(node: SceneNode, { toWritten, writtenToCss, output }: Place): Extent {
  const fromCss = inverseOf(writtenToCss);
  if (!fromCss) return Rect.zero;
  const extent = node.paintExtent(new MutableExtent());
  node.layering?.spread(extent);
  toWritten.mapExtent(extent).grow((node.outerPadding + FRINGE) * greatestScale(fromCss));
  if (Number.isFinite(extent.right - extent.left + extent.bottom - extent.top)) return extent;
  return fromCss.mapExtent(extent.set(0, 0, output.view.size.cssWidth, output.view.size.cssHeight));
}

function clipUrl(clip: Clip, node: SceneNode, place: Place): string | undefined {
  const toWritten = clip.contentMapping(node, place.toWritten);
  const transform = transformText(toWritten);
  return clip.use(() => {
    const outer = clip.layering?.clip ? clipUrl(clip.layering.clip, node, place) : undefined;
    return place.output.once(clip, `${transform} ${outer}`, () => {
      // On the children, since readers disagree on whether a clip's transform also moves the clip that it has.
      const children = asClipContent(writeChildren(clip, placeWithin(place, toWritten)), transform, place);
      return place.output.urlOf(draft('clipPath', { 'clip-path': outer }, children));
    });
  });
}

/** A `<clipPath>` holds no groups, and paint means nothing in it. */
function asClipContent(drafts: Draft[], outerTransform: string | undefined, place: Place): Draft[] {
  return drafts.flatMap((each) => {
    const transform = [outerTransform, each.attributes.transform].filter(Boolean).join(' ') || undefined;
    const { 'fill-rule': rule, ...attributes } = each.attributes;
    if (each.tag === 'title') return [];
    if (each.tag === 'use') place.output.warnings.add('An image within a <shape-clip> is left out');
    if (each.tag !== 'g')
      return { ...each, attributes: { ...attributes, fill: undefined, 'clip-rule': rule, transform } };
    if (attributes['clip-path'])
      place.output.warnings.add('The clip of a group within a <shape-clip> is left out');
    return asClipContent(each.children, transform, place);
  });
}

function maskUrl(mask: Mask, node: SceneNode, place: Place): string | undefined {
  const toWritten = mask.contentMapping(node, place.toWritten);
  const transform = transformText(toWritten);
  const region = rectAttributes(
    mask.regionMapping(node, place.toWritten).mapExtent(new MutableExtent().set(0, 0, 1, 1)),
  );
  return mask.use(() =>
    place.output.once(mask, JSON.stringify([transform, region]), () => {
      const children = writeChildren(mask, placeWithin(place, toWritten));
      const attributes = {
        maskUnits: 'userSpaceOnUse',
        ...region,
        'mask-type': unless('luminance', mask.values.maskType),
      };
      return place.output.urlOf(
        draft('mask', attributes, transform ? [draft('g', { transform }, children)] : children),
      );
    }),
  );
}
