import 'shape-canvas';

export function Chart({ title, bars, dots, onPick, onCamera }) {
  return (
    <shape-canvas width={240} height={120} fill="gray" pan-zoom tabIndex={0} onshape-camera={onCamera}>
      {bars.map(({ id, x, height, color }) => (
        <shape-rect key={id} x={x} width={40} height={height} fill={color} onClick={() => onPick(id)} />
      ))}
      <shape-instances positions={dots}>
        <shape-circle r={5} fill="black" />
      </shape-instances>
      <shape-text x={160}>{title}</shape-text>
    </shape-canvas>
  );
}
