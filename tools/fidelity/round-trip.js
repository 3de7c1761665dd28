import { exportSvg, importSvg } from 'shape-canvas/svg';
import { fileInImage, hairlineSvgPicture, svgPicture } from '../../test/support/pictures.js';
import { randomScene } from '../../test/support/random-scenes/index.js';
import { drawCanvas, judge, judgeEach, judgeWithAllowance } from './judge.js';
import { chooseSeeds } from './random.js';

/** Exports random scenes. The browser's picture of each file, and the file imported again, must match the canvas. */
export const roundTripSuite = (selection) => judgeEach(chooseSeeds(selection), judgeScene);

async function judgeScene(seed) {
  const { shapes, width, height, features, hairlines } = randomScene(seed);
  let exported;
  const ours = await drawCanvas(
    width,
    height,
    (canvas) => (canvas.innerHTML = shapes),
    (canvas) => (exported = exportSvg(canvas)),
  );
  const file = await fileInImage(exported.text, width, height);
  const hairlineReference = hairlines && (() => hairlineSvgPicture(file, width, height));
  const inBrowser = await judgeWithAllowance(ours, await svgPicture(file, width, height), hairlineReference);
  const again = await drawCanvas(width, height, (canvas) => canvas.append(importSvg(exported.text).content));
  const reimported = judge(ours, again);
  const [step, result] = reimported.comparison.matches
    ? ['exported', inBrowser]
    : ['imported again', reimported];
  const note = `${step}: ${features.join(', ')}`;
  return { name: String(seed), note, features, markup: { shapes, svg: exported.text }, ...result };
}
