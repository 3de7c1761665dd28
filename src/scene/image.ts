import type { Affine } from '../geometry/affine.js';
import { type Extent, MutableExtent } from '../geometry/extent.js';
import type { Mapping } from '../geometry/mapping.js';
import { PathBuilder } from '../geometry/path/builder.js';
import type { Path } from '../geometry/path/path.js';
import type { Point } from '../geometry/point.js';
import { Rect } from '../geometry/rect.js';
import type { ValuesOf } from '../style/attribute.js';
import type { IMAGE_ATTRIBUTES } from '../style/attributes/images.js';
import { resolveLength } from '../style/numbers.js';
import { CENTER, resolveCoordinate } from '../style/position.js';
import { touchesShape } from './hit-shape.js';
import type { NodeOwner } from './node.js';
import type { Outline } from './outline.js';
import type { Probe } from './probe.js';
import { shared } from './round-outlines.js';
import { Textured } from './textured.js';

type ImageValues = ValuesOf<typeof IMAGE_ATTRIBUTES>;

/** The sides of a box, as bits. */
export const Side = { left: 1, top: 2, right: 4, bottom: 8 } as const;

/** A part of an image, and where it goes. */
export interface ImagePiece {
  /** In the image's pixels. */
  readonly shown: Extent;
  /** The whole pixels that may go into it when it is reduced: its crop or slice. */
  readonly crop: Rect;
  /** The same for equal crops. */
  readonly cropKey: string;
  /** From the image's pixels to own space. It neither turns nor mirrors. */
  readonly toOwn: Affine;
  /** The `Side` bits where it meets another piece. */
  readonly innerSides: number;
}

/** The box of an image, and the pieces that fill it. */
class ImageOutline implements Outline {
  readonly isBlank: boolean;
  readonly anchor: Point;
  private built: Path | undefined;

  constructor(
    readonly bounds: Rect,
    readonly pieces: readonly ImagePiece[],
  ) {
    this.anchor = bounds.center;
    this.isBlank = !(bounds.width > 0 && bounds.height > 0);
  }

  get path(): Path {
    return (this.built ??= new PathBuilder().addRect(this.bounds).toPath());
  }
}

export class ImageNode extends Textured<ImageValues> {
  constructor(owner: NodeOwner, values: ImageValues) {
    super(owner, values, (node) => imageOutline(node as ImageNode));
  }

  get pieces(): readonly ImagePiece[] {
    return (this.outline as Partial<ImageOutline>).pieces ?? [];
  }

  override pick(probe: Probe, toCss: Mapping): void {
    if (touchesShape(this, probe, toCss, true)) probe.add(this, toCss);
  }

  protected override refreshContent(changes: number): number {
    const further = super.refreshContent(changes);
    this.fill = null;
    return further;
  }
}

function imageOutline(node: ImageNode): Outline {
  const { asset, values } = node;
  const whole = new Rect(0, 0, asset?.width, asset?.height);
  const crop = values.crop ?? whole;
  const box = boxOf(node, crop);
  if (!asset || !(crop.width * crop.height * box.width * box.height > 0)) return new ImageOutline(box, []);

  if (!hasArea(crop.intersection(whole))) {
    node.owner.report('crop', `Lies outside the image, which is ${whole.width} × ${whole.height}`);
  }
  const make = () => new ImageOutline(box, piecesOf(values, whole, crop, box));
  const isSprite = values.fit === 'fill' && values.objectPosition === CENTER && !values.slice;
  const sizes = [whole, crop, box].map(({ width, height }) => `${width} ${height}`);
  return isSprite ? shared(`image ${crop.x} ${crop.y} ${sizes}`, make) : make();
}

function piecesOf(values: ImageValues, whole: Rect, crop: Rect, box: Rect): ImagePiece[] {
  const pieces: ImagePiece[] = [];
  const addPiece: PieceSink = (from, to, innerSides) => {
    const piece = pieceOf(from, to, innerSides, whole, box);
    if (piece) pieces.push(piece);
  };
  if (values.slice?.length) addSlices(values.slice, crop, box, addPiece);
  else addPiece(crop, fitted(values, crop, box), 0);
  return pieces;
}

