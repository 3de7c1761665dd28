import { createSSRApp } from 'vue';
import { renderToString } from 'vue/server-renderer';
import Chart from './chart.vue';

export const renderToHtml = (props) => renderToString(createSSRApp(Chart, props));
