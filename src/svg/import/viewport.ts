import { Mapping } from '../../geometry/mapping.js';
import { Rect } from '../../geometry/rect.js';
import { aspectRatio, CENTERED, fitViewBox, viewBox } from '../../style/view-box.js';
import { draft, type Draft } from '../draft.js';
import { convertChildren } from './convert.js';
import type { Item } from './item.js';
import { present } from './presentation.js';

/** Whether an element with a viewport of its own cuts its content off there. */
export function hidesOverflow({ style }: Item): boolean {
  return !/^(visible|auto)$/i.test(style.get('overflow') ?? 'hidden');
}

/** A nested `<svg>`, or a `<symbol>` that is used. */
export function convertViewport(item: Item): Draft | null {
  const { use, viewport: outer } = item.setting;
  const sizer = item.outer === use ? use : undefined;
  const [width, height] = (['width', 'height'] as const).map(
    (axis) => sizer?.size(axis, axis) ?? item.size(axis, axis) ?? outer[axis],
  );
  const box = item.parsed('viewBox', viewBox) ?? null;
  const fit = fitViewBox(box, item.parsed('preserveAspectRatio', aspectRatio) ?? CENTERED, width, height);
  const inverse = width > 0 && height > 0 && new Mapping().setInverse(fit);
  if (!inverse) return null;
  if (item.attribute('refX') ?? item.attribute('refY')) item.warn('refX and refY of a <symbol> are left out');

  const children = convertChildren(item, { ...item.setting, viewport: box ?? { width, height } });
  const shown = new Rect(inverse.e, inverse.f, width * inverse.a, height * inverse.d);
  const content = hidesOverflow(item)
    ? [draft('shape-group', { 'clip-path': item.conversion.clipTo(shown) }, children)]
    : children;
  const [x, y] = [(item.length('x', 'width') ?? 0) + fit.e, (item.length('y', 'height') ?? 0) + fit.f];
  return present(item, draft('shape-group', {}, content), `matrix(${fit.a} 0 0 ${fit.d} ${x} ${y})`);
}
