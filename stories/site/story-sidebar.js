import { css, html, LitElement } from 'lit';
import { STORIES } from './catalog.js';
import { panelStyles } from './styles.js';

const sectionOf = ({ title }) => title.split('/')[0];
const topicOf = ({ title }) => title.split('/').slice(1).join(' / ');

function matches({ title, name, component = '' }, query) {
  const text = `${title} ${name} ${component}`.toLowerCase();
  return query.split(/\s+/).every((word) => text.includes(word.toLowerCase()));
}

/** The searchable list of stories. */
class StorySidebar extends LitElement {
  static properties = { current: { attribute: false }, query: { state: true } };

  static styles = [
    panelStyles,
    css`
      .brand {
        display: flex;
        align-items: center;
        gap: 8px;
        height: 52px;
        padding: 0 14px;
        font-size: 16px;
        font-weight: 700;
      }
      input {
        margin: 0 14px 4px;
        padding: 5px 10px;
      }
      h2 {
        margin: 16px 0 4px;
      }
      h3 {
        margin: 6px 0 0 8px;
        font-size: 13px;
      }
      a {
        display: block;
        padding: 3px 8px;
        border-radius: 6px;
        color: inherit;
        font-size: 13px;
        text-decoration: none;
      }
      a.nested {
        padding-left: 20px;
      }
      a:hover {
        background: var(--line);
      }
      a[aria-current='page'] {
        background: var(--accent);
        color: var(--page);
      }
    `,
  ];

  render() {
    const found = STORIES.filter((story) => matches(story, this.query ?? ''));
    return html`
      <div class="brand">
        <svg width="22" height="22" aria-hidden="true">
          <rect y="7" width="15" height="15" rx="4" fill="tomato" />
          <circle cx="14" cy="8" r="8" fill="var(--accent)" opacity="0.85" />
        </svg>
        shape-canvas
      </div>
      <input
        type="search"
        placeholder="Search"
        aria-label="Search the stories"
        @input=${({ target }) => (this.query = target.value)}
        @keydown=${({ key }) => key === 'Enter' && this.renderRoot.querySelector('a')?.click()}
      />
      <nav class="body" aria-label="Stories">
        ${found.map((story, index) => this.#entry(story, found[index - 1]))}
        ${found.length === 0 ? html`<p class="muted">No story matches.</p>` : ''}
      </nav>
    `;
  }

  /** A topic with one story is one line. */
  #entry(story, previous) {
    const topic = topicOf(story);
    const isNested = topic && STORIES.some((other) => other !== story && other.title === story.title);
    const startsSection = !previous || sectionOf(previous) !== sectionOf(story);
    return html`
      ${startsSection ? html`<h2>${sectionOf(story)}</h2>` : ''}
      ${isNested && previous?.title !== story.title ? html`<h3>${topic}</h3>` : ''}
      <a
        href="#${story.id}"
        class=${isNested ? 'nested' : ''}
        aria-current=${story === this.current && 'page'}
      >
        ${isNested || !topic ? story.name : topic}
      </a>
    `;
  }
}

customElements.define('story-sidebar', StorySidebar);
