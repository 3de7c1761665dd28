import { html } from 'lit';
import './diagram/diagram-editor.js';

export default { title: 'Examples/Diagram editor', component: 'shape-canvas' };

export const DiagramEditor = {
  args: { grid: 10 },
  argTypes: { grid: { control: { type: 'range', min: 1, max: 40 } } },
  render: ({ grid }) => html`<diagram-editor .grid=${grid}></diagram-editor>`,
};
