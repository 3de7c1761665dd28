import type { ShapeElement } from '../../../elements/shape-element.js';
import type { Draft } from '../draft.js';

/** No name here is the file's own but those of `data-*` attributes, and no value is read as markup. */
export function createElement({ tag, attributes, children, text }: Draft): ShapeElement {
  const element = document.createElement(tag) as ShapeElement;
  for (const name in attributes) {
    const value = attributes[name];
    if (value !== undefined) element.setAttribute(name, String(value));
  }
  if (text !== undefined) element.textContent = text;
  for (const child of children) element.appendChild(createElement(child));
  return element;
}
