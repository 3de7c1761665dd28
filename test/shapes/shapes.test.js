import { expect } from 'chai';
import { iconSuite } from '../../tools/fidelity/icons.js';
import { runSuite } from '../../tools/fidelity/judge.js';
import { savePng } from '../support/browser.js';
import { BLACK, colorAt, expectSamePixels, mountCanvas, shape, WHITE } from '../support/canvases.js';
import { canvasPicture, isBlank, pixelAt, svgPicture } from '../support/pictures.js';
import { expectLikeSvg } from '../support/scenes.js';

const PAINT = 'fill="gold" stroke="navy" stroke-width="3"';
const painted = (...shapes) => shape('group', PAINT, shapes.join(''));
const paintedSvg = (markup) => `<g ${PAINT}>${markup}</g>`;

describe('shapes', () => {
  it('draws rects, circles and ellipses', () =>
    expectLikeSvg(
      painted(
        shape('rect', 'x="20.5" y="20.25" width="40" height="30"'),
        shape('rect', 'x="75" y="20" width="50" height="30" rx="8"'),
        shape('rect', 'x="135" y="20" width="50" height="30" ry="99"'),
        shape('rect', 'x="20" y="70" width="60" height="40" rx="20" ry="8"'),
        shape('circle', 'cx="130" cy="90" r="25"'),
        shape('ellipse', 'cx="60" cy="150" rx="40" ry="18"'),
        shape('ellipse', 'cx="145" cy="150" ry="20"'),
      ),
    ));

  it('draws lines, polylines, polygons, triangles and paths', () =>
    expectLikeSvg(
      painted(
        shape('line', 'x1="20" y1="20" x2="180" y2="35"'),
        shape('polyline', 'points="20,90 40,45 60,85 85,50"'),
        shape('polygon', 'points="100,50 170,55 135,70 160,100 105,90"'),
        shape('triangle', 'points="20,170 50,110 80,160"'),
        shape('path', 'd="M100 120c20-20 40 20 60 0s20 30 0 30a20 12 20 1 1-40 10t-20-10z"'),
      ),
    ));

  it('draws four radii as border-radius does, and normalises a negative size', () =>
    expectLikeSvg(
      painted(
        shape('rect', 'x="20" y="20" width="70" height="60" radius="0 10 20 30"'),
        shape('rect', 'x="110" y="20" width="70" height="60" radius="90 30" rx="2"'),
        shape('rect', 'x="90" y="170" width="-70" height="-60" radius="25 0 10"'),
        shape('rect', 'x="180" y="110" width="-70" height="60" rx="10"'),
      ),
      {
        svg: paintedSvg(`<path d="M20 20h60a10 10 0 0 1 10 10v30a20 20 0 0 1-20 20h-20a30 30 0 0 1-30-30z"/>
          <path d="M155 20h10a15 15 0 0 1 15 15a45 45 0 0 1-45 45h-10a15 15 0 0 1-15-15a45 45 0 0 1 45-45z"/>
          <path d="M45 110h45v50a10 10 0 0 1-10 10h-60v-35a25 25 0 0 1 25-25z"/>
          <rect x="110" y="110" width="70" height="60" rx="10"/>`),
      },
    ));

  it('draws open arcs, ring sectors, slices and rings', () =>
    expectLikeSvg(
      painted(
        shape('arc', 'x="55" y="55" r="35" start-angle="90" end-angle="0"'),
        shape('arc', 'x="140" y="55" r="35" inner-radius="15" start-angle="-90" end-angle="0.5turn"'),
        shape('arc', 'x="35" y="125" r="50" inner-radius="0" end-angle="90"'),
        shape('arc', 'x="140" y="140" r="35" inner-radius="20"'),
      ),
      {
        svg: paintedSvg(`<path d="M55 90A35 35 0 1 1 90 55" fill="none"/>
          <path d="M140 20A35 35 0 1 1 105 55h20A15 15 0 1 0 140 40z"/>
          <path d="M85 125A50 50 0 0 1 35 175V125z"/>
          <path d="M175 140a35 35 0 0 1-70 0a35 35 0 0 1 70 0zM160 140a20 20 0 0 0-40 0a20 20 0 0 0 40 0z"/>`),
      },
    ));

  it('draws points that keep their size under any transform', () => {
    const dot = (at, size) =>
      `<path d="M${at}h0.001" stroke="teal" stroke-width="${size}" stroke-linecap="round" vector-effect="non-scaling-stroke"/>`;
    return expectLikeSvg(
      shape('point', 'x="50" y="50" size="30" fill="teal"') +
        shape('points', 'points="40,60 60,70 80,40" size="14" scale="2" fill="teal"'),
      { svg: dot('50 50', 30).concat(dot('40 60', 14), dot('80 80', 14), dot('120 20', 14)) },
    );
  });

  it('draws a conic as the arc that it is', () =>
    expectLikeSvg(painted(shape('path', `d="M40 40O160 40 160 160 ${Math.SQRT1_2}H40z"`)), {
      svg: paintedSvg('<path d="M40 40A120 120 0 0 1 160 160H40z"/>'),
    }));

  it('hides with hidden, and with a visibility that a child can turn back on', () =>
    expectLikeSvg(
      shape(
        'group',
        'visibility="hidden"',
        shape('circle', 'cx="60" cy="60" r="30"') +
          shape('circle', 'cx="140" cy="60" r="30" visibility="visible"'),
      ) +
        shape('group', 'hidden=""', shape('circle', 'cx="60" cy="140" r="30" visibility="visible"')) +
        shape('circle', 'cx="140" cy="140" r="30" visibility="collapse"'),
    ));

  it('draws nothing with no paint or no size', async () => {
    const content = painted(
      shape('rect', 'width="50" height="50" fill="none" stroke="none"'),
      shape('circle', 'r="50" fill="none" stroke-width="0"'),
      shape('rect', 'x="9" y="9" width="50"'),
      shape('circle', 'x="9" y="9"'),
      shape('ellipse', 'x="9" y="9" rx="9" ry="0"'),
      shape('arc', 'x="9" y="9" r="9" inner-radius="3" end-angle="0"'),
      shape('rect', 'x="9" y="9" width="50" height="50" scale="0"'),
      ...['polyline', 'polygon', 'triangle', 'points', 'path'].map((kind) => shape(kind)),
    );
    expect(isBlank(await canvasPicture(mountCanvas(content)))).to.equal(true);
  });

  it('keeps curves within the tolerance, and uses a coarse one', async () => {
    const radius = 90;
    const canvas = mountCanvas(
      shape('path', 'd="M190 100a90 90 0 0 1-180 0a90 90 0 0 1 180 0"'),
      'width="200" height="200"',
    );
    const meanErrors = [];
    for (const tolerance of [0.02, 3]) {
      canvas.tolerance = tolerance;
      const { data } = await canvasPicture(canvas);
      const area = data.reduce((sum, value, at) => (at % 4 ? sum : sum + 1 - value / 255), 0);
      meanErrors.push(Math.abs(radius - Math.sqrt(area / Math.PI)));
    }
    expect(meanErrors[0]).to.be.below(0.02);
    expect(meanErrors[1]).to.be.within(0.2, 3);
  });
});

