import { html } from 'lit';
import 'shape-canvas';

export default { title: 'Paint/Gradients', component: 'shape-rect' };

export const CssGradients = {
  args: {
    linear: 'linear-gradient(to top right in oklch, tomato, royalblue)',
    radial: 'radial-gradient(circle at 35% 30%, white, gold 25%, darkorange)',
    conic: 'conic-gradient(in hsl longer hue, red, red)',
    stroke: 'repeating-linear-gradient(to right, currentColor, mediumseagreen 10%, currentColor 20%)',
  },
  render: ({ linear, radial, conic, stroke }) => html`
    <shape-canvas width="480" height="260">
      <shape-rect x="20" y="20" width="130" height="130" rx="20" fill=${linear}></shape-rect>
      <shape-circle x="240" y="85" r="65" fill=${radial}></shape-circle>
      <shape-circle x="395" y="85" r="52" fill="none" stroke=${conic} stroke-width="26"></shape-circle>
      <shape-path
        d="M30 210q52.5-60 105 0t105 0t105 0t105 0"
        fill="none"
        stroke=${stroke}
        stroke-width="14"
        stroke-linecap="round"
      ></shape-path>
    </shape-canvas>
  `,
};

export const GradientElements = {
  args: { spreadMethod: 'reflect', focus: 0.35, degrees: 30 },
  argTypes: { spreadMethod: { control: 'select', options: ['pad', 'reflect', 'repeat'] } },
  render: ({ spreadMethod, focus, degrees }) => html`
    <shape-canvas width="480" height="220">
      <shape-linear-gradient
        id="dusk"
        x2="0.4"
        spreadMethod=${spreadMethod}
        gradientTransform="rotate(${degrees})"
      >
        <shape-stop stop-color="gold"></shape-stop>
        <shape-stop offset="0.5" stop-color="tomato"></shape-stop>
        <shape-stop offset="1" stop-color="rebeccapurple"></shape-stop>
      </shape-linear-gradient>
      <shape-radial-gradient
        id="rings"
        href="#dusk"
        gradientTransform="none"
        r="0.3"
        fx=${focus}
      ></shape-radial-gradient>
      <shape-rect x="20" y="20" width="240" height="180" rx="16" fill="url(#dusk)"></shape-rect>
      <shape-circle x="370" y="110" r="90" fill="url(#rings)"></shape-circle>
    </shape-canvas>
  `,
};
