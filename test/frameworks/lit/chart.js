import { html, nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import 'shape-canvas';

export function chart({ title, bars, dots, onPick, onCamera }) {
  const bar = ({ id, x, height, color }) => html`
    <shape-rect
      x=${x}
      width="40"
      height=${height}
      fill=${color ?? nothing}
      @click=${() => onPick(id)}
    ></shape-rect>
  `;
  return html`
    <shape-canvas width="240" height="120" fill="gray" pan-zoom @shape-camera=${onCamera}>
      ${repeat(bars, ({ id }) => id, bar)}
      <shape-instances .positions=${dots}>
        <shape-circle r="5" fill="black"></shape-circle>
      </shape-instances>
      <shape-text x="160">${title}</shape-text>
    </shape-canvas>
  `;
}
