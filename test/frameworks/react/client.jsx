import { createRoot, hydrateRoot } from 'react-dom/client';
import { Chart } from './chart.jsx';
import { HydratingChart } from './hydrating-chart.jsx';

export function start(container, props, hydrates) {
  const App = hydrates ? HydratingChart : Chart;
  const root = hydrates ? hydrateRoot(container, <App {...props} />) : createRoot(container);
  if (!hydrates) root.render(<App {...props} />);
  return (next) => root.render(<App {...next} />);
}
