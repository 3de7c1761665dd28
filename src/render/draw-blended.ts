// `mix-blend-mode`.
import blendShader from '../../shaders/layer/blend.frag';
import { type Extent, MutableExtent } from '../geometry/extent.js';
import { Mapping } from '../geometry/mapping.js';
import type { Gpu } from './gpu.js';
import { addLayer, drawWithin, layerShader, runPass } from './layer-pass.js';
import type { Painter } from './painter.js';
import { addTexture, WHITE, withAlpha } from './primitive.js';
import { type Layer, regionIn } from './target.js';

/** Blends what `draw` draws within an extent with what the target holds already. */
export function drawBlended(painter: Painter, mode: string, extent: Extent, draw: () => void): void {
  const { gpu } = painter;
  drawWithin(gpu, extent, (region) => {
    const layer = painter.drawToLayer(region, draw);
    if (mode === 'plus-lighter') return drawAdding(gpu, () => addLayer(gpu, layer, 1));
    const backdrop = copyBackdrop(painter);
    const shader = layerShader(gpu, `#define BLEND ${mode.replace('-', '')}\n${blendShader}`);
    runPass(gpu, shader, [layer, backdrop], {});
    gpu.layers.release(layer);
    gpu.layers.release(backdrop);
  });
}

let isAdding = false;

/** Runs `draw` with colours added to the target's, rather than laid over them. */
export function drawAdding({ gl, batch }: Gpu, draw: () => void): void {
  if (isAdding) return draw();
  batch.flush();
  isAdding = true;
  gl.blendFunc(gl.ONE, gl.ONE);
  try {
    draw();
    batch.flush();
  } finally {
    isAdding = false;
    gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA);
  }
}

/** A shader cannot read the target that it draws into. */
function copyBackdrop(painter: Painter): Layer {
  const { gpu } = painter;
  const { gl, batch, layers } = gpu;
  const { target } = batch;
  const clip = new MutableExtent().copy(batch.clip);
  const { texture } = target;
  if (texture) {
    // Drawn, since on llvmpipe a blit between two layers left stale pixels.
    const texels = new MutableExtent().copy(clip).shift(-target.left, -target.top);
    const toDevice = new Mapping().setTranslation(target.left, target.top);
    return painter.drawToLayer(clip, () => addTexture(gpu, texture, texels, toDevice, withAlpha(WHITE, 1)));
  }
  const copy = layers.take(clip);
  const [x, y, width, height] = regionIn(target, clip);
  gl.bindFramebuffer(gl.READ_FRAMEBUFFER, null);
  gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, copy.framebuffer);
  gl.scissor(0, 0, width, height);
  // The rows of the GL canvas run upwards.
  gl.blitFramebuffer(x, y, x + width, y + height, 0, height, width, 0, gl.COLOR_BUFFER_BIT, gl.NEAREST);
  return copy;
}
