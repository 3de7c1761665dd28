/** @jsxImportSource preact */
import 'shape-canvas/preact';

export const chart = (
  <shape-canvas viewBox="0 0 9 9" pan-zoom camera={{ zoom: 2 }} onshape-camera={({ detail }) => detail.zoom}>
    <shape-rect key="a" width={1} strokeWidth={2} stroke-linecap="round" ref={(rect) => void rect?.rx} />
    <shape-instances positions={new Float32Array(2)} onClick={({ currentTarget }) => currentTarget.count} />
  </shape-canvas>
);

// @ts-expect-error A circle has no width.
export const unknown = <shape-circle width={1} />;
// @ts-expect-error An array is no length.
export const mistyped = <shape-rect width={[1]} />;