/** Takes a part of the image, and the rect in own space that it is stretched over. */
type PieceSink = (from: Rect, to: Rect, innerSides: number) => void;

function hasArea(rect: Rect | null): rect is Rect {
  return !!rect && rect.width > 0 && rect.height > 0;
}

/** As in CSS, a size that is not given keeps the image's proportions. */
function boxOf(node: ImageNode, natural: Rect): Rect {
  const { values } = node;
  const width = values.width === null ? null : Math.max(node.length(values.width, 'width'), 0);
  const height = values.height === null ? null : Math.max(node.length(values.height, 'height'), 0);
  const ratio = hasArea(natural) ? natural.width / natural.height : NaN;
  return new Rect(
    0,
    0,
    width ?? (height === null ? natural.width : height * ratio || 0),
    height ?? (width === null ? natural.height : width / ratio || 0),
  );
}

function fitted({ fit, objectPosition }: ImageValues, natural: Rect, box: Rect): Rect {
  const scales = [box.width / natural.width, box.height / natural.height];
  const contain = Math.min(...scales);
  const scale = { fill: 0, contain, cover: Math.max(...scales), none: 1, 'scale-down': Math.min(contain, 1) }[
    fit
  ];
  const [width, height] = scale ? [natural.width * scale, natural.height * scale] : [box.width, box.height];
  const { x, y } = typeof objectPosition === 'string' ? CENTER : objectPosition;
  return new Rect(
    resolveCoordinate(x, 0, box.width - width),
    resolveCoordinate(y, 0, box.height - height),
    width,
    height,
  );
}

/** The corners keep their size, but all shrink alike where two would overlap, as in `border-image`. */
function addSlices(slice: NonNullable<ImageValues['slice']>, crop: Rect, box: Rect, add: PieceSink): void {
  const [first, second = first, third = first, fourth = second] = slice;
  const [top, right, bottom, left] = [first, second, third, fourth].map((inset, side) => {
    const whole = side % 2 ? crop.width : crop.height;
    return Math.min(Math.max(resolveLength(inset, whole), 0), whole);
  });
  const shrink = Math.min(1, box.width / (left + right), box.height / (top + bottom));
  const cuts = (rect: Rect, scale: number) => [
    [rect.left, rect.left + left * scale, rect.right - right * scale, rect.right],
    [rect.top, rect.top + top * scale, rect.bottom - bottom * scale, rect.bottom],
  ];
  const [from, to] = [cuts(crop, 1), cuts(box, shrink)];
  for (let row = 0; row < 3; row++) {
    for (let column = 0; column < 3; column++) {
      const cell = ([xs, ys]: number[][]) =>
        new Rect(
          xs[column],
          ys[row],
          Math.max(xs[column + 1] - xs[column], 0),
          Math.max(ys[row + 1] - ys[row], 0),
        );
      const [xs, ys] = to;
      add(cell(from), cell(to), sidesWithin(box, xs[column], ys[row], xs[column + 1], ys[row + 1]));
    }
  }
}

/** The `Side` bits of the sides that lie inside `outer`, and not on its edge. */
export function sidesWithin(outer: Extent, left: number, top: number, right: number, bottom: number): number {
  return (
    (left > outer.left ? Side.left : 0) |
    (top > outer.top ? Side.top : 0) |
    (right < outer.right ? Side.right : 0) |
    (bottom < outer.bottom ? Side.bottom : 0)
  );
}

/** Leaves out what lies beyond the image or the box. */
function pieceOf(from: Rect, to: Rect, innerSides: number, whole: Rect, box: Rect): ImagePiece | null {
  const crop = from.intersection(whole);
  if (!hasArea(crop) || !hasArea(to)) return null;
  const [a, d] = [to.width / from.width, to.height / from.height];
  const [e, f] = [to.left - from.left * a, to.top - from.top * d];
  const shown = crop.intersection(new Rect(-e / a, -f / d, box.width / a, box.height / d));
  if (!hasArea(shown)) return null;
  const pixels = crop.roundExtents();
  const cropKey = [pixels.x, pixels.y, pixels.width, pixels.height].join();
  return {
    shown: new MutableExtent().copy(shown),
    crop: pixels,
    cropKey,
    toOwn: { a, b: 0, c: 0, d, e, f },
    innerSides,
  };
}
