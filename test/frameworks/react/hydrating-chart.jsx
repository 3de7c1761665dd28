import { useEffect, useState } from 'react';
import { Chart } from './chart.jsx';

export function HydratingChart({ dots, onCamera, ...others }) {
  const [isHydrated, setHydrated] = useState(false);
  useEffect(() => setHydrated(true), []);
  return <Chart {...others} {...(isHydrated && { dots, onCamera })} />;
}