describe('inputs that go wrong elsewhere', () => {
  it("fills a star's middle by the rule", async () => {
    const canvas = mountCanvas(shape('polygon', 'points="60,0 95,108 3,41 117,41 25,108"'));
    expect(await colorAt(canvas, 60, 60)).to.deep.equal(BLACK);
    canvas.fillRule = 'evenodd';
    expect([await colorAt(canvas, 60, 60), await colorAt(canvas, 60, 25)]).to.deep.equal([WHITE, BLACK]);
  });

  it('leaves clear a hole that comes first', async () => {
    const canvas = mountCanvas(shape('path', 'd="M20 20v20h20V20zM0 0h60v60H0z"'));
    expect([await colorAt(canvas, 30, 30), await colorAt(canvas, 10, 30)]).to.deep.equal([WHITE, BLACK]);
  });

  it('gives a wide stroke one alpha in small corners and on the sides', async () => {
    const rect =
      'x="20" y="20" width="80" height="50" rx="4" fill="none" stroke="black" stroke-width="24" stroke-opacity="0.5"';
    const picture = await canvasPicture(mountCanvas(shape('rect', rect), ''));
    for (let at = 11; at < 32; at++) expect(pixelAt(picture, at, 45)[0], `side ${at}`).to.be.within(127, 128);
    for (let at = 14; at < 32; at++)
      expect(pixelAt(picture, at, at)[0], `corner ${at}`).to.be.within(127, 128);
  });

  it('makes one clean miter at a repeated point', async () => {
    const polyline = 'x="20" y="20" points="0,0 40,0 40,0 40,40" fill="none" stroke="black" stroke-width="8"';
    const reference = await svgPicture('<path d="M20 16h44v44h-8V24H20z"/>', 100, 100);
    expectSamePixels(await canvasPicture(mountCanvas(shape('polyline', polyline))), reference);
  });

  it('reads numbers that run together', () => {
    const { path } = mountCanvas(shape('path', 'd="M5 5l4e1-2e-1.5.5"')).firstChild;
    expect(path.toString().match(/L/g)).to.have.length(2);
    expect(path.endPoint.position.x).to.be.closeTo(45.5, 1e-12);
    expect(path.endPoint.position.y).to.be.closeTo(5.3, 1e-12);
  });

  it('draws as well far from the origin as at it, under a pan', async () => {
    const FAR = 300_000_000;
    const [near, far] = [0, FAR].map((x) =>
      mountCanvas(
        painted(
          shape('circle', `x="${x + 40}" y="30" r="20"`),
          shape('path', `d="M${x + 20} 90q20-60 40 0z"`),
        ),
      ),
    );
    for (const pan of [0, 0.25, 1.5, 7.125]) {
      near.camera = { x: pan };
      far.camera = { x: FAR + pan };
      const [ours, reference] = await Promise.all([canvasPicture(far), canvasPicture(near)]);
      expect(isBlank(ours)).to.equal(false);
      expectSamePixels(ours, reference, { slack: 2, label: `pan ${pan}` });
    }
  });
});

describe('a seeded sample of real icons', () => {
  const SAMPLE = 40;
  for (const set of ['mdi', 'lucide']) {
    it(`matches SVG for 99% of ${set}, at 24 and 128 px and rotated`, async () => {
      const sweeps = [24, 128].flatMap((size) => [0, 27].map((degrees) => ({ size, degrees })));
      const { results, sheet } = await runSuite(
        (async function* () {
          for (const [seed, sweep] of sweeps.entries())
            yield* iconSuite({ set, sample: SAMPLE, seed, ...sweep });
        })(),
      );
      const misses = results.filter(({ comparison }) => !comparison.matches).map(({ name }) => name);
      expect(results).to.have.length(SAMPLE * sweeps.length);
      expect(
        misses.length / results.length,
        `${misses}: see ${await savePng(`icons ${set}`, sheet)}`,
      ).to.be.at.most(0.01);
    });
  }
});
