import { html } from 'lit';
import 'shape-canvas';
import { seededRandom } from '../test/support/random.js';

export default { title: 'Shapes/Instances', component: 'shape-instances' };

const PALETTE = [
  [99, 102, 241],
  [236, 72, 153],
  [20, 184, 166],
  [245, 158, 11],
  [14, 165, 233],
];

export const Copies = {
  args: { rotations: '0 20 40 60 80', scales: '0.6 0.8 1 1.2 1.4' },
  render: ({ rotations, scales }) => html`
    <shape-canvas width="520" height="160">
      <shape-instances
        positions="50,80 130,80 225,80 330,80 450,80"
        fills="#6366f1 #ec4899 #14b8a6 #f59e0b #0ea5e9"
        rotations=${rotations}
        scales=${scales}
      >
        <shape-polygon
          points="0,-36 10,-12 35,-11 15,5 22,30 0,16 -22,30 -15,5 -35,-11 -10,-12"
        ></shape-polygon>
      </shape-instances>
    </shape-canvas>
  `,
};

/** Stars along the arms of a spiral, as columns. */
function galaxy(count) {
  const random = seededRandom(7);
  const scatter = () => random.next() + random.next() + random.next() - 1.5;
  const [positions, fills] = [new Float32Array(count * 2), new Uint8Array(count * 4)];
  for (let index = 0; index < count; index++) {
    const arm = index % PALETTE.length;
    const radius = random.next() ** 0.8;
    const angle = (arm * 2 * Math.PI) / PALETTE.length + radius * 4.5;
    const spread = 0.03 + radius * 0.09;
    positions.set(
      [radius * Math.cos(angle) + scatter() * spread, radius * Math.sin(angle) + scatter() * spread],
      index * 2,
    );
    fills.set([...PALETTE[arm], 110], index * 4);
  }
  return { positions, fills };
}

function showPoint(event) {
  const canvas = event.currentTarget;
  const { positions } = canvas.querySelector('shape-instances');
  const index = event.instanceIndex ?? -1;
  const [x, y] = [positions[index * 2], positions[index * 2 + 1]];
  Object.assign(canvas.querySelector('#ring'), { hidden: index < 0, x, y });
  canvas.querySelector('#readout').text =
    index < 0 ? HINT : `Point ${index} at ${x.toFixed(4)}, ${y.toFixed(4)}`;
}

const HINT = 'Drag to pan, scroll to zoom, hover to read a point';
const TICKS = [-1, -0.5, 0, 0.5, 1];

export const Plot = {
  name: '100,000-point plot',
  args: { size: 2.5 },
  render({ size }) {
    const { positions, fills } = galaxy(100_000);
    return html`
      <shape-canvas width="720" height="520" pan-zoom min-zoom="0.5" max-zoom="500" @pointermove=${showPoint}>
        <shape-group x="360" y="250" scale="290 -200">
          <shape-group stroke="currentColor" stroke-opacity="0.15" pointer-events="none">
            ${TICKS.map(
              (tick) => html`
                <shape-line
                  x1=${tick}
                  x2=${tick}
                  y1="-1.15"
                  y2="1.15"
                  vector-effect="non-scaling-stroke"
                ></shape-line>
                <shape-line
                  y1=${tick}
                  y2=${tick}
                  x1="-1.15"
                  x2="1.15"
                  vector-effect="non-scaling-stroke"
                ></shape-line>
              `,
            )}
          </shape-group>
          <shape-instances .positions=${positions} .fills=${fills}>
            <shape-point size=${size} hit-tolerance="3"></shape-point>
          </shape-instances>
          <shape-point
            id="ring"
            hidden
            size="12"
            fill="none"
            stroke="currentColor"
            stroke-width="2"
            pointer-events="none"
          ></shape-point>
        </shape-group>
        <shape-group fixed pointer-events="none">
          <shape-text
            id="readout"
            x="26"
            y="494"
            font-size="13"
            fill="currentColor"
            text=${HINT}
          ></shape-text>
        </shape-group>
      </shape-canvas>
    `;
  },
};
