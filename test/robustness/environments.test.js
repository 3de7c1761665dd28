import { expect } from 'chai';
import 'shape-canvas';
import { canvasPicture, cropPicture } from '../support/pictures.js';
import { expectPicturesMatch } from '../support/scenes.js';
import { everything } from './everything.js';
import { expectSamePixels, intercept, mountEverything, openFrame } from './support.js';

const UNMASKED_RENDERER = 0x9246;
const LEAST_TEXTURE_SIZE = 2048;

describe('a strict page', () => {
  it('draws everything with no violation of its CSP or of Trusted Types', async () => {
    const frame = await openFrame('src="/test/robustness/strict.html"');
    const { canvas, violations } = await frame.drawEverything();
    expect(violations).to.eql(['media-src']);
    expect([canvas.clientWidth, canvas.clientHeight]).to.eql([240, 120]);
    expect([canvas, canvas.shadowRoot].map((tree) => tree.querySelector('b, img'))).to.eql([null, null]);
    expectSamePixels(await canvasPicture(canvas), await canvasPicture(mountEverything()));
  });
});

describe('a GPU that is no software rasteriser, with the least texture size that WebGL2 allows', () => {
  /** Gives a canvas in a page that sees such a GPU, and what that page asks of it. */
  async function mountOnModestGpu() {
    const frame = await openFrame('srcdoc="<!doctype html>"');
    const { prototype } = frame.WebGL2RenderingContext;
    const asked = { modes: new Set(), longestSide: 0 };
    intercept(prototype, 'getParameter', (getParameter, [name], gl) => {
      if (name === gl.RENDERER || name === UNMASKED_RENDERER) return 'A graphics card';
      return name === gl.MAX_TEXTURE_SIZE ? LEAST_TEXTURE_SIZE : getParameter();
    });
    intercept(prototype, 'drawArrays', (draw, [mode]) => (asked.modes.add(mode), draw()));
    intercept(prototype, 'texStorage2D', (allocate, [, , , width, height]) => {
      asked.longestSide = Math.max(asked.longestSide, width, height);
      allocate();
    });
    frame.document.body.innerHTML = everything().outerHTML;
    await frame.eval(`import('${location.origin}/src/index.ts')`);
    return { canvas: frame.document.body.firstChild, asked };
  }

  it('draws the same pictures with quads alone, also one wider than a texture', async () => {
    const { canvas, asked } = await mountOnModestGpu();
    const reference = mountEverything();
    await expectPicturesMatch(await canvasPicture(canvas), await canvasPicture(reference));

    const widePicture = async (each) => {
      Object.assign(each, { width: 2200, camera: { x: -1950 } });
      each.insertAdjacentHTML(
        'afterbegin',
        `<shape-group filter="blur(3px)" opacity="0.5">
          <shape-instances positions="${Array.from({ length: 4000 }, (_, at) => [at * 0.55 - 1950, at % 120]).join(' ')}">
            <shape-circle r="2" fill="green"></shape-circle>
          </shape-instances>
        </shape-group>`,
      );
      return cropPicture(await canvasPicture(each), 1900, 0, 300, 120);
    };
    await expectPicturesMatch(await widePicture(canvas), await widePicture(reference), 'the wide picture');
    expect(asked.modes).not.to.include(WebGL2RenderingContext.POINTS);
    expect(asked.longestSide).to.be.within(1, LEAST_TEXTURE_SIZE);
  });
});
