// The shadow tree of a canvas.
import { css, html } from 'lit';
import { MARKED_SIDE } from './interaction/client-space.js';

export const CANVAS_STYLES = css`
  :host {
    display: inline-block;
    /* Its content can never size it, so it cannot grow by itself in a grid or flex box. */
    contain: size layout;
    /* Or its natural size would be a minimum, which beats the aspect ratio. */
    min-width: 0;
    min-height: 0;
  }
  :host([hidden]),
  [hidden] {
    display: none;
  }
  /* With no insets it lies at the start of the content box, whose size a script gives it. */
  #stage {
    position: absolute;
  }
  canvas,
  slot,
  .probe {
    position: absolute;
    top: 0;
    left: 0;
  }
  slot:not([hidden]) {
    display: block;
    width: 100%;
    height: 100%;
  }
  slot[name='overlay'] {
    pointer-events: none;
  }
  slot[name='overlay']::slotted(*) {
    pointer-events: auto;
  }
  canvas {
    pointer-events: none;
  }
  #input {
    position: absolute;
    inset: 0;
    -webkit-user-select: none;
    user-select: none;
    -webkit-tap-highlight-color: transparent;
  }
  #input.panning {
    cursor: grabbing !important;
  }
  /* The corners of a square, from which the canvas's place in the window is worked out. */
  #input i {
    position: absolute;
    top: 0;
    left: 0;
  }
  #input i:nth-child(even) {
    left: ${MARKED_SIDE}px;
  }
  #input i:nth-child(n + 3) {
    top: ${MARKED_SIDE}px;
  }
  slot[name='shape-labelled'] {
    contain: strict;
    color: transparent;
    font-size: 0;
    pointer-events: none;
    user-select: none;
  }
  .probe {
    visibility: hidden;
    font: inherit;
    white-space: pre;
    background-color: light-dark(white, black);
    flood-color: Highlight;
    forced-color-adjust: preserve-parent-color;
  }
  #watcher {
    transition: none 1ms step-start allow-discrete;
  }
`;

/** There is no default slot: shapes that are not rendered cost the browser no style and no layout. */
export const CANVAS_TEMPLATE = html`
  <div id="stage">
    <canvas width="0" height="0" aria-hidden="true"></canvas>
    <div id="input" aria-hidden="true"><i></i><i></i><i></i><i></i></div>
    <slot name="shape-labelled"></slot>
    <slot name="fallback" hidden></slot>
    <slot name="overlay"></slot>
    <i id="reader" class="probe"></i>
    <i id="watcher" class="probe"></i>
  </div>
`;
