import { css, html, LitElement } from 'lit';
import 'shape-canvas/svg';
import { checkMarkup } from './markup-check.js';
import { panelStyles } from './styles.js';

/** An editor beside the picture that its markup draws, with what is wrong listed below. */
class MarkupPlayground extends LitElement {
  static properties = { markup: {}, problems: { state: true } };

  static styles = [
    panelStyles,
    css`
      :host {
        display: grid;
        grid-template: minmax(320px, 1fr) 120px / minmax(0, 1fr) minmax(0, 1fr);
        gap: 14px;
        width: 100%;
        height: calc(100dvh - 96px);
      }
      textarea {
        grid-row: span 2;
        padding: 14px;
        background: var(--panel);
        font: var(--code);
        font-size: 13px;
        resize: none;
      }
      slot,
      ul {
        border: 1px solid var(--line);
        border-radius: 6px;
        overflow: auto;
      }
      slot {
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        place-items: safe center;
      }
      ul {
        margin: 0;
        padding: 10px 14px;
        font: var(--code);
        list-style: none;
      }
    `,
  ];

  constructor() {
    super();
    this.addEventListener('shape-error', (event) => {
      event.preventDefault();
      const { attribute, value, message } = event.detail;
      const where = `<${event.target.localName}${attribute ? ` ${attribute}="${value}"` : ''}>`;
      this.problems = [...this.problems, `${where}: ${message}`];
    });
  }

  willUpdate(changed) {
    if (!changed.has('markup')) return;
    const { content, problems } = checkMarkup(this.markup);
    this.problems = problems;
    this.replaceChildren(content);
  }

  render() {
    return html`
      <textarea
        aria-label="Markup"
        spellcheck="false"
        .value=${this.markup}
        @input=${({ target }) => (this.markup = target.value)}
      ></textarea>
      <slot></slot>
      <ul aria-label="Problems" aria-live="polite">
        ${this.problems.map((problem) => html`<li class="error">${problem}</li>`)}
        ${this.problems.length === 0 ? html`<li class="muted">No problems.</li>` : ''}
      </ul>
    `;
  }
}

customElements.define('markup-playground', MarkupPlayground);
