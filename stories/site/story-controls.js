import { css, html, LitElement } from 'lit';
import { controlRow, describeControl } from './control.js';
import { attributesOf, findAttribute } from './manifest.js';
import { panelStyles } from './styles.js';

/** A control for each of a story's args, and for every other attribute of the element that it is about. */
class StoryControls extends LitElement {
  static properties = {
    story: { attribute: false },
    args: { attribute: false },
    subject: { attribute: false },
  };

  static styles = [
    panelStyles,
    css`
      .rows {
        display: grid;
        grid-template-columns: minmax(90px, max-content) 190px minmax(0, 1fr);
        align-items: center;
        gap: 5px 14px;
        font-size: 12px;
      }
      code {
        font: var(--code);
      }
      .input {
        display: flex;
        align-items: center;
        gap: 6px;
      }
      input[list],
      input[type='range'],
      select {
        width: 100%;
        min-width: 0;
      }
      input[list],
      select {
        padding: 3px 6px;
      }
      input[type='color'] {
        flex: none;
        width: 26px;
        height: 24px;
        padding: 0 2px;
      }
      output {
        min-width: 34px;
        text-align: right;
      }
      .description {
        overflow: hidden;
        text-overflow: ellipsis;
        white-space: nowrap;
      }
      summary {
        margin: 10px 0;
        color: var(--muted);
        font-size: 12px;
        cursor: pointer;
      }
    `,
  ];

  render() {
    const names = Object.keys(this.args).filter((name) => this.story.argTypes[name]?.control !== false);
    return html`
      <header>
        <h2>Controls</h2>
        <button @click=${() => this.dispatchEvent(new Event('reset'))}>Reset</button>
      </header>
      <div class="body">
        <div class="rows">${names.map((name) => this.#argRow(name))}</div>
        ${this.subject ? this.#otherAttributes(names) : ''}
      </div>
    `;
  }

  #argRow(name) {
    const { argTypes, args, component } = this.story;
    const attribute = findAttribute(component, name);
    const control = describeControl({ argType: argTypes[name], attribute, value: args[name] });
    const change = (value) =>
      this.dispatchEvent(new CustomEvent('args', { detail: { ...this.args, [name]: value } }));
    return controlRow(control, name, this.args[name], change);
  }

  #otherAttributes(argNames) {
    const tag = this.subject.localName;
    const taken = argNames.map((name) => findAttribute(tag, name));
    const others = attributesOf(tag).filter((attribute) => !taken.includes(attribute));
    others.sort((a, b) => a.name.localeCompare(b.name));
    return html`
      <details ?open=${argNames.length === 0}>
        <summary>Attributes of the first &lt;${tag}&gt;</summary>
        <div class="rows">${others.map((attribute) => this.#attributeRow(attribute))}</div>
      </details>
    `;
  }

  #attributeRow(attribute) {
    const { subject } = this;
    const { name, fieldName } = attribute;
    const change = (value) => {
      if (value === false || value === '') subject.removeAttribute(name);
      else subject.setAttribute(name, value === true ? '' : value);
      this.requestUpdate();
    };
    const control = describeControl({ attribute });
    const written = control.kind === 'boolean' ? subject[fieldName] : subject.getAttribute(name);
    return controlRow(control, name, written, change);
  }
}

customElements.define('story-controls', StoryControls);
