import { html } from 'lit';
import 'shape-canvas';

export default { title: 'Placement/3D', component: 'shape-group' };

const range = (min, max) => ({ control: { type: 'range', min, max, step: 1 } });

const FACE_TURNS = [
  'rotateY(0)',
  'rotateY(90deg)',
  'rotateY(180deg)',
  'rotateY(270deg)',
  'rotateX(90deg)',
  'rotateX(270deg)',
];

const face = (turn, index) => html`
  <shape-rect
    width="130"
    height="130"
    rx="10"
    anchor="center"
    transform="${turn} translateZ(68px)"
    backface-visibility="hidden"
    fill="oklch(0.7 0.15 ${index * 60})"
  ></shape-rect>
`;

/** Faces paint in document order. Those turned away are culled, so none covers a nearer one. */
export const Cube = {
  args: { pitch: -25, yaw: 35, perspective: 500 },
  argTypes: { pitch: range(-180, 180), yaw: range(-180, 180), perspective: range(150, 1500) },
  render: ({ pitch, yaw, perspective }) => html`
    <shape-canvas width="480" height="300" perspective=${perspective}>
      <shape-group x="50%" y="50%" transform="rotateX(${pitch}deg) rotateY(${yaw}deg)"
        >${FACE_TURNS.map(face)}</shape-group
      >
    </shape-canvas>
  `,
};

/** The near end of the road lies behind the eye, and is cut off. */
export const Road = {
  args: { tilt: 78, travelled: 0 },
  argTypes: { tilt: range(0, 89), travelled: range(0, 200) },
  render: ({ tilt, travelled }) => html`
    <shape-canvas width="480" height="300" perspective="260" perspective-origin="50% 30%">
      <shape-group x="50%" y="70%" transform="rotateX(${tilt}deg)">
        <shape-rect width="240" height="4000" anchor="center" fill="slategray"></shape-rect>
        <shape-line
          y1="-2000"
          y2="2000"
          stroke="gold"
          stroke-width="8"
          stroke-dasharray="60 40"
          stroke-dashoffset=${-travelled}
        ></shape-line>
      </shape-group>
    </shape-canvas>
  `,
};
