// No browser API tells an image's format, so its URL has to, or else its behaviour.

const FORMAT_IN_URL = /^data:image\/(\w+)|^[^?#]*\.(svg|a?png|jpe?g|webp|avif|gif)z?(?:[?#]|$)/i;

/** An odd size and offset, so that no image's pixels line up with the probe's. */
const PROBE_SIDE = 61;
const PROBE_OFFSET = -0.3;

export function isVectorImage(image: HTMLImageElement): boolean {
  const [, type, extension = type] = FORMAT_IN_URL.exec(image.currentSrc || image.src) ?? [];
  if (extension) return extension.toLowerCase() === 'svg';
  try {
    // Smoothing changes how a raster is drawn, and leaves a vector as it is.
    const [smooth, rough] = [true, false].map((isSmooth) => probe(image, isSmooth));
    return smooth.every((value, index) => value === rough[index]);
  } catch {
    // It is tainted, which is reported when it is drawn.
    return false;
  }
}

function probe(image: HTMLImageElement, imageSmoothingEnabled: boolean): Uint8ClampedArray {
  const context = new OffscreenCanvas(PROBE_SIDE, PROBE_SIDE).getContext('2d', { willReadFrequently: true })!;
  Object.assign(context, { imageSmoothingEnabled, imageSmoothingQuality: 'medium' });
  context.drawImage(image, PROBE_OFFSET, PROBE_OFFSET, PROBE_SIDE + 1, PROBE_SIDE + 1);
  return context.getImageData(0, 0, PROBE_SIDE, PROBE_SIDE).data;
}
