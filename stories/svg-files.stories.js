import { html, LitElement, css, nothing } from 'lit';
import { exportSvg, importSvg } from 'shape-canvas/svg';

export default { title: 'Files/SVG', component: 'shape-svg' };

const SIZE = 280;
const SAMPLE = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 140 140" font-family="sans-serif">
  <style>.room { fill: #dbeafe; stroke: #1e3a8a; stroke-width: 2 } text { font-size: 9px; text-anchor: middle }</style>
  <linearGradient id="lawn" x2="0" y2="1"><stop stop-color="#bbf7d0"/><stop offset="1" stop-color="#4ade80"/></linearGradient>
  <filter id="shadow"><feDropShadow dx="1" dy="2" stdDeviation="1.5" flood-opacity=".4"/></filter>
  <symbol id="tree" viewBox="-5 -5 10 10"><circle r="5" fill="#15803d"/><circle cx="-1" cy="-1" r="3" fill="#22c55e"/></symbol>
  <rect width="140" height="140" rx="6" fill="url(#lawn)"/>
  <g filter="url(#shadow)">
    <rect id="kitchen" class="room" x="15" y="15" width="50" height="40"><title>Kitchen</title></rect>
    <rect id="study" class="room" x="65" y="15" width="60" height="40"><title>Study</title></rect>
    <path id="hall" class="room" d="M15 55h110v25H80v20H15z"><title>Hall</title></path>
  </g>
  <g pointer-events="none"><text x="40" y="38">Kitchen</text><text x="95" y="38">Study</text><text x="48" y="80">Hall</text></g>
  <use href="#tree" x="92" y="92" width="30" height="30"/><use href="#tree" x="20" y="110" width="20" height="20"/>
</svg>`;
const ANIMATED_SAMPLE = SAMPLE.replace(
  '</svg>',
  '<circle cx="65" cy="122" r="5" fill="tomato"><animate attributeName="r" values="5;8;5" dur="2s" repeatCount="indefinite"/></circle></svg>',
);

const urlOf = (file) => URL.createObjectURL(new Blob([file], { type: 'image/svg+xml' }));

/** An `<img>` reads gzip only where a server says that it is. */
async function unpacked(bytes) {
  const isPacked = new Uint8Array(bytes)[0] === 0x1f;
  return isPacked
    ? new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'))).blob()
    : bytes;
}

/** Shows a dropped file as shapes, beside the browser's picture of it. */
class SvgComparison extends LitElement {
  static properties = { imported: { state: true }, imageUrl: { state: true }, failure: { state: true } };

  static styles = css`
    :host {
      display: block;
      padding: 16px;
      border: 2px dashed gray;
      border-radius: 8px;
    }
    div {
      display: flex;
      flex-wrap: wrap;
      gap: 16px;
      margin-block: 12px;
    }
    figure {
      margin: 0;
    }
    shape-canvas,
    img {
      display: block;
      background: white;
      color: black;
    }
  `;

  constructor() {
    super();
    this.addEventListener('dragover', (event) => event.preventDefault());
    this.addEventListener('drop', (event) => {
      event.preventDefault();
      this.open(event.dataTransfer.files[0]);
    });
    this.show(ANIMATED_SAMPLE, ANIMATED_SAMPLE);
  }

  async open(file) {
    if (!file) return;
    try {
      const bytes = await file.arrayBuffer();
      this.show(bytes, await unpacked(bytes));
    } catch (error) {
      this.failure = `${file.name}: ${error.message}`;
    }
  }

  show(file, forImage) {
    this.imported = importSvg(file, { defaultSize: { width: SIZE, height: SIZE } });
    this.failure = null;
    URL.revokeObjectURL(this.imageUrl);
    this.imageUrl = urlOf(forImage);
  }

  save() {
    const href = urlOf(exportSvg(this.renderRoot.querySelector('shape-canvas')).text);
    Object.assign(document.createElement('a'), { href, download: 'scene.svg' }).click();
    URL.revokeObjectURL(href);
  }

  render() {
    const { content, viewBox, preserveAspectRatio, warnings } = this.imported;
    return html`
      <label>
        Drop an SVG file here, or choose one:
        <input type="file" accept=".svg,.svgz" @change=${({ target }) => this.open(target.files[0])} />
      </label>
      ${this.failure ? html`<p role="alert">${this.failure}</p>` : nothing}
      <div>
        <figure>
          <shape-canvas
            width=${SIZE}
            height=${SIZE}
            .viewBox=${viewBox}
            .preserveAspectRatio=${preserveAspectRatio}
            >${content}</shape-canvas
          >
          <figcaption>As shapes <button @click=${this.save}>Export</button></figcaption>
        </figure>
        <figure>
          <img src=${this.imageUrl} width=${SIZE} height=${SIZE} alt="The file, drawn by the browser" />
          <figcaption>As the browser draws it</figcaption>
        </figure>
      </div>
      ${warnings.length > 0 ? 'Warnings:' : 'Nothing was left out.'}
      <ul aria-live="polite">
        ${warnings.map((warning) => html`<li>${warning}</li>`)}
      </ul>
    `;
  }
}
customElements.define('svg-comparison', SvgComparison);

export const DropAFile = {
  parameters: {
    docs: {
      description: {
        story: 'The file stays in your browser. The sample has an animation, to show a warning.',
      },
    },
  },
  render: () => html`<svg-comparison></svg-comparison>`,
};

const sampleUrl = urlOf(SAMPLE);

function paintRoom(event) {
  const [shape] = event.composedPath();
  if (shape.classList.contains('room')) shape.fill = shape.fill === 'gold' ? '#dbeafe' : 'gold';
}

export const LiveShapes = {
  parameters: {
    docs: { description: { story: 'The shapes of a file keep their classes and titles. Click a room.' } },
  },
  args: { width: 240, rotation: 0 },
  argTypes: {
    width: { control: { type: 'range', min: 60, max: 400 } },
    rotation: { control: { type: 'range', min: -180, max: 180 } },
  },
  render: ({ width, rotation }) => html`
    <shape-canvas width="420" height="300">
      <shape-svg
        src=${sampleUrl}
        x="210"
        y="150"
        anchor="center"
        width=${width}
        rotation=${rotation}
        @click=${paintRoom}
      ></shape-svg>
    </shape-canvas>
  `,
};
