import { expect } from 'chai';
import { importSvg } from 'shape-canvas/svg';
import { SVG_FILES } from '../fuzz/support/svg-files.js';
import { file, mountCanvas } from './support.js';

const EXTREMES = ['0', '1e308', '-1e308', '3e38', '1e-44', '1e-308', '5e-324'];
const NUMBER_IN_A_VALUE = /(?<=["\s(,])\d*\.?\d+/g;

/** The text once for each of its numbers and each extreme. */
const withExtremes = (text) =>
  [...text.matchAll(NUMBER_IN_A_VALUE)].flatMap(({ 0: number, index }) =>
    EXTREMES.map((extreme) => text.slice(0, index) + extreme + text.slice(index + number.length)),
  );

function failureOf(text) {
  try {
    const { width, height } = importSvg(text);
    return Number.isFinite(width + height) ? [] : `The size is not finite: ${text}`;
  } catch (error) {
    return `${error}: ${text}`;
  }
}

describe('an SVG file with a huge or tiny number', () => {
  const ROOTS = ['width="20"', 'height="20"', ''].map((size) => `<svg ${size} viewBox="1 2 30 40"/>`);
  const NESTED = file(
    `<svg width="50%" height="2in" viewBox="1 2 3 4" preserveAspectRatio="xMaxYMax slice"><svg width="900%">
    <rect width="50%" height="2em" font-size="200%" style="transform: translate(50%, 1em) scale(3)"/></svg></svg>`,
  );

  it('is imported, wherever the number stands', () => {
    expect([...SVG_FILES, ...ROOTS, NESTED].flatMap(withExtremes).flatMap(failureOf)).to.eql([]);
  });

  it('does not stop the canvas of its <shape-svg>', async () => {
    const canvas = mountCanvas('<shape-rect width="9" height="9"></shape-rect>');
    const files = ROOTS.flatMap(withExtremes).map((text) =>
      Object.assign(document.createElement('shape-svg'), {
        width: 50,
        src: `data:image/svg+xml,${encodeURIComponent(text)}`,
      }),
    );
    let loads = 0;
    for (const each of files) each.addEventListener('shape-load', () => loads++);
    canvas.append(...files);
    await canvas.whenDrawn();
    expect(loads).to.equal(files.length);
    expect(canvas.pick(4, 4)?.shape.localName).to.equal('shape-rect');
  });
});
