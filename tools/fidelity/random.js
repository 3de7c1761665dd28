import { hairlineSvgPicture, svgPicture } from '../../test/support/pictures.js';
import { randomScene } from '../../test/support/random-scenes/index.js';
import { drawCanvas, judgeEach, judgeWithAllowance } from './judge.js';

const DEFAULT_COUNT = 2000;

/** Judges `sample` random scenes from `seed` on, or the one whose seed is `only`. A scene's name is its seed. */
export function randomSuite({ sample = DEFAULT_COUNT, seed = 1, only }) {
  const seeds = only ? [Number(only)] : Array.from({ length: sample }, (_, index) => seed + index);
  return judgeEach(seeds, judgeScene);
}

async function judgeScene(seed) {
  const { shapes, svg, width, height, features, hairlines } = randomScene(seed);
  const ours = await drawCanvas(width, height, (canvas) => (canvas.innerHTML = shapes));
  const hairlineReference = hairlines && (() => hairlineSvgPicture(svg, width, height));
  const result = await judgeWithAllowance(ours, await svgPicture(svg, width, height), hairlineReference);
  return { name: String(seed), note: features.join(', '), features, markup: { shapes, svg }, ...result };
}
