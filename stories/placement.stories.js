import { html } from 'lit';
import 'shape-canvas';

export default { title: 'Placement/Anchors and transforms', component: 'shape-rect' };

const ANCHORS =
  'default center centroid north north-east east south-east south south-west west north-west'.split(' ');
const TRACK = 'M50 200C90-40 220 40 240 130S400 280 430 60';

const pin = (x, y) => html`<shape-point x=${x} y=${y} size="9" fill="currentColor"></shape-point>`;

/** Each dot is the x and y of a shape. */
export const Anchors = {
  args: { anchor: 'default', rotation: 20, scale: 1 },
  argTypes: { anchor: { options: ANCHORS } },
  render: ({ anchor, rotation, scale }) => html`
    <shape-canvas width="560" height="260">
      <shape-rect
        x="100"
        y="130"
        width="80"
        height="56"
        anchor=${anchor}
        rotation=${rotation}
        scale=${scale}
        fill="tomato"
      ></shape-rect>
      <shape-arc
        x="280"
        y="130"
        r="70"
        inner-radius="30"
        end-angle="140"
        anchor=${anchor}
        rotation=${rotation}
        scale=${scale}
        fill="teal"
      ></shape-arc>
      <shape-polygon
        x="460"
        y="130"
        points="0,0 80,0 80,24 24,24 24,80 0,80"
        anchor=${anchor}
        rotation=${rotation}
        scale=${scale}
        fill="orange"
      ></shape-polygon>
      ${[100, 280, 460].map((x) => pin(x, 130))}
    </shape-canvas>
  `,
};

/** The dashes show the shape before its transform. */
export const Transform = {
  args: {
    transform: 'rotate(-0.05turn) skewX(-15deg) scale(1.2, 0.8)',
    transformOrigin: 'bottom left',
    transformBox: 'fill-box',
  },
  argTypes: { transformBox: { options: ['fill-box', 'view-box'] } },
  render: ({ transform, transformOrigin, transformBox }) => html`
    <shape-canvas width="480" height="260">
      <shape-rect
        x="150"
        y="90"
        width="160"
        height="110"
        fill="teal"
        transform=${transform}
        transform-origin=${transformOrigin}
        transform-box=${transformBox}
      ></shape-rect>
      <shape-rect
        x="150"
        y="90"
        width="160"
        height="110"
        fill="none"
        stroke="currentColor"
        stroke-dasharray="4"
      ></shape-rect>
    </shape-canvas>
  `,
};

export const OffsetPath = {
  args: { percent: 40, offsetRotate: 'auto' },
  argTypes: {
    percent: { control: { type: 'range', min: 0, max: 100, step: 0.5 } },
    offsetRotate: { options: ['auto', 'reverse', 'auto 90deg', '0deg'] },
  },
  render: ({ percent, offsetRotate }) => html`
    <shape-canvas width="480" height="260">
      <shape-path id="track" d=${TRACK} fill="none" stroke="currentColor" stroke-dasharray="4"></shape-path>
      <shape-triangle
        points="0,0 48,16 0,32"
        fill="tomato"
        offset-path="url(#track)"
        offset-distance="${percent}%"
        offset-rotate=${offsetRotate}
      ></shape-triangle>
    </shape-canvas>
  `,
};
