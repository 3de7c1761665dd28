import { select } from 'd3-selection';
import 'd3-transition';
import 'shape-canvas';

export function drawBars(canvas, bars, onPick) {
  return select(canvas)
    .selectAll('shape-rect')
    .data(bars, ({ id }) => id)
    .join((enter) => enter.append('shape-rect').attr('width', 40).attr('height', 0))
    .attr('x', ({ x }) => x)
    .attr('fill', ({ color }) => color)
    .on('click', (event, { id }) => onPick(id))
    .transition()
    .attr('height', ({ height }) => height);
}
