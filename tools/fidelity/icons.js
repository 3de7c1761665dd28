import { ICON_SIZE, iconShapes, iconSvg, loadIcons } from '../../test/support/icons.js';
import { cropPicture, svgPicture } from '../../test/support/pictures.js';
import { batches, drawCanvas, judge } from './judge.js';

const SHEET_SIZE = 960;
/** Room around a rotated icon, so that its corners stay out of its neighbours' cells. */
const ROTATED_PITCH = 1.25;

/**
 * Draws `mdi` or `lucide` icons as shapes, many to a sheet, and judges each one's own square. Their strokes are at
 * least two pixels wide, so there is no hairline allowance.
 */
export async function* iconSuite({ set, size, degrees = 0, sample, seed, only }) {
  const icons = (await loadIcons(set, { sample, seed })).filter(({ name }) => !only || name === only);
  const pitch = Math.ceil(degrees ? size * ROTATED_PITCH : size);
  const columns = Math.floor(SHEET_SIZE / pitch);
  for (const batch of batches(icons, columns ** 2)) {
    const cells = batch.map((icon, index) => {
      const x = (index % columns) * pitch;
      const y = Math.floor(index / columns) * pitch;
      const turn = `rotate(${degrees} ${ICON_SIZE / 2} ${ICON_SIZE / 2})`;
      return { icon, x, y, transform: `translate(${x} ${y}) scale(${size / ICON_SIZE}) ${turn}` };
    });
    const height = Math.ceil(cells.length / columns) * pitch;
    const ours = await drawCanvas(SHEET_SIZE, height, (canvas) => canvas.append(...cells.map(cellShapes)));
    const reference = await svgPicture(cells.map(cellSvg).join(''), SHEET_SIZE, height);
    for (const { icon, x, y } of cells) {
      const crop = (picture) => cropPicture(picture, x, y, size, size);
      yield { name: icon.name, ...judge(crop(ours), crop(reference)) };
    }
  }
}

function cellShapes({ icon, transform }) {
  const group = iconShapes(icon);
  group.setAttribute('transform', transform);
  return group;
}

function cellSvg({ icon, transform }) {
  const svg = iconSvg(icon);
  svg.setAttribute('width', ICON_SIZE);
  svg.setAttribute('height', ICON_SIZE);
  svg.setAttribute('overflow', 'visible');
  return `<g transform="${transform}">${new XMLSerializer().serializeToString(svg)}</g>`;
}
