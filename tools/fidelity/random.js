import { hairlineSvgPicture, svgPicture } from '../../test/support/pictures.js';
import { randomScene } from '../../test/support/random-scenes/index.js';
import { drawCanvas, judgeEach, judgeWithAllowance } from './judge.js';

const DEFAULT_COUNT = 2000;

/** Judges random scenes. A scene's name is its seed. */
export const randomSuite = (selection) => judgeEach(chooseSeeds(selection), judgeScene);

/** `sample` seeds from `seed` on, or `only` one. */
export function chooseSeeds({ sample = DEFAULT_COUNT, seed = 1, only }) {
  return only ? [Number(only)] : Array.from({ length: sample }, (_, index) => seed + index);
}

async function judgeScene(seed) {
  const { shapes, svg, width, height, features, hairlines } = randomScene(seed);
  const ours = await drawCanvas(width, height, (canvas) => (canvas.innerHTML = shapes));
  const hairlineReference = hairlines && (() => hairlineSvgPicture(svg, width, height));
  const result = await judgeWithAllowance(ours, await svgPicture(svg, width, height), hairlineReference);
  return { name: String(seed), note: features.join(', '), features, markup: { shapes, svg }, ...result };
}
