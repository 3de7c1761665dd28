import { html } from 'lit';
import 'shape-canvas';

export default { title: 'Paint/Strokes', component: 'shape-path' };

const shapes = html`
  <shape-rect x="30" y="40" width="100" height="100" radius="0 30"></shape-rect>
  <shape-circle x="215" y="90" r="52"></shape-circle>
  <shape-triangle points="350,40 408,140 292,140"></shape-triangle>
  <shape-path d="M440 140V40l45 60c20-90 75-60 45 40" fill="none"></shape-path>
`;

/** A story whose arguments are the stroke properties of one canvas, which its shapes inherit. */
const strokeStory = (args, argTypes) => ({
  args,
  argTypes,
  render: (values) => html`
    <shape-canvas
      width="570"
      height="180"
      fill="light-dark(gold, darkgoldenrod)"
      stroke="currentColor"
      stroke-width=${values.strokeWidth}
      stroke-opacity=${values.strokeOpacity ?? ''}
      stroke-linecap=${values.strokeLinecap ?? ''}
      stroke-linejoin=${values.strokeLinejoin ?? ''}
      stroke-miterlimit=${values.strokeMiterlimit ?? ''}
      stroke-dasharray=${values.strokeDasharray ?? ''}
      stroke-dashoffset=${values.strokeDashoffset ?? ''}
      stroke-align=${values.strokeAlign ?? ''}
      paint-order=${values.paintOrder ?? ''}
      trim-start=${values.trimStart ?? ''}
      trim-end=${values.trimEnd ?? ''}
    >
      ${shapes}
    </shape-canvas>
  `,
});

const CAPS = { strokeLinecap: { options: ['butt', 'round', 'square'] } };

export const CapsAndJoins = strokeStory(
  { strokeWidth: 14, strokeLinecap: 'round', strokeLinejoin: 'miter', strokeMiterlimit: 4 },
  { ...CAPS, strokeLinejoin: { options: ['miter', 'round', 'bevel'] } },
);

export const Dashes = strokeStory(
  { strokeWidth: 6, strokeDasharray: '20 12 0 12', strokeDashoffset: 0, strokeLinecap: 'round' },
  CAPS,
);

export const AlignmentAndOrder = strokeStory(
  { strokeWidth: 14, strokeOpacity: 0.5, strokeAlign: 'inside', paintOrder: 'normal' },
  {
    strokeAlign: { options: ['center', 'inside', 'outside'] },
    paintOrder: { options: ['normal', 'stroke'] },
  },
);

export const Trims = strokeStory(
  { strokeWidth: 8, trimStart: 0.1, trimEnd: 0.7, strokeLinecap: 'round' },
  CAPS,
);

export const NonScaling = {
  args: { stretch: 5 },
  render: ({ stretch }) => html`
    <shape-canvas width="570" height="180" fill="none" stroke="currentColor" stroke-width="4">
      <shape-circle x="150" y="90" r="24" scale="${stretch} 2.5"></shape-circle>
      <shape-circle
        x="420"
        y="90"
        r="24"
        scale="${stretch} 2.5"
        vector-effect="non-scaling-stroke"
      ></shape-circle>
    </shape-canvas>
  `,
};

const ray = (index) => html`
  <shape-line x="285" y="200" x2="190" rotation=${-index * 4.5} stroke-width=${(index + 1) / 40}></shape-line>
`;

/** From a fortieth of a pixel to a whole one. */
export const ThinLines = {
  render: () => html`
    <shape-canvas width="570" height="210" stroke="currentColor"
      >${Array.from({ length: 40 }, (_, index) => ray(index))}</shape-canvas
    >
  `,
};
