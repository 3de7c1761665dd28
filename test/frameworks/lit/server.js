import { render } from '@lit-labs/ssr';
import { collectResult } from '@lit-labs/ssr/lib/render-result.js';
import { chart } from './chart.js';

export const renderToHtml = (props) => collectResult(render(chart(props)));
