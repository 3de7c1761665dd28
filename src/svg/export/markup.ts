// Writes drafts as XML.
import type { Affine } from '../../geometry/affine.js';
import type { Path } from '../../geometry/path/path.js';
import { toSvgPathData } from '../../geometry/path/svg-path-data.js';
import type { Draft } from '../draft.js';

/** More than the 32-bit numbers of SVG readers hold, and few enough to drop the noise of arithmetic. */
const SIGNIFICANT_DIGITS = 9;
const NOISE = 1e-12;
const LONG_NUMBER = /\d+\.\d{7,}(?:e[+-]?\d+)?/g;
const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
/** Control characters and halves of surrogate pairs: XML has no way to write them. */
const NOT_XML = /[^\t\n\r -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

export function tidy(value: number): number {
  return Math.abs(value) < NOISE ? 0 : Number(value.toPrecision(SIGNIFICANT_DIGITS));
}

export const listText = (numbers: ArrayLike<number>): string => Array.from(numbers, tidy).join(' ');

export const pathText = (path: Path): string =>
  toSvgPathData(path).replace(LONG_NUMBER, (number) => String(tidy(Number(number))));

/** Gives `undefined` for the identity. */
export function transformText({ a, b, c, d, e, f }: Affine): string | undefined {
  const [linear, shift] = [listText([a, b, c, d]), listText([e, f])];
  if (linear !== '1 0 0 1') return `matrix(${linear} ${shift})`;
  return shift === '0 0' ? undefined : `translate(${shift})`;
}

/** `rgb` has red as its lowest byte. */
export function colorText(rgb: number): string {
  return `#${[0, 8, 16].map((shift) => ((rgb >> shift) & 0xff).toString(16).padStart(2, '0')).join('')}`;
}

/** Leaves out an attribute that would only repeat SVG's default. */
export const unless = <Value>(initial: Value, value: Value): Value | undefined =>
  value === initial ? undefined : value;

function escape(text: string): string {
  return text
    .replace(NOT_XML, '\uFFFD')
    .replace(/[&<>"\t\n\r]/g, (found) => ESCAPES[found] ?? `&#${found.charCodeAt(0)};`);
}

/** One element to a line, but for the content of `<text>`, where white space would be drawn. */
export function toXml({ tag, attributes, children, text }: Draft, indent: string | null = ''): string {
  let start = `<${tag}`;
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined) start += ` ${name}="${typeof value === 'number' ? tidy(value) : escape(value)}"`;
  }
  if (children.length === 0 && !text) return `${start}/>`;
  if (indent === null || tag === 'text' || text)
    return `${start}>${escape(text ?? '')}${children.map((child) => toXml(child, null)).join('')}</${tag}>`;
  const inner = `${indent}  `;
  return `${start}>${children.map((child) => `\n${inner}${toXml(child, inner)}`).join('')}\n${indent}</${tag}>`;
}
