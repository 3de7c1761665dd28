// What the suites share. A suite is an async iterable of `{ name, ours, reference, comparison }` results, which may
// also have a `note`, `warnings`, `features`, and `isByAllowance` when only the hairline allowance made them match.
// A file that the browser cannot draw is `{ name, lacksReference }`.
import 'shape-canvas';
import { contactSheet } from '../../test/support/contact-sheet.js';
import { comparePictures, severity } from '../../test/support/matching.js';
import { canvasPicture } from '../../test/support/pictures.js';

const WORST_COUNT = 24;
/** How many canvases share a frame. */
const BATCH_SIZE = 16;

/** The picture of a new `<shape-canvas>`, after `fill` has put its content in. `inspect` sees it drawn. */
export async function drawCanvas(width, height, fill, inspect) {
  const canvas = document.createElement('shape-canvas');
  Object.assign(canvas, { width, height });
  fill(canvas);
  document.body.append(canvas);
  try {
    const picture = await canvasPicture(canvas);
    inspect?.(canvas);
    return picture;
  } finally {
    canvas.remove();
  }
}

export const judge = (ours, reference) => ({ ours, reference, comparison: comparePictures(ours, reference) });

/** Judges again by `hairlineReference()`, if there is one and the browser's own picture does not match. */
export async function judgeWithAllowance(ours, reference, hairlineReference) {
  const strict = judge(ours, reference);
  if (strict.comparison.matches || !hairlineReference) return strict;
  const allowed = judge(ours, await hairlineReference());
  return allowed.comparison.matches ? { ...allowed, isByAllowance: true } : strict;
}

export function* batches(items, size) {
  for (let start = 0; start < items.length; start += size) yield items.slice(start, start + size);
}

export async function* judgeEach(items, judgeOne) {
  for (const batch of batches(items, BATCH_SIZE)) yield* await Promise.all(batch.map(judgeOne));
}

/**
 * Runs a suite. Gives its `results` without their pictures, the names of those `unjudged` for lack of a reference,
 * and a contact `sheet` of the worst as a base64 PNG.
 */
export async function runSuite(suite) {
  const results = [];
  const unjudged = [];
  let worst = [];
  for await (const { ours, reference, ...result } of suite) {
    if (result.lacksReference) {
      unjudged.push(result.name);
      continue;
    }
    results.push(result);
    worst = [...worst, { ours, reference, ...result }]
      .sort((first, second) => severity(second.comparison) - severity(first.comparison))
      .slice(0, WORST_COUNT);
  }
  return { results, unjudged, sheet: worst.length > 0 ? contactSheet(worst) : null };
}
