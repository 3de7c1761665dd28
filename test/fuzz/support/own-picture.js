// Reads and compares the pixels that a canvas holds, with no call that could make it draw.
import { comparePictures } from '../../support/matching.js';
import { contactSheet } from '../../support/contact-sheet.js';

/** On mid grey, where a wrong alpha shows under any colour. */
export function ownPicture(shapeCanvas) {
  const source = shapeCanvas.shadowRoot.querySelector('canvas');
  const { width, height } = source;
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  context.fillStyle = '#9aa';
  context.fillRect(0, 0, width, height);
  context.drawImage(source, 0, 0);
  return context.getImageData(0, 0, width, height);
}

/** Gives `{ message, sheet }` if a channel differs by more than `tolerance`, and otherwise null. */
export function pictureFault(ours, reference, tolerance) {
  if (ours.width !== reference.width || ours.height !== reference.height)
    return {
      message: `The size is ${ours.width} × ${ours.height}, not ${reference.width} × ${reference.height}`,
    };
  let [count, greatest, worst] = [0, 0, 0];
  for (let at = 0; at < ours.data.length; at++) {
    const difference = Math.abs(ours.data[at] - reference.data[at]);
    if (difference > tolerance) count++;
    if (difference > greatest) [greatest, worst] = [difference, at >> 2];
  }
  if (count === 0) return null;
  const place = `${worst % ours.width}, ${Math.floor(worst / ours.width)}`;
  return {
    message: `${count} channels differ, by up to ${greatest} at ${place}`,
    get sheet() {
      return contactSheet([
        { name: 'edited', ours, reference, comparison: comparePictures(ours, reference) },
      ]);
    },
  };
}
