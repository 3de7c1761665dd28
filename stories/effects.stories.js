import { html } from 'lit';
import 'shape-canvas';

export default { title: 'Paint/Effects', component: 'shape-effect' };

const range = (min, max, step = 1) => ({ control: { type: 'range', min, max, step } });

const sunset = html`
  <shape-rect width="480" height="240" fill="linear-gradient(#35218a, #f0567a 60%, #ffc46b)"></shape-rect>
  <shape-circle x="240" y="140" r="64" fill="#fff0b8"></shape-circle>
  <shape-path d="M0 240V170L90 100L190 190L270 150L330 185L410 115L480 175V240Z" fill="#22124a"></shape-path>
`;

export const Pixelate = {
  args: { size: 8 },
  argTypes: { size: range(1, 40) },
  render: ({ size }) => html`
    <shape-canvas width="480" height="240">
      <shape-effect preset="pixelate" .uniforms=${{ size }}>${sunset}</shape-effect>
    </shape-canvas>
  `,
};

export const Scanlines = {
  args: { spacing: 4, strength: 0.4 },
  argTypes: { spacing: range(2, 16), strength: range(0, 1, 0.05) },
  render: ({ spacing, strength }) => html`
    <shape-canvas width="480" height="240">
      <shape-effect preset="scanlines" .uniforms=${{ spacing, strength }}>${sunset}</shape-effect>
    </shape-canvas>
  `,
};

const RIPPLE = `
  uniform vec2 center;
  uniform float height;
  uniform float phase;

  vec4 effect(vec2 position) {
    vec2 away = position - center;
    float wave = sin(length(away) / 7.0 - phase) * (1.0 - smoothstep(0.0, 150.0, length(away)));
    return source(position + away / max(length(away), 1.0) * wave * height);
  }`;

export const YourOwnShader = {
  args: { height: 8, phase: 0 },
  argTypes: { height: range(0, 20), phase: range(0, 6.3, 0.1) },
  render: ({ height, phase }) => html`
    <shape-canvas width="480" height="240">
      <shape-effect reach="20" .shader=${RIPPLE} .uniforms=${{ center: [240, 130], height, phase }}
        >${sunset}</shape-effect
      >
    </shape-canvas>
  `,
};
