// Times finding the topmost shape at a point, and checks each contestant's answers.
import { seededRandom } from '../test/support/random.js';
import { RECT } from './scenes.js';

const WARM_UP_MS = 200;
const TIMED_MS = 500;
const CHECKED_PICKS = 20;

/** Microseconds for each call of `step`, in batches that double, so that reading the clock costs nothing. */
function timeEach(step, limitMs) {
  const start = performance.now();
  let count = 0;
  while (performance.now() - start < limitMs) {
    for (const end = 2 * count + 1; count < end; count++) step(count);
  }
  return ((performance.now() - start) * 1000) / count;
}

/** The middle of a shape must give that shape, or one above it that reaches there. */
function picksRightly({ pick, shapes }, { positions }, index) {
  const middleOf = (each, axis) => positions[each * 2 + axis] + RECT.size / 2;
  const [x, y] = [middleOf(index, 0), middleOf(index, 1)];
  if (x >= innerWidth - 1 || y >= innerHeight - 1) return true;
  const found = Array.prototype.indexOf.call(shapes, pick(x, y));
  const distance = Math.max(Math.abs(middleOf(found, 0) - x), Math.abs(middleOf(found, 1) - y));
  return found >= index && distance <= RECT.size;
}

export function timePicks(drawing, scene) {
  const random = seededRandom(1);
  const pickAnywhere = () => drawing.pick(random.between(0, scene.width), random.between(0, scene.height));
  const moveAndPick = (frame) => {
    scene.advance(frame);
    drawing.update();
    drawing.makePicksCurrent?.();
    pickAnywhere();
  };
  timeEach(pickAnywhere, WARM_UP_MS);
  const figures = {
    pickUs: timeEach(pickAnywhere, TIMED_MS),
    changedPickUs: timeEach(moveAndPick, TIMED_MS),
  };
  const checked = Array.from({ length: CHECKED_PICKS }, () => random.integer(0, scene.count - 1));
  return { ...figures, wrongPicks: checked.filter((index) => !picksRightly(drawing, scene, index)).length };
}
