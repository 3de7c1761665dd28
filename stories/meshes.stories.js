import { html } from 'lit';
import { Matrix } from 'shape-canvas';
import { everyFrame } from './art/frames.js';
import { dusk, ridge } from './art/sprites.js';

export default { title: 'Shapes/Meshes', component: 'shape-mesh' };

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

/** Without `indices`, the vertices are the corners of a polygon. */
export const VertexColors = {
  args: { points: 7, innerRadius: 55 },
  argTypes: { points: { control: { type: 'range', min: 3, max: 20 } } },
  render({ points, innerRadius }) {
    const corners = times(points * 2, (corner) => {
      const [angle, radius] = [(corner * Math.PI) / points, corner % 2 ? innerRadius : 110];
      return [radius * Math.sin(angle), -radius * Math.cos(angle)];
    });
    const colors = times(points * 2, (corner) => `oklch(72% 0.18 ${(corner * 180) / points})`);
    return html`
      <shape-canvas width="560" height="260">
        <shape-mesh positions="40 220 150 30 260 220" colors="tomato gold royalblue"></shape-mesh>
        <shape-mesh x="410" y="130" .positions=${corners.flat()} .colors=${colors}></shape-mesh>
      </shape-canvas>
    `;
  },
};

function postcard(width, height) {
  const canvas = dusk(width, height);
  const context = canvas.getContext('2d');
  context.drawImage(ridge(width, height / 2, '#4a2670', 2.3), 0, height / 2);
  context.drawImage(ridge(width, 40, '#251a4d', 4, 8), 0, height - 40);
  return canvas;
}

const [COLUMNS, ROWS] = [32, 16];
const GRID_UVS = times(ROWS + 1, (row) =>
  times(COLUMNS + 1, (column) => [column / COLUMNS, row / ROWS]),
).flat(2);
const GRID_INDICES = times(ROWS, (row) =>
  times(COLUMNS, (column) => {
    const [above, below] = [row, row + 1].map((line) => line * (COLUMNS + 1) + column);
    return [above, above + 1, below, below, above + 1, below + 1];
  }),
).flat(2);

/** The arrays are edited in place, and `markChanged()` says so. */
export const Flag = {
  args: { wind: 18 },
  argTypes: { wind: { control: { type: 'range', min: 0, max: 40 } } },
  render({ wind }) {
    const positions = new Float32Array(GRID_UVS.length);
    const colors = new Uint8ClampedArray(GRID_UVS.length * 2).fill(255);
    const blow = (seconds) => {
      for (let at = 0; at < positions.length; at += 2) {
        const [u, v] = [GRID_UVS[at], GRID_UVS[at + 1]];
        const phase = u * 9 + v * 2 - seconds * 3;
        positions.set([u * 360 + (Math.cos(phase) * u * wind) / 3, v * 200 + Math.sin(phase) * u * wind], at);
        colors.fill(225 + Math.cos(phase) * wind * 2, at * 2, at * 2 + 3);
      }
    };
    const advance = (mesh, seconds) => {
      blow(seconds);
      mesh.markChanged();
    };
    blow(0);
    return html`
      <shape-canvas width="560" height="300">
        <shape-mesh
          x="100"
          y="40"
          .source=${postcard(216, 120)}
          .positions=${positions}
          .indices=${GRID_INDICES}
          .uvs=${GRID_UVS}
          .colors=${colors}
          ${everyFrame(advance)}
        ></shape-mesh>
        <shape-line
          x1="98"
          y1="30"
          x2="98"
          y2="290"
          stroke="currentColor"
          stroke-width="5"
          stroke-linecap="round"
        ></shape-line>
      </shape-canvas>
    `;
  },
};

const HALF_SIDE = 80;
const FACE_UVS = [
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 1],
];
const FACES = [
  ...times(4, (side) => Matrix.identity.rotateY(side * 90)),
  ...[90, -90].map((angle) => Matrix.identity.rotateX(angle)),
];
const CUBE = {
  positions: FACES.flatMap((face) =>
    FACE_UVS.flatMap(([u, v]) => {
      const { x, y, z } = face
        .scale(HALF_SIDE, HALF_SIDE, HALF_SIDE)
        .transformPoint({ x: u * 2 - 1, y: v * 2 - 1, z: 1 });
      return [x, y, z];
    }),
  ),
  indices: FACES.flatMap((_, face) => [0, 1, 2, 0, 2, 3].map((corner) => face * 4 + corner)),
  uvs: FACES.flatMap(() => FACE_UVS.flat()),
};

/** The brightness of each vertex, under a light at the upper left. */
const lighting = (turn) =>
  FACES.flatMap((face) => {
    const { x, y, z } = turn.multiply(face).transformVec3({ x: 0, y: 0, z: 1 });
    const level = 170 + 95 * (0.7 * z - 0.4 * x - 0.6 * y);
    return FACE_UVS.flatMap(() => [level, level, level, 255]);
  });

export const SpinningCube = {
  args: { degreesPerSecond: 35, perspective: 500 },
  argTypes: { perspective: { control: { type: 'range', min: 220, max: 2000 } } },
  render({ degreesPerSecond, perspective }) {
    const spin = (cube, seconds) => {
      const turn = Matrix.identity
        .rotateX(-20 + 15 * Math.sin(seconds / 2))
        .rotateY(35 + seconds * degreesPerSecond);
      Object.assign(cube, { transform: turn, colors: lighting(turn) });
    };
    return html`
      <shape-canvas width="560" height="360" perspective=${perspective}>
        <shape-ellipse
          x="280"
          y="320"
          rx="150"
          ry="22"
          fill="radial-gradient(closest-side, #8886, transparent)"
        ></shape-ellipse>
        <shape-mesh
          dimensions="3"
          x="280"
          y="160"
          transform="rotateX(-20deg) rotateY(35deg)"
          .source=${postcard(120, 120)}
          .positions=${CUBE.positions}
          .indices=${CUBE.indices}
          .uvs=${CUBE.uvs}
          ${everyFrame(spin)}
        ></shape-mesh>
      </shape-canvas>
    `;
  },
};
