/** A path that is kept holds on to this many bytes at most, beyond its own. */
const SLAB_BYTES = 16_384;
const LARGEST_SHARED_BYTES = SLAB_BYTES / 4;

let slab = new ArrayBuffer(0);
let usedBytes = 0;

/** Copies a path's numbers into typed arrays. Small ones share a buffer: making one costs more than parsing an icon. */
export function storePathData(verbs: number[], coords: number[]): [Uint8Array, Float64Array] {
  const coordBytes = coords.length * Float64Array.BYTES_PER_ELEMENT;
  const byteCount = coordBytes + Math.ceil(verbs.length / 8) * 8;
  if (byteCount > LARGEST_SHARED_BYTES) return [new Uint8Array(verbs), new Float64Array(coords)];
  if (usedBytes + byteCount > slab.byteLength) [slab, usedBytes] = [new ArrayBuffer(SLAB_BYTES), 0];

  const storedCoords = new Float64Array(slab, usedBytes, coords.length);
  const storedVerbs = new Uint8Array(slab, usedBytes + coordBytes, verbs.length);
  usedBytes += byteCount;
  storedCoords.set(coords);
  storedVerbs.set(verbs);
  return [storedVerbs, storedCoords];
}
