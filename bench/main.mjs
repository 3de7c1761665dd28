import { availableParallelism } from 'node:os';
import { rollup } from 'rollup';
import { minifiedBundle } from '../rollup.config.mjs';
import { launchBrowser } from '../tools/browser.mjs';
import { positiveInteger, runCommand } from '../tools/command.mjs';
import { saveOutput } from '../tools/output.mjs';
import { serveProject } from '../tools/server.mjs';
import { describeBrowser, openStage } from './driver.mjs';
import { describeTrial, failures, report } from './report.js';
import { runRounds } from './rounds.js';
import { CONTESTANTS, OURS, VIEW, WORKLOADS } from './workloads.js';

const DEFAULT_ROUNDS = 3;

const listTitles = (table) =>
  Object.entries(table)
    .map(([name, { title }]) => `  ${name.padEnd(14)}${title}`)
    .join('\n');

const HELP = `Usage: npm run bench [-- FLAGS]

Times the minified bundle beside its peers, each in a fresh page, and prints Markdown tables of the medians of
interleaved rounds. Screenshots and all figures go to out/bench/. It fails if a contestant throws or does not draw
the scene; a missed target is only shown. bench/index.html runs the same trials in any browser.

  --workload A,B     only these workloads
  --contestant A,B   only these contestants
  --rounds N         default ${DEFAULT_ROUNDS}; memory, and a peer far behind the fastest, are measured once
  --gl llvmpipe      Mesa's software GL instead of SwiftShader
  --profile          one round of shape-canvas from its source, with the functions that take the most time

Workloads:
${listTitles(WORKLOADS)}

Contestants:
${listTitles(CONTESTANTS)}`;

const OPTIONS = {
  workload: { type: 'string', multiple: true },
  contestant: { type: 'string', multiple: true },
  rounds: { type: 'string' },
  gl: { type: 'string' },
  profile: { type: 'boolean' },
};

function chosenNames(flags, flag, table) {
  const known = Object.keys(table);
  const names = flags[flag]?.flatMap((list) => list.split(',')) ?? known;
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined)
    throw new Error(`There is no ${flag} "${unknown}": choose from ${known.join(', ')}.`);
  return names;
}

async function buildBundle() {
  const { output, ...input } = minifiedBundle;
  const bundle = await rollup({ ...input, logLevel: 'silent' });
  await bundle.write(output);
  await bundle.close();
}

await runCommand({ help: HELP, options: OPTIONS }, async (flags, _positionals, onExit) => {
  const { gl, profile } = flags;
  const workloads = chosenNames(flags, 'workload', WORKLOADS);
  const contestants = profile ? [OURS] : chosenNames(flags, 'contestant', CONTESTANTS);
  const rounds = profile ? 1 : (positiveInteger(flags, 'rounds') ?? DEFAULT_ROUNDS);
  if (contestants.includes(OURS) && !profile) await buildBundle();

  const { origin, stop } = await serveProject();
  onExit(stop);
  const browser = await launchBrowser({ gl });
  onExit(() => browser.close());
  const machine = `${await describeBrowser(browser)}, no GPU, ${availableParallelism()} cores`;
  const results = await runRounds({
    workloads,
    contestants,
    rounds,
    openStage: (trial) => openStage(trial, { browser, origin, gl, profile }),
    onTrial: (trial, figures) => console.error(describeTrial(trial, figures)),
  });
  if (Object.keys(results).length === 0) throw new Error('None of these contestants runs these workloads.');

  saveOutput('bench', 'results.json', JSON.stringify(results, null, 2));
  console.log(`\n${machine}, ${VIEW.width} × ${VIEW.height}. Rounds: ${rounds}.\n\n${report(results)}`);
  return failures(results).length === 0;
});
