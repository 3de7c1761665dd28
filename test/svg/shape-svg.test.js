import { expect } from 'chai';
import { canvasPicture, isBlank, pixelAt, svgPicture } from '../support/pictures.js';
import { expectPicturesMatch, mount } from '../support/scenes.js';
import { DRAWINGS } from './drawings.js';
import { file, gzip, mountCanvas, NAMESPACES, SIZE } from './support.js';

const urlOf = (content) => URL.createObjectURL(new Blob([content]));
const filled = (color) => urlOf(file(`<rect id="all" width="200" height="200" fill="${color}"/>`));
const SPILLING = '<circle cx="20" cy="10" r="14" fill="teal"/>';
const WIDE = `<svg ${NAMESPACES} width="80" height="40" viewBox="0 0 40 20">${SPILLING}</svg>`;

describe('<shape-svg>', () => {
  it('fits a file, gzipped or not, into its box and cuts off the rest', async () => {
    const [plain, packed] = [urlOf(WIDE), urlOf(await gzip(WIDE))];
    const canvas = mountCanvas(`<shape-svg src="${plain}"></shape-svg>
      <shape-svg src="${packed}" x="100" width="50%"></shape-svg>
      <shape-svg src="${plain}" y="60" width="60" height="120"></shape-svg>
      <shape-svg src="${plain}" x="100" y="60" width="60" height="50" preserveAspectRatio="none"></shape-svg>
      <shape-svg src="${plain}" x="100" y="140" overflow="visible"></shape-svg>`);
    const nested = (attributes) => `<svg viewBox="0 0 40 20" ${attributes}>${SPILLING}</svg>`;
    const reference = [
      'width="80" height="40"',
      'x="100" width="100" height="50"',
      'y="60" width="60" height="120"',
      'x="100" y="60" width="60" height="50" preserveAspectRatio="none"',
      'x="100" y="140" width="80" height="40" overflow="visible"',
    ].map(nested);
    await expectPicturesMatch(await canvasPicture(canvas), await svgPicture(reference.join(''), SIZE, SIZE));
    expect(canvas.errors).to.eql([]);
  });

  it('follows its size and its last src, and keeps live shapes through a move', async () => {
    const canvas = mountCanvas(`<shape-svg src="${filled('red')}"></shape-svg>`);
    const svg = canvas.firstElementChild;
    await null;
    Object.assign(svg, { src: filled('blue'), width: 100 });
    expect(pixelAt(await canvasPicture(canvas), 50, 50)).to.eql([0, 0, 255]);
    const rect = svg.shadowRoot.getElementById('all');
    expect(canvas.pick(50, 50).shape).to.equal(rect);
    expect(canvas.pick(150, 150)).to.equal(null);

    rect.fill = 'lime';
    svg.width = 200;
    canvas.append(svg);
    expect(pixelAt(await canvasPicture(canvas), 150, 150)).to.eql([0, 255, 0]);
    svg.src = null;
    expect(isBlank(await canvasPicture(canvas))).to.equal(true);
  });

  it('reports warnings and failures as shape-error, and never keeps whenDrawn waiting for nothing', async () => {
    const sources = [urlOf(file('<foreignObject/>')), urlOf('<html>'), '/test-image.svg?missing'];
    const canvas = mountCanvas(sources.map((src) => `<shape-svg src="${src}"></shape-svg>`).join(''));
    const loaded = [];
    canvas.addEventListener('shape-load', ({ target }) => loaded.push(target.src));
    await canvas.whenDrawn();
    expect(canvas.errors.map((message) => /foreignObject|HTML page|410/.exec(message)?.[0])).to.have.members([
      'foreignObject',
      'HTML page',
      '410',
    ]);
    expect(loaded).to.eql([sources[0]]);
    expect(canvas.firstElementChild.warnings).to.have.length(1);

    canvas.lastElementChild.src = '/test-image.svg?stall';
    const drawn = canvas.whenDrawn();
    canvas.lastElementChild.remove();
    await drawn;
  });
});

describe('under a strict CSP with Trusted Types', () => {
  it('imports and exports without a violation', async () => {
    const frame = mount('<iframe src="/test/svg/strict.html"></iframe>');
    await new Promise((resolve) => (frame.onload = resolve));
    const { text, violations } = await frame.contentWindow.roundTrip(
      DRAWINGS['the cascade'],
      DRAWINGS['text with spans'],
    );
    expect(text).to.include('#008080').and.include('second');
    expect(violations).to.eql(['media-src']);
  });
});
