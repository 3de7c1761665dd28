// The outermost <svg>: its size, its view box and its background.
import { Color } from '../../geometry/color.js';
import { Rect } from '../../geometry/rect.js';
import { aspectRatio, viewBox as viewBoxType } from '../../style/view-box.js';
import { draft, type Draft } from '../draft.js';
import type { XmlElement } from '../xml/element.js';
import type { Conversion } from './conversion.js';
import { convertChildren } from './convert.js';
import { Item } from './item.js';
import { aspectOf, attempt } from './lengths.js';
import { present } from './presentation.js';

/** A `Rect` that also reads as the text of a `viewBox` attribute. */
class ViewBox extends Rect {
  override toString(): string {
    return `${this.x} ${this.y} ${this.width} ${this.height}`;
  }
}

export interface Frame {
  /** The file's own, or else one of its size. Null if it has neither, and so is drawn unscaled at any size. */
  readonly viewBox: Rect | null;
  /** How the browser fits the file into a box of another shape. */
  readonly preserveAspectRatio: string;
  /** In CSS pixels. */
  readonly width: number;
  readonly height: number;
}

export interface ConvertedRoot {
  readonly frame: Frame;
  readonly drawing: Draft | null;
  /** The CSS colour behind the drawing. */
  readonly background: string | undefined;
}

export function convertRoot(conversion: Conversion, root: XmlElement): ConvertedRoot {
  const style = conversion.styleOf(root);
  const frame = frameOf(new Item(conversion, root, style, { viewport: conversion.size }, null));
  conversion.size = frame;
  const item = new Item(conversion, root, style, { viewport: frame.viewBox ?? frame }, null);
  if (style.own.delete('transform')) item.warn('The transform of the outermost <svg> is left out');

  if (['clip-path', 'mask', 'filter'].some((name) => style.keyword(name) !== 'none'))
    item.warn('A clip, mask or filter on the outermost <svg> is measured in its view box, not in pixels');

  const isHidden = style.keyword('display') === 'none';
  const drawing = isHidden ? null : present(item, draft('shape-group', {}, convertChildren(item)));
  // What the file blends with is its own business, as in an image.
  if (drawing && conversion.hasBlending) drawing.attributes.isolation = 'isolate';
  return { frame, drawing, background: backgroundOf(item) };
}

function frameOf(item: Item): Frame {
  const given = (axis: 'width' | 'height') =>
    [item.style.own.get(axis), item.attribute(axis)]
      .map((text) => (text && !text.includes('%') ? item.measure(text, axis) : undefined))
      .find((size) => size !== undefined && size > 0);
  const [givenWidth, givenHeight] = [given('width'), given('height')];
  const box = item.parsed('viewBox', viewBoxType);
  if (!box) {
    const { width, height } = item.conversion.size;
    const size = {
      width: givenWidth ?? (item.measure(item.attribute('width') ?? '', 'width') || width),
      height: givenHeight ?? (item.measure(item.attribute('height') ?? '', 'height') || height),
    };
    const isSized =
      (givenWidth ?? givenHeight) !== undefined || size.width !== width || size.height !== height;
    const viewBox = isSized ? new ViewBox(0, 0, size.width, size.height) : null;
    return { ...size, viewBox, preserveAspectRatio: 'none' };
  }
  const ratio = aspectOf(box);
  const width = givenWidth ?? (givenHeight === undefined ? box.width : givenHeight * ratio);
  return {
    width,
    height: givenHeight ?? (givenWidth === undefined ? box.height : width / ratio),
    viewBox: new ViewBox(box.x, box.y, box.width, box.height),
    preserveAspectRatio: item.checked('preserveAspectRatio', aspectRatio) ?? 'xMidYMid meet',
  };
}

function backgroundOf(item: Item): string | undefined {
  const value = item.style.keyword('background');
  if (value === 'none') return undefined;
  const color = attempt(() => Color.parse(value)) ?? item.refuse('background', value);
  return color?.alpha ? value : undefined;
}
