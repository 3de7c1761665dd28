/** Receives straight-edged contours, so that hot code allocates nothing. */
export interface PolylineSink {
  moveTo(x: number, y: number): void;
  lineTo(x: number, y: number): void;
  /** Joins the contour to its start. An open contour ends at the next `moveTo`, or at the end. */
  close(): void;
}

/** Also receives curves. A conic of weight 1 is a quadratic. */
export interface CurveSink extends PolylineSink {
  conicTo(x1: number, y1: number, x: number, y: number, weight: number): void;
}
