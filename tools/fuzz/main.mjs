import { launchBrowser } from '../browser.mjs';
import { positiveInteger, runCommand } from '../command.mjs';
import { savePng } from '../output.mjs';
import { serveProject } from '../server.mjs';

const HELP = `Usage: npm run fuzz [-- FLAGS] [SUITE]...

Runs the fuzzers of test/fuzz/ for longer than npm test does, one seed after another. Each failure is shrunk and
printed with its seed; pictures go under out/fuzz/. Without a suite, all run.

  edits         random edits of a scene, against a freshly built one
  parsers       random and damaged text, for every parser
  values        NaN, huge and wrongly typed values in every property

  --seconds N   how long each suite starts new seeds (default 120)
  --seed N      the first seed (default: a random one)`;

const SUITES = { edits: 'fuzzEdits', parsers: 'fuzzParsers', values: 'fuzzValues' };
const OPTIONS = { seconds: { type: 'string' }, seed: { type: 'string' } };

/** A seed that takes longer than this has hung. */
const PATIENCE_MS = 120_000;

/** Runs in the page. */
async function runInPage(suite, name, seed) {
  return (await import(`/test/fuzz/support/fuzz-${suite}.js`))[name](seed);
}

function runSeed(page, suite, seed) {
  return new Promise((resolve, reject) => {
    setTimeout(() => reject(new Error(`${suite}, seed ${seed}: it hangs`)), PATIENCE_MS).unref();
    page.evaluate(runInPage, suite, SUITES[suite], seed).then(resolve, reject);
  });
}

/** Gives how many seeds failed. */
async function runSuite(page, suite, firstSeed, seconds) {
  let [seed, failureCount] = [firstSeed, 0];
  for (const end = Date.now() + seconds * 1000; Date.now() < end; seed++) {
    const failure = await runSeed(page, suite, seed);
    if (!failure) continue;
    failureCount++;
    console.log(`${suite}, seed ${seed}: ${failure.message}`);
    if (failure.sheet) console.log(`  ${savePng('fuzz', `${suite}-${seed}`, failure.sheet)}`);
  }
  console.log(`${suite}: seeds ${firstSeed} to ${seed - 1}, ${failureCount} failed`);
  return failureCount;
}

await runCommand({ help: HELP, options: OPTIONS, allowPositionals: true }, async (flags, suites, onExit) => {
  const unknown = suites.find((suite) => !Object.hasOwn(SUITES, suite));
  if (unknown) throw new Error(`Unknown suite "${unknown}": choose ${Object.keys(SUITES).join(', ')}.`);
  const seconds = positiveInteger(flags, 'seconds') ?? 120;
  const seed = positiveInteger(flags, 'seed') ?? Math.ceil(Math.random() * 1e9);

  const server = await serveProject();
  onExit(server.stop);
  const browser = await launchBrowser();
  onExit(() => browser.close());
  const page = await browser.newPage();
  let failureCount = 0;
  page.on('pageerror', (error) => {
    failureCount++;
    console.log(`The page threw: ${error.stack}`);
  });
  await page.goto(`${server.origin}/tools/fuzz/index.html`);
  for (const suite of suites.length > 0 ? suites : Object.keys(SUITES)) {
    const failed = await runSuite(page, suite, seed, seconds);
    failureCount += failed;
  }
  return failureCount === 0;
});
