/** What one frame cost. */
export interface FrameStats {
  drawCalls: number;
  shapesDrawn: number;
  /** Sent to the GPU. */
  uploadedBytes: number;
  /** Device pixels that were redrawn. */
  damagedPixels: number;
}

export function emptyStats(): FrameStats {
  return { drawCalls: 0, shapesDrawn: 0, uploadedBytes: 0, damagedPixels: 0 };
}
