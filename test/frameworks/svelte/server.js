import { render } from 'svelte/server';
import Chart from './chart.svelte';

export const renderToHtml = (props) => render(Chart, { props }).body;
