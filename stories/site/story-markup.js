import { css, html, LitElement } from 'lit';
import { markupLines } from './markup.js';
import { panelStyles } from './styles.js';

/** How much is shown. Copying takes all of it. */
const MOST_LINES = 120;
const LONGEST_VALUE = 160;
const FEEDBACK_MS = 1500;

const TOKEN = /(<\/?[\w-]+|>)|("[^"]*")|[^<>"]+|./g;

function highlighted(line) {
  const text = line.trimStart();
  const tokens = [...text.matchAll(TOKEN)].map(([token, tag, value]) =>
    tag || value ? html`<span class=${tag ? 'tag' : 'value'}>${token}</span>` : token,
  );
  return html`<div style="--depth: ${line.length - text.length}ch">${tokens}</div>`;
}

/** The markup of what `root` holds now. */
class StoryMarkup extends LitElement {
  static properties = { root: { attribute: false }, feedback: { state: true } };

  static styles = [
    panelStyles,
    css`
      .body {
        font: var(--code);
        overflow-wrap: anywhere;
      }
      .body div {
        padding-left: calc(var(--depth) + 2ch);
        text-indent: -2ch;
      }
      .tag {
        color: var(--accent);
      }
      .value {
        color: light-dark(#0b7654, #7ddcb5);
      }
    `,
  ];

  render() {
    const lines = [];
    for (const line of markupLines(this.root, LONGEST_VALUE)) if (lines.push(line) > MOST_LINES) break;
    return html`
      <header>
        <h2>Markup</h2>
        <button @click=${this.#copy} aria-live="polite">${this.feedback ?? 'Copy'}</button>
      </header>
      <div class="body" tabindex="0">
        ${lines.slice(0, MOST_LINES).map(highlighted)}
        ${lines.length > MOST_LINES ? html`<p class="muted">… and more, which Copy includes.</p>` : ''}
      </div>
    `;
  }

  async #copy() {
    try {
      await navigator.clipboard.writeText([...markupLines(this.root)].join('\n'));
      this.feedback = 'Copied';
    } catch {
      this.feedback = 'The browser refused';
    }
    setTimeout(() => (this.feedback = undefined), FEEDBACK_MS);
  }
}

customElements.define('story-markup', StoryMarkup);
