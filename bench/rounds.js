import { median } from './statistics.js';
import { runTrial } from './trial.js';
import { CONTESTANTS, OURS, WORKLOADS } from './workloads.js';

/** A peer this many times slower than the fastest rival decides nothing, and runs only once. */
const OUTPACED_FACTOR = 2;

/**
 * Runs interleaved rounds, and gives `results[workload][contestant]`: the median of each figure. `openStage(trial)`
 * gives what `runTrial` needs, and a `close` function.
 */
export async function runRounds({ workloads, contestants, rounds, openStage, onTrial }) {
  const results = {};
  for (const workload of workloads) {
    const names = WORKLOADS[workload].contestants.filter((name) => contestants.includes(name));
    const trials = Object.fromEntries(names.map((name) => [name, []]));
    for (let round = 0; round < (WORKLOADS[workload].weighs ? 1 : rounds); round++) {
      for (const name of names.filter((name) => round === 0 || isWorthRepeating(name, trials))) {
        const trial = { workload, name, round, rounds };
        const stage = await openStage(trial);
        const figures = await runTrial(stage, trial);
        await stage.close();
        trials[name].push(figures);
        onTrial(trial, figures);
      }
    }
    if (names.length > 0)
      results[workload] = Object.fromEntries(names.map((name) => [name, combine(trials[name])]));
  }
  return results;
}

function isWorthRepeating(name, trials) {
  if (trials[name].some(({ failure }) => failure)) return false;
  if (trials[name][0].pickUs) return true;
  const rivals = Object.keys(trials).filter(
    (other) => CONTESTANTS[other].isRival && !trials[other][0].failure,
  );
  const fastestMs = Math.min(...rivals.map((rival) => trials[rival][0].meanMs));
  // Inline SVG is also the measure for the first picture.
  return name === OURS || name === 'svg' || trials[name][0].meanMs <= OUTPACED_FACTOR * fastestMs;
}

function combine(trials) {
  const failed = trials.find(({ failure }) => failure);
  if (failed) return { failure: failed.failure };
  const figures = Object.entries(trials[0]).map(([key, first]) => {
    const values = trials.filter((trial) => key in trial).map((trial) => trial[key]);
    return [key, typeof first === 'number' ? median(values) : first];
  });
  return { ...Object.fromEntries(figures), rounds: trials.length };
}
