import { html } from 'lit';
import 'shape-canvas';
import './site/markup-playground.js';

export default { title: 'Start' };

export const Welcome = {
  component: 'shape-rect',
  parameters: {
    order: 1,
    docs: {
      description: {
        story:
          'Shapes are elements that read like inline SVG, and one WebGL2 pipeline draws them all. ' +
          'Try the controls, click a shape, or switch the theme.',
      },
    },
  },
  args: { x: 200, y: 120, rx: 12, anchor: 'center', fill: 'tomato', transform: 'rotate(15deg)' },
  render: ({ x, y, rx, anchor, fill, transform }) => html`
    <shape-canvas width="400" height="240">
      <shape-rect
        x=${x}
        y=${y}
        width="120"
        height="80"
        rx=${rx}
        anchor=${anchor}
        fill=${fill}
        stroke="currentColor"
        stroke-width="2"
        transform=${transform}
      ></shape-rect>
      <shape-path
        d="M20 200 Q100 20 180 200"
        fill="none"
        stroke="var(--accent)"
        stroke-dasharray="6 4"
      ></shape-path>
    </shape-canvas>
  `,
};

const LANDSCAPE = `<shape-canvas width="420" viewBox="0 0 420 300">
  <shape-rect width="100%" height="100%" rx="16"
    fill="linear-gradient(#4353c9, #ff9e80 75%)">
  </shape-rect>
  <shape-circle cx="290" cy="150" r="48" fill="#ffe9b0">
  </shape-circle>
  <shape-polygon fill="#5b4a9e"
    points="0 230 110 110 190 200 250 165 420 250 0 250">
  </shape-polygon>
  <shape-path fill="#26235c"
    d="M0 225 Q120 190 230 230 T420 215 V284
       q0 16 -16 16 H16 q-16 0 -16 -16 Z">
  </shape-path>
  <shape-group fill="none" stroke="white"
    stroke-width="2" stroke-linecap="round">
    <shape-path d="M170 70 q9 -9 16 2 q7 -11 16 -2">
    </shape-path>
    <shape-path d="M215 50 q7 -7 12 2 q5 -9 12 -2">
    </shape-path>
  </shape-group>
</shape-canvas>
`;

export const Playground = {
  parameters: { order: 2, layout: 'fullscreen' },
  render: () => html`<markup-playground .markup=${LANDSCAPE}></markup-playground>`,
};

export const Benchmark = {
  parameters: { order: 3, layout: 'fullscreen' },
  render: () => html`
    <iframe
      title="Benchmark"
      src="bench/index.html"
      style="width: 1024px; max-width: none; height: 768px; border: 0; background: white; color-scheme: light"
    ></iframe>
  `,
};
