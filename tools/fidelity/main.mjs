import { readFileSync } from 'node:fs';
import { launchBrowser } from '../browser.mjs';
import { positiveInteger, runCommand } from '../command.mjs';
import { ICON_SETS } from '../icon-sets.mjs';
import { saveOutput, savePng } from '../output.mjs';
import { serveProject } from '../server.mjs';
import { filePlan, iconPlans, randomPlan, roundTripPlan } from './plans.mjs';
import { report } from './report.mjs';

const HELP = `Usage: npm run fidelity [-- FLAGS] [FOLDER or SET]...

Compares what shape-canvas draws with the browser's own picture. Each suite writes a contact sheet of its worst
pictures and a list of its misses and warnings under out/fidelity/. Without a suite, --icons and --random run.

  --icons       mdi and lucide as shapes, at 24 and 128 px, upright and rotated: 99% of each must match
  --random      2,000 random scenes: 99% must match
  --export      the same scenes through exportSvg, drawn by the browser and imported again: 99% must match
  FOLDER        every .svg file below it, through importSvg at 400 × 400: 95% must match, and each miss must warn
  SET           the same for ${ICON_SETS.join(', ')}: 99% must match with no warning

  --sample N    only N icons, scenes or files of each suite
  --seed N      another sample (default 1)
  --only NAME   one icon, the scene with this seed (its markup is printed), or the files with this in their path`;

const OPTIONS = {
  icons: { type: 'boolean' },
  random: { type: 'boolean' },
  export: { type: 'boolean' },
  sample: { type: 'string' },
  seed: { type: 'string' },
  only: { type: 'string' },
};

function choosePlans(flags, sources) {
  const selection = {
    sample: flags.only ? undefined : positiveInteger(flags, 'sample'),
    seed: positiveInteger(flags, 'seed'),
    only: flags.only,
  };
  const isDefault = !flags.icons && !flags.random && !flags.export && sources.length === 0;
  const canBeScene = !flags.only || /^\d+$/.test(flags.only);
  return [
    ...(flags.icons || isDefault ? iconPlans(selection) : []),
    ...((flags.random || isDefault) && canBeScene ? [randomPlan(selection)] : []),
    ...(flags.export && canBeScene ? [roundTripPlan(selection)] : []),
    ...sources.map((source) => filePlan(source, selection)),
  ];
}

function serveFiles(plans) {
  const paths = new Map(plans.flatMap((plan) => plan.paths ?? []));
  return (context, next) => {
    if (!paths.has(context.path)) return next();
    context.body = readFileSync(paths.get(context.path));
  };
}

/** Runs in the page. */
async function runInPage([file, name], options) {
  const [{ runSuite }, suites] = await Promise.all([import('./judge.js'), import(`./${file}`)]);
  return runSuite(suites[name](options));
}

/** Gives whether the plan passed, or `null` if it selected nothing. */
async function runPlan(page, plan) {
  const { results, unjudged, sheet } = await page.evaluate(runInPage, plan.suite, plan.options);
  if (unjudged.length > 0)
    console.log(
      `Not counted, since the browser cannot draw them (${unjudged.length}): ${unjudged.join(', ')}`,
    );
  if (results.length === 0) return null;
  const { lines, hasPassed } = report(plan, results);
  const faulty = results.filter(({ comparison, warnings }) => !comparison.matches || warnings?.length > 0);
  const list = saveOutput('fidelity', `${plan.title}.json`, JSON.stringify(faulty, null, 2));
  console.log([...lines, `  ${savePng('fidelity', plan.title, sheet)}, ${list}`].join('\n'));
  const [{ markup }] = results;
  if (plan.options.only && markup) console.log(`\n${markup.shapes}\n\n${markup.svg}\n`);
  return hasPassed;
}

await runCommand({ help: HELP, options: OPTIONS, allowPositionals: true }, async (flags, sources, onExit) => {
  const plans = choosePlans(flags, sources);
  const server = await serveProject({ middleware: [serveFiles(plans)] });
  onExit(server.stop);
  const browser = await launchBrowser();
  onExit(() => browser.close());
  const page = await browser.newPage();
  const pageErrors = [];
  page.on('pageerror', (error) => pageErrors.push(error));
  await page.goto(`${server.origin}/tools/fidelity/index.html`);

  const verdicts = [];
  for (const plan of plans) verdicts.push(await runPlan(page, plan));
  if (pageErrors.length > 0)
    throw new Error(`The page threw ${pageErrors.length} times: ${pageErrors[0].stack}`);
  if (verdicts.every((verdict) => verdict === null)) throw new Error('No icon, scene or file was selected.');
  return !verdicts.includes(false);
});
