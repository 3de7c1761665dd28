import { Matrix, Path, ShapeRectElement, type ShapePointerEvent } from 'shape-canvas';
import { ShapeCanvasElement } from 'shape-canvas/elements';
import { Rect } from 'shape-canvas/geometry';
import { exportSvg, importSvg } from 'shape-canvas/svg';

const canvas: ShapeCanvasElement = document.createElement('shape-canvas');
const rect: ShapeRectElement = document.createElement('shape-rect');
rect.width = 10;
rect.strokeWidth = '2px';
rect.fill = null;
rect.transform = Matrix.identity;
document.createElement('shape-path').d = Path.parse('M0 0H1');
document.createElement('shape-instances').positions = new Float32Array(2);
canvas.camera = { zoom: 2 };
canvas.append(importSvg(exportSvg(canvas).text).content, document.createElement('shape-svg'));
canvas.addEventListener('shape-error', ({ detail }) => detail.message.length);
rect.addEventListener('click', (event: ShapePointerEvent) => event.localX.toFixed());
export const bounds: Rect = rect.bounds;

// @ts-expect-error A path is no length.
rect.width = Path.parse('');
// @ts-expect-error Nothing may be there.
void canvas.pick(0, 0).shape;
// @ts-expect-error This is internal.
void ShapeRectElement.declaration;
