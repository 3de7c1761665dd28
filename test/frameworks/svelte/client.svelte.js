/* global $state */
import { hydrate, mount } from 'svelte';
import Chart from './chart.svelte';

export function start(target, initial, hydrates) {
  const props = $state(initial);
  (hydrates ? hydrate : mount)(Chart, { target, props });
  return (next) => Object.assign(props, next);
}
