import { Rect, type RectLike } from '../../geometry/rect.js';
import { draft, type Draft } from '../draft.js';
import { decode, type SvgFile } from '../xml/decode.js';
import { readSvgDocument } from '../xml/reader.js';
import { Source } from '../xml/source.js';
import { Conversion } from './conversion.js';
import { createElement } from './elements.js';
import type { ImportOptions } from './options.js';
import { type ConvertedRoot, convertRoot, type Frame } from './root.js';

export interface ImportedSvg extends Frame {
  /** Any background, one `<shape-group>` with the drawing, and then the definitions that it uses. */
  readonly content: DocumentFragment;
  /** One for each kind of thing that was left out, with the line on which it first stands. */
  readonly warnings: string[];
}

export interface ConvertedFile extends ConvertedRoot {
  readonly definitions: Draft[];
  readonly warnings: string[];
}

/** Turns an SVG file into shape elements. Throws an `SvgError` for what is not SVG or is past a limit. */
export function importSvg(file: SvgFile, options: ImportOptions = {}): ImportedSvg {
  const { frame, definitions, background, drawing, warnings } = convertFile(file, options);
  const backdrop =
    background && backdropOf(background, frame.viewBox ?? new Rect(0, 0, frame.width, frame.height));
  const content = document.createDocumentFragment();
  for (const each of [backdrop, drawing, ...definitions]) if (each) content.append(createElement(each));
  return { content, ...frame, warnings };
}

export function convertFile(file: SvgFile, options: ImportOptions): ConvertedFile {
  const source = new Source(decode(file));
  const xml = readSvgDocument(source);
  const conversion = new Conversion(source, xml, options);
  for (const element of xml.elements)
    if (element.name === 'script') source.warn(element, '<script> is left out');
  const root = convertRoot(conversion, xml.root);
  return { ...root, definitions: conversion.definitions, warnings: source.warnings };
}

export function backdropOf(fill: string, { x, y, width, height }: RectLike): Draft {
  return draft('shape-rect', { x, y, width, height, fill, stroke: 'none' });
}
