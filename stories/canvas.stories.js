import { html } from 'lit';
import 'shape-canvas';

export default { title: 'Canvas/Size and view', component: 'shape-canvas' };

const OUTLINED = 'outline: 1px solid #8888';

const landscape = html`
  <shape-rect width="160" height="100" fill="light-dark(lightskyblue, midnightblue)"></shape-rect>
  <shape-circle x="122" y="28" r="14" fill="light-dark(gold, ivory)"></shape-circle>
  <shape-polygon points="0,80 45,25 75,62 95,45 150,95 0,100" fill="slategray"></shape-polygon>
  <shape-path d="M0 78Q50 62 90 80T160 72V100H0z" fill="seagreen"></shape-path>
`;

/** Drag the corner to resize it. */
export const ViewBox = {
  args: { preserveAspectRatio: 'xMidYMid meet' },
  argTypes: {
    preserveAspectRatio: { options: ['xMidYMid meet', 'xMinYMin meet', 'xMidYMax slice', 'none'] },
  },
  render: ({ preserveAspectRatio }) => html`
    <shape-canvas
      width="480"
      height="220"
      viewBox="0 0 160 100"
      preserveAspectRatio=${preserveAspectRatio}
      style="resize: both; overflow: hidden; ${OUTLINED}"
    >
      ${landscape}
    </shape-canvas>
  `,
};

/** The key in the corner is a fixed group, and the caption is HTML in the overlay slot. */
export const Camera = {
  args: { x: 10, y: 5, zoom: 3.5 },
  argTypes: { zoom: { control: { type: 'range', min: 0.5, max: 12, step: 0.1 } } },
  render: (camera) => html`
    <shape-canvas width="480" height="260" .camera=${{ ...camera }} style=${OUTLINED}>
      ${landscape}
      <shape-group fixed x="12" y="12">
        <shape-rect width="64" height="32" rx="8" fill="#fffc"></shape-rect>
        <shape-circle x="18" y="16" r="9" fill="slategray"></shape-circle>
        <shape-circle x="46" y="16" r="9" fill="seagreen"></shape-circle>
      </shape-group>
      <output
        slot="overlay"
        style="position: absolute; inset: auto 8px 8px auto; padding: 0 6px; background: Canvas"
      >
        Zoom ${camera.zoom}
      </output>
    </shape-canvas>
  `,
};

export const Tolerance = {
  args: { tolerance: 4 },
  argTypes: { tolerance: { control: { type: 'range', min: 0.05, max: 10, step: 0.05 } } },
  render: ({ tolerance }) => html`
    <shape-canvas width="480" height="260" tolerance=${tolerance}>
      <shape-path
        d="M60 130a110 110 0 0 1 180-85a110 110 0 0 0 180 85a110 110 0 0 1-180 85a110 110 0 0 0-180-85z"
        fill="teal"
      ></shape-path>
    </shape-canvas>
  `,
};

const dial = (index) => html`
  <shape-canvas width="56" height="56" fill="none" stroke-width="8">
    <shape-circle x="28" y="28" r="20" stroke="#8883"></shape-circle>
    <shape-circle
      x="28"
      y="28"
      r="20"
      rotation="-90"
      trim-end=${(index + 1) / 50}
      stroke="oklch(0.7 0.15 ${index * 7})"
    ></shape-circle>
  </shape-canvas>
`;

/** They share one WebGL2 context. */
export const FiftyCanvases = {
  render: () =>
    html`<div style="max-width: 620px">${Array.from({ length: 50 }, (_, index) => dial(index))}</div>`,
};
