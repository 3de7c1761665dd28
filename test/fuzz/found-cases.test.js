// Failures that the fuzzers found, shrunk; and odd entries in typed arrays.
import { expect } from 'chai';
import { expectSamePixels, mountCanvas, record, shape } from '../support/canvases.js';
import { canvasPicture, isBlank } from '../support/pictures.js';
import { playEdits } from './support/edited-scene.js';
import { SpoiledScene } from './support/spoiled-scene.js';

describe('an edited scene', () => {
  it("does not move a mask's content with its region", () =>
    playEdits({ kits: ['mask'], edits: [['set', 'mask', 'y', '0.9']] }));

  const INHERITED_REFERENCES = {
    'a pattern is filled with itself': [
      ['pattern', 'fill', 'url(#pattern)'],
      ['pattern', 'stroke', 'url(#pattern)'],
    ],
    'a marker is marked with itself': [
      ['marker', 'marker-mid', 'url(#marker)'],
      ['marker', 'marker-end', 'url(#marker)'],
    ],
    'the canvas is filled with a gradient within it': [['canvas', 'fill', 'url(#linear)']],
    'the canvas is painted with two definitions within it': [
      ['canvas', 'fill', 'url(#radial)'],
      ['canvas', 'stroke', 'url(#pattern)'],
    ],
  };
  for (const [name, values] of Object.entries(INHERITED_REFERENCES)) {
    it(`comes to rest and takes further edits when ${name}`, () =>
      playEdits({
        kits: ['boxes', 'gradients', 'pattern', 'marker'],
        edits: [
          ...values.map((value) => ['set', ...value]),
          ['compare'],
          ['set', 'stop', 'stop-color', 'lime'],
          ['set', 'motif', 'r', '2'],
        ],
      }));
  }
});

describe('an odd value', () => {
  const spoil = (kits, ...spoilings) =>
    playEdits({ kits, edits: [...spoilings.map((each) => ['spoil', ...each]), ['witness']] }, SpoiledScene);

  it('stops no frame when the bounds of a 3D group overflow', () =>
    spoil(['depth'], ['face', 'scale', 'scale', '1e+308']));

  it("is reported with its offset in a mesh's dimensions", async () => {
    const errors = record(mountCanvas(shape('mesh', 'dimensions=" 0"')), 'shape-error');
    await null;
    expect(errors[0].message).to.equal('Expected 2 or 3 at offset 1');
  });

  // Few copies are drawn one by one, and many from textures.
  for (const count of [9, 900]) {
    it(`loses only its own copy among ${count}`, async () => {
      const draw = (spoilCopies) => {
        const canvas = mountCanvas(shape('instances', '', shape('rect', 'width="2" height="2"')));
        const columns = {
          positions: Float32Array.from(
            { length: count * 2 },
            (_, at) => 3 * (at % 2 ? Math.floor(at / 60) : (at / 2) % 30) + 3,
          ),
          scales: new Float32Array(count).fill(1),
          rotations: new Float32Array(count),
        };
        spoilCopies(columns);
        Object.assign(canvas.firstChild, columns);
        return canvasPicture(canvas);
      };
      const spoiled = await draw(({ positions, scales, rotations }) => {
        positions.set([NaN, 3, 6, Infinity, 3e38, -3e38]);
        scales.set([NaN, Infinity], 3);
        rotations.set([NaN, -Infinity], 5);
      });
      expect(isBlank(spoiled)).to.equal(false);
      expectSamePixels(spoiled, await draw(({ positions }) => positions.fill(-50, 0, 14)));
    });
  }
});
