// The shadow tree of a canvas.
import { css, html } from 'lit';

export const CANVAS_STYLES = css`
  :host {
    display: inline-block;
    /* Its content can never size it, so it cannot grow by itself in a grid or flex box. */
    contain: size layout;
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
    <slot name="fallback" hidden></slot>
    <slot name="overlay"></slot>
    <i id="reader" class="probe"></i>
    <i id="watcher" class="probe"></i>
  </div>
`;
