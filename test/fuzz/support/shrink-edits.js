import { playEdits } from './edited-scene.js';

/** Plays a case. Gives null, or its failure as `{ message, sheet }`, with all left out that it does not need. */
export async function findFailure(editCase, Scene) {
  const errorOf = (candidate) => playEdits(candidate, Scene).catch((error) => error);
  let error = await errorOf(editCase);
  if (!error) return null;

  let smallest = { ...editCase, edits: editCase.edits.slice(0, error.editIndex + 1) };
  // Halves, then quarters and so on: a replay takes real frames, and fast-check's own shrinking needs hundreds.
  const shrink = async (list) => {
    for (let size = smallest[list].length; size > 1;) {
      size = Math.ceil(size / 2);
      for (let start = 0; start < smallest[list].length;) {
        const smaller = { ...smallest, [list]: smallest[list].toSpliced(start, size) };
        const stillFails = await errorOf(smaller);
        if (stillFails) [smallest, error] = [smaller, stillFails];
        else start += size;
      }
    }
  };
  await shrink('edits');
  await shrink('kits');
  const cause = error.name === 'Error' ? error.message : error.stack;
  return { message: `${cause}\n${JSON.stringify(smallest)}`, sheet: error.fault?.sheet };
}
