import { css, html, LitElement, nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { Rect } from 'shape-canvas';
import { BOX, COLORS, curveBetween, sampleDiagram } from './diagram.js';

const PAPER = new Rect(-4000, -4000, 8000, 8000);

/** Boxes to drag, select, rename and join. The canvas does the picking, dragging, focus, panning and zooming. */
class DiagramEditor extends LitElement {
  static properties = {
    grid: {},
    selected: { state: true },
    marquee: { state: true },
    newArrow: { state: true },
    renaming: { state: true },
  };

  static styles = css`
    :host {
      display: block;
      width: 800px;
      --card: light-dark(#ffffff, #232733);
      --muted: light-dark(#7a8296, #8891a7);
    }
    shape-canvas {
      box-sizing: border-box;
      width: 100%;
      height: 440px;
      border-radius: 12px;
      overflow: clip;
      background: light-dark(#f4f6fa, #181b22);
    }
    input {
      position: absolute;
      translate: -50% -50%;
      width: 8em;
      font: inherit;
      text-align: center;
    }
    p {
      color: var(--muted);
      text-align: center;
    }
  `;

  diagram = sampleDiagram();
  /** Whether the move under way comes from the keyboard, whose small steps the grid would undo. */
  #isNudging = false;

  constructor() {
    super();
    this.grid = 1;
    this.selected = new Set();
  }

  get canvas() {
    return this.renderRoot.querySelector('shape-canvas');
  }

  render() {
    const { boxes, arrows } = this.diagram;
    return html`
      <shape-canvas
        pan-zoom
        min-zoom="0.4"
        max-zoom="6"
        role="application"
        aria-label="Diagram"
        @pointerdown=${this.#startMarquee}
        @pointermove=${this.#stretchMarquee}
        @lostpointercapture=${() => (this.marquee = null)}
        @dblclick=${this.#addBox}
        @keydown=${{ handleEvent: (event) => this.#onKey(event), capture: true }}
        @keyup=${() => (this.#isNudging = false)}
        @shape-camera=${() => this.renaming && this.requestUpdate()}
      >
        <shape-pattern id="dots" x="-10" y="-10" width="20" height="20" patternUnits="userSpaceOnUse">
          <shape-circle x="10" y="10" r="1" fill="var(--muted)" opacity="0.45"></shape-circle>
        </shape-pattern>
        ${rect(PAPER, { fill: 'url(#dots)' })}
        <shape-group
          fill="none"
          stroke="var(--muted)"
          stroke-width="2"
          marker-end="arrow"
          pointer-events="none"
        >
          ${[...arrows, this.newArrow].map(
            (arrow) => arrow && html`<shape-path d=${curveBetween(arrow.from, arrow.to)}></shape-path>`,
          )}
        </shape-group>
        ${repeat(boxes, (box) => box, this.#renderBox)}
        <shape-group fixed color=${COLORS.blue} fill-opacity="0.1" stroke="currentColor">
          ${this.marquee ? rect(this.marquee, { fill: 'currentColor' }) : nothing}
        </shape-group>
        ${this.renaming ? this.#renderNameField(this.renaming) : nothing}
      </shape-canvas>
      <p>
        Drag a box to move it, its dot to join it, or the paper to select. Double-click adds or renames.<br />
        Tab, the arrow keys, Enter and Delete work too. The wheel zooms, and Alt-drag or a finger pans.
      </p>
    `;
  }

  #renderBox = (box) => {
    const isLit = this.selected.has(box) || this.newArrow?.to === box;
    return html`
      <shape-group
        movable
        tabindex="0"
        role="button"
        aria-label=${box.name}
        aria-pressed=${this.selected.has(box)}
        .box=${box}
        .x=${box.x}
        .y=${box.y}
        color=${box.color}
        @pointerdown=${(event) => this.#select(box, event.shiftKey)}
        @focus=${({ target }) => target.matches(':focus-visible') && this.#select(box, false)}
        @shape-move=${(event) => this.#moveSelection(box, event)}
        @dblclick=${() => (this.renaming = box)}
      >
        <shape-rect width=${BOX.width} height=${BOX.height} rx="12" fill="var(--card)"></shape-rect>
        <shape-rect
          width=${BOX.width}
          height=${BOX.height}
          rx="12"
          fill="currentColor"
          fill-opacity=${isLit ? 0.2 : 0.06}
          stroke="currentColor"
          stroke-width=${isLit ? 3 : 1.5}
        ></shape-rect>
        <shape-text
          x=${BOX.width / 2}
          y=${BOX.height / 2}
          width=${BOX.width - 24}
          max-lines="2"
          anchor="center"
          text-align="center"
          font-size="15"
          font-weight="600"
          fill="currentColor"
          .text=${box.name}
        ></shape-text>
        <shape-circle
          x=${BOX.width}
          y=${BOX.height / 2}
          r="5"
          fill="var(--card)"
          stroke="currentColor"
          stroke-width="2"
          hit-tolerance="6"
          cursor="crosshair"
          title="Drag to another box"
          @pointerenter=${({ target }) => target.animate({ r: 8 }, { duration: 100, fill: 'forwards' })}
          @pointerleave=${({ target }) => target.animate({ r: 5 }, { duration: 100, fill: 'forwards' })}
          @pointerdown=${this.#startArrow}
          @pointermove=${(event) => this.#stretchArrow(box, event)}
          @pointerup=${this.#finishArrow}
          @lostpointercapture=${() => (this.newArrow = null)}
        ></shape-circle>
      </shape-group>
    `;
  };

  #renderNameField(box) {
    const { camera } = this.canvas;
    const left = (box.x + BOX.width / 2 - camera.x) * camera.zoom;
    const top = (box.y + BOX.height / 2 - camera.y) * camera.zoom;
    return html`
      <input
        slot="overlay"
        aria-label="Name"
        style="left: ${left}px; top: ${top}px"
        .value=${box.name}
        @input=${({ target }) => (box.name = target.value)}
        @blur=${() => (this.renaming = null)}
      />
    `;
  }

  updated(changes) {
    if (changes.has('renaming')) this.renderRoot.querySelector('input')?.select();
  }

  #select(box, isToggling) {
    const selected = new Set(isToggling || this.selected.has(box) ? this.selected : []);
    if (!(isToggling && selected.delete(box))) selected.add(box);
    this.selected = selected;
  }

  /** The editor's state places the boxes, so the canvas is told not to write the move itself. */
  #moveSelection(box, event) {
    event.preventDefault();
    const snap = (value) => (this.#isNudging ? value : Math.round(value / this.grid) * this.grid);
    const [across, down] = [snap(event.detail.x) - box.x, snap(event.detail.y) - box.y];
    for (const each of new Set([box, ...this.selected])) {
      each.x += across;
      each.y += down;
    }
    this.requestUpdate();
  }

  #startMarquee(event) {
    if (event.target !== this.canvas || event.button !== 0) return;
    if (event.altKey || event.pointerType === 'touch') return;
    // A drag that the page captures does not pan.
    this.canvas.setPointerCapture(event.pointerId);
    this.selected = new Set(event.shiftKey ? this.selected : []);
    this.marquee = { x: event.offsetX, y: event.offsetY, width: 0, height: 0, before: this.selected };
  }

  #stretchMarquee({ offsetX, offsetY }) {
    if (!this.marquee) return;
    const { x, y, before } = this.marquee;
    this.marquee = { x, y, width: offsetX - x, height: offsetY - y, before };
    this.selected = new Set([...before, ...this.canvas.shapesIn(this.marquee).map(boxOf)]);
  }

  #startArrow(event) {
    // Cancelled, the press moves neither the box nor the camera.
    event.preventDefault();
    event.target.setPointerCapture(event.pointerId);
  }

  #stretchArrow(from, event) {
    if (!event.target.hasPointerCapture(event.pointerId)) return;
    const hit = this.canvas.pick(event.offsetX, event.offsetY);
    const box = hit && boxOf(hit.shape);
    const point = { ...this.canvas.clientToScene(event.clientX, event.clientY), width: 0, height: 0 };
    this.newArrow = box === from ? null : { from, to: box ?? point };
  }

  #finishArrow() {
    const { boxes, arrows } = this.diagram;
    const { from, to } = this.newArrow ?? {};
    const isNew = !arrows.some((arrow) => arrow.from === from && arrow.to === to);
    if (isNew && boxes.includes(to)) arrows.push({ from, to });
  }

  #addBox({ target, clientX, clientY }) {
    if (target !== this.canvas) return;
    const { x, y } = this.canvas.clientToScene(clientX, clientY);
    const colors = Object.values(COLORS);
    const color = colors[this.diagram.boxes.length % colors.length];
    this.renaming = { name: 'New', x: x - BOX.width / 2, y: y - BOX.height / 2, color };
    this.diagram.boxes.push(this.renaming);
  }

  #onKey(event) {
    const { key, target } = event;
    this.#isNudging = key.startsWith('Arrow');
    if (this.renaming) {
      const groups = [...this.canvas.children];
      if (key === 'Enter' || key === 'Escape') groups.find(({ box }) => box === this.renaming).focus();
    } else if (key === 'Enter') {
      this.renaming = target.box;
    } else if (key === 'Escape') {
      this.selected = new Set();
    } else if (key === 'Delete' || key === 'Backspace') {
      this.#deleteSelection();
    }
  }

  #deleteSelection() {
    const { boxes, arrows } = this.diagram;
    const stays = (box) => !this.selected.has(box);
    this.diagram = {
      boxes: boxes.filter(stays),
      arrows: arrows.filter(({ from, to }) => stays(from) && stays(to)),
    };
    this.selected = new Set();
    this.canvas.focus();
  }
}

const boxOf = (shape) => shape.parentElement.box;

const rect = ({ x, y, width, height }, { fill }) =>
  html`<shape-rect
    x=${x}
    y=${y}
    width=${width}
    height=${height}
    fill=${fill}
    pointer-events="none"
  ></shape-rect>`;

customElements.define('diagram-editor', DiagramEditor);
