import { html } from 'lit';
import 'shape-canvas';

export default { title: 'Paint/Patterns', component: 'shape-pattern' };

export const HatchingAndDots = {
  args: { size: 14, degrees: 45 },
  render: ({ size, degrees }) => html`
    <shape-canvas width="480" height="220">
      <shape-pattern
        id="hatching"
        patternUnits="userSpaceOnUse"
        width=${size}
        height=${size}
        viewBox="0 0 10 10"
        patternTransform="rotate(${degrees})"
      >
        <shape-rect width="3" height="10" fill="currentColor"></shape-rect>
      </shape-pattern>
      <shape-pattern id="dots" href="#hatching">
        <shape-circle x="5" y="5" r="4" fill="radial-gradient(gold, tomato)"></shape-circle>
      </shape-pattern>
      <shape-rect
        x="20"
        y="20"
        width="220"
        height="180"
        rx="16"
        fill="url(#hatching)"
        stroke="currentColor"
        stroke-width="3"
      ></shape-rect>
      <shape-circle x="365" y="110" r="65" fill="none" stroke="url(#dots)" stroke-width="50"></shape-circle>
    </shape-canvas>
  `,
};
