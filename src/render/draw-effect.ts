// `<shape-effect>`.
import { EVERYWHERE, MutableExtent } from '../geometry/extent.js';
import type { Mapping } from '../geometry/mapping.js';
import type { Effect } from '../scene/effect.js';
import type { UniformItems } from '../style/shader-uniforms.js';
import { shaderOf } from './effect-shaders.js';
import { drawInput } from './filter-input.js';
import { drawWithin, type LayerShader, runPass } from './layer-pass.js';
import type { Painter } from './painter.js';
import type { Uniforms } from './uniform-table.js';

export function drawEffect(painter: Painter, node: Effect, toDevice: Mapping): void {
  const extent = painter.deviceExtent(node, toDevice, new MutableExtent());
  const reach = node.shaderReach! * painter.pass.pixelRatio;
  const reached = reach === Infinity ? EVERYWHERE : new MutableExtent().copy(extent).grow(reach);
  drawWithin(painter.gpu, reached, () => shade(painter, node, toDevice, extent, reach));
}

/** Shades the batch's clip from the picture of the effect's children, which lies within `extent`. */
function shade(
  painter: Painter,
  node: Effect,
  toDevice: Mapping,
  extent: MutableExtent,
  reach: number,
): void {
  const { gpu, pass } = painter;
  const draw = () => painter.drawContent(node, toDevice, 1);
  const shader = shaderOf(gpu, node);
  if (!shader) return draw();

  const widen = (region: MutableExtent) =>
    reach === Infinity ? region.copy(pass.window) : region.grow(reach + 1);
  // A shader can paint where it has nothing to read.
  const layer =
    drawInput({ painter, node, extent: () => extent, draw }, { fromOwn: toDevice }, widen) ??
    painter.drawToLayer({ left: 0, top: 0, right: 1, bottom: 1 }, () => {});
  runPass(gpu, shader, [layer], { ...uniformsFor(shader, node), layerPixelRatio: [pass.pixelRatio] });
  gpu.layers.release(layer);
}

/** Every uniform gets a value, zero if need be: the program still holds those of its last user. */
function uniformsFor(shader: LayerShader, { uniforms, owner }: Effect): Uniforms {
  let problem: string | undefined;
  const entries = [...shader.uniforms.declared].map(([name, { count, length }]) => {
    const numbers = numbersOf(uniforms.get(name) ?? [], count);
    const fits = numbers.length % count === 0 && (length > 1 || numbers.length <= count);
    if (!fits)
      problem ??= `Uniform "${name}" takes ${count} numbers at a time, and was given ${numbers.length}`;
    return [name, Array.from({ length: count * length }, (_, index) => (fits && numbers[index]) || 0)];
  });
  if (problem) owner.report('uniforms', problem);
  return Object.fromEntries(entries);
}

/** A colour is premultiplied for a `vec4`, like all that the shader reads and gives, and plain for a `vec3`. */
function numbersOf(items: UniformItems, count: number): number[] {
  return items.flatMap((item) => {
    if (typeof item === 'number') return item;
    const { red, green, blue, alpha } = item;
    return count === 3 ? [red, green, blue] : [red * alpha, green * alpha, blue * alpha, alpha];
  });
}
