import { drawnScene } from '../../../elements/drawn-scene.js';
import type { ShapeCanvasElement } from '../../../elements/shape-canvas.js';
import { Mapping } from '../../geometry/mapping.js';
import type { AspectRatio } from '../../style/view-box.js';
import { draft } from '../draft.js';
import { SVG_NAMESPACE } from '../xml/reader.js';
import { listText, toXml, transformText, unless } from './markup.js';
import { titleOf, writeChildren } from './nodes.js';
import { Output } from './output.js';

export interface ExportedSvg {
  /** A standalone SVG file. */
  readonly text: string;
  /** One for each kind of thing that SVG cannot hold as it is. */
  readonly warnings: string[];
}

/** Writes a canvas's scene as it is now, through its camera and in its theme. */
export function exportSvg(canvas: ShapeCanvasElement): ExportedSvg {
  if (canvas?.localName !== 'shape-canvas') throw new TypeError('Expected a <shape-canvas>');
  const { scene, view } = drawnScene(canvas);
  const { viewBox, camera, size, toCss } = view;
  const output = new Output(view);
  const children = writeChildren(scene, { output, toCss, toWritten: new Mapping(), writtenToCss: toCss });
  const transform = transformText(
    new Mapping().setTranslation(viewBox.x, viewBox.y).scale(camera.zoom).translate(-camera.x, -camera.y),
  );

  const attributes = {
    xmlns: SVG_NAMESPACE,
    width: size.cssWidth,
    height: size.cssHeight,
    viewBox: listText([viewBox.x, viewBox.y, viewBox.width, viewBox.height]),
    preserveAspectRatio: unless('xMidYMid meet', aspectRatioText(scene.values.preserveAspectRatio)),
  };
  const root = draft('svg', attributes, [
    titleOf(canvas.title || canvas.ariaLabel),
    output.definitions.length > 0 ? draft('defs', {}, output.definitions) : null,
    ...(transform ? [draft('g', { transform }, children)] : children),
  ]);
  return { text: `${toXml(root)}\n`, warnings: [...output.warnings] };
}

function aspectRatioText({ scaling, alignX, alignY }: AspectRatio): string {
  const word = (share: number) => ['Min', 'Mid', 'Max'][2 * share];
  return scaling === 'none' ? scaling : `x${word(alignX)}Y${word(alignY)} ${scaling}`;
}
