import { css, html, LitElement } from 'lit';
import { ELEMENTS } from './manifest.js';
import { panelStyles } from './styles.js';

const MOST_ENTRIES = 60;
const LONGEST_DETAIL = 160;
const NATIVE_EVENTS = [
  'click',
  'dblclick',
  'contextmenu',
  'pointerover',
  'pointerdown',
  'pointerup',
  'focusin',
];

const declared = [...ELEMENTS.values()].flatMap(({ events }) => events.map(({ name }) => name));
/** Frames would drown the rest, so the toolbar shows them. */
const LOGGED_EVENTS = new Set([...NATIVE_EVENTS, ...declared.filter((name) => !name.endsWith('frame'))]);

function detailText({ detail, localX, localY, instanceIndex }) {
  const facts = typeof detail === 'object' ? detail : { localX, localY, instanceIndex };
  const brief = (value) => (typeof value === 'number' ? Number(value.toPrecision(4)) : value);
  return Object.entries(facts ?? {})
    .filter(([, value]) => value !== undefined && typeof value !== 'object')
    .map(([key, value]) => `${key}: ${brief(value)}`.slice(0, LONGEST_DETAIL))
    .join(', ');
}

/** Logs the events of the shape elements inside `root`, newest first. */
class StoryEvents extends LitElement {
  static properties = { root: { attribute: false }, entries: { state: true } };

  static styles = [
    panelStyles,
    css`
      .body {
        font: var(--code);
      }
      p {
        margin: 0;
      }
    `,
  ];

  willUpdate(changed) {
    if (!changed.has('root')) return;
    this.entries = [];
    for (const type of LOGGED_EVENTS) this.root.addEventListener(type, this);
  }

  /** A run of the same event on the same element is one entry. */
  handleEvent(event) {
    const { type } = event;
    const target = event.composedPath().find(({ localName }) => ELEMENTS.has(localName));
    if (!target) return;
    const [last] = this.entries;
    const isRepeat = last?.type === type && last.target === target;
    const entry = { type, target, detail: detailText(event), count: isRepeat ? last.count + 1 : 1 };
    this.entries = [entry, ...this.entries.slice(isRepeat ? 1 : 0, MOST_ENTRIES)];
  }

  render() {
    const line = ({ type, target, detail, count }) =>
      html`<p class=${type === 'shape-error' ? 'error' : ''}>
        <b>${type}</b>${count > 1 ? ` ×${count}` : ''} ${target.localName}${target.id && `#${target.id}`}
        <span class="muted">${detail}</span>
      </p>`;
    return html`
      <header>
        <h2>Events</h2>
        <button @click=${() => (this.entries = [])}>Clear</button>
      </header>
      <div class="body" tabindex="0">
        ${this.entries.length > 0 ? this.entries.map(line) : html`<p class="muted">Point at a shape.</p>`}
      </div>
    `;
  }
}

customElements.define('story-events', StoryEvents);
