import { createApp, createSSRApp, h, reactive } from 'vue';
import Chart from './chart.vue';

export function start(container, props, hydrates) {
  const state = reactive(props);
  (hydrates ? createSSRApp : createApp)(() => h(Chart, { ...state })).mount(container);
  return (next) => Object.assign(state, next);
}
