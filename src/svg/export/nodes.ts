// Walks the scene in paint order, and gives each node its transform, its effects and its names.
import { elementOf } from '../../../elements/binding.js';
import {
  classify,
  copyPaint,
  type DrawnNode,
  type Group,
  type Instances,
  type SceneNode,
} from '../../../elements/drawn-scene.js';
import { Mapping } from '../../geometry/mapping.js';
import { draft, type Draft, type DraftAttributes } from '../draft.js';
import { effectAttributes } from './effects.js';
import { writeImage } from './image.js';
import { transformText } from './markup.js';
import { inverseOf, type Part, type Place, product } from './place.js';
import { writeShape } from './shape.js';
import { writeText } from './text.js';

/** These have an x and a y in SVG too. The others are moved by their transform. */
const POSITIONED = ['shape-rect', 'shape-circle', 'shape-ellipse', 'shape-text'];
const CARRIED_ATTRIBUTE = /^(class|role|aria-label|data-[\w.-]+)$/;

export function writeChildren(group: Group, place: Place): Draft[] {
  const toCss = group.projection ? new Mapping().copy(place.toCss).multiply(group.projection) : place.toCss;
  return [...group.children].flatMap((child) => {
    // A copy's colour passes only to the shapes that inherit theirs.
    const handedDown = (part: Part) =>
      child.style[part] === group.style[part] ? place.recoloring?.[part] : undefined;
    const recoloring = place.recoloring && { fill: handedDown('fill'), stroke: handedDown('stroke') };
    return writeNode(child, { ...place, toCss, recoloring }, child.local) ?? [];
  });
}

/** `local` is from the node's own space to that of `outer`. */
function writeNode(node: SceneNode, outer: Place, local: Mapping): Draft | null {
  const placed = node.isShown && outer.output.hasRoom() && placeNode(node, outer, local);
  if (!placed) return null;
  const { place, transform } = placed;
  const drawn = classify(node);
  const parts = writeContent(drawn, place);
  if (parts.length === 0) return null;

  const own: DraftAttributes = { transform: transformText(transform), ...effectAttributes(node, place) };
  const element = elementOf(node);
  const isWhole = parts.length === 1 && !('children' in drawn.node) && !isPlacedOrLayered(parts[0]);
  const written = isWhole ? parts[0] : draft('g', {}, parts);
  const attributes = { ...namesOf(element, place), ...written.attributes };
  for (const name in own) attributes[name] ??= own[name];
  const title = titleOf(element.title);
  return { ...written, attributes, children: title ? [title, ...written.children] : written.children };
}

function isPlacedOrLayered({ attributes }: Draft): boolean {
  return ['transform', 'opacity', 'clip-path', 'mask'].some((name) => attributes[name] !== undefined);
}

function writeContent({ kind, node }: DrawnNode, place: Place): Draft[] {
  const { warnings } = place.output;
  if (kind === 'effect') warnings.add('The shader of a <shape-effect> is left out: SVG has no shaders');
  if (kind === 'effect' || kind === 'group') return writeChildren(node, place);
  if (kind === 'instances') return writeCopies(node, place);
  if (node.style.visibility !== 'visible') return [];
  if (kind === 'image') return writeImage(node, place);
  if (kind === 'text') return writeText(node, place);
  if (kind === 'shape') return writeShape(node, place);
  if (kind !== 'mesh') return [];
  warnings.add(
    'SVG has no meshes: a <shape-mesh> of one colour is written as its outline, and any other is left out',
  );
  return node.mesh?.is3d ? [] : writeShape(node, place, node.fill ?? node.plainColor);
}

function writeCopies(node: Instances, place: Place): Draft[] {
  const { template } = node;
  const copies: Draft[] = [];
  for (let index = 0; template && index < node.count; index++) {
    const recoloring = { fill: copyPaint(node, 'fill', index), stroke: copyPaint(node, 'stroke', index) };
    const local = product(node.placeCopy(index, new Mapping()), template.local);
    const copy = writeNode(template, { ...place, recoloring, isRepeated: true }, local);
    if (copy) copies.push(copy);
  }
  return copies;
}

/** Gives the node's place and the `transform` of its element, or null if none of it can be seen. */
function placeNode(
  node: SceneNode,
  outer: Place,
  local: Mapping,
): { place: Place; transform: Mapping } | null {
  const { output } = outer;
  const isFixed = 'fixed' in node.values && node.values.fixed === true;
  const toCss = isFixed ? product(output.view.fixedToCss, node.worldMapping) : product(outer.toCss, local);
  if (toCss.spatial && node.values.backfaceVisibility === 'hidden' && toCss.spatial.isBackfaceVisible)
    return null;

  let toOuter: Mapping | null = local;
  if (toCss.spatial)
    output.warnings.add('3D transforms are flattened, and lose their perspective: SVG has none');
  if (isFixed || toCss.spatial || outer.toCss.spatial) {
    const fromCss = inverseOf(outer.writtenToCss);
    const flat = flatten(toCss, node);
    // The children of a group that is seen edge on may turn back into view.
    toOuter = fromCss && flat ? product(fromCss, flat) : 'children' in node ? new Mapping() : null;
  }
  if (!toOuter || !Number.isFinite(toOuter.a + toOuter.b + toOuter.c + toOuter.d + toOuter.e + toOuter.f))
    return null;

  const { x, y } = POSITIONED.includes(elementOf(node).localName)
    ? positionOf(node, toOuter)
    : { x: 0, y: 0 };
  const transform = new Mapping().copy(toOuter).translate(-x, -y);
  const writtenToCss = product(outer.writtenToCss, transform);
  return {
    transform,
    place: { ...outer, toCss, writtenToCss, toWritten: new Mapping().setTranslation(x, y) },
  };
}

/** One that is only moved needs no transform at all. */
function positionOf(node: SceneNode, { a, b, c, d, e, f }: Mapping): { x: number; y: number } {
  return a === 1 && b === 0 && c === 0 && d === 1 ? { x: e, y: f } : node.userOffset;
}

/** The 2D mapping that agrees with a 3D one at the middle of the node and of two of its sides. */
function flatten(toCss: Mapping, { bounds }: SceneNode): Mapping | null {
  const { a, b, c, d, e, f } = toCss;
  const flat = new Mapping().set(a, b, c, d, e, f);
  if (toCss.hasPerspective) {
    if (!bounds) return null;
    const [x, y] = [(bounds.left + bounds.right) / 2, (bounds.top + bounds.bottom) / 2];
    const [across, down] = [bounds.right - x || 1, bounds.bottom - y || 1];
    const seen = (dx: number, dy: number) => toCss.spatial!.transformPoint({ x: x + dx, y: y + dy });
    const [middle, right, bottom] = [seen(0, 0), seen(across, 0), seen(0, down)];
    if (!middle || !right || !bottom) return null;
    flat.set(
      right.x - middle.x,
      right.y - middle.y,
      bottom.x - middle.x,
      bottom.y - middle.y,
      middle.x,
      middle.y,
    );
    flat.scale(1 / across, 1 / down).translate(-x, -y);
  }
  return inverseOf(flat) && flat;
}

function namesOf(element: HTMLElement, { output, isRepeated }: Place): DraftAttributes {
  const names: DraftAttributes = { id: element.id && !isRepeated ? output.uniqueId(element.id) : undefined };
  for (const name of element.getAttributeNames()) {
    if (CARRIED_ATTRIBUTE.test(name)) names[name] = element.getAttribute(name)!;
  }
  return names;
}

export function titleOf(text: string | null): Draft | null {
  return text ? { ...draft('title'), text } : null;
}
