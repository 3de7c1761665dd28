import type { ShapeElement } from '../../elements/shape-element.js';
import type { ValuesOf } from '../style/attribute.js';
import type { SVG_ATTRIBUTES } from '../style/attributes/svg.js';
import { aspectRatio, fitViewBox } from '../style/view-box.js';
import { draft } from './draft.js';
import { createElement } from './import/elements.js';
import { backdropOf, type ConvertedFile } from './import/import-svg.js';
import { aspectOf } from './import/lengths.js';
import type { Frame } from './import/root.js';

/** No id in a file is likely to be this, and no definition is given it. */
const CLIP_ID = 'shape-svg/frame';

/** The shapes of a file, inside the groups that fit them into a box. */
export class FittedFile {
  readonly elements: Element[];
  readonly warnings: readonly string[];

  private readonly frame: Frame;
  private readonly clipped: ShapeElement;
  private readonly fitted: ShapeElement;
  /** Those that have the size of the box. */
  private readonly rects: Element[];

  constructor({ frame, drawing, background, definitions, warnings }: ConvertedFile) {
    this.frame = frame;
    this.warnings = warnings;
    this.fitted = createElement(draft('shape-group', {}, [drawing]));
    this.clipped = createElement(draft('shape-group'));
    const backdrop = background
      ? [createElement(backdropOf(background, { x: 0, y: 0, width: 0, height: 0 }))]
      : [];
    this.clipped.append(...backdrop, this.fitted);
    const clip = createElement(
      draft('shape-clip', { id: CLIP_ID }, [draft('shape-rect', { visibility: 'visible' })]),
    );
    this.rects = [...backdrop, clip.firstElementChild!];
    this.elements = [this.clipped, createElement({ ...draft('shape-group'), children: definitions }), clip];
  }

  fit(given: { width?: number; height?: number }, values: ValuesOf<typeof SVG_ATTRIBUTES>): void {
    const { frame } = this;
    const ratio = aspectOf(frame);
    const width = given.width ?? (given.height === undefined ? frame.width : given.height * ratio);
    const height = given.height ?? (given.width === undefined ? frame.height : given.width / ratio);
    const fitting = values.preserveAspectRatio ?? aspectRatio.parse(frame.preserveAspectRatio);
    this.fitted.transform = fitViewBox(frame.viewBox, fitting, width, height).toMatrix();
    this.clipped.clipPath = values.overflow === 'hidden' ? `url(#${CLIP_ID})` : null;
    for (const rect of this.rects) Object.assign(rect, { width, height });
  }
}
