import { CYCLE_FRAMES, OURS, WORKLOADS } from './workloads.js';

/** How long frames are timed. Ours gets longer, so that its caches go through a whole cycle of the camera. */
const LIMIT_MS = { ours: 3000, others: 1000, wholeCycle: 40_000 };
const TIMEOUT_MS = 60_000;

/**
 * Runs one contestant on one workload, and gives its figures or a `failure`. The `stage` is a fresh page:
 * `call(step, argument)` runs a step of `stage.js` there, and a driver outside the browser adds `screenshot()`
 * and `memoryBytes()`.
 */
export async function runTrial(stage, trial) {
  let timer;
  const timeout = new Promise((resolve) => {
    timer = setTimeout(resolve, TIMEOUT_MS, { failure: `It took over ${TIMEOUT_MS / 1000} s.` });
  });
  const figures = measure(stage, trial).catch((error) => ({ failure: error.message.split('\n')[0] }));
  return Promise.race([figures, timeout]).finally(() => clearTimeout(timer));
}

async function measure(stage, { workload, name, round, rounds }) {
  const { weighs, isStill, picks, watchesIdle, runsWholeCycle } = WORKLOADS[workload];
  // A slow contestant sees only part of the camera's cycle, so each round starts in another part.
  const firstFrame = Math.floor((round / rounds) * CYCLE_FRAMES);
  const limitMs = runsWholeCycle ? LIMIT_MS.wholeCycle : LIMIT_MS[name === OURS ? 'ours' : 'others'];

  await stage.call('load', { workload, name, firstFrame });
  const bytesBefore = weighs ? await stage.memoryBytes?.() : undefined;
  const figures = await stage.call('create');
  if (!isStill) Object.assign(figures, await stage.call('animate', { firstFrame, limitMs }));
  if (picks) Object.assign(figures, await stage.call('pick'));
  // A peer's wrong picks are only reported: Konva reads a picture, whose edge pixels mix two shapes.
  if (figures.wrongPicks > 0 && name === OURS) figures.failure = 'It picked a wrong shape.';
  if (bytesBefore !== undefined) figures.memoryBytes = (await stage.memoryBytes()) - bytesBefore;
  if (round > 0) return figures;

  if (watchesIdle && name === OURS) Object.assign(figures, await stage.call('watchIdle'));
  if (stage.screenshot) {
    await stage.call('pose');
    Object.assign(figures, await stage.call('check', await stage.screenshot()));
    if (!figures.drewScene) figures.failure = 'Its screenshot does not show the scene.';
  }
  return figures;
}
