import { html } from 'lit';
import 'shape-canvas';

export default { title: 'Paint/Theme', component: 'shape-canvas' };

/** Only the style of the box around the canvas changes. */
export const FollowsThePage = {
  args: { scheme: 'dark', accent: '#ff6347' },
  argTypes: { scheme: { control: 'select', options: ['light', 'dark'] }, accent: { control: 'color' } },
  render: ({ scheme, accent }) => html`
    <div style="color-scheme: ${scheme}; --accent: ${accent}; color: CanvasText; background: Canvas">
      <shape-canvas width="480" height="160">
        <shape-rect
          x="10"
          y="10"
          width="460"
          height="140"
          rx="16"
          fill="light-dark(#eef1f6, #262b36)"
        ></shape-rect>
        <shape-circle x="80" y="80" r="40" fill="currentColor"></shape-circle>
        <shape-circle x="187" y="80" r="40" fill="var(--accent)"></shape-circle>
        <shape-circle x="293" y="80" r="40" fill="oklch(from var(--accent) l c calc(h + 180))"></shape-circle>
        <shape-circle x="400" y="80" r="40" fill="linear-gradient(var(--accent), LinkText)"></shape-circle>
      </shape-canvas>
    </div>
  `,
};
