import { html } from 'lit';
import 'shape-canvas';
import { everyFrame } from './art/frames.js';
import { cell, dusk, panel, pixelArt, sheet } from './art/sprites.js';

export default { title: 'Shapes/Images', component: 'shape-image' };

const range = (min, max, step = 1) => ({ control: { type: 'range', min, max, step } });
const landscape = dusk(160, 100).toDataURL();

export const Fit = {
  args: { objectPosition: 'center', width: 100, height: 140 },
  argTypes: { width: range(20, 110), height: range(20, 160) },
  render: ({ objectPosition, width, height }) => html`
    <shape-canvas width="600" height="200" font-size="14">
      ${['fill', 'contain', 'cover', 'none', 'scale-down'].map(
        (fit, index) => html`
          <shape-image
            src=${landscape}
            x=${60 + index * 120}
            y="85"
            width=${width}
            height=${height}
            fit=${fit}
            object-position=${objectPosition}
            stroke="currentColor"
          ></shape-image>
          <shape-text
            x=${60 + index * 120}
            y="175"
            anchor="north"
            fill="currentColor"
            text=${fit}
          ></shape-text>
        `,
      )}
    </shape-canvas>
  `,
};

export const SpriteSheet = {
  args: { imageRendering: 'pixelated', tint: '#ffffff', rotation: 0 },
  argTypes: {
    imageRendering: { control: 'select', options: ['pixelated', 'auto'] },
    tint: { control: 'color' },
    rotation: range(-180, 180),
  },
  render: ({ imageRendering, tint, rotation }) => html`
    <shape-canvas width="600" height="220" image-rendering=${imageRendering}>
      <shape-image .source=${sheet} x="140" y="110" scale="4" stroke="gray" stroke-width="0.25"></shape-image>
      ${[0, 1].map(
        (row) => html`
          <shape-image
            .source=${sheet}
            crop=${cell(0, row)}
            x=${370 + row * 140}
            y="110"
            scale="8"
            tint=${tint}
            rotation=${rotation}
            ${everyFrame((sprite, seconds) => (sprite.crop = cell(Math.floor(seconds * 8) % 4, row)))}
          ></shape-image>
        `,
      )}
    </shape-canvas>
  `,
};

export const NineSlice = {
  args: { width: 90, height: 36 },
  argTypes: { width: range(6, 110), height: range(6, 50) },
  render: ({ width, height }) => html`
    <shape-canvas width="600" height="220" viewBox="0 0 150 55" image-rendering="pixelated">
      <shape-image .source=${panel} x="15" y="27"></shape-image>
      <shape-image .source=${panel} x="90" y="27" width=${width} height=${height} slice="5"></shape-image>
    </shape-canvas>
  `,
};

const BADGE = `data:image/svg+xml,${encodeURIComponent(
  `<svg xmlns="http://www.w3.org/2000/svg" width="24" height="24">
    <circle cx="12" cy="12" r="11" fill="#4c6ef5"/>
    <path d="m7 12.5 3.5 3.5L17 8.5" fill="none" stroke="white" stroke-width="2" stroke-linecap="round"/>
  </svg>`,
)}`;

/** Drag and scroll: the file is drawn anew for each size. */
export const SvgFile = {
  render: () => html`
    <shape-canvas width="600" height="240" pan-zoom>
      ${[24, 48, 96, 192].map((size) => html`<shape-image src=${BADGE} x=${size * 2.2} y="120" width=${size}></shape-image>`)}
    </shape-canvas>
  `,
};

const checkers = pixelArt(512, 512, (fill) => {
  fill('#fff6e0', 0, 0, 512, 512);
  for (let y = 0; y < 512; y += 16) for (let x = y % 32; x < 512; x += 32) fill('#47226e', x, y, 16, 16);
});

export const Perspective = {
  args: { tilt: 70, turn: 20 },
  argTypes: { tilt: range(0, 89), turn: range(-180, 180) },
  render: ({ tilt, turn }) => html`
    <shape-canvas width="600" height="280" perspective="400">
      <shape-image
        .source=${checkers}
        x="300"
        y="100"
        width="340"
        transform="rotateX(${tilt}deg) rotate(${turn}deg)"
      ></shape-image>
    </shape-canvas>
  `,
};

function paintWaves(canvas, seconds) {
  const context = canvas.getContext('2d');
  for (let x = 0; x < canvas.width; x += 8) {
    const level = 50 + 35 * Math.sin(x / 30 + seconds * 2) * Math.cos(x / 70 - seconds);
    context.fillStyle = '#1d1646';
    context.fillRect(x, 0, 8, canvas.height);
    context.fillStyle = `oklch(75% 0.17 ${x * 1.5})`;
    context.fillRect(x + 1, canvas.height - level, 6, level);
  }
  return canvas;
}

/** A canvas needs `markChanged()` after it is drawn on. A video of that canvas redraws by itself. */
export const CanvasAndVideo = {
  render() {
    const canvas = paintWaves(
      Object.assign(document.createElement('canvas'), { width: 200, height: 120 }),
      0,
    );
    const video = Object.assign(document.createElement('video'), {
      muted: true,
      srcObject: canvas.captureStream(),
    });
    video.play();
    const repaint = (image, seconds) => {
      paintWaves(canvas, seconds);
      image.markChanged();
    };
    return html`
      <shape-canvas width="600" height="220" perspective="500">
        <shape-image .source=${canvas} x="160" y="110" rotation="-6" ${everyFrame(repaint)}></shape-image>
        <shape-image .source=${video} x="430" y="110" transform="rotateY(-35deg)"></shape-image>
      </shape-canvas>
    `;
  },
};
