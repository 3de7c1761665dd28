import { type Paint, resolveCurrentColor, type SolidPaint } from '../style/paint.js';
import type { SceneNode } from './node.js';

/** A paint with `currentColor` and `url()` worked out. */
export type DrawnPaint = SolidPaint;

/** Gives null where nothing is painted. */
export function resolvePaint(paint: Paint, node: SceneNode): DrawnPaint | null {
  const resolved = resolveCurrentColor(paint, node.style.color);
  if (resolved.kind === 'reference') return resolvePaint(resolved.fallback, node);
  return resolved.kind === 'none' ? null : resolved;
}
