import { html } from 'lit';
import 'shape-canvas';

export default { title: 'Paint/Layers', component: 'shape-group' };

const range = (min, max, step = 1) => ({ control: { type: 'range', min, max, step } });

const discs = (attributes = {}) =>
  [
    [90, 80, 'tomato'],
    [140, 80, 'mediumseagreen'],
    [115, 125, 'royalblue'],
  ].map(
    ([x, y, fill]) => html`
      <shape-circle
        x=${x}
        y=${y}
        r="50"
        fill=${fill}
        .opacity=${attributes.opacity}
        .mixBlendMode=${attributes.mode}
      ></shape-circle>
    `,
  );

const caption = (x, text) =>
  html`<shape-text x=${x} y="195" anchor="north" fill="currentColor" text=${text}></shape-text>`;

export const GroupOpacity = {
  args: { opacity: 0.5 },
  argTypes: { opacity: range(0, 1, 0.01) },
  render: ({ opacity }) => html`
    <shape-canvas width="480" height="230">
      <shape-group opacity=${opacity}>${discs()}</shape-group>
      <shape-group x="250">${discs({ opacity })}</shape-group>
      ${caption(115, 'On the group')} ${caption(365, 'On each shape')}
    </shape-canvas>
  `,
};

export const Clips = {
  args: { rotation: 0, clipRule: 'evenodd' },
  argTypes: { rotation: range(0, 360), clipRule: { control: 'select', options: ['nonzero', 'evenodd'] } },
  render: ({ rotation, clipRule }) => html`
    <shape-canvas width="480" height="230">
      <shape-clip id="star" clip-rule=${clipRule}>
        <shape-polygon
          points="115,20 168,183 29,82 201,82 62,183"
          transform-origin="115 110"
          rotation=${rotation}
        ></shape-polygon>
      </shape-clip>
      <shape-clip id="word">
        <shape-text x="115" y="105" anchor="center" font-size="90" font-weight="bold">Clip</shape-text>
      </shape-clip>
      <shape-group clip-path="url(#star)">
        <shape-rect width="230" height="230" fill="gold"></shape-rect>
        ${discs()}
      </shape-group>
      <shape-group x="240">
        <shape-rect
          width="230"
          height="230"
          fill="linear-gradient(to right, tomato, royalblue)"
          clip-path="url(#word)"
        ></shape-rect>
      </shape-group>
    </shape-canvas>
  `,
};

export const Mask = {
  args: { x: 240, softness: 18 },
  argTypes: { x: range(0, 480), softness: range(0, 40) },
  render: ({ x, softness }) => html`
    <shape-canvas width="480" height="230">
      <shape-mask id="spotlight">
        <shape-rect width="480" height="230" fill="#222"></shape-rect>
        <shape-circle x=${x} y="115" r="80" fill="white" filter="blur(${softness}px)"></shape-circle>
      </shape-mask>
      <shape-group mask="url(#spotlight)">
        ${Array.from(
          { length: 72 },
          (_, index) => html`
            <shape-rect
              x=${4 + (index % 12) * 40}
              y=${4 + Math.floor(index / 12) * 38}
              width="32"
              height="30"
              rx="8"
              fill="oklch(0.7 0.17 ${index * 5})"
            ></shape-rect>
          `,
        )}
      </shape-group>
    </shape-canvas>
  `,
};

const MODES =
  `multiply screen overlay darken lighten color-dodge color-burn hard-light soft-light difference exclusion
  hue saturation color luminosity plus-lighter`.split(/\s+/);

export const BlendModes = {
  render: () => html`
    <shape-canvas width="480" height="480" viewBox="0 0 920 920" font-size="24">
      ${MODES.map(
        (mode, index) => html`
          <shape-group x=${(index % 4) * 230} y=${Math.floor(index / 4) * 230}
            >${discs({ mode })} ${caption(115, mode)}</shape-group
          >
        `,
      )}
    </shape-canvas>
  `,
};

const FILTERS = [
  'blur(6px)',
  'drop-shadow(8px 10px 6px)',
  'grayscale(1)',
  'sepia(1)',
  'hue-rotate(60deg)',
  'invert(1)',
  'contrast(2)',
];

export const Filters = {
  args: { yours: 'saturate(2) blur(12px 0)' },
  render: ({ yours }) => html`
    <shape-canvas width="640" height="320" viewBox="0 0 920 460" font-size="16">
      ${[...FILTERS, yours].map(
        (filter, index) => html`
          <shape-group x=${(index % 4) * 230} y=${Math.floor(index / 4) * 230}>
            <shape-group filter=${filter}>${discs()}</shape-group>
            ${caption(115, filter)}
          </shape-group>
        `,
      )}
    </shape-canvas>
  `,
};
