import type { Style } from '../computed-style.js';

/** Applies CSS's `white-space`. `auto` is for content: it undoes indentation, and keeps other breaks and tabs. */
export function collapseWhiteSpace(text: string, mode: Style['whiteSpace'], isTable: boolean): string {
  text = text.replace(/\r\n?/g, '\n');
  if (mode === 'pre' || mode === 'pre-wrap') return text;
  if (mode === 'normal' || mode === 'nowrap') text = text.replaceAll('\n', ' ');
  if (mode !== 'auto') text = text.replaceAll('\t', ' ');
  // In a table every line is a row, and a tab at its start leads to a stop.
  else if (!isTable) text = text.replace(/[ \t\n]+/g, (space) => (/\n[ \t]/.test(space) ? ' ' : space));

  text = text.replace(/ +/g, ' ').replace(/^ | $/gm, '');
  return mode === 'auto' ? text.replace(/^\n+/, '') : text;
}
