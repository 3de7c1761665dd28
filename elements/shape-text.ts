import { findFont } from '../src/render/text/browser-font.js';
import type { TextLayout } from '../src/scene/text/layout.js';
import { type TextHost, TextShape } from '../src/scene/text/text.js';
import { TEXT_ATTRIBUTES } from '../src/style/attributes/text.js';
import { BINDING, elementOf } from './binding.js';
import { Declaration } from './declaration.js';
import { ShapeElement, type ShapeProperties } from './shape-element.js';
import { readContent } from './text-content.js';
import { connectText, disconnectText, watchFont } from './web-fonts.js';

const PAGE: TextHost = {
  findFont,
  contentOf: (text) => readContent(elementOf(text), text),
  laidOut: watchFont,
};

export interface ShapeTextElement extends ShapeProperties<typeof TEXT_ATTRIBUTES> {}

/** Text, from its content or its `text`. Its default anchor is the top-left of the text box. */
export class ShapeTextElement extends ShapeElement {
  static {
    this.declare(new Declaration(TEXT_ATTRIBUTES, (owner, values) => new TextShape(owner, values, PAGE)));
  }

  /** @internal The lines and their runs, in its own coordinates; or null where there is no text. */
  get layout(): TextLayout | null {
    return (this[BINDING].update() as TextShape).layout;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    connectText(this[BINDING].node as TextShape);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    disconnectText(this[BINDING].node as TextShape);
  }
}
