// Every picture test leans on these helpers, so they are shown to be able to fail.
import { expect } from 'chai';
import { atPixelRatio } from './browser.js';
import { iconShapes, loadIcons } from './icons.js';
import {
  comparePictures,
  fileInImage,
  hairlineSvgPicture,
  pixelAt,
  screenPicture,
  svgPicture,
} from './pictures.js';
import { expectPicturesMatch, mount, toSvg } from './scenes.js';

const picture = (markup, scale) => svgPicture(markup, 100, 100, scale);
const DISC = '<circle cx="50" cy="50" r="30" fill="teal"/>';

describe('the matching rule', () => {
  const compare = async (first, second) => comparePictures(await picture(first), await picture(second));

  it('finds no difference between equal pictures', async () => {
    expect(await compare(DISC, DISC)).to.deep.equal({ mean: 0, wrongShare: 0, matches: true });
  });

  it('allows a mean difference of 2 and no more', async () => {
    const flood = (red) => `<rect width="100" height="100" fill="rgb(${red} 255 255)"/>`;
    expect(await compare(flood(253), '')).to.include({ mean: 2, matches: true });
    expect(await compare(flood(252), '')).to.include({ mean: 3, matches: false });
  });

  it('allows one wrong pixel in a thousand and no more, either way round', async () => {
    const line = (length) => `<rect x="5" y="5" width="${length}" height="1"/>`;
    expect(await compare(line(10), '')).to.include({ wrongShare: 0.001, matches: true });
    expect(await compare(line(11), '')).to.include({ wrongShare: 0.0011, matches: false });
    expect(await compare('', line(11))).to.include({ wrongShare: 0.0011, matches: false });
  });

  it('does not count an edge that moved by one pixel as wrong', async () => {
    const box = (width) => `<rect width="${width}" height="20"/>`;
    expect((await compare(box(20), box(21))).wrongShare).to.equal(0);
    expect((await compare(box(20), box(22))).wrongShare).to.be.above(0);
  });

  it('names the file that shows a miss', async () => {
    const error = await expectPicturesMatch(await picture(DISC), await picture('')).catch((thrown) => thrown);
    const [file] = error.message.match(/out\/\S+\.png/);
    expect((await fetch(`/${file}`)).headers.get('content-type')).to.equal('image/png');
  });
});

describe('reference pictures', () => {
  const SCENE = `${DISC}<path d="M10 10L90 30" stroke="red" stroke-width="4" vector-effect="non-scaling-stroke"/>`;

  for (const pixelRatio of [1, 1.5, 2]) {
    it(`equal inline SVG on screen at pixel ratio ${pixelRatio}`, async () => {
      const svg = mount(`<svg width="100" height="100">${SCENE}</svg>`);
      const onScreen = await atPixelRatio(pixelRatio, () => screenPicture(svg));
      expect(comparePictures(onScreen, await picture(SCENE, pixelRatio)).mean).to.be.below(0.1);
    });
  }

  for (const root of ['viewBox="0 0 200 100"', 'width="200" height="100"', '']) {
    it(`equal an <img> on screen of the file <svg ${root}>`, async () => {
      const file = `<svg xmlns="http://www.w3.org/2000/svg" ${root}>${SCENE}</svg>`;
      const image = mount(
        `<img width="100" height="100" src="data:image/svg+xml,${encodeURIComponent(file)}">`,
      );
      await image.decode();
      const reference = await picture(await fileInImage(file, 100, 100));
      expect(comparePictures(await screenPicture(image), reference).mean).to.be.below(0.1);
    });
  }

  it('give a hairline its exact coverage', async () => {
    const line = await hairlineSvgPicture('<path d="M0 5.5H10" stroke="black" stroke-width="0.5"/>', 10, 10);
    expect(pixelAt(line, 5, 5)).to.deep.equal([128, 128, 128]);
    expect(pixelAt(line, 5, 4)).to.deep.equal([255, 255, 255]);
  });
});

describe('toSvg', () => {
  it('maps tags, centres and CSS transforms', async () => {
    const svg = toSvg(`
      <shape-linear-gradient id="paint" gradientUnits="userSpaceOnUse" x2="100">
        <shape-stop stop-color="red"></shape-stop><shape-stop offset="1" stop-color="blue"></shape-stop>
      </shape-linear-gradient>
      <shape-group transform="rotate(90deg)"><shape-circle x="50" y="-20" r="9" fill="url(#paint)"></shape-circle></shape-group>`);
    const [red, green] = pixelAt(await picture(svg), 20, 50);
    expect(red).to.be.closeTo(127, 3);
    expect(green).to.equal(0);
  });

  it('refuses what SVG would draw differently', () => {
    expect(() => toSvg('<shape-arc></shape-arc>')).to.throw('<shape-arc>');
    expect(() => toSvg('<shape-rect anchor="center"></shape-rect>')).to.throw('anchor');
    expect(() => toSvg('<shape-rect transform="scale(2)"></shape-rect>')).to.throw('transform');
  });
});

describe('icon sets', () => {
  it('give the same sample for the same seed only', async () => {
    const sample = (seed) => loadIcons('mdi', { sample: 5, seed });
    expect(await sample(1)).to.have.length(5);
    expect(await sample(1)).to.deep.equal(await sample(1));
    expect(await sample(1)).not.to.deep.equal(await sample(2));
  });

  it('become shape elements that keep the paint of the file', async () => {
    const [icon] = await loadIcons('lucide', { sample: 1 });
    const group = iconShapes(icon);
    expect(group.getAttribute('stroke-width')).to.equal('2');
    expect(group.firstElementChild.localName).to.match(/^shape-/);
  });
});
