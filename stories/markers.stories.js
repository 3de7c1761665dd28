import { html } from 'lit';
import 'shape-canvas';

export default { title: 'Paint/Markers', component: 'shape-marker' };

const builtIn = { control: 'select', options: ['none', 'arrow', 'dot', 'bar'] };

export const Arrows = {
  args: { start: 'bar', mid: 'dot', end: 'arrow', strokeWidth: 5, trimEnd: 1 },
  argTypes: {
    start: builtIn,
    mid: builtIn,
    end: builtIn,
    trimEnd: { control: { type: 'range', min: 0, max: 1, step: 0.01 } },
  },
  render: ({ start, mid, end, strokeWidth, trimEnd }) => html`
    <shape-canvas
      width="480"
      height="240"
      fill="none"
      stroke-width=${strokeWidth}
      trim-end=${trimEnd}
      marker-start=${start}
      marker-mid=${mid}
      marker-end=${end}
    >
      <shape-line x1="30" y1="30" x2="450" y2="30" stroke="currentColor" stroke-opacity="0.5"></shape-line>
      <shape-polyline
        points="30,110 140,70 250,110 350,70 450,100"
        stroke="linear-gradient(to right, tomato, royalblue)"
      ></shape-polyline>
      <shape-path
        d="M30 200C130 110 200 260 300 190"
        stroke="mediumseagreen"
        stroke-dasharray="12 6"
      ></shape-path>
      <shape-arc
        x="400"
        y="180"
        r="40"
        start-angle="120"
        end-angle="60"
        stroke="darkorange"
        marker-mid="none"
      ></shape-arc>
    </shape-canvas>
  `,
};

export const MarkerElements = {
  args: { size: 5, strokeWidth: 3 },
  render: ({ size, strokeWidth }) => html`
    <shape-canvas width="480" height="200">
      <shape-marker
        id="reading"
        viewBox="0 0 10 10"
        refX="center"
        refY="center"
        markerWidth=${size}
        markerHeight=${size}
      >
        <shape-circle x="5" y="5" r="4" fill="Canvas" stroke="context-stroke" stroke-width="2"></shape-circle>
      </shape-marker>
      <shape-group
        fill="none"
        stroke-width=${strokeWidth}
        marker-start="url(#reading)"
        marker-mid="url(#reading)"
        marker-end="url(#reading)"
      >
        <shape-polyline
          points="30,150 110,90 190,120 270,50 360,70 450,25"
          stroke="royalblue"
        ></shape-polyline>
        <shape-polyline
          points="30,175 110,160 190,170 270,120 360,150 450,110"
          stroke="tomato"
        ></shape-polyline>
      </shape-group>
    </shape-canvas>
  `,
};
