// What the site's panels share.
import { css } from 'lit';

export const panelStyles = css`
  * {
    box-sizing: border-box;
  }
  :host {
    display: flex;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
  }
  header {
    display: flex;
    flex: none;
    align-items: center;
    gap: 8px;
    min-height: 38px;
    padding: 0 14px;
  }
  h2 {
    margin: 0 auto 0 0;
    color: var(--muted);
    font-size: 11px;
    letter-spacing: 0.07em;
    text-transform: uppercase;
  }
  .body {
    flex: 1;
    margin: 0;
    padding: 0 14px 14px;
    overflow: auto;
  }
  .muted {
    color: var(--muted);
  }
  .error {
    color: var(--error);
  }
  button,
  input,
  select,
  textarea {
    border: 1px solid var(--line);
    border-radius: 6px;
    background: var(--page);
    color: inherit;
    font: inherit;
    accent-color: var(--accent);
  }
  button {
    padding: 3px 10px;
    font-size: 12px;
    white-space: nowrap;
    cursor: pointer;
  }
  button:hover {
    border-color: var(--accent);
  }
  :focus-visible {
    outline: 2px solid var(--accent);
    outline-offset: -1px;
  }
`;
