import { hydrate } from '@lit-labs/ssr-client';
import { render } from 'lit';
import { chart } from './chart.js';

export function start(container, props, hydrates) {
  (hydrates ? hydrate : render)(chart(props), container);
  return (next) => render(chart(next), container);
}
