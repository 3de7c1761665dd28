import { html } from 'lit';
import { until } from 'lit/directives/until.js';
import 'shape-canvas';
import { ICON_SIZE, iconPathData, loadIcons } from '../test/support/icons.js';

export default { title: 'Canvas/6,000 icons', component: 'shape-canvas' };

const COUNT = 6000;
const COLUMNS = 100;
const PITCH = ICON_SIZE + 4;

const iconShape = (icon, index) => html`
  <shape-path
    x=${(index % COLUMNS) * PITCH}
    y=${Math.floor(index / COLUMNS) * PITCH}
    d=${iconPathData(icon)}
    fill="oklch(0.62 0.14 ${(index % COLUMNS) * (360 / COLUMNS)})"
  ></shape-path>
`;

let iconShapes;

/** Material Design Icons, by Pictogrammers, each as one `<shape-path>`. Drag to pan, and scroll to zoom. */
export const Icons = {
  render() {
    iconShapes ??= loadIcons('mdi', { sample: COUNT }).then((icons) => icons.map(iconShape));
    return html`
      <shape-canvas
        viewBox="0 0 ${COLUMNS * PITCH} ${(COUNT / COLUMNS) * PITCH}"
        style="width: 100%"
        pan-zoom
      >
        ${until(iconShapes)}
      </shape-canvas>
    `;
  },
};
