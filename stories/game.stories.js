import { html } from 'lit';
import 'shape-canvas';
import { everyFrame } from './art/frames.js';
import { CELL, cell, dusk, panel, ridge, sheet } from './art/sprites.js';

export default { title: 'Examples/Game', component: 'shape-image' };

const VIEW = { width: 240, height: 135, pixel: 3 };
const GROUND = 110;
/** The fox leaps once in this distance, and the world repeats after it. */
const LAP = VIEW.width;
const LEAP = { start: 70, length: 96, height: 40 };
const FOX_IN_VIEW = 70;
const COINS = [0.15, 0.32, 0.5, 0.68, 0.85].map((share) => LEAP.start + share * LEAP.length);

const SKY = dusk(VIEW.width, VIEW.height);
const RIDGES = [
  { source: ridge(LAP, 80, '#7a3585', 1), pace: 0.1 },
  { source: ridge(LAP, 56, '#4a2670', 2.3), pace: 0.3 },
  { source: ridge(LAP, 40, '#251a4d', 4, 14), pace: 0.6 },
];

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

function heightAt(x) {
  const share = ((x % LAP) - LEAP.start) / LEAP.length;
  return Math.max(4 * share * (1 - share), 0) * LEAP.height;
}

/** The scene is a function of the distance run. */
function showAt(canvas, distance, seconds) {
  // On whole screen pixels, so that tiles meet without a seam.
  const snap = (length) => Math.round(length * VIEW.pixel) / VIEW.pixel;
  const left = snap(distance % LAP);
  const foxX = left + FOX_IN_VIEW;
  const frame = Math.floor(seconds * 10);
  canvas.camera = { x: left, y: 0, zoom: 1 };
  canvas.querySelectorAll('.ridge').forEach((group, index) => {
    group.x = left - snap((distance * RIDGES[index].pace) % LAP);
  });

  const lift = heightAt(foxX);
  Object.assign(canvas.querySelector('.fox'), {
    x: foxX,
    y: snap(GROUND - lift),
    crop: cell(lift > 0 ? 0 : frame % 4, 0),
  });
  let score = Math.floor(distance / LAP) * COINS.length;
  canvas.querySelectorAll('.coin').forEach((coin, index) => {
    const taken = Math.min(Math.max((foxX - coin.x + 4) / 14, 0), 1);
    Object.assign(coin, { crop: cell((frame + index) % 4, 1), opacity: 1 - taken, scale: 1 + taken });
    if (taken > 0) score++;
  });
  canvas.querySelector('.score').text = `${score}`.padStart(3, '0');
}

const sprite = (crop, x, y) =>
  html`<shape-image .source=${sheet} crop=${crop} x=${x} y=${y} anchor="north-west"></shape-image>`;

const ridgeLayer = ({ source }) => html`
  <shape-group class="ridge">
    ${times(2, (copy) => html`<shape-image .source=${source} x=${copy * LAP} y=${GROUND} anchor="south-west"></shape-image>`)}
  </shape-group>
`;

function coin(index) {
  const x = COINS[index % COINS.length] + Math.floor(index / COINS.length) * LAP;
  const y = Math.round(GROUND - 8 - heightAt(x));
  return html`<shape-image
    class="coin"
    .source=${sheet}
    crop=${cell(0, 1)}
    x=${Math.round(x)}
    y=${y}
  ></shape-image>`;
}

const statusPanel = () => html`
  <shape-group fixed>
    <shape-image
      .source=${panel}
      x="5"
      y="5"
      width="80"
      height="20"
      slice="5"
      anchor="north-west"
    ></shape-image>
    ${times(3, (heart) => sprite(cell(2, 2), 7 + heart * 11, 7))} ${sprite(cell(0, 1), 46, 7)}
    <shape-text
      class="score"
      x="62"
      y="15"
      anchor="west"
      text="000"
      fill="#fff6e0"
      font-family="monospace"
      font-weight="bold"
      font-size="9"
    ></shape-text>
  </shape-group>
`;

/** Sprites from one sheet, a camera that follows the fox, a nine-slice panel that ignores it, and a shader over all. */
export const FoxRun = {
  args: { speed: 55, scanlines: true },
  argTypes: { speed: { control: { type: 'range', min: 0, max: 150 } } },
  render({ speed, scanlines }) {
    let start;
    const advance = (canvas, seconds) => showAt(canvas, (seconds - (start ??= seconds)) * speed, seconds);
    return html`
      <shape-canvas
        width=${VIEW.width * VIEW.pixel}
        height=${VIEW.height * VIEW.pixel}
        viewBox="0 0 ${VIEW.width} ${VIEW.height}"
        image-rendering="pixelated"
        role="img"
        aria-label="A fox runs through hills at dusk and leaps for coins"
        ${everyFrame(advance)}
      >
        <shape-effect .preset=${scanlines ? 'scanlines' : null}>
          <shape-group fixed><shape-image .source=${SKY} anchor="north-west"></shape-image></shape-group>
          ${RIDGES.map(ridgeLayer)}
          ${times(2, (row) => times((2 * LAP) / CELL, (column) => sprite(cell(row, 2), column * CELL, GROUND + row * CELL)))}
          ${times(2 * COINS.length, coin)}
          <shape-image
            class="fox"
            .source=${sheet}
            crop=${cell(0, 0)}
            x=${FOX_IN_VIEW}
            y=${GROUND}
            anchor="south"
          ></shape-image>
          ${statusPanel()}
        </shape-effect>
      </shape-canvas>
    `;
  },
};
