// SVG files in and out. Importing this defines the shape elements too.
import { defineElement } from '../../elements/define.js';
import { ShapeSvgElement } from './shape-svg.js';

export { type ExportedSvg, exportSvg } from './export/export-svg.js';
export { type ImportedSvg, importSvg } from './import/import-svg.js';
export type { ImportOptions } from './import/options.js';
export { ShapeSvgElement };
export { SvgError } from './svg-error.js';
export type { SvgFile } from './xml/decode.js';

declare global {
  interface HTMLElementTagNameMap {
    'shape-svg': ShapeSvgElement;
  }
  interface GlobalEventHandlersEventMap {
    /** The file has loaded and is shown. @target ShapeSvgElement */
    'shape-load': CustomEvent<null>;
  }
}

defineElement('shape-svg', ShapeSvgElement);
