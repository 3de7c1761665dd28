import { renderToString } from 'react-dom/server';
import { HydratingChart } from './hydrating-chart.jsx';

export const renderToHtml = (props) => renderToString(<HydratingChart {...props} />);
