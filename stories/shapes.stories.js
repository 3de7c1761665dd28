import { html } from 'lit';
import 'shape-canvas';

export default { title: 'Shapes/Basic shapes', component: 'shape-rect' };

const range = (min, max) => ({ control: { type: 'range', min, max, step: 1 } });
const FILL_RULE = { fillRule: { options: ['nonzero', 'evenodd'] } };

const stage = (content) => html`
  <shape-canvas
    width="480"
    height="260"
    fill="light-dark(gold, darkgoldenrod)"
    stroke="currentColor"
    stroke-width="3"
  >
    ${content}
  </shape-canvas>
`;

export const Rect = {
  args: { width: 170, height: 120, rx: 16, radius: '0 24 60 12' },
  render: ({ width, height, rx, radius }) =>
    stage(html`
      <shape-rect x="50" y="70" width=${width} height=${height} rx=${rx}></shape-rect>
      <shape-rect x="260" y="70" width=${width} height=${height} radius=${radius}></shape-rect>
    `),
};

export const Circle = {
  args: { r: 90 },
  render: ({ r }) => stage(html`<shape-circle x="50%" y="50%" r=${r}></shape-circle>`),
};

export const Ellipse = {
  args: { rx: 160, ry: 80 },
  render: ({ rx, ry }) => stage(html`<shape-ellipse x="50%" y="50%" rx=${rx} ry=${ry}></shape-ellipse>`),
};

export const Arc = {
  args: { startAngle: 135, endAngle: 45, innerRadius: 45 },
  argTypes: { startAngle: range(0, 360), endAngle: range(0, 360), innerRadius: range(0, 85) },
  render: ({ startAngle, endAngle, innerRadius }) =>
    stage(html`
      <shape-arc x="130" y="130" r="85" start-angle=${startAngle} end-angle=${endAngle}></shape-arc>
      <shape-arc
        x="350"
        y="130"
        r="85"
        start-angle=${startAngle}
        end-angle=${endAngle}
        inner-radius=${innerRadius}
      ></shape-arc>
    `),
};

export const Line = {
  args: { x2: 420, y2: 60 },
  argTypes: { x2: range(0, 480), y2: range(0, 260) },
  render: ({ x2, y2 }) => stage(html`<shape-line x1="60" y1="200" x2=${x2} y2=${y2}></shape-line>`),
};

export const Polyline = {
  args: { points: '40,200 120,90 200,160 290,50 360,130 440,70' },
  render: ({ points }) => stage(html`<shape-polyline points=${points} fill="none"></shape-polyline>`),
};

export const Polygon = {
  args: { points: '240,22 310,238 126,104 354,104 170,238', fillRule: 'evenodd' },
  argTypes: FILL_RULE,
  render: ({ points, fillRule }) =>
    stage(html`<shape-polygon points=${points} fill-rule=${fillRule}></shape-polygon>`),
};

export const Triangle = {
  args: { points: '240,30 340,190 140,190', rotation: 15 },
  render: ({ points, rotation }) =>
    stage(html`<shape-triangle points=${points} rotation=${rotation}></shape-triangle>`),
};

/** The scale moves the points apart, and leaves their size. */
export const Points = {
  args: { size: 14, scale: 1.5 },
  render: ({ size, scale }) =>
    stage(html`
      <shape-point x="80" y="130" size=${size * 2} scale=${scale}></shape-point>
      <shape-points
        points="200,150 230,100 260,160 290,90 320,130 350,110"
        size=${size}
        scale=${scale}
      ></shape-points>
    `),
};

export const Path = {
  args: {
    d: 'M240 230C60 120 170-20 240 80C310-20 420 120 240 230zM210 135a30 30 0 1 0 0-1z',
    fillRule: 'evenodd',
  },
  argTypes: FILL_RULE,
  render: ({ d, fillRule }) => stage(html`<shape-path d=${d} fill-rule=${fillRule}></shape-path>`),
};

export const Group = {
  args: { rotation: -10, zIndex: 0, hidden: false, visibility: 'visible' },
  argTypes: { zIndex: range(-1, 1), visibility: { options: ['visible', 'hidden'] } },
  render: ({ rotation, zIndex, hidden, visibility }) =>
    stage(html`
      <shape-group
        anchor="center"
        x="50%"
        y="50%"
        rotation=${rotation}
        ?hidden=${hidden}
        visibility=${visibility}
      >
        <shape-rect width="120" height="120" rx="12"></shape-rect>
        <shape-circle
          x="150"
          y="60"
          r="60"
          fill="tomato"
          z-index=${zIndex}
          visibility="visible"
        ></shape-circle>
        <shape-triangle points="240,0 310,120 170,120" fill="teal"></shape-triangle>
      </shape-group>
    `),
};
