import type { Point } from '../point.js';
import type { RectLike } from '../rect.js';
import type { PathWriter } from './writer.js';

/** One to four corner radii, in the order of CSS `border-radius`. A point gives an elliptical corner. */
export type CornerRadii = number | Point | readonly (number | Point)[];

export function addEllipse(writer: PathWriter, { x, y }: Point, rx: number, ry: number): void {
  writer.moveTo(x + rx, y);
  if (rx || ry) {
    writer.conicTo(x + rx, y + ry, x, y + ry, Math.SQRT1_2);
    writer.conicTo(x - rx, y + ry, x - rx, y, Math.SQRT1_2);
    writer.conicTo(x - rx, y - ry, x, y - ry, Math.SQRT1_2);
    writer.conicTo(x + rx, y - ry, x + rx, y, Math.SQRT1_2);
  }
  writer.close();
}

export function addRoundedRect(writer: PathWriter, box: RectLike, radii: readonly Point[]): void {
  const left = box.x + Math.min(box.width, 0);
  const top = box.y + Math.min(box.height, 0);
  const right = box.x + Math.max(box.width, 0);
  const bottom = box.y + Math.max(box.height, 0);
  const [topLeft, topRight, bottomRight, bottomLeft] = fitRadii(radii, right - left, bottom - top);
  const corner = (fromX: number, fromY: number, x: number, y: number, toX: number, toY: number) => {
    if (fromX !== writer.x || fromY !== writer.y) writer.lineTo(fromX, fromY);
    if (fromX !== toX) writer.conicTo(x, y, toX, toY, Math.SQRT1_2);
  };
  writer.moveTo(left + topLeft.x, top);
  corner(right - topRight.x, top, right, top, right, top + topRight.y);
  corner(right, bottom - bottomRight.y, right, bottom, right - bottomRight.x, bottom);
  corner(left + bottomLeft.x, bottom, left, bottom, left, bottom - bottomLeft.y);
  if (topLeft.x) corner(left, top + topLeft.y, left, top, left + topLeft.x, top);
  writer.close();
}

/** All four radii, scaled as in CSS so that neighbours do not overlap. A corner flat either way is square. */
function fitRadii(radii: readonly Point[], width: number, height: number): Point[] {
  const [topLeft, topRight = topLeft, bottomRight = topLeft, bottomLeft = topRight] = radii;
  const across = Math.max(topLeft.x + topRight.x, bottomLeft.x + bottomRight.x);
  const down = Math.max(topLeft.y + bottomLeft.y, topRight.y + bottomRight.y);
  const scale = Math.min(across > width ? width / across : 1, down > height ? height / down : 1);
  return [topLeft, topRight, bottomRight, bottomLeft].map(({ x, y }) =>
    x && y ? { x: x * scale, y: y * scale } : { x: 0, y: 0 },
  );
}
