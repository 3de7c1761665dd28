import { css, html, LitElement } from 'lit';
import 'shape-canvas';
import { STORIES } from './catalog.js';
import './story-controls.js';
import './story-events.js';
import './story-markup.js';
import { StoryPlayer } from './story-player.js';
import './story-sidebar.js';
import { panelStyles } from './styles.js';
import { otherTheme, switchTheme } from './theme.js';

/** The panels follow a moving story this often, so that they take little from its frames. */
const REFRESH_MS = 400;

const counted = (count, noun) => `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

/** The whole site. The story itself is in the document, where its own styles and queries work. */
class StorySite extends LitElement {
  static properties = {
    player: { state: true },
    args: { state: true },
    failure: { state: true },
    stats: { state: true },
    hidesPanels: { state: true },
  };

  static styles = [
    panelStyles,
    css`
      :host {
        display: grid;
        grid-template:
          'sidebar toolbar toolbar' auto
          'sidebar stage markup' minmax(0, 1fr)
          'sidebar controls events' auto / 220px minmax(0, 1fr) auto;
        height: 100dvh;
      }
      story-sidebar {
        grid-area: sidebar;
        border-right: 1px solid var(--line);
        background: var(--panel);
      }
      header {
        grid-area: toolbar;
        flex-wrap: wrap;
        min-height: 52px;
        border-bottom: 1px solid var(--line);
      }
      h1 {
        margin: 0 auto 0 0;
        font-size: 15px;
      }
      h1 span {
        font-weight: 400;
      }
      main {
        display: grid;
        grid-area: stage;
        grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
        overflow: auto;
      }
      main p {
        margin: 14px 20px 0;
        white-space: pre-line;
      }
      story-markup,
      story-events {
        width: clamp(240px, 24vw, 460px);
        border-left: 1px solid var(--line);
        background: var(--panel);
      }
      story-controls,
      story-events {
        height: clamp(140px, 25vh, 280px);
        border-top: 1px solid var(--line);
        background: var(--panel);
      }
      @media (width < 760px) {
        :host {
          display: flex;
          height: auto;
        }
        story-sidebar {
          height: 220px;
        }
        story-markup,
        story-events {
          width: auto;
          max-height: 320px;
        }
      }
    `,
  ];

  #isRefreshDue = false;

  constructor() {
    super();
    addEventListener('hashchange', () => this.#open());
    this.addEventListener('shape-frame', ({ detail }) => this.#refreshSoon(detail.stats));
  }

  connectedCallback() {
    super.connectedCallback();
    this.#open();
  }

  async #open() {
    const story = STORIES.find(({ id }) => `#${id}` === location.hash);
    const isMissing = !story && location.hash.length > 1;
    this.failure = isMissing ? `There is no story ${location.hash}, so this is the first one.` : undefined;
    this.player?.stop();
    const player = (this.player = new StoryPlayer(story ?? STORIES[0]));
    this.args = player.story.args;
    this.stats = undefined;
    document.title = `${player.story.name} · shape-canvas`;
    this.append(player.element);
    // The event log starts to listen in this update.
    await this.updateComplete;
    await this.#watch(player.start());
  }

  #changeArgs({ detail }) {
    this.args = detail;
    this.failure = undefined;
    this.#watch(this.player.show(detail));
  }

  async #watch(showing) {
    try {
      await showing;
    } catch (error) {
      console.error(error);
      this.failure = `The story failed: ${error.message}`;
    }
    this.#refresh();
  }

  #refreshSoon(stats) {
    if (this.#isRefreshDue) return;
    this.#isRefreshDue = true;
    setTimeout(() => {
      this.#isRefreshDue = false;
      this.stats = stats;
      this.#refresh();
    }, REFRESH_MS);
  }

  #refresh() {
    this.requestUpdate();
    this.renderRoot.querySelector('story-markup')?.requestUpdate();
  }

  #switchTheme() {
    switchTheme();
    this.requestUpdate();
  }

  render() {
    const { story } = this.player;
    const { stats, failure, hidesPanels } = this;
    const hasPanels = story.parameters.layout !== 'fullscreen';
    return html`
      <story-sidebar .current=${story}></story-sidebar>
      <header>
        <h1><span class="muted">${story.title.replaceAll('/', ' / ')} /</span> ${story.name}</h1>
        <small class="muted" title="In a recent frame">
          ${stats && `${counted(stats.shapesDrawn, 'shape')}, ${counted(stats.drawCalls, 'draw call')}`}
        </small>
        <button ?hidden=${!hasPanels} @click=${() => (this.hidesPanels = !hidesPanels)}>
          ${hidesPanels ? 'Show' : 'Hide'} panels
        </button>
        <button @click=${this.#switchTheme}>Use ${otherTheme()} theme</button>
      </header>
      <main>
        <div>
          ${story.description && html`<p class="muted">${story.description}</p>`}
          ${failure && html`<p class="error" role="alert">${failure}</p>`}
        </div>
        <slot></slot>
      </main>
      ${hasPanels && !hidesPanels ? this.#panels() : ''}
    `;
  }

  #panels() {
    const { story, element, subject } = this.player;
    return html`
      <story-markup .root=${element}></story-markup>
      <story-controls
        .story=${story}
        .args=${this.args}
        .subject=${subject}
        @args=${this.#changeArgs}
        @reset=${this.#open}
      ></story-controls>
      <story-events .root=${element}></story-events>
    `;
  }
}

customElements.define('story-site', StorySite);
