import { html } from 'lit';
import 'shape-canvas';

export default { title: 'Shapes/Text', component: 'shape-text' };

const PAGE_FONT = 'font-family: system-ui, sans-serif';
const choice = (...options) => ({ control: 'select', options });

export const Fonts = {
  args: {
    text: 'Sphinx of black quartz',
    fontFamily: 'serif',
    fontSize: 40,
    fontWeight: 700,
    letterSpacing: 0,
  },
  render: ({ text, fontFamily, fontSize, fontWeight, letterSpacing }) => html`
    <shape-canvas width="520" height="220" fill="currentColor" style=${PAGE_FONT}>
      <shape-text
        x="20"
        y="16"
        font-family=${fontFamily}
        font-size=${fontSize}
        font-weight=${fontWeight}
        letter-spacing=${letterSpacing}
        >${text}</shape-text
      >
      <shape-group x="20" y="84" font-size="20">
        <shape-text font-style="italic" font-family="serif">Ligatures: office, waffle, fjord</shape-text>
        <shape-text y="32" fill="tomato">Emoji keep their colours 🦊 🌿 🇧🇷</shape-text>
        <shape-text y="64">日本語 · 한국어 · مرحبا بالعالم · שלום</shape-text>
        <shape-text y="96" text-decoration="underline">Underlined</shape-text>
        <shape-text x="130" y="96" text-decoration="line-through">Struck out</shape-text>
      </shape-group>
    </shape-canvas>
  `,
};

export const Paragraph = {
  args: { width: 320, textAlign: 'justify', lineHeight: 1.5, maxLines: 5, direction: 'ltr' },
  argTypes: { textAlign: choice('start', 'center', 'end', 'justify'), direction: choice('ltr', 'rtl') },
  render: ({ width, textAlign, lineHeight, maxLines, direction }) => html`
    <shape-canvas width="520" height="220" style=${PAGE_FONT}>
      <shape-rect x="20" y="12" width=${width} height="196" fill="currentColor" opacity="0.06"></shape-rect>
      <shape-text
        x="20"
        y="20"
        fill="currentColor"
        width=${width}
        text-align=${textAlign}
        line-height=${lineHeight}
        max-lines=${maxLines}
        direction=${direction}
      >
        The tide went out a little before dawn, and left the harbour full of boats that leaned on one another
        like sleepers on a train. Gulls walked where the ferry had turned the night before. By seven the first
        well-worn boots were crossing the mud, and by nine the sea had come back for all of it.
      </shape-text>
    </shape-canvas>
  `,
};

const RECEIPT = [
  ['Espresso', 'small', '2', '5.2'],
  ['Cardamom bun', 'warm', '12', '46.80'],
  ['Coffee beans', '1 kg', '4', '118'],
];

export const TabStops = {
  args: { tabStops: 'center:200 right:310 decimal:400' },
  render: ({ tabStops }) => html`
    <shape-canvas width="520" height="150" fill="currentColor" line-height="1.7" style=${PAGE_FONT}>
      <shape-text
        x="20"
        y="14"
        font-weight="600"
        tab-stops=${tabStops}
        .text=${'Item\tKind\tCount\tPrice'}
      ></shape-text>
      <shape-line x1="20" y1="44" x2="460" y2="44" stroke="currentColor" opacity="0.3"></shape-line>
      <shape-text
        x="20"
        y="50"
        tab-stops=${tabStops}
        .text=${RECEIPT.map((row) => row.join('\t')).join('\n')}
      ></shape-text>
    </shape-canvas>
  `,
};

export const FillAndStroke = {
  args: { fill: 'linear-gradient(to right, orange, deeppink, royalblue)', strokeWidth: 2 },
  render: ({ fill, strokeWidth }) => html`
    <shape-canvas width="520" height="250" font-size="64" font-weight="800" style=${PAGE_FONT}>
      <shape-text x="20" y="10" fill=${fill}>Sunset 🌅</shape-text>
      <shape-group stroke="currentColor" stroke-width=${strokeWidth} stroke-linejoin="round">
        <shape-text x="20" y="85" fill="gold" stroke-align="outside">Outlined</shape-text>
        <shape-text x="20" y="160" fill="none" stroke-dasharray="5 4">Stitched</shape-text>
      </shape-group>
    </shape-canvas>
  `,
};

export const AlongAPath = {
  args: { text: 'The river takes the long way to the sea', startOffset: '50%' },
  render: ({ text, startOffset }) => html`
    <shape-canvas width="520" height="220" style=${PAGE_FONT}>
      <shape-path id="river" d="M20 150C140 20 240 60 300 120S440 200 500 80" fill="none"></shape-path>
      <shape-path
        d="M20 150C140 20 240 60 300 120S440 200 500 80"
        y="16"
        fill="none"
        stroke="deepskyblue"
        stroke-width="10"
        stroke-linecap="round"
      ></shape-path>
      <shape-text
        text-path="url(#river)"
        start-offset=${startOffset}
        text-align="center"
        font-size="24"
        fill="currentColor"
        >${text}</shape-text
      >
    </shape-canvas>
  `,
};

export const PerspectiveAndZoom = {
  args: { tiltDegrees: 55 },
  render: ({ tiltDegrees }) => html`
    <shape-canvas width="520" height="260" pan-zoom max-zoom="5000" style=${PAGE_FONT}>
      <shape-text
        x="260"
        y="240"
        anchor="south"
        width="440"
        font-size="34"
        font-weight="700"
        text-align="center"
        fill="linear-gradient(royalblue, tomato)"
        transform="perspective(400px) rotateX(${tiltDegrees}deg)"
      >
        Turn the wheel to zoom in as far as you like. The browser draws each letter again for its new size, so
        that it is as sharp up close as it is from far away.
      </shape-text>
    </shape-canvas>
  `,
};
